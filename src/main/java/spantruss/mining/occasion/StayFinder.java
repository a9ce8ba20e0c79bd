package spantruss.mining.occasion;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.EdgeRules;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.items.Visits;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Joins visits into the stays that are occasions, one item after another. The visits of an item are in the order of their
 * starts, and from then on a time is a <em>position</em> in that order. A stay covers the positions of the visits that start
 * while it lasts, so two stays are beside each other exactly if their positions overlap, whether the times are windows or
 * exact. Positions run on from item to item, so stays at different items never overlap.
 */
public final class StayFinder {
    /** A stay, and the entries that a visit has in the arrays of one item. */
    private static final int BYTES_PER_VISIT = 80;

    /** One node's stay at one item, while the item's visits are joined. */
    static final class Stay {
        final int firstVisit;
        final int firstPosition;
        int lastPosition = -1;
        int lastVisit;

        /** Its number among the stays that are kept, or -1 if {@code maxGroupSize} leaves it out. */
        int number = -1;

        Stay(int firstVisit, int firstPosition) {
            this.firstVisit = firstVisit;
            this.firstPosition = firstPosition;
            this.lastVisit = firstVisit;
        }
    }

    private final Visits visits;
    private final LongUnaryOperator wholeItem;
    private final Kinds kinds;
    private final EdgeRules rules;
    private final boolean keepsVisits;
    private final Job job;

    /**
     * Prepares to join the visits.
     *
     * @param wholeItem gives the id of the real item, for an item that the reader has split by a list of weights
     * @param keepsVisits whether the occasions will be asked for their visits
     */
    public StayFinder(
            Visits visits, LongUnaryOperator wholeItem, Kinds kinds, EdgeRules rules, boolean keepsVisits, Job job) {
        this.visits = visits;
        this.wholeItem = wholeItem;
        this.kinds = kinds;
        this.rules = rules;
        this.keepsVisits = keepsVisits;
        this.job = job;
    }

    FoundStays find(IdOrder nodes) {
        job.begin("joining visits into stays", visits.itemCount());
        FoundStays found = new FoundStays(visits, job);
        try (PeakCharge scratch = job.peakCharge(4L * nodes.size() + (keepsVisits ? 4L * visits.size() : 0))) {
            int[] stayOfVisit = new int[keepsVisits ? visits.size() : 0];
            @Nullable Stay[] latestOfNode = new Stay[nodes.size()];
            int[] byId = new RadixSort(scratch.another(), job).order(visits.itemCount(), this::idOf);
            PeakCharge itemMemory = scratch.another();
            for (int item = 0, from = 0, to = 0, position = 0; from < visits.itemCount(); item++, from = to) {
                found.itemIds[item] = idOf(byId[from]);
                while (to < visits.itemCount() && idOf(byId[to]) == found.itemIds[item]) {
                    to++;
                }
                int[] order = inOrder(byId, from, to);
                itemMemory.cover((long) BYTES_PER_VISIT * order.length);
                int[] headcounts = new int[order.length + 1];
                Stay[] stayAt = join(order, position, latestOfNode, headcounts);
                keep(item, order, stayAt, visits.hasExactTimes() ? arrivals(order) : headcounts, nodes, found);
                for (int i = 0; i < order.length; i++) {
                    latestOfNode[visits.node(order[i])] = null;
                    if (keepsVisits) {
                        stayOfVisit[order[i]] = stayAt[i].number;
                    }
                }
                position += order.length;
                if (from / 1024 != to / 1024) {
                    job.advance(1024);
                }
            }
            found.visitsOfStays =
                    keepsVisits ? KeyIndex.of(found.size(), visits.size(), visit -> stayOfVisit[visit], job) : null;
        }
        return found;
    }

    private long idOf(int item) {
        return wholeItem.applyAsLong(visits.itemId(item));
    }

    /**
     * The visits to all parts of one real item. Of those that start together, the one whose kind is first in order comes
     * first, and so gives its kind to the stay.
     */
    private int[] inOrder(int[] parts, int from, int to) {
        if (to == from + 1 && !kinds.areUsed()) {
            return visits.visitsOf(parts[from]);
        }
        int[] order = Arrays.stream(parts, from, to)
                .flatMap(part -> Arrays.stream(visits.visitsOf(part)))
                .toArray();
        IntArrays.mergeSort(order, (one, other) -> {
            job.checkpoint(one + 1L);
            int byStart = visits.compareStarts(one, other);
            return byStart == 0 ? kinds.compare(visits.kind(one), visits.kind(other)) : byStart;
        });
        return order;
    }

    /**
     * Returns the stay of each of one item's visits, of which the first has the position {@code offset}. It fills in how
     * many nodes are really there when each starts, which leaves out those whose stay bridges a gap.
     */
    private Stay[] join(int[] order, int offset, @Nullable Stay[] latestOfNode, int[] headcounts) {
        Stay[] stayAt = new Stay[order.length];
        for (int i = 0, sameStart = 0; i < order.length; i++) {
            job.checkpoint(offset + i);
            int visit = order[i];
            sameStart = visits.compareStarts(order[sameStart], visit) == 0 ? sameStart : i;
            Stay stay = latestOfNode[visits.node(visit)];
            if (stay == null
                    || (offset + i > stay.lastPosition && !visits.follows(stay.lastVisit, visit, rules.maxGap()))) {
                stay = new Stay(visit, offset + sameStart);
                latestOfNode[visits.node(visit)] = stay;
            } else if (visits.length(stay.firstVisit, visit) > visits.length(stay.firstVisit, stay.lastVisit)) {
                stay.lastVisit = visit;
            }
            int end = visits.reaches(visit, order[order.length - 1])
                    ? order.length
                    : Sorted.firstWhere(i + 1, order.length, later -> !visits.reaches(visit, order[later]));
            if (offset + end - 1 > stay.lastPosition) {
                headcounts[Math.max(sameStart, stay.lastPosition + 1 - offset)]++;
                headcounts[end]--;
                stay.lastPosition = offset + end - 1;
            }
            stayAt[i] = stay;
        }
        Sorted.addUp(headcounts);
        return stayAt;
    }

    /** For each of one item's visits, how many nodes start one in its window. All are 0 if that cannot exceed {@code maxGroupSize}. */
    private int[] arrivals(int[] order) {
        int[] counts = new int[order.length];
        for (int first = 0, end = 0; first < order.length && order.length > rules.maxGroupSize(); first = end) {
            IntSet arriving = new IntOpenHashSet();
            for (; end < order.length && visits.window(order[end]) == visits.window(order[first]); end++) {
                job.checkpoint(end + 1L);
                arriving.add(visits.node(order[end]));
            }
            Arrays.fill(counts, first, end, arriving.size());
        }
        return counts;
    }

    /** Adds the stays of one item, but for those that start while more nodes are there than {@code maxGroupSize} allows. */
    private void keep(int item, int[] order, Stay[] stayAt, int[] groupSizes, IdOrder nodes, FoundStays found) {
        int offset = order.length == 0 ? 0 : stayAt[0].firstPosition;
        int[] endingAt = new int[order.length];
        int present = 0;
        int stillThere = 0;
        for (int i = 0; i < order.length; i++) {
            job.checkpoint(offset + i);
            Stay stay = stayAt[i];
            if (i > 0 && !visits.hasExactTimes() && visits.compareStarts(order[i - 1], order[i]) != 0) {
                stillThere = present;
            }
            if (stay.firstVisit == order[i] && groupSizes[i] <= rules.maxGroupSize()) {
                stay.number = found.size();
                found.add(nodes.placeOf(visits.node(order[i])), item, stay, stillThere);
                present++;
                endingAt[stay.lastPosition - offset]++;
            }
            present -= endingAt[i];
        }
    }
}
