package spantruss.store.write;

import java.util.List;
import java.util.Set;
import spantruss.job.Job;
import spantruss.rows.DropRow;
import spantruss.server.Server;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultNode;
import spantruss.store.format.TrussNode;
import spantruss.store.session.ResultLock;
import spantruss.store.session.WriteSession;

/** Removes all that the writes of one result have made. */
public final class ResultDropper {
    private ResultDropper() {}

    public static DropRow drop(Server server, String name, int batchSize, Job job) {
        try (WriteSession session = WriteSession.open(server, name, batchSize, job)) {
            job.begin("waiting for the result's lock", 1);
            ResultNode header = session.lock(tx -> ResultLock.lock(tx, name));
            while (header != null && header.isComplete()) {
                header.announce(Set.of(), header.nextId());
                header = session.publish() ? session.lock(tx -> ResultLock.lock(tx, name)) : header;
            }
            return header == null ? new DropRow(name, false, 0, 0) : drop(session, header, job);
        }
    }

    private static DropRow drop(WriteSession session, ResultNode header, Job job) {
        String name = header.name();
        Marks marks = Marks.of(name);
        ResultRemover remover = new ResultRemover(session, marks, job);
        long[] marked = new MarkOwnership(session.home(), marks, job)
                .marked(header, header.memberTypes(), job.allowance(), usersOwn -> {});
        long updated = remover.unmark(marked, id -> false);
        List<TrussNode> trusses = TrussNode.find(session.home(), name, null, job.allowance(), job);
        remover.removeTrusses(trusses);
        session.finish(() -> ResultRemover.remove(header.node(), ResultNode.LABEL));
        return new DropRow(name, true, trusses.size(), updated);
    }
}
