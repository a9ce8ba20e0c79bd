package spantruss.store;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.load.Ids;
import spantruss.server.Server;

/**
 * Changes in transactions of their own, committed every so many. A second transaction holds the result's lock
 * meanwhile. Both are independent of the caller's, so a {@link Watchdog} looks after them.
 */
final class BatchSession implements Session {
    /** The results that a session in this server holds the lock of, and is thus making progress on. */
    private static final Map<BatchSession, List<String>> WORKING = new ConcurrentHashMap<>();

    private final Server server;
    private final List<String> result;
    private final int batchSize;
    private final Watchdog watchdog;
    private Transaction home;
    private @Nullable Transaction batch;
    private int changes;

    BatchSession(Server server, String result, int batchSize, Job job) {
        this.server = server;
        this.result = List.of(server.db().databaseName(), result);
        this.batchSize = batchSize;
        job.checkpoint();
        this.home = server.db().beginTx();
        this.watchdog = new Watchdog(
                server.guard(),
                () -> WORKING.entrySet().stream()
                        .anyMatch(other ->
                                !other.getKey().equals(this) && other.getValue().equals(this.result)));
    }

    @Override
    public Transaction home() {
        return home;
    }

    @Override
    public <T extends @Nullable ResultNode> T lock(Function<Transaction, T> locker) {
        T locked = watchdog.watch(home, 0, () -> locker.apply(home));
        WORKING.put(this, result);
        return locked;
    }

    @Override
    public boolean publish() {
        commit(home, 1);
        WORKING.remove(this);
        home = server.db().beginTx();
        return true;
    }

    @Override
    public void change(Predicate<Transaction> change) {
        Transaction tx = batch == null ? server.db().beginTx() : batch;
        batch = tx;
        if (watchdog.watch(tx, 0, () -> change.test(tx)) && ++changes >= batchSize) {
            commitBatch();
        }
    }

    @Override
    public void missed(long relationshipId) {
        if (Ids.relationship(server.tx(), relationshipId) != null) {
            throw new IllegalStateException(
                    "With batchSize the write commits on its own, and cannot reach relationships"
                            + " that the calling transaction has created but not committed. Commit them first, or leave"
                            + " batchSize out.");
        }
    }

    @Override
    public void finish(Runnable lastChange) {
        commitBatch();
        watchdog.watch(home, 0, () -> {
            lastChange.run();
            return true;
        });
        commit(home, 1);
    }

    private void commitBatch() {
        if (batch != null) {
            commit(batch, changes);
            batch = null;
            changes = 0;
        }
    }

    private void commit(Transaction tx, int size) {
        server.guard().check();
        watchdog.watch(tx, size, () -> {
            tx.commit();
            return true;
        });
        tx.close();
    }

    @Override
    public void close() {
        WORKING.remove(this);
        watchdog.close();
        try {
            if (batch != null) {
                batch.close();
            }
        } finally {
            home.close();
        }
    }
}
