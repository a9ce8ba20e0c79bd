package spantruss.mining.share;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import spantruss.arrays.DenseIds;
import spantruss.graph.IdOrder;
import spantruss.graph.Spans;
import spantruss.graph.TemporalGraph;
import spantruss.graph.WindowAxis;
import spantruss.graph.collect.RunLayout;
import spantruss.graph.collect.RunList;
import spantruss.job.Job;

/** The shares of all windows, in order of time: the real ones, or those of a shuffled copy. */
public abstract sealed class ShareList permits ListedPairs, ListedItems {
    /** The nodes of an item in a window in which they are more than {@code crowdSize}. They ascend. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Crowd(int window, int[] nodes) {}

    final IdOrder nodes;

    /** The number of each window, counted from the origin. */
    final long[] windows;

    final Job job;
    private final List<Crowd> crowds;

    ShareList(IdOrder nodes, long[] windows, List<Crowd> crowds, Job job) {
        this.nodes = nodes;
        this.windows = windows;
        this.crowds = crowds;
        this.job = job;
    }

    public final IdOrder nodes() {
        return nodes;
    }

    public final List<Crowd> crowds() {
        return crowds;
    }

    /** The graph of the pairs that are preferred in two windows or more. Its nodes are numbered by their places. */
    public final TemporalGraph preferredGraph(long maxGap) {
        RunList[] runs = preferredRuns(maxGap);
        DenseIds places = new DenseIds(job, "nodes");
        for (int place = 0; place < nodes.size(); place++) {
            job.checkpoint(place);
            places.add(place);
        }
        return RunLayout.layOut(runs, places, new WindowAxis(windows), job);
    }

    /** The runs of that graph, with indexes of windows for ranks. */
    abstract RunList[] preferredRuns(long maxGap);

    /** Adds the runs of one pair, given the ascending windows in which it is preferred, if those are two or more. */
    final void addRuns(long pair, IntArrayList preferred, long maxGap, RunList runs) {
        for (int first = 0, last = 0; preferred.size() > 1 && last < preferred.size(); last++) {
            if (last + 1 == preferred.size()
                    || windows[preferred.getInt(last + 1)] - windows[preferred.getInt(last)] - 1 > maxGap) {
                runs.add(pair, preferred.getInt(first), preferred.getInt(last));
                first = last + 1;
            }
        }
    }

    /** Arranges the shares by node, for weighing sets of these nodes. */
    public abstract ShareTable among(BitSet some);

    /** Prepares to list the partners of these nodes. */
    public abstract Partners partnersOf(BitSet some);

    abstract boolean isEmpty(int window);

    /** The windows in which any pair has a share. */
    public final Spans nonEmptyWindows() {
        job.charge(32L * windows.length);
        long[] nonEmpty = IntStream.range(0, windows.length)
                .filter(window -> !isEmpty(window))
                .mapToLong(window -> windows[window])
                .toArray();
        return Spans.union(nonEmpty.length, i -> nonEmpty[i], i -> nonEmpty[i]);
    }

    /** How many nodes have a share in some window. */
    public abstract int activeNodeCount();
}
