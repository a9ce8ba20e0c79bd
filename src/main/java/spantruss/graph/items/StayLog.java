package spantruss.graph.items;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Scores items by the stays of some members at them. */
public record StayLog(Stays stays, StayIndex index, int maxGroupSize, Job job) implements ItemLog {
    private static final int BYTES_PER_ITEM = 64;

    /**
     * In each window, an item with s sharers scores 1 / (s - 1) for each pair of members among them, so an item that
     * many nodes share says less about any two. Windows in which s exceeds {@code maxGroupSize} score nothing.
     */
    @Override
    public Long2DoubleMap contributions(int[] members, Spans windows, PeakCharge memory) {
        Long2DoubleMap contributions = new Long2DoubleOpenHashMap();
        index.forEachSharedItem(members, windows, (item, ofMembers) -> {
            memory.cover(BYTES_PER_ITEM * ((contributions.size() + (long) ofMembers.length) | 255));
            double sum = contribution(item, ofMembers, windows);
            if (sum > 0) {
                contributions.put(stays.itemId(item), sum);
            }
        });
        return contributions;
    }

    /**
     * The score of one item. The number of sharers changes only when one arrives or leaves, so the loop jumps from one
     * such change to the next, and a long stay costs no more than a short one.
     */
    private double contribution(int item, int[] ofMembers, Spans windows) {
        long[] arrivals = Arrays.stream(ofMembers).mapToLong(stays::window).toArray();
        long[] departures =
                Arrays.stream(ofMembers).mapToLong(stays::lastWindow).sorted().toArray();
        double sum = 0;
        long window = Math.max(windows.firstWindow(), arrivals[0]);
        while (window <= windows.lastWindow()) {
            job.checkpoint();
            int arrived = Sorted.firstAtLeast(arrivals, 0, arrivals.length, window + 1);
            int present = arrived - Sorted.firstAtLeast(departures, 0, departures.length, window);
            if (present < 2) {
                window = arrived < arrivals.length ? arrivals[arrived] : Long.MAX_VALUE;
                continue;
            }
            Stays.Headcount all = stays.headcount(item, window);
            if (all.size() <= maxGroupSize) {
                double perWindow = (double) ItemCensus.pairsAmong(present) / (all.size() - 1);
                sum += perWindow * (double) windows.overlap(window, all.nextChange() - 1);
            }
            window = all.nextChange();
        }
        return sum;
    }
}
