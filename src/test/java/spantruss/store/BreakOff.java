package spantruss.store;

import java.util.concurrent.atomic.AtomicInteger;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import spantruss.support.Database;

/** Makes a batched call fail at a chosen commit, which leaves just what a crash or a termination at that point would. */
final class BreakOff extends TransactionEventListenerAdapter<Boolean> {
    private final AtomicInteger commitsLeft;

    private BreakOff(int commits) {
        this.commitsLeft = new AtomicInteger(commits);
    }

    /** Runs the call, and lets it commit this many times. Returns false if that was enough for it to finish. */
    static boolean run(Database db, String call, int commits) {
        DatabaseManagementService server = db.dependency(DatabaseManagementService.class);
        BreakOff listener = new BreakOff(commits);
        server.registerTransactionEventListener(db.service().databaseName(), listener);
        try {
            db.run(call);
            return false;
        } catch (RuntimeException e) {
            if (listener.commitsLeft.get() >= 0) {
                throw e;
            }
            return true;
        } finally {
            server.unregisterTransactionEventListener(db.service().databaseName(), listener);
        }
    }

    @Override
    public Boolean beforeCommit(TransactionData data, Transaction tx, GraphDatabaseService db) {
        if (commitsLeft.decrementAndGet() < 0) {
            throw new IllegalStateException("broken off");
        }
        return true;
    }
}
