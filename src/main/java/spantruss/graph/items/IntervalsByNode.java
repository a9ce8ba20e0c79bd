package spantruss.graph.items;

import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.LatestEnds;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * An index that finds the intervals of one node that overlap some windows, without reading the rest of the node's
 * history. Intervals are given and reported by number.
 */
public final class IntervalsByNode {
    private final IntToLongFunction first;
    private final IntToLongFunction last;
    private final Job job;

    /** The intervals of each node, in the order of their first windows. */
    private final KeyIndex byNode;

    private final LatestEnds ends;

    public IntervalsByNode(int count, IntUnaryOperator node, IntToLongFunction first, IntToLongFunction last, Job job) {
        this.first = first;
        this.last = last;
        this.job = job;
        int highestNode = 0;
        for (int i = 0; i < count; i++) {
            highestNode = Math.max(highestNode, node.applyAsInt(i));
        }
        try (PeakCharge scratch = job.peakCharge()) {
            int[] byFirst = new RadixSort(scratch, job).order(count, first);
            this.byNode = new KeyIndex(
                    highestNode + 1,
                    sink -> {
                        for (int i = 0; i < count; i++) {
                            sink.add(node.applyAsInt(byFirst[i]), byFirst[i]);
                        }
                    },
                    job);
        }
        this.ends = new LatestEnds(count, position -> last.applyAsLong(byNode.value(position)), job);
    }

    /** How many intervals the node has. */
    public int countOf(int node) {
        return node < byNode.keyCount() ? byNode.size(node) : 0;
    }

    /** One of the node's intervals, which are in the order of their first windows. */
    public int get(int node, int index) {
        return byNode.value(byNode.first(node) + index);
    }

    void forEachWithin(int node, Spans windows, IntConsumer visitor) {
        if (node >= byNode.keyCount()) {
            return;
        }
        int end = Sorted.firstWhere(
                byNode.first(node),
                byNode.end(node),
                position -> first.applyAsLong(byNode.value(position)) > windows.lastWindow());
        ends.forEachReaching(byNode.first(node), end, windows.firstWindow(), position -> {
            job.checkpoint(position);
            int interval = byNode.value(position);
            if (windows.overlap(first.applyAsLong(interval), last.applyAsLong(interval)) > 0) {
                visitor.accept(interval);
            }
        });
    }
}
