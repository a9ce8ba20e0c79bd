package spantruss.graph.collect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Limits;
import spantruss.graph.TemporalGraph;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Orders the runs of all partitions by start, into the arrays of a {@link TemporalGraph}. It is a counting sort, and
 * takes time linear in the runs and ranks.
 *
 * <p>Each thread takes a <em>slice</em>, which is a range of consecutive partitions, and has its own counters. Within
 * one start, the runs of a slice are placed after those of the slices before it. The runs thus end up in the order of
 * their partitions, whatever the number of threads.
 */
public final class RunLayout {
    /**
     * Each thread needs counters for all ranks. With fewer runs than this for each rank, the counters would cost more
     * than the runs themselves, so one thread does all the work.
     */
    private static final int LEAST_RUNS_PER_RANK_FOR_THREADS = 16;

    private final RunList[] partitions;
    private final int ranks;
    private final int runCount;
    private final int slices;
    private final Job job;
    private long[] pairs = new long[0];
    private int[] ends = new int[0];

    private RunLayout(RunList[] partitions, int ranks, Job job) {
        this.partitions = partitions;
        this.ranks = ranks;
        this.job = job;
        long total = Arrays.stream(partitions).mapToLong(RunList::size).sum();
        Limits.check(total, Limits.MAX_CONTACTS, "runs of windows");
        this.runCount = (int) total;
        this.slices = runCount / LEAST_RUNS_PER_RANK_FOR_THREADS > ranks ? job.concurrency() : 1;
    }

    /** Builds the graph, and empties the partitions. */
    public static TemporalGraph layOut(RunList[] partitions, DenseIds nodes, WindowAxis axis, Job job) {
        RunLayout layout = new RunLayout(partitions, axis.size(), job);
        // For the graph: its runs, and an int for each rank in firstRun and in liveCount.
        job.charge((long) TemporalGraph.BYTES_PER_RUN * layout.runCount + 8L * axis.size());
        try (PeakCharge counters = job.peakCharge()) {
            // Each slice has three ints for each rank: the runs starting, the runs ending, and the next free position.
            counters.cover(12L * layout.slices * axis.size());
            return layout.build(nodes, axis);
        }
    }

    private TemporalGraph build(DenseIds nodes, WindowAxis axis) {
        int[][] starting = new int[slices][ranks];
        int[][] ending = new int[slices][ranks];
        // Allocating the two large arrays, which the JVM fills with zeros, takes longer than the counting. So the
        // allocations are tasks for the workers too.
        List<Runnable> tasks = new ArrayList<>();
        tasks.add(() -> pairs = new long[runCount]);
        tasks.add(() -> ends = new int[runCount]);
        IntStream.range(0, slices).forEach(slice -> tasks.add(() -> count(slice, starting[slice], ending[slice])));
        job.forEach(tasks.size(), slices, task -> tasks.get(task).run());
        int[] firstRun = new int[ranks + 1];
        int[] liveCount = new int[ranks];
        int started = 0;
        int ended = 0;
        for (int rank = 0; rank < ranks; rank++) {
            // Each slice's count of the runs that start at this rank is replaced by the position at which the first of
            // those runs will be placed.
            for (int[] counts : starting) {
                int count = counts[rank];
                counts[rank] = started;
                started += count;
            }
            firstRun[rank + 1] = started;
            liveCount[rank] = started - ended;
            assert liveCount[rank] >= started - firstRun[rank] : "a run is live at the rank where it starts";
            for (int[] counts : ending) {
                ended += counts[rank];
            }
        }

        assert started == runCount && ended == runCount : "every run starts once and ends once";
        job.inParallel(slices, slice -> place(slice, starting[slice].clone()));
        return new TemporalGraph(nodes, axis, firstRun, liveCount, pairs, ends);
    }

    private void count(int slice, int[] starting, int[] ending) {
        for (int p = firstPartition(slice); p < firstPartition(slice + 1); p++) {
            partitions[p].forEach((pair, first, last) -> {
                starting[first]++;
                ending[last]++;
            });
        }
    }

    private void place(int slice, int[] next) {
        for (int p = firstPartition(slice); p < firstPartition(slice + 1); p++) {
            partitions[p].forEach((pair, first, last) -> {
                int run = next[first]++;
                pairs[run] = pair;
                ends[run] = last;
            });
            partitions[p].clear();
        }
    }

    private int firstPartition(int slice) {
        return slice * partitions.length / slices;
    }
}
