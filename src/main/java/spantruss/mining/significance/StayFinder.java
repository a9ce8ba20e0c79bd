package spantruss.mining.significance;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.Kinds;
import spantruss.graph.items.Visits;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Joins visits into stays, one item after another. The visits of an item are put in the order of their starts, and from
 * then on a time is a <em>position</em> in that order. A stay covers the positions of the visits that start while it
 * lasts, so two stays are beside each other exactly if their positions overlap, whether the times are windows or exact.
 * Positions run on from item to item, so stays at different items never overlap.
 */
public final class StayFinder {
    /** A stay, and the entries that it has in the lists of one item. */
    private static final int BYTES_PER_STAY = 64;

    /** One node's unbroken stay at one item. Nodes are given by their numbers in the graph. */
    static final class Stay {
        final int node;

        /** Items are numbered from 0, in the order of their ids. */
        final int item;

        final int firstVisit;
        final int firstPosition;
        long itemId;
        int lastPosition;
        int lastVisit;

        /** Its number among the stays that are kept, or -1 if {@code maxGroupSize} leaves it out. */
        int number = -1;

        Stay(int node, int item, int firstVisit, int firstPosition) {
            this.node = node;
            this.item = item;
            this.firstVisit = firstVisit;
            this.firstPosition = firstPosition;
            this.lastVisit = firstVisit;
        }
    }

    final Visits visits;
    final boolean keepsTieNumbers;
    private final LongUnaryOperator wholeItem;
    private final Kinds kinds;
    private final int maxGroupSize;
    private final Job job;

    /**
     * Prepares to join the visits.
     *
     * @param wholeItem gives the id of the real item, for an item that the reader has split by a list of weights
     */
    public StayFinder(
            Visits visits,
            LongUnaryOperator wholeItem,
            Kinds kinds,
            int maxGroupSize,
            boolean keepsTieNumbers,
            Job job) {
        this.visits = visits;
        this.wholeItem = wholeItem;
        this.kinds = kinds;
        this.maxGroupSize = maxGroupSize;
        this.keepsTieNumbers = keepsTieNumbers;
        this.job = job;
    }

    private long idOfItem(int item) {
        return wholeItem.applyAsLong(visits.itemId(item));
    }

    /**
     * Gives the stays to the sink, in the order of their items and then of their starts.
     *
     * @return for each visit, the number of its stay, or -1. The array stays charged to {@code memory}.
     */
    int[] find(int nodeCount, PeakCharge memory, Consumer<Stay> sink) {
        job.begin("joining visits into stays", visits.size());
        memory.cover(4L * visits.size());
        int[] stayOfVisit = new int[visits.size()];
        try (PeakCharge scratch = job.peakCharge(4L * nodeCount)) {
            int[] byId = new RadixSort(scratch.another(), job).order(visits.itemCount(), this::idOfItem);
            scratch.another().cover(4L * visits.size());
            int[] order = new int[visits.size()];
            PeakCharge itemMemory = scratch.another();
            @Nullable Stay[] latestOfNode = new Stay[nodeCount];
            int kept = 0;
            for (int item = 0, next = 0, from = 0, to = 0; from < stayOfVisit.length; item++, from = to) {
                long id = idOfItem(byId[next]);
                int firstPart = next;
                for (; next < visits.itemCount() && idOfItem(byId[next]) == id; next++) {
                    int[] ofPart = visits.visitsOf(byId[next]);
                    System.arraycopy(ofPart, 0, order, to, ofPart.length);
                    to += ofPart.length;
                }
                itemMemory.cover((long) BYTES_PER_STAY * (to - from));
                if (next > firstPart + 1 || kinds.areUsed()) {
                    sortByStart(order, from, to);
                }
                Stay[] stayAt = join(item, order, from, to, latestOfNode);
                int[] sizes = groupSizes(order, from, stayAt);
                for (int i = 0; i < stayAt.length; i++) {
                    Stay stay = stayAt[i];
                    latestOfNode[stay.node] = null;
                    if (stay.firstVisit == order[from + i] && (sizes.length == 0 || sizes[i] <= maxGroupSize)) {
                        stay.number = kept++;
                        stay.itemId = id;
                        sink.accept(stay);
                    }
                    stayOfVisit[order[from + i]] = stay.number;
                }
                if (from / 4096 != to / 4096) {
                    job.advance(4096L * (to / 4096 - from / 4096));
                }
            }
        }
        return stayOfVisit;
    }

    /** Of visits that start together, the one whose kind is first in order comes first, and so gives its kind to the stay. */
    private void sortByStart(int[] order, int from, int to) {
        int[] ofItem = Arrays.copyOfRange(order, from, to);
        IntArrays.mergeSort(ofItem, (one, other) -> {
            job.checkpoint(one + 1L);
            int byStart = visits.compareStarts(one, other);
            return byStart == 0 ? kinds.compare(visits.kind(one), visits.kind(other)) : byStart;
        });
        System.arraycopy(ofItem, 0, order, from, ofItem.length);
    }

    /** Returns the stay of each of one item's visits. */
    private Stay[] join(int item, int[] order, int from, int to, @Nullable Stay[] latestOfNode) {
        Stay[] stayAt = new Stay[to - from];
        for (int position = from, sameStart = from; position < to; position++) {
            job.checkpoint(position);
            int visit = order[position];
            sameStart = visits.compareStarts(order[sameStart], visit) == 0 ? sameStart : position;
            Stay stay = latestOfNode[visits.node(visit)];
            if (stay == null || (position > stay.lastPosition && !visits.followsAtOnce(stay.lastVisit, visit))) {
                stay = new Stay(visits.node(visit), item, visit, sameStart);
                latestOfNode[stay.node] = stay;
            } else if (visits.length(stay.firstVisit, visit) > visits.length(stay.firstVisit, stay.lastVisit)) {
                stay.lastVisit = visit;
            }
            int end = visits.reaches(visit, order[to - 1])
                    ? to
                    : Sorted.firstWhere(position + 1, to, later -> !visits.reaches(visit, order[later]));
            stay.lastPosition = Math.max(stay.lastPosition, end - 1);
            stayAt[position - from] = stay;
        }
        return stayAt;
    }

    /**
     * For each of one item's visits, the number of nodes that {@code maxGroupSize} counts in the window where it
     * starts. It is empty if the item has too few visits to be crowded.
     */
    private int[] groupSizes(int[] order, int from, Stay[] stayAt) {
        if (stayAt.length <= maxGroupSize) {
            return new int[0];
        }
        int[] sizes = new int[stayAt.length + 1];
        if (visits.countsArrivalsOnly()) {
            for (int first = 0, end = 0; first < stayAt.length; first = end) {
                long window = visits.window(order[from + first]);
                IntSet arriving = new IntOpenHashSet();
                for (; end < stayAt.length && visits.window(order[from + end]) == window; end++) {
                    arriving.add(stayAt[end].node);
                }
                Arrays.fill(sizes, first, end, arriving.size());
            }
            return sizes;
        }
        for (int i = 0; i < stayAt.length; i++) {
            if (stayAt[i].firstVisit == order[from + i]) {
                sizes[stayAt[i].firstPosition - from]++;
                sizes[stayAt[i].lastPosition - from + 1]--;
            }
        }
        Sorted.addUp(sizes);
        return sizes;
    }
}
