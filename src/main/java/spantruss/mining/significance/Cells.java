package spantruss.mining.significance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * The cells of a call. Threads add those of different windows at once, so a cell's number may differ from call to call,
 * and nothing may depend on it.
 */
final class Cells {
    /** An entry in each of the three lists, while they grow. */
    private static final int BYTES_PER_CELL = 40;

    private final IntArrayList sizes = new IntArrayList();
    private final IntArrayList counterparts = new IntArrayList();
    private final LongArrayList windows = new LongArrayList();
    private final PeakCharge memory;
    private long withoutChoice;

    Cells(Job job) {
        this.memory = job.peakCharge();
    }

    /** Adds the cells of one window, and returns the number of the first. */
    synchronized int add(long window, IntList theirSizes, IntList theirCounterparts, long occasionsWithoutChoice) {
        int first = sizes.size();
        memory.cover(BYTES_PER_CELL * ((first + (long) theirSizes.size()) | 255));
        sizes.addAll(theirSizes);
        counterparts.addAll(theirCounterparts);
        theirSizes.forEach((int unused) -> windows.add(window));
        withoutChoice += occasionsWithoutChoice;
        return first;
    }

    int count() {
        return sizes.size();
    }

    /** How many occasions the cell has. */
    int size(int cell) {
        return sizes.getInt(cell);
    }

    /** How many distinct items or partners the cell's occasions have. */
    int counterparts(int cell) {
        return counterparts.getInt(cell);
    }

    /** The window in which the cell's occasions start. */
    long window(int cell) {
        return windows.getLong(cell);
    }

    /** How many occasions are in cells with a single item or pair, although their window has more. */
    synchronized long occasionsWithoutChoice() {
        return withoutChoice;
    }
}
