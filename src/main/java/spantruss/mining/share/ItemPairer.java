package spantruss.mining.share;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.IntToDoubleFunction;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.Kinds;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Turns the sharers of one window into pairs, which only {@code minWeight} needs: at an item with s sharers, each pair of
 * them gets 1 / (s - 1). It adds up all partners of one node at a time, so a pair that shares many items is never listed
 * more than once. One pairer serves one thread.
 */
final class ItemPairer {
    private static final int BYTES_PER_NODE = 28;
    private static final int BYTES_PER_ADMITTED_PAIR = 48;

    private final IntToDoubleFunction weightOfItem;
    private final WeightLimit limit;
    private final Kinds kinds;
    private final PeakCharge admittedMemory;
    private final Job job;
    private final WindowShares.Builder found;

    // What the current node has in common with each partner so far. The arrays are cleared before the next node.
    private final double[] shares;
    private final double[] outsideCrowds;
    private final double[] weights;
    private final int[] partners;
    private int partnerCount;

    /** With {@code controlFor}, the volumes depend on which pairs were heavy enough, and the shuffle needs each pair's kinds. */
    private final boolean tracksPairs;

    private final long[] firstKinds;
    private LongOpenHashSet admitted = new LongOpenHashSet();

    ItemPairer(
            int nodeCount,
            IntToDoubleFunction weightOfItem,
            WeightLimit limit,
            Kinds kinds,
            PeakCharge scratch,
            Job job) {
        this.tracksPairs = kinds.areUsed();
        scratch.cover((BYTES_PER_NODE + (tracksPairs ? 8L : 0)) * nodeCount);
        this.weightOfItem = weightOfItem;
        this.limit = limit;
        this.kinds = kinds;
        this.admittedMemory = scratch.another();
        this.job = job;
        this.found = new WindowShares.Builder(nodeCount, kinds, tracksPairs, scratch, job);
        this.shares = new double[nodeCount];
        this.outsideCrowds = new double[nodeCount];
        this.weights = new double[nodeCount];
        this.partners = new int[nodeCount];
        this.firstKinds = new long[tracksPairs ? nodeCount : 0];
    }

    WindowShares pairUp(Sharers sharers, int crowdSize) {
        admitted = new LongOpenHashSet();
        long[] itemBounds = new long[sharers.size()];
        long[] byNode = new long[sharers.size()];
        for (int from = 0, to = 0; from < sharers.size(); from = to) {
            to = sharers.endOfItem(from);
            for (int sharer = from; sharer < to; sharer++) {
                itemBounds[sharer] = Pairs.of(from, to);
                byNode[sharer] = Pairs.of(sharers.node(sharer), sharer);
            }
        }
        RadixSort.sortInPlace(byNode, byNode.length, job);
        for (int i = 0; i < byNode.length; i++) {
            int sharer = Pairs.low(byNode[i]);
            int from = Pairs.high(itemBounds[sharer]);
            job.checkpoint(sharer - from > 256 ? 0 : i);
            int size = Pairs.low(itemBounds[sharer]) - from;
            meetEarlierSharers(sharers, from, sharer, 1.0 / (size - 1), size > crowdSize);
            if (i + 1 == byNode.length || Pairs.high(byNode[i + 1]) != Pairs.high(byNode[i])) {
                handOver(Pairs.high(byNode[i]));
            }
        }
        return kinds.areUsed() ? found.build(counter -> sharers.countVolumes(counter, admitted)) : found.build();
    }

    private void meetEarlierSharers(Sharers sharers, int from, int sharer, double share, boolean isCrowd) {
        double weight = weightOfItem.applyAsDouble(sharers.item(sharer));
        for (int earlier = from; earlier < sharer; earlier++) {
            int partner = sharers.node(earlier);
            if (tracksPairs) {
                long both = Pairs.of(sharers.kind(sharer), sharers.kind(earlier));
                firstKinds[partner] = shares[partner] == 0 ? both : kinds.firstPair(firstKinds[partner], both);
            }
            if (shares[partner] == 0) {
                partners[partnerCount++] = partner;
            }
            shares[partner] += share;
            outsideCrowds[partner] += isCrowd ? 0 : share;
            weights[partner] += weight;
        }
    }

    private void handOver(int node) {
        for (int i = 0; i < partnerCount; i++) {
            int partner = partners[i];
            if (limit.admits(weights[partner])) {
                found.add(Pairs.edge(node, partner), shares[partner], tracksPairs ? firstKinds[partner] : 0);
                found.setOutsideCrowds(outsideCrowds[partner]);
                if (tracksPairs) {
                    admittedMemory.cover(BYTES_PER_ADMITTED_PAIR * (admitted.size() | 255L));
                    admitted.add(Pairs.edge(node, partner));
                }
            }
            shares[partner] = 0;
            outsideCrowds[partner] = 0;
            weights[partner] = 0;
        }
        partnerCount = 0;
    }
}
