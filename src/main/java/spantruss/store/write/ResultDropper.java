package spantruss.store.write;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;
import spantruss.rows.DropRow;
import spantruss.server.Server;
import spantruss.store.format.Constraints;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.store.session.ResultLock;
import spantruss.store.session.Tally;
import spantruss.store.session.UnfinishedCommits;
import spantruss.store.session.WriteSession;

/** Drops a stored result: removes its marks, its links and its nodes. Links and nodes that hold a user's data stay. */
public record ResultDropper(Server server, String name, int batchSize, Constraints constraints, Job job) {
    public DropRow drop() {
        try (WriteSession session = WriteSession.open(server, name, batchSize, job)) {
            Optional<DropRow> dropped = Optional.empty();
            while (dropped.isEmpty()) {
                job.begin("waiting for the result's lock", 1);
                ResultNode resultNode = session.lock(tx -> ResultLock.lock(tx, name));
                dropped = job.attempt(() -> attempt(session, resultNode));
            }
            return dropped.get();
        }
    }

    /**
     * Tries the drop once. Returns empty if the caller has to lock the result and try again. That happens after a
     * batched drop has marked the result incomplete and committed, which releases the lock, and after a missing result
     * node has been created again.
     */
    private Optional<DropRow> attempt(WriteSession session, @Nullable ResultNode resultNode) {
        StoredResult stored = new StoredResult(session.home(), name, null, job);
        if (resultNode == null) {
            if (stored.allIds().findAny().isEmpty()) {
                return Optional.of(new DropRow(name, false, 0, 0, 0, 0, 0));
            }
            new RoleCheck(stored, server.role()).checkResultNode();
            // Stored nodes remain, but someone has deleted the result node. It is created again, because the result's
            // lock is a lock on that node.
            session.lock(tx -> ResultLock.lockOrMake(tx, server.db().databaseName(), name));
            session.publish();
            return Optional.empty();
        }
        RoleCheck role = new RoleCheck(stored, server.role());
        role.checkNamesAndNodes();
        NodeKind.OF_ROWS.forEach(kind -> stored.refuseIfRetiringIsBarred(constraints, kind, stored.nodes(kind), job));
        List<ResultRemover> removers = null;
        if (resultNode.isComplete()) {
            if (server.role().hidesSomeOfTheGraph()) {
                removers = findMarks(session, stored);
                role.checkMembers(
                        removers.stream().mapToLong(ResultRemover::memberships).sum());
            }
            resultNode.markIncomplete();
            if (session.publish()) {
                return Optional.empty();
            }
        }
        (removers == null ? findMarks(session, stored) : removers).forEach(ResultRemover::drop);
        Tally tally = session.finish((tx, last) -> {
            UnfinishedCommits.add(tx, server.db().databaseName(), resultNode, null);
            stored.resultNodes().forEach(each -> NodeRemover.remove(each.node(), NodeKind.RESULT, false, last));
        });
        return Optional.of(new DropRow(
                name,
                true,
                stored.ids().count(),
                tally.relationshipsUpdated(),
                tally.nodesUpdated(),
                tally.nodesKept(),
                tally.linksKept()));
    }

    /**
     * Returns one remover for each kind of stored node. Creating a remover scans for the result's marks, which is
     * the costly part of a drop.
     */
    private List<ResultRemover> findMarks(WriteSession session, StoredResult stored) {
        return NodeKind.OF_ROWS.stream()
                .map(kind -> new ResultRemover(session, stored, kind, job))
                .toList();
    }
}
