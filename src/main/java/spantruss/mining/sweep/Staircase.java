package spantruss.mining.sweep;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;

/**
 * The bound that results with earlier starts set: for each k, the latest end that a truss of at least that order is
 * known to reach. A truss that does not outlast the bound for its k is not maximal.
 */
public final class Staircase {
    private final int floor;
    private int[] reach; // by k - floor; never rises with k

    /** An empty bound, which nothing below {@code minK} beats. */
    public Staircase(int minK) {
        this(minK, new int[0]);
    }

    private Staircase(int floor, int[] reach) {
        this.floor = floor;
        this.reach = reach;
    }

    public Staircase copy() {
        return new Staircase(floor, reach.clone());
    }

    /** The end that a k-truss has to outlast; -1 when any will do. */
    int reach(int k) {
        if (k < floor) {
            return Integer.MAX_VALUE;
        }
        return k - floor < reach.length ? reach[k - floor] : -1;
    }

    /** The order that a truss lasting to this end has to beat. */
    public int orderAt(int end) {
        int low = 0;
        int high = reach.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reach[middle] >= end) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return floor + low - 1;
    }

    /**
     * The earliest end of the bound that some of these ends outlast together, where n of them make the order
     * {@code n + extra}; or the highest int if they beat nothing. It sorts the ends.
     */
    int easiestBeaten(IntArrayList ends, int extra, Job job) {
        RadixSort.sortInPlace(ends.elements(), ends.size(), job);
        for (int needed = ends.size(); needed > 0; needed--) {
            if (ends.getInt(ends.size() - needed) > reach(needed + extra)) {
                return reach(needed + extra);
            }
        }
        return Integer.MAX_VALUE;
    }

    public void record(int k, int end) {
        if (k - floor >= reach.length) {
            int known = reach.length;
            reach = Arrays.copyOf(reach, k - floor + 1);
            Arrays.fill(reach, known, reach.length, -1);
        }
        for (int i = k - floor; i >= 0 && reach[i] < end; i--) {
            reach[i] = end;
        }
    }

    void recordAll(Staircase other) {
        for (int i = other.reach.length - 1; i >= 0; i--) {
            record(floor + i, other.reach[i]);
        }
    }

    /** Drops the candidates that another one dominates. */
    public static List<SpanTruss> undominated(List<SpanTruss> candidates, MiningTask task) {
        candidates.sort(task.job()
                .stoppable(Comparator.comparingLong(SpanTruss::firstWindow)
                        .thenComparingInt(truss -> -truss.k())
                        .thenComparingLong(truss -> -truss.lastWindow())));
        Staircase bound = new Staircase(task.request().minK());
        List<SpanTruss> kept = new ArrayList<>();
        for (SpanTruss candidate : candidates) {
            task.job().checkpoint();
            int end = task.graph().axis().floor(candidate.lastWindow());
            if (end > bound.reach(candidate.k())) {
                bound.record(candidate.k(), end);
                kept.add(candidate);
            } else {
                task.discard(candidate);
            }
        }
        return kept;
    }
}
