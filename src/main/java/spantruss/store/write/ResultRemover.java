package spantruss.store.write;

import java.util.List;
import java.util.function.BiConsumer;
import org.neo4j.graphdb.Entity;
import spantruss.arrays.IdBag;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.ExistingNodes;
import spantruss.store.format.Links;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberLabels;
import spantruss.store.format.NodeKind;
import spantruss.store.format.RetiredSet;
import spantruss.store.format.StoredNode;
import spantruss.store.session.WriteSession;

/**
 * Removes a result's stored nodes of one kind, and the marks that go with them. A drop does this for every kind, and a
 * write for the kinds other than its own. The constructor scans for the marks, but changes nothing.
 */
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
        BiConsumer<Entity, Marks.Values> note = (holder, values) -> {
            if (ownership.owns(holder, values)) {
                ids.add(EntityIds.of(holder));
                memberships += ownership.marks().ids(holder).length;
            }
        };
        if (stored.mayHaveMarksOf(kind) && kind.marksNodes()) {
            ownership.forEachNode(MemberLabels.NONE, note);
        } else if (stored.mayHaveMarksOf(kind)) {
            ownership.forEachRelationship(stored.memberTypes(), note);
        }
        this.marked = ids.distinct();
    }

    List<? extends StoredNode> nodes() {
        return stored.nodes(kind);
    }

    /** The total number of ids in the marks that the constructor found. A member of two trusses counts twice. */
    long memberships() {
        return memberships;
    }

    boolean isEmpty() {
        return marked.length == 0 && nodes().isEmpty();
    }

    /** Removes the nodes and marks because a write is replacing them with another kind of result. */
    void replace() {
        NodeRemover remover = new NodeRemover(session, stored, kind, nodes(), job);
        remover.beforeMarks(node -> node.id() == 0);
        removeMarks();
        remover.afterMarks();
    }

    /** Removes the nodes and marks for a drop, with the history and the links of nodes that were retired earlier. */
    void drop() {
        removeMarks();
        NodeRemover remover = new NodeRemover(session, stored, kind, nodes(), job);
        if (kind.marksNodes()) {
            session.begin(
                    "removing retired " + kind.plural(), stored.retired(kind).size());
            for (RetiredSet retired : stored.retired(kind)) {
                job.advance(1);
                ExistingNodes.visit(
                        retired.node(),
                        retired.hasHistory() ? remover::remove : set -> remover.unlinkFormerMembers(set, Links.WEIGHT));
            }
        }
        remover.afterMarks();
    }

    // The marks are removed before the stored nodes. If a batched write or drop breaks off, the remaining nodes tell
    // the next one that there may still be marks to look for.
    private void removeMarks() {
        session.begin("removing memberships", marked.length);
        for (long id : marked) {
            job.advance(1);
            session.change(kind.marksNodes() ? id : WriteSession.NO_NODE, (tx, tally) -> {
                Entity member = kind.marksNodes() ? EntityIds.node(tx, id) : EntityIds.lockedRelationship(tx, id);
                if (member != null) {
                    ownership.put(member, new long[0], 0, tally);
                }
            });
        }
    }
}
