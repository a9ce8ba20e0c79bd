package spantruss.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.History;
import spantruss.store.format.Links;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.links.SetWriter;
import spantruss.store.session.Tally;
import spantruss.store.session.WriteSession;

/**
 * Takes the stored nodes that have ended out of a result. Most go after the marks on their members: if a batched write
 * breaks off in between, the next one can then still follow their links to any mark that remains.
 */
final class NodeRemover {
    private final WriteSession session;
    private final StoredResult stored;
    private final NodeKind kind;
    private final Job job;
    private final List<StoredNode> remaining;
    /** Null for a drop and for trusses, where no links to last members are left behind. */
    private @Nullable SetWriter sets;

    NodeRemover(WriteSession session, StoredResult stored, NodeKind kind, List<? extends StoredNode> ended, Job job) {
        this.session = session;
        this.stored = stored;
        this.kind = kind;
        this.remaining = new ArrayList<>(ended);
        this.job = job;
    }

    /**
     * Queues what a write, unlike a drop, does first: it retires the sets that are kept, with links to their last members.
     * That has to come before the marks change, as only those tell where an annotated link leads to a member.
     *
     * @param isCopy tells a node that does not have an id of its own, and so has no place in the history
     */
    void beforeMarks(Predicate<StoredNode> isCopy) {
        if (!kind.marksNodes()) {
            return;
        }
        session.begin("retiring " + kind.plural(), remaining.size());
        SetWriter writer = stored.setWriter(session, kind, job);
        sets = writer;
        remaining.removeIf(ended -> {
            job.advance(1);
            MemberSetNode set = (MemberSetNode) ended;
            if (stored.time().keepsHistory() && !isCopy.test(set) && !set.isHalfMade()) {
                writer.retire(set);
                return true;
            }
            if (set.hasAnnotatedLinks()) {
                writer.unlinkOrRetire(set, stored.storesPValue());
            }
            return false;
        });
    }

    /** Queues the removal of the other nodes, with their links. A node that holds a user's data is retired instead. */
    void afterMarks() {
        session.begin("removing " + kind.plural(), remaining.size());
        for (StoredNode ended : remaining) {
            job.advance(1);
            if (sets == null) {
                remove(ended.node());
                continue;
            }
            if (!((MemberSetNode) ended).hasAnnotatedLinks()) {
                sets.unlinkOrRetire((MemberSetNode) ended, stored.storesPValue());
            }
            removeWithFormerMembers(ended.node());
        }
    }

    /** Queues the removal of a live or retired node, and of its links to members and former members. */
    void remove(Node node) {
        Links.from(node, Links.HAS_MEMBER).forEach(link -> unlink(session, link, kind.marksNodes()));
        removeWithFormerMembers(node);
    }

    private void removeWithFormerMembers(Node node) {
        if (kind.marksNodes() && History.isOn(node)) {
            unlinkFormerMembers(node, History.JOINED_AT);
        }
        session.change(
                WriteSession.NO_NODE,
                (tx, tally) ->
                        remove(EntityIds.lockedNode(tx, EntityIds.of(node)), kind, stored.storesPValue(), tally));
    }

    /**
     * Queues the removal of the {@code HAD_MEMBER} links that writes made.
     *
     * @param sign the property that writes put on all of them, so that a link without it is a user's
     */
    void unlinkFormerMembers(Node set, String sign) {
        Links.from(set, Links.HAD_MEMBER).stream()
                .filter(link -> link.hasProperty(sign))
                .forEach(link -> unlink(session, link, true));
    }

    /** Queues the removal of a link. It stays if it is annotated. */
    static void unlink(WriteSession session, Relationship link, boolean isFromSet) {
        long id = EntityIds.of(link);
        session.change(
                EntityIds.end(link),
                (tx, tally) -> Optional.ofNullable(Links.deleteUnlessAnnotated(tx, id, isFromSet))
                        .ifPresent(tally::countKept));
    }

    static void remove(@Nullable Node node, NodeKind kind, boolean storesPValue, Tally tally) {
        if (node != null && kind.remove(node, storesPValue)) {
            tally.countKept(node);
        }
    }
}
