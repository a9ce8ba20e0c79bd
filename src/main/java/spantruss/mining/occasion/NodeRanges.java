package spantruss.mining.occasion;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Sorted;
import spantruss.graph.ContactWalk;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Gives each of some nodes a range of positions, one for each of its occasions, in arrays that the caller keeps. */
public final class NodeRanges {
    /** Stores what the caller wants to know of an occasion at its position. Threads call it at once. */
    public interface Placer {
        void place(int occasion, int position);
    }

    private final Occasions all;
    private final @Nullable BitSet wanted;
    private final int[] first;

    /** {@code wanted} is null for all nodes. The range of any other node is empty. */
    public NodeRanges(Occasions all, @Nullable BitSet wanted) {
        this.all = all;
        this.wanted = wanted;
        all.job.charge(Integer.BYTES * (all.nodes().size() + 1L));
        this.first = new int[all.nodes().size() + 1];
        for (int node = 0; node + 1 < first.length; node++) {
            first[node + 1] = first[node] + (wanted == null || wanted.get(node) ? all.countOf(node) : 0);
        }
    }

    public int size() {
        return first[first.length - 1];
    }

    public int first(int node) {
        return first[node];
    }

    public int end(int node) {
        return first[node + 1];
    }

    /** Places each node's occasions in their own order. Every thread reads all occasions, and places those of its share of the nodes. */
    public void fill(Placer placer) {
        Job job = all.job;
        int slices = Math.min(job.concurrency(), Math.min(4, 1 + size() / 100_000));
        job.begin("arranging occasions", slices);
        try (PeakCharge memory = job.peakCharge()) {
            memory.cover((long) Integer.BYTES * first.length + (long) slices * first.length / 8);
            int[] next = first.clone();
            job.forEach(slices, slices, slice -> {
                long[] own = nodesOf(slice, slices);
                for (int occasion = 0; occasion < all.size(); occasion++) {
                    job.checkpoint(occasion);
                    int node = all.node(occasion);
                    if ((own[node >>> 6] >>> node & 1) != 0) {
                        placer.place(occasion, next[node]++);
                    }
                }
                job.advance(1);
            });
        }
    }

    /** One bit for each node, which is set for the wanted nodes of a slice. The slices have about as many occasions each. */
    private long[] nodesOf(int slice, int slices) {
        BitSet own = new BitSet(first.length);
        own.set(
                Sorted.firstAtLeast(first, 0, first.length, ContactWalk.startOf(slice, slices, size())),
                Sorted.firstAtLeast(first, 0, first.length, ContactWalk.startOf(slice + 1, slices, size())));
        if (wanted != null) {
            own.and(wanted);
        }
        return Arrays.copyOf(own.toLongArray(), first.length / Long.SIZE + 1);
    }
}
