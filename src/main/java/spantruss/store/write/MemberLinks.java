package spantruss.store.write;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.server.EntityIds;
import spantruss.store.format.History;
import spantruss.store.format.Links;
import spantruss.store.format.MemberLink;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.format.StoredValues;
import spantruss.store.format.WantedLinks;
import spantruss.store.session.Change;
import spantruss.store.session.Tally;
import spantruss.store.session.WriteSession;

/**
 * Brings the links from stored nodes without history to their members up to date. A link is <em>annotated</em> if a
 * user has put a property on it, and such a link is never deleted.
 */
record MemberLinks(WriteSession session, NodeKind kind) {
    /**
     * Compares the links of a stored node with the wanted ones, and passes on each change that is needed.
     *
     * <p>The link to a member that has left goes in two steps, one on each side of the change to that member's marks.
     * Only the marks tell an annotated link of the write's from a user's, so it has to lose its weight while they are
     * still there. And a link may be all that leads to the marks, so it is deleted only when they are gone.
     *
     * @param stored null for a node that has not been created yet
     * @param nodeId gives the Neo4j id of the stored node; it is asked only when a change runs, by which time the node
     *     exists
     */
    void compare(
            @Nullable StoredNode stored,
            LongSupplier nodeId,
            WantedLinks wanted,
            ChangeSink beforeMarks,
            ChangeSink afterMarks) {
        long[] members = wanted.members();
        Long2IntMap unlinked = new Long2IntLinkedOpenHashMap(
                members, IntStream.range(0, members.length).toArray());
        unlinked.defaultReturnValue(-1);
        for (Relationship link : stored == null ? List.<Relationship>of() : changeable(stored)) {
            long id = EntityIds.of(link);
            long end = EntityIds.end(link);
            int place = unlinked.remove(end);
            if (place >= 0 && !hasWeight(link, wanted.weight(place))) {
                beforeMarks.accept(
                        end, (tx, tally) -> setWeight(EntityIds.lockedRelationship(tx, id), wanted.weight(place)));
            }
            if (place < 0 && kind.marksNodes() && link.hasProperty(Links.WEIGHT)) {
                beforeMarks.accept(end, (tx, tally) -> setWeight(EntityIds.lockedRelationship(tx, id), null));
            }
            if (place < 0 && !Links.isAnnotated(link, kind.marksNodes())) {
                afterMarks.accept(end, (tx, tally) -> unlink(tx, id, tally));
            }
        }
        unlinked.forEach((id, place) -> beforeMarks.accept(id, (tx, tally) -> {
            Node from = EntityIds.node(tx, nodeId.getAsLong());
            Node to = EntityIds.node(tx, id);
            if (from != null && to != null) {
                setWeight(from.createRelationshipTo(to, Links.HAS_MEMBER), wanted.weight(place));
            }
        }));
    }

    /** The links that a write may change. The annotated come first, so that of two to one member the plain one goes. */
    private List<Relationship> changeable(StoredNode stored) {
        List<Relationship> annotated = new ArrayList<>();
        List<Relationship> plain = new ArrayList<>();
        for (Relationship link : Links.from(stored.node(), Links.HAS_MEMBER)) {
            if (!Links.isAnnotated(link, kind.marksNodes())) {
                plain.add(link);
            } else if (stored.owns(link)) {
                annotated.add(link);
            }
        }
        annotated.addAll(plain);
        return annotated;
    }

    /** Queues the removal of a stored node's links to its members and former members. Annotated links stay. */
    void removeAll(Node stored) {
        Links.from(stored, Links.HAS_MEMBER).forEach(this::remove);
        if (kind.marksNodes()) {
            MemberLink.from(stored, History.isOn(stored)).stream()
                    .filter(link -> link.isFormer() && link.isDated())
                    .forEach(link -> remove(link.relationship()));
        }
    }

    /**
     * Queues the removal of the links that a write without history left when it retired this node. They all have a
     * weight, so a link without one is a user's and stays.
     */
    void removeLastMembers(Node retired) {
        Links.from(retired, Links.HAD_MEMBER).stream()
                .filter(link -> link.hasProperty(Links.WEIGHT))
                .forEach(this::remove);
    }

    private void remove(Relationship link) {
        long id = EntityIds.of(link);
        session.change(EntityIds.end(link), (tx, tally) -> unlink(tx, id, tally));
    }

    /**
     * Replaces each link that a write made from this node with a {@code HAD_MEMBER} link of the same weight. It is called
     * when a group or team is retired, so that a user's notes on the node still show whom they are about.
     */
    void rememberMembers(Transaction tx, Node node, StoredNode stored) {
        for (Relationship link : Links.from(node, Links.HAS_MEMBER)) {
            Object weight = link.getProperty(Links.WEIGHT, null);
            if (weight != null && stored.owns(link)) {
                node.createRelationshipTo(link.getEndNode(), Links.HAD_MEMBER).setProperty(Links.WEIGHT, weight);
            }
            unlink(tx, EntityIds.of(link), new Tally());
        }
    }

    private void unlink(Transaction tx, long id, Tally tally) {
        Relationship link = EntityIds.lockedRelationship(tx, id);
        if (link != null && Links.isAnnotated(link, kind.marksNodes())) {
            tally.countKept(link);
        } else if (link != null) {
            link.delete();
        }
    }

    private static boolean hasWeight(Relationship link, @Nullable Number weight) {
        return weight == null || StoredValues.isExactly(link.getProperty(Links.WEIGHT, null), weight);
    }

    private static void setWeight(@Nullable Relationship link, @Nullable Number weight) {
        if (link != null && weight != null) {
            link.setProperty(Links.WEIGHT, weight);
        } else if (link != null) {
            link.removeProperty(Links.WEIGHT);
        }
    }

    /** Receives a change and the id of the member node to lock for it, as {@link WriteSession#change} does. */
    interface ChangeSink {
        void accept(long node, Change change);
    }
}
