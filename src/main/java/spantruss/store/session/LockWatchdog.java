package spantruss.store.session;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/**
 * A thread that terminates a batch's transaction if the caller's transaction is terminated, or if one step waits too
 * long. The batch may be waiting for a lock that the caller holds, while the caller waits for the batch. Neo4j sees
 * only the first of these two waits, so it would never detect that deadlock.
 */
final class LockWatchdog implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(50);
    private static final long NANOS_PER_COMMITTED_CHANGE = 1_000_000;

    private final TerminationGuard caller;
    private final BooleanSupplier waitingIsFine;
    private final Thread thread = new Thread(this::pollUntilClosed, "spantruss-watchdog");
    private volatile @Nullable Transaction watched;
    private volatile long deadline;
    private volatile boolean timedOut;
    private volatile boolean closed;

    /**
     * Starts the watchdog's thread.
     *
     * @param waitingIsFine whether another batched writer holds the result's lock, in which case there is no time limit
     */
    LockWatchdog(TerminationGuard caller, BooleanSupplier waitingIsFine) {
        this.caller = caller;
        this.waitingIsFine = waitingIsFine;
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Runs a step that may block on a lock, and terminates {@code tx} if the step takes too long.
     *
     * @param committedChanges if the step is a commit, how many changes it commits, each of which extends the time
     *     limit; otherwise 0
     */
    <T extends @Nullable Object> T watch(Transaction tx, int committedChanges, Supplier<T> step) {
        deadline = System.nanoTime() + LONGEST_WAIT.toNanos() + committedChanges * NANOS_PER_COMMITTED_CHANGE;
        watched = tx;
        try {
            return step.get();
        } catch (RuntimeException e) {
            caller.check();
            if (!timedOut) {
                throw e;
            }
        } finally {
            watched = null;
        }
        throw new IllegalStateException(
                "With batchSize the work commits in transactions of its own, and one has waited "
                        + LONGEST_WAIT.toSeconds()
                        + " seconds for a lock. The batches before it are committed, so the result may be incomplete until a"
                        + " write or drop finishes. If another transaction holds the lock, call again. If the calling"
                        + " transaction has changed the same data or result, commit that first, or leave batchSize out.");
    }

    private void pollUntilClosed() {
        while (!closed) {
            LockSupport.parkNanos(POLL.toNanos());
            Transaction tx = watched;
            if (tx != null) {
                if (waitingIsFine.getAsBoolean()) {
                    deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
                }
                timedOut = timedOut || System.nanoTime() - deadline > 0;
                if (timedOut || isCallerGone()) {
                    tx.terminate();
                }
            }
        }
    }

    private boolean isCallerGone() {
        try {
            caller.check();
            return false;
        } catch (RuntimeException terminated) {
            return true;
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
