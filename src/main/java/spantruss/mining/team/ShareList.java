package spantruss.mining.team;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import spantruss.arrays.Limits;
import spantruss.graph.IdOrder;
import spantruss.graph.Spans;
import spantruss.job.Job;

/** The shares of all windows, in order of time: the real ones, or those of a shuffled copy. */
final class ShareList {
    final IdOrder nodes;

    /** The number of each window, counted from the origin. */
    final long[] windows;

    final WindowShares[] byWindow;
    final int entryCount;

    ShareList(IdOrder nodes, long[] windows, WindowShares[] byWindow) {
        long count =
                Arrays.stream(byWindow).mapToLong(some -> some.pairs.length).sum();
        Limits.check(count, Limits.MAX_CONTACTS, "pairs in all windows together");
        this.nodes = nodes;
        this.windows = windows;
        this.byWindow = byWindow;
        this.entryCount = (int) count;
    }

    /** The windows in which any pair has a share. */
    Spans nonEmptyWindows(Job job) {
        job.charge(32L * windows.length);
        long[] nonEmpty = IntStream.range(0, windows.length)
                .filter(window -> byWindow[window].pairs.length > 0)
                .mapToLong(window -> windows[window])
                .toArray();
        return Spans.union(nonEmpty.length, i -> nonEmpty[i], i -> nonEmpty[i]);
    }

    /** How many nodes have a share in some window. */
    int activeNodeCount(Job job) {
        BitSet active = new BitSet(nodes.size());
        for (WindowShares some : byWindow) {
            job.checkpoint();
            for (int node : some.volumes.nodes) {
                active.set(node);
            }
        }
        return active.cardinality();
    }

    long bytes() {
        return Arrays.stream(byWindow).mapToLong(WindowShares::bytes).sum();
    }
}
