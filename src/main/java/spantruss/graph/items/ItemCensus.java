package spantruss.graph.items;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.graph.EdgeRules;
import spantruss.graph.PeakContacts;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Counts the sharers of all items and the pairs that they make, and notes when each item is oversized. An item with s
 * sharers makes s(s - 1) / 2 pairs, but counting them takes one step for each stay. So a call with too many pairs can be
 * refused before any is made.
 */
public final class ItemCensus {
    /** Takes the ranks {@code first..last}. */
    public interface RankVisitor {
        void visit(int first, int last);
    }

    /** An entry in each of the two lists, while they grow. */
    private static final int BYTES_PER_OVERSIZED_RANGE = 32;

    private final Stays stays;
    private final EdgeRules rules;

    // The ranges of ranks in which an item is oversized: the item with the first rank, ascending, and the last rank.
    private final LongArrayList oversizedFrom = new LongArrayList();
    private final IntArrayList oversizedUntil = new IntArrayList();

    private long oversizedWindows;
    private int smallestLeftOut = Integer.MAX_VALUE;
    private BusiestItem busiest = BusiestItem.NONE;
    private int largestItem;
    private int largestSize;

    public ItemCensus(Stays stays, EdgeRules rules, Job job) {
        this.stays = stays;
        this.rules = rules;
        PeakCharge memory = job.peakCharge();
        job.begin("counting pairs", stays.itemCount());
        for (int item = 0; item < stays.itemCount(); item++) {
            if (item % 4096 == 4095) {
                job.advance(4096);
            }
            if (stays.firstOfItem(item + 1) - stays.firstOfItem(item) > 1) {
                count(item, memory, job);
            }
        }
    }

    private void count(int item, PeakCharge memory, Job job) {
        var counter = new Stays.StretchVisitor() {
            long pairs;
            int mostSharers;
            boolean wasOversized;

            @Override
            public void visit(int first, int last, int size, int arrivals) {
                job.checkpoint(first + 1L);
                if (size > rules.maxGroupSize()) {
                    noteOversized(item, first, last, size, memory);
                } else {
                    // Those who were there already are paired already, unless the item made no pairs until now.
                    pairs += pairsAmong(size) - (wasOversized ? 0 : pairsAmong(size - arrivals));
                    mostSharers = Math.max(mostSharers, size);
                }
                wasOversized = size > rules.maxGroupSize();
            }
        };
        stays.forEachStretch(item, counter);
        busiest = busiest.and(new BusiestItem(stays.itemId(item), counter.mostSharers, counter.pairs, counter.pairs));
        if (counter.mostSharers >= largestSize) {
            largestItem = item;
            largestSize = counter.mostSharers;
        }
    }

    public static long pairsAmong(int nodes) {
        return nodes * (nodes - 1L) / 2;
    }

    private void noteOversized(int item, int first, int last, int size, PeakCharge memory) {
        smallestLeftOut = Math.min(smallestLeftOut, size);
        long windows = stays.axis().window(last) - stays.axis().window(first) + 1;
        oversizedWindows += Math.min(windows, Long.MAX_VALUE - oversizedWindows);
        int previous = oversizedFrom.size() - 1;
        if (isOfItem(previous, item)
                && stays.axis().window(oversizedUntil.getInt(previous)) + 1
                        == stays.axis().window(first)) {
            oversizedUntil.set(previous, last);
            return;
        }
        memory.cover(BYTES_PER_OVERSIZED_RANGE * (oversizedFrom.size() | 255L));
        oversizedFrom.add(Pairs.of(item, first));
        oversizedUntil.add(last);
    }

    private boolean isOfItem(int range, int item) {
        return range >= 0 && range < oversizedFrom.size() && Pairs.high(oversizedFrom.getLong(range)) == item;
    }

    /** The last range that begins at this rank of the item or earlier, which may be that of another item; or -1. */
    private int rangeAtOrBefore(int item, int rank) {
        return Sorted.firstAtLeast(oversizedFrom.elements(), 0, oversizedFrom.size(), Pairs.of(item, rank + 1)) - 1;
    }

    /**
     * Whether the item is oversized at all ranks from {@code first} to {@code last}. The two may be given in either
     * order: for a span in which no window has a rank, callers pass the rank after the span as {@code first} and the
     * rank before it as {@code last}.
     */
    public boolean isOversizedThroughout(int item, int first, int last) {
        int range = rangeAtOrBefore(item, Math.min(first, last));
        return isOfItem(range, item) && oversizedUntil.getInt(range) >= Math.max(first, last);
    }

    /** Visits, in order of time, the parts of a stay in which its item is not oversized. */
    public void forEachAllowedPart(int stay, RankVisitor visitor) {
        int item = stays.item(stay);
        int first = stays.first(stay);
        int last = stays.last(stay);
        int range = rangeAtOrBefore(item, first);
        if (isOfItem(range, item)) {
            first = Math.max(first, oversizedUntil.getInt(range) + 1);
        }
        for (range++; isOfItem(range, item) && Pairs.low(oversizedFrom.getLong(range)) <= last; range++) {
            if (first < Pairs.low(oversizedFrom.getLong(range))) {
                visitor.visit(first, Pairs.low(oversizedFrom.getLong(range)) - 1);
            }
            first = oversizedUntil.getInt(range) + 1;
        }
        if (first <= last) {
            visitor.visit(first, last);
        }
    }

    /** Tells the memory estimate how many pairs there are in which windows. */
    public void addPairsTo(PeakContacts peak) {
        for (int item = 0; item < stays.itemCount(); item++) {
            stays.forEachStretch(item, (first, last, size, arrivals) -> {
                if (size > 1 && size <= rules.maxGroupSize()) {
                    peak.add(stays.axis().window(first), stays.axis().window(last), pairsAmong(size));
                }
            });
        }
    }

    /** The pairs that the items of more than so many sharers make, counted again in each window up to the last. */
    public double pairsOfItemsAbove(int sharers, long lastWindow) {
        double pairs = 0;
        for (int item = 0; largestSize > sharers && item < stays.itemCount(); item++) {
            int first = stays.firstOfItem(item);
            long window = stays.firstOfItem(item + 1) - first > sharers ? stays.window(first) : Long.MAX_VALUE;
            while (window <= lastWindow) {
                Stays.Headcount there = stays.headcount(item, window);
                if (there.size() > sharers && there.size() <= rules.maxGroupSize()) {
                    pairs += (double) pairsAmong(there.size())
                            * (double) (Math.min(lastWindow + 1, there.nextChange()) - window);
                }
                window = there.nextChange();
            }
        }
        return pairs;
    }

    /** The heap that this census holds. */
    public long bytes() {
        return (long) BYTES_PER_OVERSIZED_RANGE * oversizedFrom.size();
    }

    /** The figures about items that the call's summary and warnings show. */
    public ItemReport report() {
        return new ItemReport(oversizedWindows, smallestLeftOut, stays.itemCount(), busiest);
    }

    public PairCount pairCount() {
        return new PairCount(
                busiest.allPairs(),
                largestSize == 0 ? -1 : stays.itemId(largestItem),
                largestSize,
                rules.keepsLoneContacts() ? pairsAmong(largestSize) : 0);
    }
}
