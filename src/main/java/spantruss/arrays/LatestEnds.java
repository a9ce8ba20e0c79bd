package spantruss.arrays;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import spantruss.job.Job;

/**
 * Finds the intervals in a list that end at or after a given time, without reading the many that end earlier. It is a
 * binary tree in an array: a leaf holds the latest end in a block of 16 intervals, and an inner node the later of its
 * two children. A search skips every subtree whose latest end is too early.
 */
public final class LatestEnds {
    private static final int BLOCK = 16;

    private final IntToLongFunction endOf;
    private final int leaves;
    private final long[] latest;

    public LatestEnds(int count, IntToLongFunction endOf, Job job) {
        this.endOf = endOf;
        this.leaves = Integer.highestOneBit(count / BLOCK) * 2 + (count < BLOCK ? 1 : 0);
        job.charge(2L * Long.BYTES * leaves);
        this.latest = new long[2 * leaves];
        Arrays.fill(latest, Long.MIN_VALUE);
        for (int i = 0; i < count; i++) {
            job.checkpoint(i);
            latest[leaves + i / BLOCK] = Math.max(latest[leaves + i / BLOCK], endOf.applyAsLong(i));
        }
        for (int node = leaves - 1; node > 0; node--) {
            latest[node] = Math.max(latest[2 * node], latest[2 * node + 1]);
        }
    }

    /** Visits the intervals in {@code [from, to)} that end at the time or later. */
    public void forEachReaching(int from, int to, long time, IntConsumer visitor) {
        if (from < to) {
            descend(1, leaves, from, to, time, visitor);
        }
    }

    private void descend(int node, int blocks, int from, int to, long time, IntConsumer visitor) {
        long first = ((long) node * blocks - leaves) * BLOCK;
        long end = first + (long) blocks * BLOCK;
        if (latest[node] < time || first >= to || end <= from) {
            return;
        }
        if (blocks > 1) {
            descend(2 * node, blocks / 2, from, to, time, visitor);
            descend(2 * node + 1, blocks / 2, from, to, time, visitor);
            return;
        }
        for (int i = (int) Math.max(from, first); i < Math.min(to, end); i++) {
            if (endOf.applyAsLong(i) >= time) {
                visitor.accept(i);
            }
        }
    }
}
