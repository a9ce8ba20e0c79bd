package spantruss.store.write;

import java.util.stream.Stream;
import spantruss.job.Job;
import spantruss.rows.summary.DropRow;
import spantruss.server.Server;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.store.session.ResultLock;
import spantruss.store.session.Tally;
import spantruss.store.session.WriteSession;

/** Removes all that the writes of one result have made. */
public final class ResultDropper {
    private ResultDropper() {}

    public static DropRow drop(Server server, String name, int batchSize, Job job) {
        try (WriteSession session = WriteSession.open(server, name, batchSize, job)) {
            while (true) {
                job.begin("waiting for the result's lock", 1);
                ResultNode header = session.lock(tx -> ResultLock.lock(tx, name));
                try (StoredResult stored = new StoredResult(session.home(), name, job)) {
                    if (header == null && stored.ids().findAny().isEmpty()) {
                        return new DropRow(name, false, 0, 0, 0, 0, 0);
                    }
                    if (header == null) {
                        // Others have deleted the result node, and without one there is no lock.
                        session.lock(tx -> ResultLock.lockOrMake(tx, server.db().databaseName(), name));
                    } else if (!header.isComplete() || !announce(session, header)) {
                        return drop(session, stored, job);
                    }
                }
            }
        }
    }

    /** Returns whether that gave up the lock. */
    private static boolean announce(WriteSession session, ResultNode header) {
        header.markIncomplete();
        return session.publish();
    }

    private static DropRow drop(WriteSession session, StoredResult stored, Job job) {
        Stream.of(NodeKind.TRUSS, NodeKind.GROUP)
                .map(kind -> new ResultRemover(session, stored, kind, job))
                .toList()
                .forEach(ResultRemover::remove);
        Tally tally = session.finish((tx, last) ->
                stored.headers().forEach(header -> NodeWriter.remove(header.node(), NodeKind.RESULT, last)));
        return new DropRow(
                stored.name(),
                true,
                stored.ids().count(),
                tally.relationshipsUpdated(),
                tally.nodesUpdated(),
                tally.nodesKept(),
                tally.linksKept());
    }
}
