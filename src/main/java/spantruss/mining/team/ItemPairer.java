package spantruss.mining.team;

import java.util.function.IntToDoubleFunction;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Turns the visits of one window into shares: at an item with s visitors, each pair of them gets 1 / (s - 1). It adds up all
 * partners of one node at a time, so a pair that shares many items is never listed more than once. One pairer serves one
 * thread.
 */
final class ItemPairer {
    private static final int BYTES_PER_NODE = 20;
    private static final int BYTES_PER_VISIT = 48;

    private final IntToDoubleFunction weightOfItem;
    private final WeightLimit limit;
    private final PeakCharge scratch;
    private final Job job;
    private final WindowShares.Builder found;

    // What the current node has in common with each partner so far. Both arrays are cleared before the next node.
    private final double[] shares;
    private final double[] weights;
    private final int[] partners;
    private int partnerCount;

    ItemPairer(int nodeCount, IntToDoubleFunction weightOfItem, WeightLimit limit, PeakCharge scratch, Job job) {
        scratch.cover((long) BYTES_PER_NODE * nodeCount);
        this.weightOfItem = weightOfItem;
        this.limit = limit;
        this.scratch = scratch;
        this.job = job;
        this.found = new WindowShares.Builder(job);
        this.shares = new double[nodeCount];
        this.weights = new double[nodeCount];
        this.partners = new int[nodeCount];
    }

    /** Reserves the memory to copy, sort and pair this many visits. */
    void reserve(int visitCount) {
        scratch.cover((long) BYTES_PER_NODE * shares.length + (long) BYTES_PER_VISIT * visitCount);
    }

    /** The index after the last visit to the same item as this one. */
    static int endOfItem(long[] visits, int visit) {
        int end = visit + 1;
        while (end < visits.length && Pairs.high(visits[end]) == Pairs.high(visits[visit])) {
            end++;
        }
        return end;
    }

    /**
     * Returns the shares of one window. Each visit is an item and a node packed by {@link Pairs}; they must be distinct
     * and ascending.
     */
    WindowShares pairUp(long[] visits) {
        long[] itemBounds = new long[visits.length];
        long[] byNode = new long[visits.length];
        for (int from = 0, to = 0; from < visits.length; from = to) {
            to = endOfItem(visits, from);
            for (int visit = from; visit < to; visit++) {
                itemBounds[visit] = Pairs.of(from, to);
                byNode[visit] = Pairs.of(Pairs.low(visits[visit]), visit);
            }
        }
        RadixSort.sortInPlace(byNode, byNode.length, job);
        for (int i = 0; i < byNode.length; i++) {
            int visit = Pairs.low(byNode[i]);
            int from = Pairs.high(itemBounds[visit]);
            job.checkpoint(visit - from > 256 ? 0 : i);
            meetEarlierVisitors(visits, from, visit, 1.0 / (Pairs.low(itemBounds[visit]) - from - 1));
            if (i + 1 == byNode.length || Pairs.high(byNode[i + 1]) != Pairs.high(byNode[i])) {
                handOver(Pairs.high(byNode[i]));
            }
        }
        return found.build();
    }

    private void meetEarlierVisitors(long[] visits, int from, int visit, double share) {
        double weight = limit.isSet() ? weightOfItem.applyAsDouble(Pairs.high(visits[visit])) : 0;
        for (int earlier = from; earlier < visit; earlier++) {
            int partner = Pairs.low(visits[earlier]);
            if (shares[partner] == 0) {
                partners[partnerCount++] = partner;
            }
            shares[partner] += share;
            weights[partner] += weight;
        }
    }

    private void handOver(int node) {
        for (int i = 0; i < partnerCount; i++) {
            int partner = partners[i];
            if (limit.admits(weights[partner])) {
                found.add(Pairs.edge(node, partner), shares[partner]);
            }
            shares[partner] = 0;
            weights[partner] = 0;
        }
        partnerCount = 0;
    }
}
