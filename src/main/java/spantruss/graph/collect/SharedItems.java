package spantruss.graph.collect;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.graph.EdgeRules;
import spantruss.graph.WindowAxis;
import spantruss.graph.items.ItemWeights;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Works out which nodes share each item at which times, for calls in which an edge means that two nodes are at the same
 * item in the same window. An item is <em>crowded</em> while more than {@code maxGroupSize} nodes share it, and makes
 * no edges during that time.
 *
 * <p>The input is the stays, as runs whose pair is an item and a node. A {@link SharerSweep} over each item
 * cuts the crowded times out of them, which leaves {@link SharedStays}. Each overlap of two stays is one pair, and is
 * counted when the first of the two ends.
 *
 * <p>An item with s sharers makes s(s - 1) / 2 pairs, but counting them takes only a sort of its stays. So a call
 * with too many pairs can be refused before any is made, and {@link #pairs} generates them later, in bands.
 */
final class SharedItems {
    /** An entry of {@code crowdedUntil}, with its boxed key and value. */
    private static final int BYTES_PER_CROWDED_RANGE = 96;

    private final DenseIds items;
    private final ItemWeights weights;
    private final WindowAxis axis;
    private final EdgeRules rules;
    private final @Nullable PeakContacts peak;
    private final Job job;
    private final List<SharedStays> stays;

    /** The ranges of ranks in which an item is crowded. The key is the item and first rank, the value the last rank. */
    private final NavigableMap<Long, Integer> crowdedUntil = new TreeMap<>();

    private final PairCount count;
    private long crowdedItemWindows;
    private int smallestLeftOut = Integer.MAX_VALUE;
    private long pairCount;
    private BusiestItem busiest = BusiestItem.NONE;

    /**
     * The most nodes that share one item at once, and that item's number, packed so that longs compare by the count.
     */
    private long mostSharersAndItem;

    private int mostStays;
    private boolean hasIntervals;

    /**
     * Cuts the stays and counts the pairs, with the partitions spread over the job's threads.
     *
     * @param wholeStays for each partition, runs sorted by item and node; they are freed on the way
     * @param peak null, or the memory estimate's count of simultaneous pairs, to which each pair is added. A pair
     *     is added with the windows of whichever of its two stays ends first. That stay may begin before the two
     *     overlap, which can only make the count too high.
     */
    SharedItems(
            RunList[] wholeStays,
            DenseIds items,
            ItemWeights weights,
            WindowAxis axis,
            EdgeRules rules,
            @Nullable PeakContacts peak,
            Job job) {
        this.items = items;
        this.weights = weights;
        this.axis = axis;
        this.rules = rules;
        this.peak = peak;
        this.job = job;
        this.stays = Stream.generate(() -> new SharedStays(job))
                .limit(wholeStays.length)
                .toList();
        job.begin("counting pairs", wholeStays.length);
        job.forEach(wholeStays.length, wholeStays.length, p -> sweep(wholeStays[p], stays.get(p)));
        this.count = countOfPairs();
    }

    /** The figures about items that the call's summary and warnings show. */
    ItemReport report() {
        return new ItemReport(crowdedItemWindows, smallestLeftOut, items.size(), busiest);
    }

    long itemId(int item) {
        return items.key(item);
    }

    /**
     * Whether the item is crowded at all ranks from {@code first} to {@code last}. The two may be given in either
     * order: for a span in which no window has a rank, callers pass the rank after the span as {@code first} and the
     * rank before it as {@code last}.
     */
    boolean isCrowdedThroughout(int item, int first, int last) {
        Map.Entry<Long, Integer> range = crowdedUntil.floorEntry(Pairs.of(item, Math.min(first, last)));
        return range != null && Pairs.high(range.getKey()) == item && range.getValue() >= Math.max(first, last);
    }

    long bytesOfCrowdedRanges() {
        return (long) BYTES_PER_CROWDED_RANGE * crowdedUntil.size();
    }

    /** The largest number of stays that one item has, which decides the size of a sweep's arrays. */
    int mostStays() {
        return mostStays;
    }

    PairCount count() {
        return count;
    }

    private PairCount countOfPairs() {
        int largestSize = Pairs.high(mostSharersAndItem);
        long largestPairs = rules.keepsLoneContacts() ? largestSize * (largestSize - 1L) / 2 : 0;
        return new PairCount(
                pairCount, largestSize == 0 ? -1 : itemId(Pairs.low(mostSharersAndItem)), largestSize, largestPairs);
    }

    /**
     * The pairs of sharers, as contacts that are generated only when a band of them is asked for.
     *
     * @param describeItem names an item, given its id, for the error when the pairs do not fit
     */
    SharedPairs pairs(LongFunction<String> describeItem) {
        return new SharedPairs(
                stays,
                pairCount,
                SharedPairs.bandsFor(pairCount, stays),
                hasIntervals,
                rules.weighted(),
                null,
                refusal -> count.explain(refusal, describeItem),
                job);
    }

    private void sweep(RunList runs, SharedStays found) {
        PartitionTally tally = new PartitionTally(found, Limits.MAX_CONTACTS - pairsSoFar());
        try (PeakCharge scratch = job.peakCharge()) {
            SharerSweep sweep = new SharerSweep(rules.maxGroupSize(), scratch, job);
            int from = 0;
            for (int to = 1; to <= runs.size(); to++) {
                job.checkpoint(to);
                if (to == runs.size() || Pairs.high(runs.pair(to)) != Pairs.high(runs.pair(from))) {
                    if (to - from > 1) {
                        int item = Pairs.high(runs.pair(from));
                        tally.beginItem(item, to - from);
                        sweep.sweep(runs, from, to, tally);
                        tally.endItem(item);
                    }
                    from = to;
                }
            }
        }
        runs.clear();
        found.link();
        addUp(tally);
        job.advance(1);
    }

    private synchronized long pairsSoFar() {
        return pairCount;
    }

    private synchronized void addUp(PartitionTally tally) {
        pairCount += tally.pairs;
        busiest = busiest.and(tally.busiest);
        mostSharersAndItem = Math.max(mostSharersAndItem, tally.mostSharersAndItem);
        mostStays = Math.max(mostStays, tally.mostStays);
        hasIntervals |= tally.sawInterval;
    }

    private synchronized void noteCrowded(int item, int first, int last, int leastSize) {
        smallestLeftOut = Math.min(smallestLeftOut, leastSize);
        job.charge(BYTES_PER_CROWDED_RANGE);
        crowdedUntil.put(Pairs.of(item, first), last);
        long windows = axis.window(last) - axis.window(first) + 1;
        crowdedItemWindows += Math.min(windows, Long.MAX_VALUE - crowdedItemWindows);
    }

    /**
     * Stores the stays of one partition, and adds up their counts of pairs and sharers. Only one thread uses it, and
     * the counts go into the totals of {@link SharedItems} once at the end, so no lock is taken for each stay.
     */
    private final class PartitionTally implements SharerSweep.Listener {
        final SharedStays found;
        final long pairsAllowed;
        long pairs;
        long pairsBeforeItem;
        int mostSharersOfItem;
        BusiestItem busiest = BusiestItem.NONE;
        long mostSharersAndItem;
        int mostStays;
        boolean sawInterval;

        PartitionTally(SharedStays found, long pairsAllowed) {
            this.found = found;
            this.pairsAllowed = pairsAllowed;
        }

        void endItem(int item) {
            busiest = busiest.and(
                    new BusiestItem(itemId(item), mostSharersOfItem, pairs - pairsBeforeItem, pairs - pairsBeforeItem));
        }

        void beginItem(int item, int stayCount) {
            pairsBeforeItem = pairs;
            mostSharersOfItem = 0;
            mostStays = Math.max(mostStays, stayCount);
            found.beginItem(weights.of(item));
        }

        @Override
        public void stayed(int item, int member, int first, int last, int others) {
            // With more pairs than a call can hold, the call will be refused. The error needs only the number of pairs,
            // so from then on they are counted but no more stays are stored.
            if (pairs <= pairsAllowed) {
                found.add(member, first, last);
            }
            pairs += others;
            mostSharersOfItem = Math.max(mostSharersOfItem, others + 1);
            mostSharersAndItem = Math.max(mostSharersAndItem, Pairs.of(others + 1, item));
            sawInterval |= first != last;
            if (peak != null) {
                peak.add(axis.window(first), axis.window(last), others);
            }
        }

        @Override
        public void crowded(int item, int first, int last, int leastSize) {
            noteCrowded(item, first, last, leastSize);
        }
    }
}
