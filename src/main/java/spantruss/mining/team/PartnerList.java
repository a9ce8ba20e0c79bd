package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** The partners of one node in one window, with their shares. The entries stay in the window's arrays. */
final class PartnerList {
    /** Takes a partner and its share. */
    interface Visitor {
        void visit(int partner, double share);
    }

    /** A partner in the hash map and in the sorted array. */
    private static final int BYTES_PER_PARTNER = 48;

    private final int node;
    private final WindowShares window;
    private final IntUnaryOperator entryAt;
    private final int size;
    private final Job job;
    private Int2DoubleMap shareOf = Int2DoubleMaps.EMPTY_MAP;
    private int[] highestFirst = new int[0];

    /** {@code entryAt} gives the index in the window of each of the node's entries. */
    PartnerList(int node, WindowShares window, int size, IntUnaryOperator entryAt, Job job) {
        this.node = node;
        this.window = window;
        this.entryAt = entryAt;
        this.size = size;
        this.job = job;
    }

    int size() {
        return size;
    }

    void forEach(Visitor visitor) {
        for (int i = 0; i < size; i++) {
            job.checkpoint(i + 1L);
            visitor.visit(partner(i), share(i));
        }
    }

    private int partner(int index) {
        long pair = window.pairs[entryAt.applyAsInt(index)];
        return Pairs.high(pair) ^ Pairs.low(pair) ^ node;
    }

    private double share(int index) {
        return window.shares[entryAt.applyAsInt(index)];
    }

    /** Prepares the two methods below, which cost less than reading the whole list. */
    PartnerList indexed() {
        job.charge(256 + (long) BYTES_PER_PARTNER * size);
        shareOf = new Int2DoubleOpenHashMap(size);
        forEach(shareOf::put);
        try (PeakCharge scratch = job.peakCharge()) {
            // The bits of positive doubles are in the same order as the numbers.
            highestFirst = Arrays.copyOf(
                    new RadixSort(scratch, job).order(size, i -> -Double.doubleToRawLongBits(share(i))), size);
        }
        return this;
    }

    void forEachWithAtLeast(double least, IntConsumer visitor) {
        for (int i = 0; i < size && share(highestFirst[i]) >= least; i++) {
            job.checkpoint(i + 1L);
            visitor.accept(partner(highestFirst[i]));
        }
    }

    /** Adds their shares to the sums of those partners that have a sum already. */
    void addTo(Int2DoubleOpenHashMap sums) {
        job.checkpoint();
        if (sums.size() < size) {
            sums.int2DoubleEntrySet()
                    .fastForEach(sum -> sum.setValue(sum.getDoubleValue() + shareOf.get(sum.getIntKey())));
        } else {
            forEach((partner, share) -> sums.computeIfPresent(partner, (unused, sum) -> sum + share));
        }
    }
}
