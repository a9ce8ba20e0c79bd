package spantruss.mining.share;

import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.ContactWalk;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Puts entries in the order of their pairs, and then of their windows, so that the history of each pair lies side by
 * side. It does so for a <em>range</em> of higher nodes at a time. Each window lists its pairs in the order of those, so
 * the entries of a range are found by binary search, and are few enough to be sorted within the processor's cache.
 * Ranges do not depend on each other, and one instance serves one thread.
 */
final class PairHistories {
    /** Chooses the entries that are wanted. */
    interface Filter {
        boolean admits(WindowShares window, int entry);
    }

    private static final int ENTRIES_PER_RANGE = 1 << 14;

    /** Each range searches every window, so a range should have several entries for each. */
    private static final int LEAST_ENTRIES_PER_SEARCH = 8;

    private final ListedPairs shares;
    private final Filter filter;
    private final int nodeBits;
    private final RadixSort sort;
    private final PeakCharge memory;
    private final Job job;

    /** For each window, the first entry of the current range and the one after its last. */
    private final long[] bounds;

    /** For each entry that was gathered, its window and its index there. */
    private long[] origins = new long[0];

    private long[] keys = origins;
    private int[] order = new int[0];
    private int firstNode;
    private int size;

    PairHistories(ListedPairs shares, Filter filter, PeakCharge scratch, Job job) {
        scratch.cover((long) Long.BYTES * shares.windows.length);
        this.shares = shares;
        this.filter = filter;
        this.nodeBits = RadixSort.bitsFor(shares.nodes.size());
        this.sort = new RadixSort(scratch.another(), job);
        this.memory = scratch.another();
        this.job = job;
        this.bounds = new long[shares.windows.length];
    }

    static int rangeCount(ListedPairs shares) {
        long perRange = Math.max(ENTRIES_PER_RANGE, (long) LEAST_ENTRIES_PER_SEARCH * shares.windows.length);
        return (int) Math.min(shares.nodes.size(), shares.entryCount / perRange + 1);
    }

    /** Lists the wanted entries of a range. They are in the order of their windows until {@link #sort} is called. */
    void gather(int range) {
        int ranges = rangeCount(shares);
        firstNode = ContactWalk.startOf(range, ranges, shares.nodes.size());
        int most = findBounds(
                Pairs.of(firstNode, 0), Pairs.of(ContactWalk.startOf(range + 1, ranges, shares.nodes.size()), 0));
        keys = sort.keys(most, true);
        order = sort.payload();
        if (origins.length < most) {
            memory.cover((long) Long.BYTES * keys.length);
            origins = new long[keys.length];
        }
        size = 0;
        for (int window = 0; window < bounds.length; window++) {
            WindowShares some = shares.byWindow[window];
            for (int entry = Pairs.high(bounds[window]); entry < Pairs.low(bounds[window]); entry++) {
                job.checkpoint(entry + 1L);
                if (filter.admits(some, entry)) {
                    long pair = some.pairs[entry];
                    keys[size] = (long) (Pairs.high(pair) - firstNode) << nodeBits | Pairs.low(pair);
                    origins[size] = Pairs.of(window, entry);
                    order[size] = size++;
                }
            }
        }
    }

    private int findBounds(long firstPair, long endPair) {
        int count = 0;
        for (int window = 0; window < bounds.length; window++) {
            job.checkpoint(window);
            long[] pairs = shares.byWindow[window].pairs;
            int from = Sorted.firstAtLeast(pairs, 0, pairs.length, firstPair);
            int to = Sorted.firstAtLeast(pairs, from, pairs.length, endPair);
            bounds[window] = Pairs.of(from, to);
            count += to - from;
        }
        return count;
    }

    void sort() {
        keys = sort.sort(size, true);
        order = sort.payload();
    }

    int size() {
        return size;
    }

    int higherNode(int index) {
        return firstNode + (int) (keys[index] >>> nodeBits);
    }

    int lowerNode(int index) {
        return (int) (keys[index] & ((1L << nodeBits) - 1));
    }

    int window(int index) {
        return Pairs.high(origins[order[index]]);
    }

    double share(int index) {
        return shares.byWindow[window(index)].shares[Pairs.low(origins[order[index]])];
    }

    /** The index after the last entry with the same pair as this one. */
    int endOfPair(int index) {
        int end = index + 1;
        while (end < size && keys[end] == keys[index]) {
            end++;
        }
        return end;
    }
}
