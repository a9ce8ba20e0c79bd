package spantruss.graph.collect;

import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import spantruss.job.Job;

/**
 * Finds the intervals in a list that end at or after a given rank, without reading the many that end earlier. It is a
 * binary tree in an array: a leaf holds the latest end in a block of 16 intervals, and an inner node the later of its
 * two children. A search skips every subtree whose latest end is too early.
 */
final class LatestEnds {
    private static final int BLOCK = 16;

    private final IntUnaryOperator endOf;
    private final int leaves;
    private final int[] latest;

    LatestEnds(int count, IntUnaryOperator endOf, Job job) {
        this.endOf = endOf;
        this.leaves = Integer.highestOneBit(count / BLOCK) * 2 + (count < BLOCK ? 1 : 0);
        job.charge(2L * Integer.BYTES * leaves);
        this.latest = new int[2 * leaves];
        for (int i = 0; i < count; i++) {
            latest[leaves + i / BLOCK] = Math.max(latest[leaves + i / BLOCK], endOf.applyAsInt(i));
        }
        for (int node = leaves - 1; node > 0; node--) {
            latest[node] = Math.max(latest[2 * node], latest[2 * node + 1]);
        }
    }

    /** Visits the intervals in {@code [from, to)} that end at the rank or later. */
    void forEachReaching(int from, int to, int rank, IntConsumer visitor) {
        if (from < to) {
            descend(1, leaves, from, to, rank, visitor);
        }
    }

    private void descend(int node, int blocks, int from, int to, int rank, IntConsumer visitor) {
        long first = ((long) node * blocks - leaves) * BLOCK;
        long end = first + (long) blocks * BLOCK;
        if (latest[node] < rank || first >= to || end <= from) {
            return;
        }
        if (blocks > 1) {
            descend(2 * node, blocks / 2, from, to, rank, visitor);
            descend(2 * node + 1, blocks / 2, from, to, rank, visitor);
            return;
        }
        for (int i = (int) Math.max(from, first); i < Math.min(to, end); i++) {
            if (endOf.applyAsInt(i) >= rank) {
                visitor.accept(i);
            }
        }
    }
}
