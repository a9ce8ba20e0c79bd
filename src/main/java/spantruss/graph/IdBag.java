package spantruss.graph;

import java.util.Arrays;
import spantruss.job.Allowance;
import spantruss.job.Job;

/** A growing list of non-negative ids, whose memory is charged as it grows. */
public final class IdBag implements AutoCloseable {
    private final Job job;
    private final Allowance allowance;
    private long[] ids = new long[0];
    private int size;

    public IdBag(Job job) {
        this.job = job;
        this.allowance = job.allowance();
    }

    public void add(long id) {
        if (size == ids.length) {
            Limits.check(size, Limits.MAX_CONTACTS, "members in one result");
            int capacity = size + size / 2 + 16;
            allowance.cover(8L * (capacity + size));
            ids = Arrays.copyOf(ids, capacity);
        }
        ids[size++] = id;
    }

    /** The ids, ascending and each once. */
    public long[] distinct() {
        try (Allowance scratch = job.allowance()) {
            RadixSort sort = new RadixSort(scratch, job);
            System.arraycopy(ids, 0, sort.keys(size, false), 0, size);
            return sort.distinct(size);
        }
    }

    @Override
    public void close() {
        allowance.close();
    }
}
