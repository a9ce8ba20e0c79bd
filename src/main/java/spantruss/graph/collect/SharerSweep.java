package spantruss.graph.collect;

import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Cuts out of the stays at one item the times in which more than {@code maxGroupSize} nodes share the item and it is
 * <em>crowded</em>. The parts that remain are reported in the order of their ends, as {@link SharedStays} needs.
 *
 * <p>The set of sharers changes only where a stay begins or ends, so the sweep visits just those ranks, in order.
 * A part ends when its node leaves or the item becomes crowded. When the crowding ends, a new part begins for each node
 * that is still there. The cost is two sorts of the stays and one step for each part, however long the
 * stays last.
 */
final class SharerSweep {
    /** Receives the parts of stays and the crowded ranges that the sweep finds. */
    interface Listener {
        /**
         * The stay of the node {@code member} over the ranks {@code first..last} has ended. {@code others} is the
         * number of stays that overlap it and have not been reported yet, so the sum of {@code others} over all calls
         * counts each pair of overlapping stays once.
         */
        void stayed(int item, int member, int first, int last, int others);

        /** The item was crowded throughout these ranks, and never had fewer than {@code leastSize} sharers in them. */
        void crowded(int item, int first, int last, int leastSize);
    }

    /** One entry in each of the four int arrays and the two long arrays below. */
    private static final long BYTES_PER_STAY = 4 * Integer.BYTES + 2 * Long.BYTES;

    private final int maxGroupSize;
    private final PeakCharge peakCharge;
    private final Job job;
    /** For each stay of the item, its node. */
    private int[] member = new int[0];
    /** For each stay, the rank at which its current part began. */
    private int[] since = member;
    /** The first {@code size} entries are the stays that cover the current rank, in no order. */
    private int[] present = member;
    /** For each stay that is present, its index in {@code present}. */
    private int[] positionOf = member;
    /** For each stay, its first rank and its index in {@code member}, packed in a long. The longs ascend. */
    private long[] entering = new long[0];
    /** Like {@code entering}, but with the rank that follows each stay's last rank. */
    private long[] leaving = entering;

    private int size;
    private int item;
    private long reported;

    SharerSweep(int maxGroupSize, PeakCharge peakCharge, Job job) {
        this.maxGroupSize = maxGroupSize;
        this.peakCharge = peakCharge;
        this.job = job;
    }

    /** Sweeps the stays in {@code [from, to)}, which must be those of one item. */
    void sweep(RunList runs, int from, int to, Listener listener) {
        assert areDisjointRunsOfOneItem(runs, from, to)
                : "the runs are of one item, and those of a node do not overlap";
        int count = load(runs, from, to);
        int entered = 0;
        int left = 0;
        int crowdedSince = -1;
        int leastSize = 0;
        for (long step = 1; left < count; step++) {
            job.checkpoint(step);
            int rank = Math.min(
                    Pairs.high(leaving[left]), entered < count ? Pairs.high(entering[entered]) : Integer.MAX_VALUE);
            for (; left < count && Pairs.high(leaving[left]) == rank; left++) {
                remove(Pairs.low(leaving[left]));
                if (crowdedSince < 0) {
                    report(Pairs.low(leaving[left]), rank - 1, size, listener);
                }
            }
            int staying = size;
            for (; entered < count && Pairs.high(entering[entered]) == rank; entered++) {
                positionOf[Pairs.low(entering[entered])] = size;
                present[size++] = Pairs.low(entering[entered]);
            }
            if (size > maxGroupSize && crowdedSince < 0) {
                crowdedSince = rank;
                leastSize = size;
                for (int position = 0; position < staying; position++) {
                    report(present[position], rank - 1, staying - 1 - position, listener);
                }
            } else if (size <= maxGroupSize && crowdedSince >= 0) {
                listener.crowded(item, crowdedSince, rank - 1, leastSize);
                crowdedSince = -1;
                for (int position = 0; position < size; position++) {
                    since[present[position]] = rank;
                }
            }
            leastSize = Math.min(leastSize, size);
            assert size == entered - left : "the runs present are those that have entered and not left";
        }
        assert size == 0 && crowdedSince < 0 : "a sweep ends with nobody at the item, and every crowded range reported";
    }

    private static boolean areDisjointRunsOfOneItem(RunList runs, int from, int to) {
        return IntStream.range(from + 1, to)
                .allMatch(run -> Pairs.high(runs.pair(run)) == Pairs.high(runs.pair(from))
                        && (runs.pair(run - 1) < runs.pair(run) || runs.last(run - 1) < runs.first(run)));
    }

    private int load(RunList runs, int from, int to) {
        item = Pairs.high(runs.pair(from));
        int count = to - from;
        if (member.length < count) {
            int capacity = count + count / 2;
            peakCharge.cover(BYTES_PER_STAY * capacity);
            member = new int[capacity];
            since = new int[capacity];
            present = new int[capacity];
            positionOf = new int[capacity];
            entering = new long[capacity];
            leaving = new long[capacity];
        }
        for (int i = 0; i < count; i++) {
            member[i] = Pairs.low(runs.pair(from + i));
            since[i] = runs.first(from + i);
            entering[i] = Pairs.of(since[i], i);
            leaving[i] = Pairs.of(runs.last(from + i) + 1, i);
        }
        RadixSort.sortInPlace(entering, count, job);
        RadixSort.sortInPlace(leaving, count, job);
        return count;
    }

    private void report(int run, int last, int others, Listener listener) {
        job.checkpoint(++reported);
        listener.stayed(item, member[run], since[run], last, others);
    }

    private void remove(int run) {
        int moved = present[--size];
        present[positionOf[run]] = moved;
        positionOf[moved] = positionOf[run];
    }
}
