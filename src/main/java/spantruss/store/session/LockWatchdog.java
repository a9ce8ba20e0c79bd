package spantruss.store.session;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/**
 * Ends a batch that waits for a lock when the caller is terminated, or when the wait goes on too long. Neo4j cannot see
 * that the caller waits for the batch, so a lock held by the caller is a deadlock that it would never detect.
 */
final class LockWatchdog implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(50);
    private static final long NANOS_PER_COMMITTED_CHANGE = 1_000_000;

    private final TerminationGuard caller;
    private final BooleanSupplier waitingIsFine;
    private final Thread thread = new Thread(this::patrol, "spantruss-watchdog");
    private volatile @Nullable Transaction watched;
    private volatile long deadline;
    private volatile boolean timedOut;
    private volatile boolean closed;

    /**
     * Starts watching.
     *
     * @param waitingIsFine whether another writer, which will finish, explains the wait
     */
    LockWatchdog(TerminationGuard caller, BooleanSupplier waitingIsFine) {
        this.caller = caller;
        this.waitingIsFine = waitingIsFine;
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs a step that may block. A commit gets more time for each of its changes. */
    <T extends @Nullable Object> T watch(Transaction tx, int committedChanges, Supplier<T> step) {
        deadline = System.nanoTime() + PATIENCE.toNanos() + committedChanges * NANOS_PER_COMMITTED_CHANGE;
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
                        + PATIENCE.toSeconds()
                        + " seconds for a lock. Most likely the calling transaction holds it, having"
                        + " changed the same data or result. Commit that first, or leave batchSize out.");
    }

    private void patrol() {
        while (!closed) {
            LockSupport.parkNanos(POLL.toNanos());
            Transaction tx = watched;
            if (tx != null) {
                if (waitingIsFine.getAsBoolean()) {
                    deadline = System.nanoTime() + PATIENCE.toNanos();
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
