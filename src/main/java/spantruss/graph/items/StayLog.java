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
import spantruss.graph.ContactWalk;
import spantruss.graph.Spans;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * The stays of all nodes at all items. Two stays of one node at one item never overlap.
 */
public final class StayLog implements ItemLog {
    private static final int ITEM_AND_NODE = 0;
    private static final int FIRST_AND_LAST = 1;
    private static final int BYTES_PER_FOUND_STAY = 64;

    private final RecordList stays;
    private final WindowAxis axis;
    private final DenseIds items;

    private final int maxGroupSize;
    private final Job job;

    /** This index and the two arrays below are built on first use, since only the column {@code items} needs them. */
    private @Nullable IntervalsByNode byNode;

    /** For each stay, its item and its first rank packed in a long, ascending. */
    private long[] arrivals = new long[0];

    /** For each stay, its item and its last rank packed in a long, ascending. */
    private long[] departures = arrivals;

    /** Takes over the stays. Each is two {@link Pairs}: its item and its node, and its first and its last rank. */
    public StayLog(RecordList stays, WindowAxis axis, DenseIds items, int maxGroupSize, Job job) {
        this.stays = stays;
        this.axis = axis;
        this.items = items;

        this.maxGroupSize = maxGroupSize;
        this.job = job;
    }

    public ContactWalk walk() {
        return ContactWalk.of(
                axis,
                stays.size(),
                (contact, stay) -> {
                    contact.node = node(stay);
                    contact.other = item(stay);
                    contact.first = Pairs.high(stays.get(stay, FIRST_AND_LAST));
                    contact.last = Pairs.low(stays.get(stay, FIRST_AND_LAST));
                },
                job);
    }

    /**
     * In each window, an item with s sharers scores 1 / (s - 1) for each pair of members among them, so an item that
     * many nodes share says less about any two. Windows in which s exceeds {@code maxGroupSize} score nothing.
     */
    @Override
    public Long2DoubleMap contributions(int[] members, Spans windows, PeakCharge memory) {
        IntervalsByNode index = index();
        LongArrayList found = new LongArrayList();
        for (int member : members) {
            index.forEachWithin(member, windows, stay -> {
                memory.cover(BYTES_PER_FOUND_STAY * (found.size() | 255L));
                found.add(Pairs.of(item(stay), stay));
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
     * The score of one item. The number of sharers changes only when one arrives or leaves, so the loop jumps from one
     * such change to the next, and a long stay costs no more than a short one.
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
        // "arrived" and "left" both also count every stay at an item with a lower number. Those stays cancel out in
        // the difference.
        return new Headcount(arrived - left, Math.min(nextArrival, nextDeparture));
    }

    private IntervalsByNode index() {
        if (byNode == null) {
            job.charge(2L * Long.BYTES * stays.size());
            arrivals = sorted(stays.size(), stay -> itemAndRank(stay, true));
            departures = sorted(stays.size(), stay -> itemAndRank(stay, false));
            byNode = new IntervalsByNode(stays.size(), this::node, this::first, this::last, job);
        }
        return byNode;
    }

    private long[] sorted(int count, IntToLongFunction value) {
        long[] values = new long[count];
        Arrays.setAll(values, value);
        RadixSort.sortInPlace(values, count, job);
        return values;
    }

    /** The item of a stay and the rank of its first or last window, packed in a long. */
    private long itemAndRank(int stay, boolean ofArrival) {
        long ranks = stays.get(stay, FIRST_AND_LAST);
        return Pairs.of(item(stay), ofArrival ? Pairs.high(ranks) : Pairs.low(ranks));
    }

    private int item(int stay) {
        return Pairs.high(stays.get(stay, ITEM_AND_NODE));
    }

    private int node(int stay) {
        return Pairs.low(stays.get(stay, ITEM_AND_NODE));
    }

    private long first(int stay) {
        return axis.window(Pairs.high(stays.get(stay, FIRST_AND_LAST)));
    }

    private long last(int stay) {
        return axis.window(Pairs.low(stays.get(stay, FIRST_AND_LAST)));
    }

    /**
     * How many nodes are at an item in some window, and the next window in which a node arrives or is no longer there.
     */
    private record Headcount(int size, long nextChange) {}
}
