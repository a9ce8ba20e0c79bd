package spantruss.store.read;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import spantruss.arrays.IdBag;
import spantruss.input.source.RelationshipScan;
import spantruss.job.Job;
import spantruss.mining.TrussOutline;
import spantruss.server.EntityIds;
import spantruss.store.format.Links;
import spantruss.store.format.Marks;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.TrussNode;

/**
 * Finds the member relationships and nodes of stored trusses from the marks on relationships. For a few trusses it
 * expands the nodes in each truss's {@code memberIds}. For many trusses it scans all relationships of the result's
 * types once. It also falls back on that scan if expanding finds more or fewer relationships than the truss node
 * records.
 */
final class StoredMembers {
    private static final long[] NONE = new long[0];

    /** The heap for one entry of {@link #scanned} with an empty {@link IdBag}. The bag charges for its own contents. */
    private static final long BYTES_PER_SCANNED_TRUSS = 160;

    private final Transaction tx;
    private final Marks marks;
    private final StoredInput input;
    private final BridgedMembers bridged;
    private final boolean looksForCopies;
    private final Job job;
    private final Map<Long, IdBag> scanned = new HashMap<>();
    private @Nullable TrussNode lastAsked;
    private long[] lastAnswer = NONE;

    /**
     * Prepares to read the members of one result.
     *
     * @param looksForCopies whether to expand the items of a {@code through} result as well as its members. If a user
     *     has cloned a member with its marked relationships, the clone is not in {@code memberIds}, but its
     *     relationships reach the same items. Only the column {@code intact} needs to notice that.
     */
    StoredMembers(Transaction tx, ResultNode result, boolean looksForCopies, Job job) {
        this.tx = tx;
        this.marks = Marks.of(result.name(), NodeKind.TRUSS);
        this.input = StoredInput.of(result);
        this.bridged = new BridgedMembers(tx, input, job);
        this.looksForCopies = looksForCopies;
        this.job = job;
    }

    /**
     * Whether {@code maxGap} may have given the trusses members that neither a mark nor a link has to lead to; see
     * {@link BridgedMembers}.
     */
    boolean mayBeBridged() {
        return input.bridgesGaps() && !input.isFromMaps();
    }

    /**
     * The ids of the trusses that the marks on the node's relationships name. For a result from maps, the ids of the
     * trusses that link to the node.
     */
    Set<Long> trussIdsOf(Node node) {
        Set<Long> ids = new TreeSet<>();
        if (input.isFromMaps()) {
            try (ResourceIterable<Relationship> links = node.getRelationships(Direction.INCOMING, Links.HAS_MEMBER)) {
                links.stream()
                        .map(link -> TrussNode.of(link.getStartNode(), marks.idsKey()))
                        .filter(Objects::nonNull)
                        .forEach(truss -> ids.add(truss.id()));
            }
        } else if (!input.isItem(node)) {
            forEachMarked(
                    node, (relationship, trussIds) -> Arrays.stream(trussIds).forEach(ids::add));
        }
        return ids;
    }

    boolean holds(TrussNode truss, Node node, Set<Long> idsOfNode) {
        if (!idsOfNode.contains(truss.id())) {
            return mayBeBridged() && bridged.holds(truss, EntityIds.of(node));
        }
        return !input.isFromMaps() || Arrays.binarySearch(linked(truss), EntityIds.of(node)) >= 0;
    }

    /**
     * The ids of the relationships that are marked as members of the truss, ascending.
     *
     * @param selected all trusses that the call will ask about, so that one scan can serve them all
     * @param followNodes whether to try expanding the truss's nodes before scanning
     */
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

    /** The Neo4j ids of the truss's member nodes, ascending. */
    long[] nodes(TrussNode truss, Supplier<long[]> relationshipIds) {
        if (input.isFromMaps()) {
            return linked(truss);
        }
        Set<Node> ends = new HashSet<>();
        existing(relationshipIds.get()).forEach(relationship -> ends.addAll(List.of(relationship.getNodes())));
        return LongStream.concat(
                        ends.stream().filter(node -> !input.isItem(node)).mapToLong(EntityIds::of), bridged.of(truss))
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Whether the marked relationships still make up the truss. The numbers of relationships and nodes must equal those
     * on the truss node, and the k in each relationship's marks must be at least the truss's. The number of joined
     * pairs is compared too, except with maps, items or {@code maxGap}, where a pair need not be joined by a marked
     * relationship.
     */
    boolean areIntact(TrussNode truss, long[] relationshipIds) {
        TrussOutline written = requireNonNull(truss.outline());
        boolean eachPairIsMarked = !input.isFromMaps()
                && !input.bridgesGaps()
                && input.itemLabels().isEmpty();
        return relationshipIds.length == truss.relationshipCount()
                && nodes(truss, () -> relationshipIds).length == written.nodeCount()
                && existing(relationshipIds)
                        .allMatch(relationship -> marks.read(relationship).highestScore() >= written.k())
                && (!eachPairIsMarked
                        || existing(relationshipIds)
                                        .map(relationship -> new HashSet<>(List.of(relationship.getNodes())))
                                        .filter(ends -> ends.size() == 2)
                                        .distinct()
                                        .count()
                                == written.edgeCount());
    }

    // The members of a truss that was mined from maps. The recorded memberIds are preferred to the links, because users
    // may have linked further nodes to the truss. But in a copy of the database the nodes have other ids, so memberIds
    // is trusted only if the truss links to every node in it.
    private static long[] linked(TrussNode truss) {
        long[] linked = truss.linkedMembers();
        long[] written = truss.memberIds();
        return written.length == requireNonNull(truss.outline()).nodeCount()
                        && Arrays.stream(written).allMatch(id -> Arrays.binarySearch(linked, id) >= 0)
                ? written
                : linked;
    }

    private Stream<Relationship> existing(long[] ids) {
        return Arrays.stream(ids)
                .mapToObj(id -> {
                    job.checkpoint();
                    return EntityIds.relationship(tx, id);
                })
                .filter(Objects::nonNull);
    }

    private long[] followNodes(TrussNode truss) {
        try (IdBag found = new IdBag(job)) {
            Set<Node> items = new HashSet<>();
            Consumer<Node> follow = node -> forEachMarked(node, (relationship, ids) -> {
                if (LongArrayList.wrap(ids).contains(truss.id())) {
                    found.add(EntityIds.of(relationship));
                    if (looksForCopies && !input.itemLabels().isEmpty()) {
                        items.add(relationship.getOtherNode(node));
                    }
                }
            });
            Arrays.stream(truss.memberIds())
                    .mapToObj(id -> EntityIds.node(tx, id))
                    .filter(Objects::nonNull)
                    .forEach(follow);
            List.copyOf(items).forEach(follow);
            return found.distinct();
        }
    }

    private Map<Long, IdBag> scan(List<TrussNode> selected) {
        if (scanned.isEmpty()) {
            job.charge(BYTES_PER_SCANNED_TRUSS * selected.size());
            selected.forEach(truss -> scanned.put(truss.id(), new IdBag(job)));
            Set<String> types =
                    input.types().stream().map(RelationshipType::name).collect(Collectors.toSet());
            RelationshipScan.ofTypes(tx, types, job).forEach("finding members", relationship -> {
                for (long id : marks.ids(relationship)) {
                    IdBag members = scanned.get(id);
                    if (members != null) {
                        members.add(EntityIds.of(relationship));
                    }
                }
            });
        }
        return scanned;
    }

    private void forEachMarked(Node node, BiConsumer<Relationship, long[]> visitor) {
        input.anyRelationship(node, job, relationship -> {
            visitor.accept(relationship, marks.ids(relationship));
            return false;
        });
    }
}
