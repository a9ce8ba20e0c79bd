package spantruss.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs one task at a time beside the calling thread, while that reads the database. Neo4j's memory account is then in
 * use, so the helper draws on a credit, and waits for the caller where that falls short.
 */
public final class Helper implements AutoCloseable {
    private static final long CREDIT = 4 << 20;

    private final Job job;
    private @Nullable Thread thread;
    private @Nullable Throwable failure;
    private boolean busy;
    private boolean abandoned;
    private long credit;
    private long wanted;

    public Helper(Job job) {
        this.job = job;
    }

    /** Waits for the task before, and starts this one. */
    public synchronized void start(Runnable task) {
        await();
        settle(CREDIT);
        busy = true;
        thread = new HelperThread(task);
        thread.start();
    }

    /** Waits for the task, and throws what that threw. */
    public synchronized void await() {
        while (busy) {
            if (wanted > credit) {
                settle(wanted + CREDIT);
                notifyAll();
            }
            job.checkpoint();
            pause();
        }
        Job.rethrow(failure);
    }

    private void settle(long target) {
        job.settle(target - credit);
        credit = target;
    }

    private synchronized void end(@Nullable Throwable thrown) {
        failure = thrown;
        busy = false;
        notifyAll();
    }

    private synchronized void draw(long bytes) {
        wanted = bytes;
        while (!abandoned && credit < bytes) {
            notifyAll();
            pause();
        }
        if (abandoned) {
            throw new CancellationException();
        }
        wanted = 0;
        credit -= bytes;
    }

    private void pause() {
        try {
            TimeUnit.MILLISECONDS.timedWait(this, 20);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The call was interrupted.");
        }
    }

    /** Ends a task that is still running. */
    @Override
    public void close() {
        Thread last;
        synchronized (this) {
            abandoned = true;
            notifyAll();
            last = thread;
        }
        while (last != null && last.isAlive()) {
            LockSupport.parkNanos(100_000);
        }
        synchronized (this) {
            settle(0);
        }
    }

    private final class HelperThread extends JobThread {
        private final Runnable task;

        HelperThread(Runnable task) {
            super("spantruss-helper");
            this.task = task;
        }

        @Override
        public void run() {
            try {
                task.run();
                end(null);
            } catch (RuntimeException | Error e) {
                end(e);
            }
        }

        @Override
        void draw(long bytes) {
            Helper.this.draw(bytes);
        }

        @Override
        void checkpoint() {
            draw(0);
        }
    }
}
