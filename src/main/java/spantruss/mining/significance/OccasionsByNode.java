package spantruss.mining.significance;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * The occasions of some nodes, by node. A hub has very many, and is in many sets. So those of its occasions that no company
 * could tell apart are joined into a <em>bundle</em>, which is one of them with a count.
 */
final class OccasionsByNode {
    /** Takes an occasion that stands for {@code count} like it. */
    interface Visitor {
        void visit(int occasion, int count);
    }

    /** With fewer occasions, making a node's bundles would cost more than it saves. */
    private static final int LEAST_TO_BUNDLE = 512;

    /** A bundle in the growing list and in the hash map. */
    private static final int BYTES_PER_GROWING_BUNDLE = 64;

    private static final int FETCHED_AT_ONCE = 64;

    private final Occasions all;
    private final KeyIndex index;
    private final Job job;

    /** For the busiest nodes: each bundle as an occasion and a count, packed by {@link Pairs}. */
    private final Int2ObjectMap<long[]> bundles = new Int2ObjectOpenHashMap<>();

    /** Lists the occasions of the wanted nodes. Other nodes seem to have none. */
    OccasionsByNode(Occasions all, BitSet wanted) {
        this.all = all;
        this.job = all.job;
        PeakCharge scratch = job.peakCharge(all.size() / 8 + all.nodes.size() / 4 + 64L);
        long[] listed = all.bitsOf(wanted);
        this.index = new KeyIndex(
                all.nodes.size(),
                sink -> {
                    for (int word = 0; word < listed.length; word++) {
                        for (long left = listed[word]; left != 0; left &= left - 1) {
                            int occasion = Long.SIZE * word + Long.numberOfTrailingZeros(left);
                            sink.add(all.node(occasion), occasion);
                        }
                    }
                },
                job);
        scratch.close();
    }

    /** Lists the occasions of the nodes that may join a company, with bundles where those save time. */
    static OccasionsByNode ofMembers(Occasions all, BitSet members) {
        OccasionsByNode byNode = new OccasionsByNode(all, members);
        if (all instanceof TieOccasions ties) {
            int[] busy = members.stream()
                    .filter(node -> byNode.size(node) >= LEAST_TO_BUNDLE)
                    .toArray();
            long[][] made = new long[busy.length][];
            all.job.forEachWithScratch(
                    "bundling occasions",
                    busy.length,
                    scratch -> i -> made[i] = byNode.bundle(busy[i], ties, members, scratch));
            for (int i = 0; i < busy.length; i++) {
                byNode.bundles.put(busy[i], made[i]);
            }
        }
        return byNode;
    }

    /** An end whose partner is never a member matters only by its own cell and by that of the other end. */
    private long[] bundle(int node, TieOccasions ties, BitSet members, PeakCharge scratch) {
        LongArrayList found = new LongArrayList();
        Long2IntOpenHashMap bundleOfCells = new Long2IntOpenHashMap();
        forEach(node, (end, count) -> {
            int bundle = found.size();
            if (!members.get(ties.node(end ^ 1))) {
                bundle = bundleOfCells.computeIfAbsent(
                        Pairs.of(ties.cell(end), ties.cell(end ^ 1)), unused -> found.size());
            }
            if (bundle == found.size()) {
                scratch.cover(BYTES_PER_GROWING_BUNDLE * (bundle | 255L));
                found.add(Pairs.of(end, 0));
            }
            found.elements()[bundle] += count;
        });
        job.charge(Long.BYTES * (found.size() + 8L));
        return found.toLongArray();
    }

    void close() {
        index.close();
    }

    /** How many occasions the node has. */
    int size(int node) {
        return index.size(node);
    }

    void forEach(int node, Visitor visitor) {
        long[] bundled = size(node) < LEAST_TO_BUNDLE ? null : bundles.get(node);
        int first = bundled == null ? index.first(node) : 0;
        int end = bundled == null ? index.end(node) : bundled.length;
        for (int from = first; from < end; from += FETCHED_AT_ONCE) {
            job.checkpoint(from - from % FETCHED_AT_ONCE);
            int to = Math.min(end, from + FETCHED_AT_ONCE);
            // A node's occasions lie far apart. Reading several before any is used lets the processor wait for their
            // cache misses at once. The test only keeps the compiler from dropping those reads.
            int cells = 0;
            for (int i = from; i < to; i++) {
                cells |= all.cell(bundled == null ? index.value(i) : Pairs.high(bundled[i]));
            }
            if (cells < 0) {
                throw new IllegalStateException("An occasion has no cell.");
            }
            for (int i = from; i < to; i++) {
                if (bundled == null) {
                    visitor.visit(index.value(i), 1);
                } else {
                    visitor.visit(Pairs.high(bundled[i]), Pairs.low(bundled[i]));
                }
            }
        }
    }
}
