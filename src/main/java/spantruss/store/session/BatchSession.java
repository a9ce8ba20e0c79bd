package spantruss.store.session;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;

/**
 * Changes in transactions of their own, committed every so many. A second transaction holds the result's lock
 * meanwhile. Both are independent of the caller's, so a {@link LockWatchdog} looks after them.
 */
final class BatchSession implements WriteSession {
    /** The results that a session in this server holds the lock of, and is thus making progress on. */
    private static final Map<BatchSession, List<String>> WORKING = new ConcurrentHashMap<>();

    private final Server server;
    private final List<String> result;
    private final int batchSize;
    private final LockWatchdog watchdog;
    private Transaction home;
    private @Nullable Transaction batch;
    private int changes;

    BatchSession(Server server, String result, int batchSize, Job job) {
        this.server = server;
        this.result = List.of(server.db().databaseName(), result);
        this.batchSize = batchSize;
        job.checkpoint();
        this.home = begin();
        this.watchdog = new LockWatchdog(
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
        home = begin();
        return true;
    }

    @Override
    public void change(Predicate<Transaction> change) {
        Transaction tx = batch == null ? begin() : batch;
        batch = tx;
        if (watchdog.watch(tx, 0, () -> change.test(tx)) && ++changes >= batchSize) {
            commitBatch();
        }
    }

    @Override
    public void missed(Predicate<Transaction> stillThere) {
        if (stillThere.test(server.tx())) {
            throw new IllegalStateException(
                    "With batchSize the write commits on its own, and cannot see what the calling"
                            + " transaction has created or changed but not committed. Commit that first, or leave batchSize out.");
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

    // Without the server's default timeout: the caller's own is the one that counts, and ends these too.
    private Transaction begin() {
        return server.db().beginTx(0, TimeUnit.SECONDS);
    }

    private void commitBatch() {
        if (batch != null) {
            EntityIds.node(home, 0); // throws if home was terminated, and has thus let go of the result's lock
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
