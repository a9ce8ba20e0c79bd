package spantruss.store.write;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.Marks;
import spantruss.store.format.TrussNode;
import spantruss.store.session.WriteSession;

/** Takes marks off relationships and deletes stored nodes, for both writes and drops. */
public record ResultRemover(WriteSession session, Marks marks, Job job) {
    private static final Label RETIRED = Label.label("RetiredSpanTruss");

    /** Locks the relationship and returns it, or null when it has been deleted. */
    public static @Nullable Relationship locked(Transaction tx, long id) {
        Relationship seen = EntityIds.relationship(tx, id);
        if (seen == null) {
            return null;
        }
        tx.acquireWriteLock(seen);
        return EntityIds.relationship(tx, id);
    }

    /** Returns how many relationships it changed. */
    public long unmark(long[] relationshipIds, LongPredicate spared) {
        job.begin("removing memberships", relationshipIds.length);
        AtomicLong changed = new AtomicLong();
        for (long id : relationshipIds) {
            job.advance(1);
            if (!spared.test(id)) {
                session.change(tx -> {
                    Relationship relationship = locked(tx, id);
                    boolean done = relationship != null
                            && marks.areOn(relationship)
                            && marks.put(relationship, new long[0], 0);
                    changed.addAndGet(done ? 1 : 0);
                    return done;
                });
            }
        }
        return changed.get();
    }

    public void removeTrusses(List<TrussNode> trusses) {
        job.begin("removing trusses", trusses.size());
        for (TrussNode truss : trusses) {
            job.advance(1);
            keepLinks(truss.node(), new long[0]);
            session.change(tx -> {
                Node node = EntityIds.node(tx, EntityIds.of(truss.node()));
                if (node != null) {
                    remove(node, TrussNode.LABEL);
                }
                return true;
            });
        }
    }

    /** Deletes the truss's links to all but these members, and returns the members that it stays linked to. */
    public Set<Long> keepLinks(Node truss, long[] members) {
        Set<Long> linked = new HashSet<>();
        Set<Long> stale = new TreeSet<>();
        try (ResourceIterable<Relationship> links = truss.getRelationships(Direction.OUTGOING, TrussNode.HAS_MEMBER)) {
            for (Relationship link : links) {
                if (Arrays.binarySearch(members, EntityIds.end(link)) >= 0) {
                    linked.add(EntityIds.end(link));
                } else {
                    stale.add(EntityIds.of(link));
                }
            }
        }
        stale.forEach(this::unlink);
        return linked;
    }

    // A write gives its links no property, so one that has any holds a user's data.
    private void unlink(long linkId) {
        job.checkpoint();
        session.change(tx -> {
            Relationship link = locked(tx, linkId);
            if (link != null && link.getAllProperties().isEmpty()) {
                link.delete();
            }
            return true;
        });
    }

    /** Deletes the node, unless users have tied relationships of their own to it, which are not ours to delete. */
    static void remove(Node node, Label label) {
        if (node.hasRelationship()) {
            node.removeLabel(label);
            node.addLabel(RETIRED);
        } else {
            node.delete();
        }
    }
}
