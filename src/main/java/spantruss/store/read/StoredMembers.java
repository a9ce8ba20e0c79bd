package spantruss.store.read;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import spantruss.arrays.IdBag;
import spantruss.config.Key;
import spantruss.input.source.RelationshipScan;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultNode;
import spantruss.store.format.TrussNode;

/**
 * Finds the members of stored trusses from the marks on relationships. A few trusses are followed from their nodes;
 * many are served by one scan, which is also the fallback when the recorded nodes no longer lead to all members.
 */
final class StoredMembers {
    private static final long[] NONE = new long[0];

    private final Transaction tx;
    private final Marks marks;
    private final Set<String> types;
    private final RelationshipType[] relationshipTypes;
    private final @Nullable Label itemLabel;
    private final BridgedMembers bridged;
    private final Job job;
    private final Map<Long, IdBag> scanned = new HashMap<>();
    private @Nullable TrussNode lastAsked;
    private long[] lastAnswer = NONE;

    StoredMembers(Transaction tx, ResultNode result, Job job) {
        this.tx = tx;
        this.marks = Marks.of(result.name());
        this.types = result.memberTypes();
        this.relationshipTypes = types.stream().map(RelationshipType::withName).toArray(RelationshipType[]::new);
        this.itemLabel =
                result.configuration().get(Key.THROUGH.toString()) instanceof String label ? Label.label(label) : null;
        this.bridged = new BridgedMembers(tx, List.of(relationshipTypes), itemLabel, job);
        this.job = job;
    }

    /** A test for the trusses that a node is a member of. */
    Predicate<TrussNode> holding(Node node) {
        Set<Long> ids = new HashSet<>();
        if (!isItem(node)) {
            forEachMarked(
                    node,
                    Direction.BOTH,
                    (relationship, trussIds) -> Arrays.stream(trussIds).forEach(ids::add));
        }
        return truss -> ids.contains(truss.id()) || bridged.holds(truss, EntityIds.of(node));
    }

    /** Ascending ids. {@code selected} are all the trusses that will be asked about. */
    long[] relationships(TrussNode truss, List<TrussNode> selected, boolean followNodes) {
        if (!truss.equals(lastAsked)) {
            lastAsked = truss;
            lastAnswer = followNodes && scanned.isEmpty() ? followNodes(truss) : NONE;
            if (lastAnswer.length != truss.relationshipCount()) {
                lastAnswer = requireNonNull(scan(selected).get(truss.id())).distinct();
            }
        }
        return lastAnswer;
    }

    /** Ascending ids. */
    long[] nodes(TrussNode truss, long[] relationshipIds) {
        Set<Node> ends = new HashSet<>();
        for (int i = 0; i < relationshipIds.length; i++) {
            job.checkpoint(i);
            Relationship relationship = EntityIds.relationship(tx, relationshipIds[i]);
            if (relationship != null) {
                ends.addAll(List.of(relationship.getNodes()));
            }
        }
        return LongStream.concat(
                        ends.stream().filter(node -> !isItem(node)).mapToLong(EntityIds::of), bridged.of(truss))
                .sorted()
                .distinct()
                .toArray();
    }

    private long[] followNodes(TrussNode truss) {
        try (IdBag found = new IdBag(job)) {
            for (long memberId : truss.memberIds()) {
                Node member = EntityIds.node(tx, memberId);
                if (member != null) {
                    forEachMarked(
                            member, itemLabel == null ? Direction.OUTGOING : Direction.BOTH, (relationship, ids) -> {
                                if (Arrays.binarySearch(ids, truss.id()) >= 0) {
                                    found.add(EntityIds.of(relationship));
                                }
                            });
                }
            }
            return found.distinct();
        }
    }

    private Map<Long, IdBag> scan(List<TrussNode> selected) {
        if (scanned.isEmpty()) {
            job.charge(160L * selected.size());
            selected.forEach(truss -> scanned.put(truss.id(), new IdBag(job)));
            RelationshipScan.ofTypes(tx, types, job).forEach("finding members", relationship -> {
                for (long id : marks.trussIds(relationship)) {
                    IdBag members = scanned.get(id);
                    if (members != null) {
                        members.add(EntityIds.of(relationship));
                    }
                }
            });
        }
        return scanned;
    }

    private void forEachMarked(Node node, Direction direction, BiConsumer<Relationship, long[]> visitor) {
        try (ResourceIterable<Relationship> relationships = node.getRelationships(direction, relationshipTypes)) {
            for (Relationship relationship : relationships) {
                job.checkpoint();
                visitor.accept(relationship, marks.trussIds(relationship));
            }
        } catch (NotFoundException deletedMeanwhile) {
            job.checkpoint();
        }
    }

    private boolean isItem(Node node) {
        return itemLabel != null && node.hasLabel(itemLabel);
    }
}
