package spantruss.graph.items;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.LatestEnds;
import spantruss.arrays.Sorted;
import spantruss.graph.ContactWalk;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;

/**
 * The stays of all nodes at all items, numbered by item, then by first window, and then by node. It never changes once
 * it is made. Times are ranks on the axis, unless a name says "window".
 *
 * <p>With {@code controlFor}, a stay is divided wherever its kind changes, so that each entry has one kind. Nothing is
 * cut out for {@code maxGroupSize}, because its readers apply that key in different ways.
 */
public final class Stays implements Visits {
    /** The arrays of the table, which {@code StayCollector} fills. Without intervals, {@code lasts} is {@code firsts}. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Columns(int[] firstOfItem, int[] items, int[] nodes, int[] firsts, int[] lasts, int[] kinds) {}

    /** How many nodes are at an item in some window, and the next window in which one arrives or is no longer there. */
    record Headcount(int size, long nextChange) {}

    /** Takes a stretch of ranks in which the sharers of an item stay the same. */
    interface StretchVisitor {
        /** {@code arrivals} of the {@code size} sharers begin their stay with this stretch. */
        void visit(int first, int last, int size, int arrivals);
    }

    private final int[] firstOfItem;
    private final int[] items;
    private final int[] nodes;
    private final int[] firsts;
    private final int[] lasts;
    private final int[] kinds;

    /** The last ranks of each item's stays, ascending. With {@link #firsts} they give the headcount at any time. */
    private final int[] departures;

    private final @Nullable LatestEnds ends;
    private final DenseIds itemIds;
    private final WindowAxis axis;
    private final Job job;

    public Stays(Columns columns, DenseIds itemIds, WindowAxis axis, Job job) {
        this.firstOfItem = columns.firstOfItem;
        this.items = columns.items;
        this.nodes = columns.nodes;
        this.firsts = columns.firsts;
        this.lasts = columns.lasts;
        this.kinds = columns.kinds;
        this.itemIds = itemIds;
        this.axis = axis;
        this.job = job;
        this.departures = hasIntervals() ? sortedDepartures() : firsts;
        this.ends = hasIntervals() ? new LatestEnds(size(), this::last, job) : null;
    }

    private int[] sortedDepartures() {
        job.charge(Integer.BYTES * ((long) size() + firstOfItem.length));
        int[] sorted = new int[size()];
        try (KeyIndex byLast = KeyIndex.of(axis.size(), size(), this::last, job)) {
            int[] next = firstOfItem.clone();
            for (int position = 0; position < sorted.length; position++) {
                job.checkpoint(position);
                int stay = byLast.value(position);
                sorted[next[items[stay]]++] = lasts[stay];
            }
        }
        return sorted;
    }

    /** Whether any stay is longer than one window. */
    public boolean hasIntervals() {
        return lasts != firsts;
    }

    public WindowAxis axis() {
        return axis;
    }

    @Override
    public int size() {
        return nodes.length;
    }

    @Override
    public int itemCount() {
        return itemIds.size();
    }

    @Override
    public long itemId(int item) {
        return itemIds.key(item);
    }

    /** The number of the item's first stay. Its stays end where those of {@code item + 1} begin. */
    public int firstOfItem(int item) {
        return firstOfItem[item];
    }

    public int item(int stay) {
        return items[stay];
    }

    @Override
    public int node(int stay) {
        return nodes[stay];
    }

    public int first(int stay) {
        return firsts[stay];
    }

    public int last(int stay) {
        return lasts[stay];
    }

    @Override
    public int kind(int stay) {
        return kinds.length == 0 ? 0 : kinds[stay];
    }

    /** The number of the item's first stay that begins at the rank or later. */
    public int firstFrom(int item, int rank) {
        return Sorted.firstAtLeast(firsts, firstOfItem[item], firstOfItem[item + 1], rank);
    }

    /** Visits the stays at the item that overlap the ranks {@code first..last}. */
    public void forEachOverlapping(int item, int first, int last, IntConsumer visitor) {
        int from = firstFrom(item, first);
        if (ends != null) {
            ends.forEachReaching(firstOfItem[item], from, first, visitor);
        }
        for (int stay = from; stay < firstOfItem[item + 1] && firsts[stay] <= last; stay++) {
            visitor.accept(stay);
        }
    }

    Headcount headcount(int item, long window) {
        int end = firstOfItem[item + 1];
        int arrived = firstFrom(item, axis.floor(window) + 1);
        int left = Sorted.firstAtLeast(departures, firstOfItem[item], end, axis.ceiling(window));
        return new Headcount(
                arrived - left,
                Math.min(
                        arrived < end ? axis.window(firsts[arrived]) : Long.MAX_VALUE,
                        left < end ? axis.window(departures[left]) + 1 : Long.MAX_VALUE));
    }

    /** Visits, in order of time, the stretches in which anyone is at the item. A long stay costs no more than a short one. */
    void forEachStretch(int item, StretchVisitor visitor) {
        int end = firstOfItem[item + 1];
        int arrived = firstOfItem[item];
        int left = arrived;
        int rank = 0;
        while (left < end) {
            rank = arrived == left ? firsts[arrived] : rank;
            int before = arrived;
            arrived = Sorted.firstAtLeast(firsts, arrived, end, rank + 1);
            int last = arrived < end ? Math.min(departures[left], firsts[arrived] - 1) : departures[left];
            visitor.visit(rank, last, arrived - left, arrived - before);
            rank = last + 1;
            left = Sorted.firstAtLeast(departures, left, end, rank);
        }
    }

    /** The stays that begin in this window or earlier, as contacts of their nodes with their items. */
    public ContactWalk walkUpTo(long lastWindow) {
        int lastRank = axis.floor(lastWindow);
        ContactWalk all = ContactWalk.of(
                axis,
                size(),
                (contact, stay) -> {
                    contact.node = nodes[stay];
                    contact.other = items[stay];
                    contact.first = firsts[stay];
                    contact.last = lasts[stay];
                    contact.kind = kind(stay);
                    contact.otherKind = contact.kind;
                },
                job);
        return new ContactWalk(
                axis,
                size(),
                (slice, slices, visitor) -> all.slices().forEach(slice, slices, contact -> {
                    if (contact.first <= lastRank) {
                        visitor.accept(contact);
                    }
                }));
    }

    @Override
    public int[] visitsOf(int item) {
        int[] stays = new int[firstOfItem[item + 1] - firstOfItem[item]];
        Arrays.setAll(stays, i -> firstOfItem[item] + i);
        return stays;
    }

    @Override
    public long window(int stay) {
        return axis.window(firsts[stay]);
    }

    long lastWindow(int stay) {
        return axis.window(lasts[stay]);
    }

    @Override
    public double start(int stay) {
        return firsts[stay];
    }

    @Override
    public int compareStarts(int one, int other) {
        return Integer.compare(firsts[one], firsts[other]);
    }

    @Override
    public boolean reaches(int earlier, int later) {
        return firsts[later] <= lasts[earlier];
    }

    @Override
    public boolean follows(int earlier, int later, long maxGap) {
        return window(later) - lastWindow(earlier) - 1 <= maxGap;
    }

    @Override
    public long length(int from, int to) {
        return lastWindow(to) - window(from);
    }

    @Override
    public boolean hasExactTimes() {
        return false;
    }
}
