package spantruss.store.write;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import spantruss.server.EntityIds;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredValues;
import spantruss.store.session.Change;
import spantruss.store.session.Tally;
import spantruss.store.session.WriteSession;

/** The {@code HAS_MEMBER} links from stored nodes to their members. */
public record MemberLinks(WriteSession session, NodeKind kind) {
    /** The ascending ids of the nodes that a stored node is linked to. A group's links count only with a weight. */
    public static long[] linked(Node stored) {
        boolean weighted = stored.hasLabel(NodeKind.GROUP.label());
        return links(stored).stream()
                .filter(link -> !weighted || link.hasProperty(NodeKind.WEIGHT))
                .mapToLong(EntityIds::end)
                .sorted()
                .distinct()
                .toArray();
    }

    private static List<Relationship> links(Node stored) {
        try (ResourceIterable<Relationship> links = stored.getRelationships(Direction.OUTGOING, NodeKind.HAS_MEMBER)) {
            return links.stream().toList();
        }
    }

    /**
     * Hands over the changes that link a node to just these members.
     *
     * @param stored null for a node that is still to be made
     * @param nodeId gives its id once it has been
     * @param weights null for links without a weight
     */
    public void compare(
            @Nullable Node stored, LongSupplier nodeId, long[] members, long @Nullable [] weights, ChangeSink changes) {
        List<Relationship> links = stored == null ? List.of() : links(stored);
        if (links.isEmpty() && members.length == 0) {
            return;
        }
        Long2IntMap unlinked = new Long2IntLinkedOpenHashMap(
                members, IntStream.range(0, members.length).toArray());
        unlinked.defaultReturnValue(-1);
        for (Relationship link : links) {
            long id = EntityIds.of(link);
            int member = unlinked.remove(EntityIds.end(link));
            if (member < 0 && (!kind.holdsUsersData(link) || (weights != null && link.hasProperty(NodeKind.WEIGHT)))) {
                changes.accept(EntityIds.end(link), (tx, tally) -> unlink(tx, id, true, tally));
            } else if (member >= 0
                    && weights != null
                    && !StoredValues.isExactly(link.getProperty(NodeKind.WEIGHT, null), weights[member])) {
                changes.accept(
                        EntityIds.end(link),
                        (tx, tally) -> weigh(EntityIds.lockedRelationship(tx, id), weights, member));
            }
        }
        unlinked.forEach((id, member) -> changes.accept(id, (tx, tally) -> {
            Node from = EntityIds.node(tx, nodeId.getAsLong());
            Node to = EntityIds.node(tx, id);
            weigh(
                    from == null || to == null ? null : from.createRelationshipTo(to, NodeKind.HAS_MEMBER),
                    weights,
                    member);
        }));
    }

    void removeAll(Node stored) {
        for (Relationship link : links(stored)) {
            long id = EntityIds.of(link);
            session.change(EntityIds.end(link), (tx, tally) -> unlink(tx, id, false, tally));
        }
    }

    private static void weigh(@Nullable Relationship link, long @Nullable [] weights, int member) {
        if (link != null && weights != null) {
            link.setProperty(NodeKind.WEIGHT, weights[member]);
        }
    }

    private void unlink(Transaction tx, long id, boolean nodeLivesOn, Tally tally) {
        Relationship link = EntityIds.lockedRelationship(tx, id);
        if (link != null && kind.holdsUsersData(link)) {
            tally.countKept(link);
            if (nodeLivesOn && kind == NodeKind.GROUP) {
                link.removeProperty(NodeKind.WEIGHT);
            }
        } else if (link != null) {
            link.delete();
        }
    }

    /** Takes changes as {@link WriteSession#change} does. */
    public interface ChangeSink {
        void accept(long node, Change change);
    }
}
