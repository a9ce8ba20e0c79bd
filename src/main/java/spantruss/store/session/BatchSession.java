package spantruss.store.session;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;

/**
 * The session for a call with {@code batchSize}. It commits every {@code batchSize} changes in a new transaction, while
 * one more transaction, the home transaction, holds the result's lock. None of these is the caller's transaction, so
 * Neo4j does not stop them with the caller; a {@link LockWatchdog} does.
 */
final class BatchSession implements WriteSession {
    /**
     * The batched sessions in this server that hold a result's lock, each with the names of its database and result.
     * While another session of the same result is listed here, a session's waits have no time limit, because that other
     * session is working and will finish.
     */
    private static final Map<BatchSession, List<String>> WORKING = new ConcurrentHashMap<>();

    private static final int MOST_TRIES = 20;
    private static final int BYTES_PER_WAITING_CHANGE = 128;

    private final Server server;
    private final List<String> result;
    private final int batchSize;
    private final LockWatchdog watchdog;
    private final Job job;
    private final ChangeQueue queue;
    private final PeakCharge queueMemory;
    private final Tally total = new Tally();
    private Transaction home;

    BatchSession(Server server, String result, int batchSize, Job job) {
        this.server = server;
        this.result = List.of(server.db().databaseName(), result);
        this.batchSize = batchSize;
        this.job = job;
        this.queue = new ChangeQueue(job);
        this.queueMemory = job.peakCharge();
        job.checkpoint();
        this.home = open();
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
        home = open();
        return true;
    }

    @Override
    public void begin(String phase, long steps) {
        commitBatch();
        job.begin(phase, steps);
    }

    @Override
    public void change(long[] nodes, int size, Change change) {
        queueMemory.cover(BYTES_PER_WAITING_CHANGE * (queue.size() | 255L));
        queue.add(nodes, size, change);
        if (queue.size() >= batchSize) {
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
    public Tally finish(Change last) {
        commitBatch();
        watch(home, 0, () -> last.apply(home, total));
        commit(home, 1);
        return total;
    }

    // A timeout of 0 turns off the server's default transaction timeout. The caller's timeout still applies, because
    // this session stops when the caller's transaction is terminated.
    private Transaction open() {
        return server.db().beginTx(0, TimeUnit.SECONDS);
    }

    private void commitBatch() {
        for (int tries = 1; queue.size() > 0; tries++) {
            try (Transaction batch = open()) {
                Tally tally = queue.apply(batch, step -> watch(batch, 0, step));
                // This read throws if the home transaction has been terminated. The result's lock is then lost, so the
                // batch must not commit.
                EntityIds.node(home, 0);
                commit(batch, queue.size());
                total.add(tally);
                queue.clear();
            } catch (RuntimeException e) {
                if (!isDeadlock(e) || tries == MOST_TRIES) {
                    throw e;
                }
                // The pause is random so that the two transactions which deadlocked do not retry in step.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(
                        ThreadLocalRandom.current().nextInt(20 * tries)));
            }
        }
    }

    // The exception is recognised by its class name, because the class is not part of Neo4j's public API.
    private static boolean isDeadlock(@Nullable Throwable thrown) {
        return thrown != null
                && (thrown.getClass().getSimpleName().equals("DeadlockDetectedException")
                        || isDeadlock(thrown.getCause()));
    }

    private void watch(Transaction tx, int committedChanges, Runnable step) {
        watchdog.watch(tx, committedChanges, () -> {
            step.run();
            return true;
        });
    }

    private void commit(Transaction tx, int size) {
        server.guard().check();
        watch(tx, size, tx::commit);
        tx.close();
    }

    @Override
    public void close() {
        WORKING.remove(this);
        watchdog.close();
        queueMemory.close();
        home.close();
    }
}
