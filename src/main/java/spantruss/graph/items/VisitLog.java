package spantruss.graph.items;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.RecordList;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.graph.WindowAxis;
import spantruss.graph.runs.RunList;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * The visits: the stretches of windows in which each node was at each item. Two visits of one node to one item never
 * overlap.
 */
public final class VisitLog implements ItemLog {
    private static final int ITEM_AND_NODE = 0;
    private static final int FIRST_AND_LAST = 1;
    private static final int BYTES_PER_FOUND_VISIT = 64;

    private final RecordList visits;
    private final WindowAxis axis;
    private final DenseIds items;
    private final ItemWeights weights;
    private final int maxGroupSize;
    private final Job job;

    /** This index and the two arrays below are built on first use, since only the column {@code items} needs them. */
    private @Nullable IntervalsByNode byNode;

    /** For each visit, its item and its first rank packed in a long, ascending. */
    private long[] arrivals = new long[0];

    /** For each visit, its item and its last rank packed in a long, ascending. */
    private long[] departures = arrivals;

    /** Copies the visits from runs whose "pair" is an item and a node, rather than two nodes. */
    public VisitLog(RunList[] runs, WindowAxis axis, DenseIds items, ItemWeights weights, int maxGroupSize, Job job) {
        this.visits = new RecordList(job, 2);
        this.axis = axis;
        this.items = items;
        this.weights = weights;
        this.maxGroupSize = maxGroupSize;
        this.job = job;
        for (RunList some : runs) {
            for (int run = 0; run < some.size(); run++) {
                job.checkpoint(run);
                visits.add(some.pair(run), Pairs.of(some.first(run), some.last(run)));
            }
        }
    }

    public DenseIds items() {
        return items;
    }

    public double weightOf(int item) {
        return weights.of(item);
    }

    @Override
    public void forEach(Visitor visitor) {
        for (int visit = 0; visit < visits.size(); visit++) {
            job.checkpoint(visit);
            visitor.visit(node(visit), item(visit), first(visit), last(visit), 1);
        }
    }

    /**
     * In each window, an item with s visitors scores 1 / (s - 1) for each pair of members among them, so an item that
     * many nodes share says less about any two. Windows in which s exceeds {@code maxGroupSize} score nothing.
     */
    @Override
    public Long2DoubleMap contributions(int[] members, Spans windows, PeakCharge memory) {
        IntervalsByNode index = index();
        LongArrayList found = new LongArrayList();
        for (int member : members) {
            index.forEachWithin(member, windows, visit -> {
                memory.cover(BYTES_PER_FOUND_VISIT * (found.size() | 255L));
                found.add(Pairs.of(item(visit), visit));
            });
        }
        RadixSort.sortInPlace(found.elements(), found.size(), job);
        Long2DoubleMap contributions = new Long2DoubleOpenHashMap();
        for (int from = 0, to = 0; from < found.size(); from = to) {
            int item = Pairs.high(found.getLong(from));
            to = Sorted.firstAtLeast(found.elements(), from, found.size(), Pairs.of(item + 1, 0));
            double sum =
                    to - from > 1 ? contribution(item, found.subList(from, to).toLongArray(), windows) : 0;
            if (sum > 0) {
                contributions.put(items.key(item), sum);
            }
        }
        return contributions;
    }

    /**
     * The score of one item. The number of visitors changes only when one arrives or leaves, so the loop jumps from one
     * such change to the next, and a long visit costs no more than a short one.
     */
    private double contribution(int item, long[] ofMembers, Spans windows) {
        long[] arriving = sorted(ofMembers.length, i -> itemAndRank(Pairs.low(ofMembers[i]), true));
        long[] departing = sorted(ofMembers.length, i -> itemAndRank(Pairs.low(ofMembers[i]), false));
        double sum = 0;
        long window = Math.max(windows.firstWindow(), axis.window(Pairs.low(arriving[0])));
        while (window <= windows.lastWindow()) {
            job.checkpoint();
            Headcount members = headcount(arriving, departing, item, window);
            long next = members.nextChange;
            if (members.size > 1) {
                Headcount all = headcount(arrivals, departures, item, window);
                next = all.nextChange;
                double pairs = members.size * (members.size - 1.0) / 2;
                sum += all.size > maxGroupSize
                        ? 0
                        : pairs / (all.size - 1) * (double) windows.overlap(window, next - 1);
            }
            window = next;
        }
        return sum;
    }

    private Headcount headcount(long[] arriving, long[] departing, int item, long window) {
        int arrived = Sorted.firstAtLeast(arriving, 0, arriving.length, Pairs.of(item, axis.floor(window) + 1));
        int left = Sorted.firstAtLeast(departing, 0, departing.length, Pairs.of(item, axis.ceiling(window)));
        long nextArrival = arrived < arriving.length && Pairs.high(arriving[arrived]) == item
                ? axis.window(Pairs.low(arriving[arrived]))
                : Long.MAX_VALUE;
        long nextDeparture = left < departing.length && Pairs.high(departing[left]) == item
                ? axis.window(Pairs.low(departing[left])) + 1
                : Long.MAX_VALUE;
        // "arrived" and "left" both also count every visit to an item with a lower number. Those visits cancel out in
        // the difference.
        return new Headcount(arrived - left, Math.min(nextArrival, nextDeparture));
    }

    private IntervalsByNode index() {
        if (byNode == null) {
            job.charge(2L * Long.BYTES * visits.size());
            arrivals = sorted(visits.size(), visit -> itemAndRank(visit, true));
            departures = sorted(visits.size(), visit -> itemAndRank(visit, false));
            byNode = new IntervalsByNode(visits.size(), this::node, this::first, this::last, job);
        }
        return byNode;
    }

    private long[] sorted(int count, IntToLongFunction value) {
        long[] values = new long[count];
        Arrays.setAll(values, value);
        RadixSort.sortInPlace(values, count, job);
        return values;
    }

    /** The item of a visit and the rank of its first or last window, packed in a long. */
    private long itemAndRank(int visit, boolean ofArrival) {
        long ranks = visits.get(visit, FIRST_AND_LAST);
        return Pairs.of(item(visit), ofArrival ? Pairs.high(ranks) : Pairs.low(ranks));
    }

    private int item(int visit) {
        return Pairs.high(visits.get(visit, ITEM_AND_NODE));
    }

    private int node(int visit) {
        return Pairs.low(visits.get(visit, ITEM_AND_NODE));
    }

    private long first(int visit) {
        return axis.window(Pairs.high(visits.get(visit, FIRST_AND_LAST)));
    }

    private long last(int visit) {
        return axis.window(Pairs.low(visits.get(visit, FIRST_AND_LAST)));
    }

    /**
     * How many nodes are at an item in some window, and the next window in which a node arrives or is no longer there.
     */
    private record Headcount(int size, long nextChange) {}
}
