package spantruss.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import spantruss.job.Allowance;
import spantruss.job.Job;

/** A growing list of ids whose memory is charged as it grows. */
public final class IdBag implements AutoCloseable {
    /** The list at one and a half times its size, and the copy that growing or sorting makes. */
    private static final int BYTES_PER_ID = 20;

    private final Allowance allowance;
    private final LongArrayList ids = new LongArrayList();

    public IdBag(Job job) {
        this.allowance = job.allowance();
    }

    public void add(long id) {
        allowance.cover(BYTES_PER_ID * 2L * Integer.highestOneBit(ids.size()));
        ids.add(id);
    }

    /** The ids, ascending and each once. */
    public long[] distinct() {
        long[] sorted = ids.toLongArray();
        Arrays.sort(sorted);
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] != sorted[count - 1]) {
                sorted[count++] = sorted[i];
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }

    @Override
    public void close() {
        allowance.close();
    }
}
