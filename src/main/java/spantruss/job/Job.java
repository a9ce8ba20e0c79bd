package spantruss.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call's stop signal, progress, memory account and worker threads.
 *
 * <p>Only the thread that made the job asks the host whether to go on; workers read a flag that it sets.
 */
public final class Job {
    private static final long POLL_MILLIS = 20;

    private final Host host;
    private final int concurrency;
    private final Thread owner = Thread.currentThread();
    private final AtomicLong done = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean supervising;
    private String phase = "starting";
    private long total = 1;
    private int checks;
    private long held;

    public Job(Host host, int concurrency) {
        this.host = host;
        this.concurrency = concurrency;
    }

    public int concurrency() {
        return concurrency;
    }

    /** Throws when the work should stop. Call it at least every few milliseconds of work. */
    public void checkpoint() {
        if (drawnByHelper(0)) {
            return;
        }
        if (isWorker()) {
            if (failure.get() != null) {
                throw new CancellationException();
            }
            return;
        }
        host.checkAlive();
        if ((++checks & 63) == 0) {
            report();
        }
    }

    /** A checkpoint for the inside of a hot loop: it acts on one step in 4,096. */
    public void checkpoint(long step) {
        if ((step & 4095) == 0) {
            checkpoint();
        }
    }

    /** The same order, for a sort that has to stop when the work does. */
    public <T> Comparator<T> stoppable(Comparator<T> order) {
        return (one, other) -> {
            checkpoint();
            return order.compare(one, other);
        };
    }

    public void begin(String name, long steps) {
        phase = name;
        total = Math.max(1, steps);
        done.set(0);
        host.checkAlive();
        report();
    }

    public void advance(long steps) {
        done.addAndGet(steps);
        checkpoint();
        if (!isWorker()) {
            report();
        }
    }

    public void charge(long bytes) {
        if (!drawnByHelper(bytes)) {
            synchronized (this) {
                host.charge(bytes);
                held += bytes;
            }
        }
    }

    public void release(long bytes) {
        if (!drawnByHelper(-bytes)) {
            synchronized (this) {
                host.release(bytes);
                held -= bytes;
            }
        }
    }

    private static boolean drawnByHelper(long bytes) {
        if (Thread.currentThread() instanceof Helper.HelperThread thread) {
            thread.helper.draw(bytes);
            return true;
        }
        return false;
    }

    /** Releases whatever the work leaves charged. Nothing that it built may be kept. */
    public <T> T withTemporaryMemory(Supplier<T> work) {
        long before = held();
        T result = work.get();
        release(held() - before);
        return result;
    }

    /** Releases whatever the work leaves charged, unless it returns something to keep. */
    public <T> Optional<T> attempt(Supplier<Optional<T>> work) {
        long before = held();
        Optional<T> result = work.get();
        release(result.isPresent() ? 0 : held() - before);
        return result;
    }

    private synchronized long held() {
        return held;
    }

    public Allowance allowance() {
        return new Allowance(this);
    }

    public Allowance allowance(long bytes) {
        Allowance allowance = allowance();
        allowance.cover(bytes);
        return allowance;
    }

    /** Runs the work once per worker, up to the job's concurrency. Every worker has ended when this returns. */
    public void inParallel(int mostWorkers, IntConsumer work) {
        int count = Math.min(concurrency, mostWorkers);
        if (count <= 1) {
            work.accept(0);
            return;
        }
        List<Thread> workers = new ArrayList<>();
        supervising = true;
        guarded(() -> {
            for (int i = 0; i < count; i++) {
                int index = i;
                Thread worker = new Thread(() -> guarded(() -> work.accept(index)), "spantruss-worker-" + i);
                worker.setDaemon(true);
                worker.start();
                workers.add(worker);
            }
        });
        workers.forEach(this::superviseUntilEnded);
        supervising = false;
        rethrow(failure.getAndSet(null));
    }

    static void rethrow(@Nullable Throwable first) {
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Runs tasks numbered from 0, each on the next worker that is free. */
    public void forEach(int tasks, int mostWorkers, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        inParallel(mostWorkers, worker -> {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
                checkpoint();
                task.accept(i);
            }
        });
    }

    // A lazy result may be pulled by another server thread, which then acts as the owner.
    private boolean isWorker() {
        return supervising && !Thread.currentThread().equals(owner);
    }

    private void superviseUntilEnded(Thread worker) {
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join(POLL_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
                failure.compareAndSet(null, new CancellationException("The call was interrupted."));
            }
            guarded(() -> {
                host.checkAlive();
                report();
            });
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private void report() {
        host.report(phase, (int) Math.min(100, 100.0 * done.get() / total));
    }
}
