package spantruss.graph.items;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * How a call's items are shared, for its warnings. A <em>line-up</em> is the two or more nodes that arrive at an item
 * in one window. It is <em>copied</em> if another item has the same line-up in that window, as the lots of a tender do.
 *
 * @param isAnyShared whether two nodes ever visit the same item, however far apart in time
 * @param lineUps how many different line-ups there are, added up over the windows; 0 unless copies were counted
 * @param copied how many of those are copied
 * @param copiedButRare how many of the copied ones are absent from most windows
 */
public record ItemSharing(boolean isAnyShared, int lineUps, int copied, int copiedButRare) {
    public static final ItemSharing NONE = new ItemSharing(false, 0, 0, 0);

    private static final int LEAST_COPIED = 10;

    /** A line-up's entries in two growing lists, and in a sorted copy of one. */
    private static final int BYTES_PER_LINE_UP = 48;

    public static ItemSharing of(Visits visits, boolean countsCopies, Job job) {
        boolean isAnyShared = false;
        for (int item = 0; item < visits.itemCount() && !isAnyShared; item++) {
            job.checkpoint(item);
            int[] some = visits.visitsOf(item);
            isAnyShared = Arrays.stream(some).anyMatch(visit -> visits.node(visit) != visits.node(some[0]));
        }
        if (!isAnyShared || !countsCopies) {
            return new ItemSharing(isAnyShared, 0, 0, 0);
        }
        try (PeakCharge memory = job.peakCharge()) {
            LineUps lineUps = new LineUps(memory, job);
            for (int item = 0; item < visits.itemCount(); item++) {
                job.checkpoint(item);
                lineUps.addThoseOf(visits, item);
            }
            return lineUps.count();
        }
    }

    /**
     * Whether copies are too many for chance or for one ring. Busy nodes and rings also have the same line-up twice in a
     * window, but they do so in most windows, and make only a small part of all line-ups.
     */
    public boolean hasManyCopies() {
        return (copiedButRare >= LEAST_COPIED && 10L * copiedButRare >= lineUps)
                || (copied >= LEAST_COPIED && 3L * copied >= 2L * lineUps);
    }

    /** Keeps each line-up as a hash of its nodes, with its window. Two that differ have the same hash too seldom to matter for a warning. */
    private static final class LineUps {
        private final LongArrayList hashes = new LongArrayList();
        private final LongArrayList windows = new LongArrayList();
        private final PeakCharge memory;
        private final PeakCharge ofOneItem;
        private final Job job;

        LineUps(PeakCharge memory, Job job) {
            this.memory = memory;
            this.ofOneItem = memory.another();
            this.job = job;
        }

        void addThoseOf(Visits visits, int item) {
            int[] byStart = visits.visitsOf(item);
            ofOneItem.cover(2L * Integer.BYTES * byStart.length);
            for (int from = 0, to = 0; from < byStart.length; from = to) {
                long window = visits.window(byStart[from]);
                while (to < byStart.length && visits.window(byStart[to]) == window) {
                    job.checkpoint(++to);
                }
                int[] nodes = Arrays.copyOfRange(byStart, from, to);
                Arrays.setAll(nodes, i -> visits.node(nodes[i]));
                add(nodes, window);
            }
        }

        /** A node that came twice is in the array twice, but counts once. */
        private void add(int[] nodes, long window) {
            RadixSort.sortInPlace(nodes, nodes.length, job);
            if (nodes[0] == nodes[nodes.length - 1]) {
                return;
            }
            long hash = 0;
            for (int i = 0; i < nodes.length; i++) {
                hash += i > 0 && nodes[i] == nodes[i - 1] ? 0 : HashCommon.murmurHash3(nodes[i] + 1L);
            }
            memory.cover(BYTES_PER_LINE_UP * (hashes.size() | 255L));
            hashes.add(hash >>> 1);
            windows.add(window);
        }

        ItemSharing count() {
            int occupied = tally(windows.toLongArray()).windows;
            int[] order = new RadixSort(memory.another(), job).order(hashes.size(), hashes::getLong);
            int lineUps = 0;
            int copied = 0;
            int copiedButRare = 0;
            for (int from = 0, to = 0; from < hashes.size(); from = to) {
                while (to < hashes.size() && hashes.getLong(order[to]) == hashes.getLong(order[from])) {
                    job.checkpoint(++to);
                }
                WindowCounts counts = tally(Arrays.stream(order, from, to)
                        .mapToLong(windows::getLong)
                        .toArray());
                lineUps += counts.windows;
                copied += counts.repeated;
                copiedButRare += counts.windows <= Math.max(1, occupied / 4) ? counts.repeated : 0;
            }
            return new ItemSharing(true, lineUps, copied, copiedButRare);
        }

        /** How many different windows a list has, and how many of them it has more than once. */
        private record WindowCounts(int windows, int repeated) {}

        private WindowCounts tally(long[] some) {
            RadixSort.sortInPlace(some, some.length, job);
            int different = 0;
            int repeated = 0;
            for (int i = 0; i < some.length; i++) {
                if (i == 0 || some[i] != some[i - 1]) {
                    different++;
                    repeated += i + 1 < some.length && some[i + 1] == some[i] ? 1 : 0;
                }
            }
            return new WindowCounts(different, repeated);
        }
    }
}
