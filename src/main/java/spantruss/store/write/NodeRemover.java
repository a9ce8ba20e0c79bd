package spantruss.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.history.HistoryWriter;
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
    private final MemberLinks links;
    private final Job job;
    private final List<StoredNode> remaining;
    private boolean remembersMembers;

    NodeRemover(WriteSession session, StoredResult stored, NodeKind kind, List<? extends StoredNode> ended, Job job) {
        this.session = session;
        this.stored = stored;
        this.kind = kind;
        this.links = new MemberLinks(session, kind);
        this.remaining = new ArrayList<>(ended);
        this.job = job;
    }

    /**
     * Queues what a write, unlike a drop, does first: it retires the groups and teams that are kept, with links to their
     * last members. That has to come before the marks change, as only those tell where an annotated link leads to a member.
     *
     * @param isCopy tells a node that does not have an id of its own, and so has no place in the history
     */
    void beforeMarks(Predicate<StoredNode> isCopy) {
        remembersMembers = kind.marksNodes();
        if (!remembersMembers) {
            return;
        }
        session.begin("retiring " + kind.plural(), remaining.size());
        HistoryWriter history = stored.historyWriter(session, kind);
        remaining.removeIf(set -> {
            job.advance(1);
            if (history != null && !isCopy.test(set)) {
                history.retire(set);
                return true;
            }
            if (((MemberSetNode) set).hasAnnotatedLinks()) {
                retireIfAnnotated(set);
            }
            return false;
        });
    }

    /** Queues the removal of the other nodes, with their links. A node that holds a user's data is retired instead. */
    void afterMarks() {
        session.begin("removing " + kind.plural(), remaining.size());
        for (StoredNode ended : remaining) {
            job.advance(1);
            if (remembersMembers) {
                retireIfAnnotated(ended);
            }
            remove(ended.node());
        }
    }

    /** Queues the removal of a live or retired node, and of those of its links that writes made. */
    void remove(Node node) {
        links.removeAll(node);
        session.change(
                WriteSession.NO_NODE,
                (tx, tally) ->
                        remove(EntityIds.lockedNode(tx, EntityIds.of(node)), kind, stored.storesPValue(), tally));
    }

    // The links and the label change in one commit. Otherwise a write that broke off in between would leave a live node
    // with links to former members, or a retired one with links to present ones.
    private void retireIfAnnotated(StoredNode set) {
        session.change(WriteSession.NO_NODE, (tx, tally) -> {
            Node node = EntityIds.lockedNode(tx, EntityIds.of(set.node()));
            if (node != null && !kind.isRetired(node) && kind.holdsUsersData(node, stored.storesPValue())) {
                links.rememberMembers(tx, node, set);
                kind.retire(node);
            }
        });
    }

    static void remove(@Nullable Node node, NodeKind kind, boolean storesPValue, Tally tally) {
        if (node != null && kind.remove(node, storesPValue)) {
            tally.countKept(node);
        }
    }
}
