package spantruss.graph;

import java.util.Arrays;
import spantruss.job.Allowance;
import spantruss.job.Job;

/**
 * The windows in which something begins or ends, ascending. Graphs and miners work on <em>ranks</em> in this list, so
 * that the empty or unchanged windows between them cost nothing.
 */
public final class WindowAxis {
    private final long[] windows;

    private WindowAxis(long[] windows) {
        this.windows = windows;
    }

    /**
     * Sorts the windows seen.
     *
     * @param withNeighbours also keep the window before and after each, for rules that cut an interval where another
     *     one begins or ends
     */
    static WindowAxis of(DenseIds seen, boolean withNeighbours, Job job) {
        int count = seen.size() * (withNeighbours ? 3 : 1);
        job.charge(8L * count);
        try (Allowance scratch = job.allowance()) {
            RadixSort sort = new RadixSort(scratch, job);
            long[] keys = sort.keys(count, false);
            long least = Long.MAX_VALUE;
            for (int id = 0; id < seen.size(); id++) {
                least = Math.min(least, seen.key(id) - 1);
            }
            for (int i = 0; i < count; i++) {
                keys[i] = (withNeighbours ? seen.key(i / 3) + i % 3 - 1 : seen.key(i)) - least;
            }
            long[] windows = sort.distinct(count);
            for (int rank = 0; rank < windows.length; rank++) {
                windows[rank] += least;
            }
            return new WindowAxis(windows);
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

    /** The first rank that makes a span from {@code start} at least this many windows long, or {@link #size()}. */
    public int endAfter(int start, long length) {
        return length == 1 ? start : ceiling(windows[start] + length - 1);
    }
}
