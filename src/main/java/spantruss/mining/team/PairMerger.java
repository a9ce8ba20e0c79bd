package spantruss.mining.team;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Adds up the entries of each pair in one window. One merger serves one thread. */
final class PairMerger {
    /** Makes the share of a pair from the number of its entries and the sum of their values; 0 for no share. */
    interface ShareRule {
        double share(int count, double sum);
    }

    private final int nodeCount;
    private final RadixSort sort;
    private final WindowShares.Builder merged;
    private final Job job;

    PairMerger(int nodeCount, PeakCharge scratch, Job job) {
        this.nodeCount = nodeCount;
        this.sort = new RadixSort(scratch, job);
        this.merged = new WindowShares.Builder(job);
        this.job = job;
    }

    /** Entries that join a node to itself are dropped. */
    WindowShares merge(int count, IntToLongFunction pairOf, IntToDoubleFunction valueOf, ShareRule rule) {
        long[] keys = sort.keys(count, true);
        for (int i = 0; i < count; i++) {
            long pair = pairOf.applyAsLong(i);
            // The radix sort takes a pass for every few bits of the key, so the two nodes are packed as tightly as
            // possible.
            keys[i] = (long) Pairs.high(pair) * nodeCount + Pairs.low(pair);
            sort.payload()[i] = i;
        }
        keys = sort.sort(count, true);
        int[] order = sort.payload();
        for (int from = 0, to = 0; from < count; from = to) {
            job.checkpoint(from);
            double sum = 0;
            for (; to < count && keys[to] == keys[from]; to++) {
                sum += valueOf.applyAsDouble(order[to]);
            }
            long pair = pairOf.applyAsLong(order[from]);
            double share = Pairs.high(pair) == Pairs.low(pair) ? 0 : rule.share(to - from, sum);
            if (share > 0) {
                merged.add(pair, share);
            }
        }
        return merged.build();
    }
}
