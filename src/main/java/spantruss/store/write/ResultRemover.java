package spantruss.store.write;

import java.util.List;
import org.neo4j.graphdb.Entity;
import spantruss.arrays.IdBag;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.session.WriteSession;

/** Removes all trusses of a result, or all its groups, with their marks: for a drop, or for a write of the other kind. */
final class ResultRemover {
    private final WriteSession session;
    private final StoredResult stored;
    private final NodeKind kind;
    private final MarkOwnership ownership;
    private final long[] marked;
    private final Job job;
    private long memberships;

    ResultRemover(WriteSession session, StoredResult stored, NodeKind kind, Job job) {
        this.session = session;
        this.stored = stored;
        this.kind = kind;
        this.ownership = new MarkOwnership(stored, kind, job);
        this.job = job;
        IdBag ids = new IdBag(job);
        if (stored.mayHaveMarksOf(kind)) {
            ownership.forEachHolder(stored.memberTypes(), (holder, values) -> {
                if (ownership.owns(holder, values)) {
                    ids.add(EntityIds.of(holder));
                    memberships += ownership.marks().ids(holder).length;
                }
            });
        }
        this.marked = ids.distinct();
    }

    List<? extends StoredNode> nodes() {
        return kind == NodeKind.GROUP ? stored.groups() : stored.trusses();
    }

    /** How many times a member is marked as one of some truss or group. */
    long memberships() {
        return memberships;
    }

    boolean isEmpty() {
        return marked.length == 0 && nodes().isEmpty();
    }

    // The marks go first, because the nodes show a later write that there may be some.
    void remove() {
        session.begin("removing memberships", marked.length);
        for (long id : marked) {
            job.advance(1);
            session.change(kind == NodeKind.GROUP ? id : WriteSession.NO_NODE, (tx, tally) -> {
                Entity member = kind == NodeKind.GROUP ? EntityIds.node(tx, id) : EntityIds.lockedRelationship(tx, id);
                if (member != null) {
                    ownership.put(member, new long[0], 0, tally);
                }
            });
        }
        new NodeWriter(session, stored.name(), kind, job).remove(nodes());
    }
}
