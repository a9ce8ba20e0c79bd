package spantruss.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import spantruss.job.Host;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;

/** A host without a server. It keeps the memory account, and can be told when to stop the work. */
public final class FakeHost implements Host {
    private final List<String> reports = new ArrayList<>();
    private Predicate<String> stopsAt = report -> false;
    private boolean stopped;
    private long limit = Long.MAX_VALUE;
    private long held;
    private long peak;

    public static Job job(int concurrency) {
        return new Job(new FakeHost(), concurrency);
    }

    public FakeHost stoppingAt(Predicate<String> report) {
        stopsAt = report;
        return this;
    }

    public FakeHost limitedTo(long bytes) {
        limit = bytes;
        return this;
    }

    public List<String> reports() {
        return reports;
    }

    public long peak() {
        return peak;
    }

    @Override
    public void checkAlive() {
        if (stopped) {
            throw new IllegalStateException("stopped");
        }
    }

    @Override
    public void charge(long bytes) {
        assertThat(bytes).isNotNegative();
        if (held + bytes > limit) {
            throw new MemoryRefusedException("the limit is " + limit);
        }
        held += bytes;
        peak = Math.max(peak, held);
    }

    @Override
    public void release(long bytes) {
        held -= bytes;
        assertThat(held).isNotNegative();
    }

    @Override
    public void report(String phase, int percent) {
        String report = phase + " " + percent;
        if (reports.isEmpty() || !reports.get(reports.size() - 1).equals(report)) {
            reports.add(report);
        }
        stopped |= stopsAt.test(report);
    }
}
