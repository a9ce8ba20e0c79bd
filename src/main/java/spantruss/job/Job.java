package spantruss.job;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call's stop signal, progress, memory account and worker threads.
 *
 * <p>Only the calling thread asks the host whether to go on; workers read a flag that it sets.
 */
public final class Job {

    /** Many small tasks are handed out in about this many chunks, so that threads seldom compete for the counter. */
    private static final int MOST_CHUNKS = 4096;

    private final Host host;
    private final int concurrency;

    private final AtomicLong done = new AtomicLong();
    private @Nullable ParallelRun parallelRun;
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
        if (Thread.currentThread() instanceof JobThread thread) {
            thread.checkpoint();
            return;
        }
        if (parallelRun != null) {
            parallelRun.callersCheckpoint();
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

    /** Wraps a comparator with checkpoints, so that a long sort stops when the call is terminated. */
    public <T> Comparator<T> stoppable(Comparator<T> order) {
        long[] steps = {0};
        return (one, other) -> {
            checkpoint(++steps[0] * 16);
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
        if (!(Thread.currentThread() instanceof JobThread)) {
            report();
        }
    }

    public void charge(long bytes) {
        if (Thread.currentThread() instanceof JobThread thread) {
            thread.draw(bytes);
        } else {
            settle(bytes);
        }
    }

    public void release(long bytes) {
        charge(-bytes);
    }

    /** Reserves the bytes with the host, or gives them back if the number is negative. */
    synchronized void settle(long bytes) {
        if (bytes > 0) {
            host.charge(bytes);
        } else if (bytes < 0) {
            host.release(-bytes);
        }
        held += bytes;
    }

    /**
     * Runs the work, and then releases all memory that it left charged. The caller must therefore drop the arrays that
     * the work made, or charge them again.
     */
    public <T> T withTemporaryMemory(Supplier<T> work) {
        long before = held();
        T result = work.get();
        release(held() - before);
        return result;
    }

    /**
     * Runs work that may give up. If it returns nothing, all memory that it left charged is released; if it returns a
     * result, the charges stay for that result.
     */
    public <T> Optional<T> attempt(Supplier<Optional<T>> work) {
        long before = held();
        Optional<T> result = work.get();
        release(result.isPresent() ? 0 : held() - before);
        return result;
    }

    /** The memory that is charged now. */
    public synchronized long held() {
        return held;
    }

    public PeakCharge peakCharge() {
        return new PeakCharge(this);
    }

    public PeakCharge peakCharge(long bytes) {
        PeakCharge peakCharge = peakCharge();
        peakCharge.cover(bytes);
        return peakCharge;
    }

    /** Runs the work once per worker, up to the job's concurrency. Every worker has ended when this returns. */
    public void inParallel(int mostWorkers, IntConsumer work) {
        int count = Math.min(concurrency, mostWorkers);
        if (count <= 1) {
            work.accept(0);
            return;
        }
        parallelRun = new ParallelRun(this, count, work);
        try {
            parallelRun.run();
        } finally {
            parallelRun = null;
        }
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

    /**
     * Runs a phase of numbered tasks for which each worker needs working memory of its own.
     *
     * @param newWorker is given a {@link PeakCharge} for that memory, and returns what does one task
     */
    public void forEachWithScratch(String name, int tasks, Function<PeakCharge, IntConsumer> newWorker) {
        begin(name, tasks);
        int perChunk = Math.max(1, tasks / MOST_CHUNKS);
        AtomicLong next = new AtomicLong();
        inParallel(tasks, unused -> {
            try (PeakCharge scratch = peakCharge()) {
                IntConsumer worker = null;
                for (long from = next.getAndAdd(perChunk); from < tasks; from = next.getAndAdd(perChunk)) {
                    worker = worker == null ? newWorker.apply(scratch) : worker;
                    for (long task = from; task < Math.min(tasks, from + perChunk); task++) {
                        checkpoint(task);
                        worker.accept((int) task);
                    }
                    advance(perChunk);
                }
            }
        });
    }

    private void report() {
        host.report(phase, (int) Math.min(100, 100.0 * done.get() / total));
    }
}
