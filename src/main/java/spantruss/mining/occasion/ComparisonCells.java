package spantruss.mining.occasion;

import java.util.Arrays;
import spantruss.job.Job;

/** The cells of a call, numbered in the order of their windows. */
final class ComparisonCells {
    /**
     * The cells of one window.
     *
     * @param figures for each cell, the numbers of its occasions, of its distinct counterparts and of its distinct nodes
     * @param withoutChoice how many occasions are in cells with a single item or pair, although the window has more
     */
    @SuppressWarnings("ArrayRecordComponent")
    record OfWindow(int[] figures, long withoutChoice) {
        static final int FIGURES_PER_CELL = 3;

        int count() {
            return figures.length / FIGURES_PER_CELL;
        }

        static long bytes(int cells) {
            return 64 + 4L * FIGURES_PER_CELL * cells;
        }
    }

    private final int[] firstOfWindow;
    private final int[] sizes;
    private final int[] counterparts;
    private final int[] nodes;
    private final long[] windows;
    private final long withoutChoice;

    /** Takes over the cells of these windows, which ascend, and frees them. */
    ComparisonCells(long[] windowNumbers, OfWindow[] byWindow, Job job) {
        int count = Arrays.stream(byWindow).mapToInt(OfWindow::count).sum();
        job.charge(4L * byWindow.length + 20L * count);
        firstOfWindow = new int[byWindow.length + 1];
        sizes = new int[count];
        counterparts = new int[count];
        nodes = new int[count];
        windows = new long[count];
        for (int window = 0, cell = 0; window < byWindow.length; window++) {
            int[] figures = byWindow[window].figures;
            for (int i = 0; i < figures.length; cell++) {
                job.checkpoint(cell);
                sizes[cell] = figures[i++];
                counterparts[cell] = figures[i++];
                nodes[cell] = figures[i++];
                windows[cell] = windowNumbers[window];
            }
            firstOfWindow[window + 1] = cell;
        }
        withoutChoice =
                Arrays.stream(byWindow).mapToLong(OfWindow::withoutChoice).sum();
        long freed = Arrays.stream(byWindow)
                .mapToLong(some -> OfWindow.bytes(some.count()))
                .sum();
        Arrays.fill(byWindow, null);
        job.release(freed);
    }

    int count() {
        return sizes.length;
    }

    /** The number of the first cell of a window, given its index. */
    int firstOfWindow(int window) {
        return firstOfWindow[window];
    }

    /** How many occasions the cell has. */
    int size(int cell) {
        return sizes[cell];
    }

    /** How many distinct items or partners the cell's occasions have. */
    int counterparts(int cell) {
        return counterparts[cell];
    }

    /** How many distinct nodes have an occasion in the cell. */
    int nodes(int cell) {
        return nodes[cell];
    }

    /** The window in which the cell's occasions start. */
    long window(int cell) {
        return windows[cell];
    }

    long occasionsWithoutChoice() {
        return withoutChoice;
    }
}
