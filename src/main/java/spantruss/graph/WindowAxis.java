package spantruss.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.job.Job;

/**
 * The ascending list of the windows in which a contact begins or ends. A window's index in this list is its
 * <em>rank</em>. Graphs and miners work on ranks, so the windows in between, in which nothing changes, cost neither
 * time nor memory. Where {@link EdgeRules#cutsIntervals} lets an edge begin or end in the middle of a contact, the list
 * also has the window before and after each of those windows.
 */
public final class WindowAxis {
    private final long[] windows;

    /** The axis of these windows, which must ascend. The array is not copied. */
    public WindowAxis(long[] windows) {
        this.windows = windows;
    }

    /**
     * Makes the axis of the windows in which contacts were seen to begin or end.
     *
     * @param withNeighbours also keep the window before and the window after each one, because an edge may end or begin
     *     there. For example, a contact over 5..9 that brings too many nodes to an item makes the edges at that item
     *     end in window 4 and resume in window 10.
     */
    public static WindowAxis of(DenseIds seen, boolean withNeighbours, Job job) {
        int count = seen.size() * (withNeighbours ? 3 : 1);
        job.charge((long) Long.BYTES * count);
        // Window numbers may be negative, which an IdBag does not allow. So each window is sorted as its distance from
        // "least", which is at or below them all.
        long least = IntStream.range(0, seen.size()).mapToLong(seen::key).min().orElse(0) - 1;
        try (IdBag offsets = new IdBag(job)) {
            for (int i = 0; i < count; i++) {
                offsets.add((withNeighbours ? seen.key(i / 3) + i % 3 - 1 : seen.key(i)) - least);
            }
            return new WindowAxis(Arrays.stream(offsets.distinct())
                    .map(offset -> offset + least)
                    .toArray());
        }
    }

    public int size() {
        return windows.length;
    }

    public long window(int rank) {
        return windows[rank];
    }

    /** The last rank at or before the window, or -1. */
    public int floor(long window) {
        int found = Arrays.binarySearch(windows, window);
        return found >= 0 ? found : -found - 2;
    }

    /** The first rank at or after the window, or {@link #size()}. */
    public int ceiling(long window) {
        int found = Arrays.binarySearch(windows, window);
        return found >= 0 ? found : -found - 1;
    }

    /**
     * The earliest rank at which a span that begins at the rank {@code start} can end, if it is to be at least {@code
     * length} windows long. Returns {@link #size()} if no rank is that late.
     */
    public int endAfter(int start, long length) {
        return length == 1 ? start : ceiling(windows[start] + length - 1);
    }
}
