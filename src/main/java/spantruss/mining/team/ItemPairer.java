package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.Kinds;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Turns the seats of one window into shares: at an item with s sharers, each pair of them gets 1 / (s - 1). It adds up all
 * partners of one node at a time, so a pair that shares many items is never listed more than once. One pairer serves one
 * thread.
 */
final class ItemPairer {
    private static final int BYTES_PER_NODE = 20;
    private static final int BYTES_PER_ADMITTED_PAIR = 48;

    private final IntToDoubleFunction weightOfItem;
    private final WeightLimit limit;
    private final Kinds kinds;
    private final PeakCharge admittedMemory;
    private final Job job;
    private final WindowShares.Builder found;

    // What the current node has in common with each partner so far. Both arrays are cleared before the next node.
    private final double[] shares;
    private final double[] weights;
    private final int[] partners;
    private int partnerCount;

    /**
     * Whether the call has both {@code minWeight} and {@code controlFor}. Only then do the volumes depend on which
     * pairs were heavy enough, and does the shuffle need a kind for each pair.
     */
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
        this.tracksPairs = limit.isSet() && kinds.areUsed();
        scratch.cover((BYTES_PER_NODE + (tracksPairs ? 8L : 0)) * nodeCount);
        this.weightOfItem = weightOfItem;
        this.limit = limit;
        this.kinds = kinds;
        this.admittedMemory = scratch.another();
        this.job = job;
        this.found = new WindowShares.Builder(nodeCount, kinds, tracksPairs, scratch, job);
        this.shares = new double[nodeCount];
        this.weights = new double[nodeCount];
        this.partners = new int[nodeCount];
        this.firstKinds = new long[tracksPairs ? nodeCount : 0];
    }

    WindowShares pairUp(Sharers sharers) {
        admitted = new LongOpenHashSet();
        long[] itemBounds = new long[sharers.size()];
        long[] byNode = new long[sharers.size()];
        for (int from = 0, to = 0; from < sharers.size(); from = to) {
            to = sharers.endOfItem(from);
            for (int seat = from; seat < to; seat++) {
                itemBounds[seat] = Pairs.of(from, to);
                byNode[seat] = Pairs.of(sharers.node(seat), seat);
            }
        }
        RadixSort.sortInPlace(byNode, byNode.length, job);
        for (int i = 0; i < byNode.length; i++) {
            int seat = Pairs.low(byNode[i]);
            int from = Pairs.high(itemBounds[seat]);
            job.checkpoint(seat - from > 256 ? 0 : i);
            meetEarlierSharers(sharers, from, seat, 1.0 / (Pairs.low(itemBounds[seat]) - from - 1));
            if (i + 1 == byNode.length || Pairs.high(byNode[i + 1]) != Pairs.high(byNode[i])) {
                handOver(Pairs.high(byNode[i]));
            }
        }
        return kinds.areUsed() ? found.build(counter -> countVolumesByKind(sharers, counter)) : found.build();
    }

    private void meetEarlierSharers(Sharers sharers, int from, int seat, double share) {
        double weight = limit.isSet() ? weightOfItem.applyAsDouble(sharers.item(seat)) : 0;
        for (int earlier = from; earlier < seat; earlier++) {
            int partner = sharers.node(earlier);
            if (tracksPairs) {
                long both = Pairs.of(sharers.kind(seat), sharers.kind(earlier));
                firstKinds[partner] = shares[partner] == 0 ? both : kinds.firstPair(firstKinds[partner], both);
            }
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
                found.add(Pairs.edge(node, partner), shares[partner], tracksPairs ? firstKinds[partner] : 0);
                if (tracksPairs) {
                    admittedMemory.cover(BYTES_PER_ADMITTED_PAIR * (admitted.size() | 255L));
                    admitted.add(Pairs.edge(node, partner));
                }
            }
            shares[partner] = 0;
            weights[partner] = 0;
        }
        partnerCount = 0;
    }

    /** A node's unit at an item goes to one pool for each kind of sharer there, so the sharers are taken kind by kind. */
    private void countVolumesByKind(Sharers sharers, VolumeCounter counter) {
        IntToLongFunction kindAt = seat -> kinds.ofEnd(sharers.kind(seat), sharers.node(seat));
        int[] byKind = IntStream.range(0, sharers.size()).toArray();
        for (int first = 0, end = 0; first < byKind.length; first = end) {
            end = sharers.endOfItem(first);
            IntArrays.mergeSort(
                    byKind,
                    first,
                    end,
                    (one, other) -> Long.compare(kindAt.applyAsLong(one), kindAt.applyAsLong(other)));
            for (int from = first, to = first; from < end; from = to) {
                long kind = kindAt.applyAsLong(byKind[from]);
                to = Sorted.firstWhere(from, end, i -> kindAt.applyAsLong(byKind[i]) > kind);
                for (int i = first; i < end; i++) {
                    job.checkpoint(end - first > 256 ? 16L * i : i + 1L);
                    int node = sharers.node(byKind[i]);
                    int count = tracksPairs
                            ? countAdmitted(node, sharers, byKind, from, to)
                            : to - from - (i >= from && i < to ? 1 : 0);
                    if (count > 0) {
                        counter.add(
                                node, counter.pool(kindAt.applyAsLong(byKind[i]), kind), count / (end - first - 1.0));
                    }
                }
            }
        }
    }

    private int countAdmitted(int node, Sharers sharers, int[] seats, int from, int to) {
        return (int) Arrays.stream(seats, from, to)
                .filter(seat -> admitted.contains(Pairs.edge(node, sharers.node(seat))))
                .count();
    }
}
