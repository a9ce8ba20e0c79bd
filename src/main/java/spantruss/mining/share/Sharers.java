package spantruss.mining.share;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.graph.Kinds;
import spantruss.graph.PairMerger;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Who is at which item in one window, without the items that too many share. A sharer is one node at one item, and they
 * are in the order of their items and then of their nodes. One instance serves one thread.
 */
final class Sharers {
    /** A sharer and its kind, their copies for the shuffle, and the arrays that pairing makes for each sharer. */
    private static final int BYTES_PER_SHARER = 64;

    private static final int BYTES_PER_CROWD = 64;

    private final PairMerger merger;
    private final Kinds allKinds;
    private final boolean hasKinds;
    private final Job job;
    private final int maxGroupSize;
    private final PeakCharge memory;
    private long[] sharers = new long[0];
    private long[] kinds = sharers;
    private int size;
    private int itemCount;

    Sharers(int nodeCount, Kinds kinds, int maxGroupSize, PeakCharge scratch, Job job) {
        this.merger = new PairMerger(nodeCount, kinds, scratch, job);
        this.allKinds = kinds;
        this.job = job;
        this.hasKinds = kinds.areUsed();
        this.maxGroupSize = maxGroupSize;
        this.memory = scratch.another();
    }

    void read(PairMerger.Range visits) {
        memory.cover((long) BYTES_PER_SHARER * visits.size());
        sharers = new long[visits.size()];
        kinds = new long[hasKinds ? sharers.length : 0];
        size = 0;
        merger.merge(visits, (sharer, count, weight, kind) -> {
            if (hasKinds) {
                kinds[size] = kind;
            }
            sharers[size++] = sharer;
        });
        int kept = 0;
        itemCount = 0;
        for (int from = 0, to = 0; from < size; from = to) {
            to = endOfItem(from);
            if (to - from <= maxGroupSize) {
                System.arraycopy(sharers, from, sharers, kept, to - from);
                if (hasKinds) {
                    System.arraycopy(kinds, from, kinds, kept, to - from);
                }
                kept += to - from;
                itemCount++;
            }
        }
        size = kept;
    }

    /** Gives each sharer another node. A node that gets several sharers at one item keeps one. */
    void replaceNodes(int[] nodes) {
        for (int sharer = 0; sharer < size; sharer++) {
            sharers[sharer] = Pairs.of(item(sharer), nodes[sharer]);
        }
        read(new PairMerger.Range(sharers, new double[0], kinds, 0, size));
    }

    int size() {
        return size;
    }

    int itemCount() {
        return itemCount;
    }

    int item(int sharer) {
        return Pairs.high(sharers[sharer]);
    }

    int node(int sharer) {
        return Pairs.low(sharers[sharer]);
    }

    /** The kind of the node's visits to the item. */
    int kind(int sharer) {
        return hasKinds ? Pairs.low(kinds[sharer]) : 0;
    }

    /** The sharer after the last one at the same item as this one. */
    int endOfItem(int sharer) {
        int end = sharer + 1;
        while (end < size && item(end) == item(sharer)) {
            end++;
        }
        return end;
    }

    /** The items that have more sharers than this, charged. */
    List<ShareList.Crowd> crowds(int window, int crowdSize) {
        List<ShareList.Crowd> crowds = new ArrayList<>(0);
        for (int from = 0, to = 0; from < size && crowdSize < size; from = to) {
            to = endOfItem(from);
            if (to - from > crowdSize) {
                job.charge(BYTES_PER_CROWD + 4L * (to - from));
                crowds.add(new ShareList.Crowd(
                        window, IntStream.range(from, to).map(this::node).toArray()));
            }
        }
        return crowds;
    }

    /** The items that two or more nodes share, with the volumes that they make, charged. */
    ListedItems.OfWindow sharedItems(VolumeCounter counter) {
        IntArrayList ends = new IntArrayList();
        IntArrayList nodes = new IntArrayList(size);
        for (int from = 0, to = 0; from < size; from = to) {
            to = endOfItem(from);
            if (to - from > 1) {
                for (int sharer = from; sharer < to; sharer++) {
                    nodes.add(node(sharer));
                }
                ends.add(nodes.size());
            }
        }
        if (hasKinds) {
            countVolumes(counter, null);
        } else {
            int pool = counter.pool(0, 0);
            nodes.forEach((int node) -> counter.add(node, pool, 1));
        }
        job.charge(ListedItems.OfWindow.bytes(ends.size(), nodes.size()));
        return new ListedItems.OfWindow(ends.toIntArray(), nodes.toIntArray(), counter.finishWindow());
    }

    /**
     * A node's unit at an item goes to one pool for each kind of sharer there, so the sharers are taken kind by kind.
     *
     * @param admitted the pairs that count, or null if all do
     */
    void countVolumes(VolumeCounter counter, @Nullable LongSet admitted) {
        IntToLongFunction kindAt = sharer -> allKinds.ofEnd(kind(sharer), node(sharer));
        int[] byKind = IntStream.range(0, size).toArray();
        for (int first = 0, end = 0; first < byKind.length; first = end) {
            end = endOfItem(first);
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
                    int node = node(byKind[i]);
                    long count = admitted == null
                            ? to - from - (i >= from && i < to ? 1 : 0)
                            : Arrays.stream(byKind, from, to)
                                    .filter(other -> admitted.contains(Pairs.edge(node, node(other))))
                                    .count();
                    if (count > 0) {
                        counter.add(
                                node,
                                counter.pool(kindAt.applyAsLong(byKind[i]), kind),
                                (double) count / (end - first - 1));
                    }
                }
            }
        }
    }
}
