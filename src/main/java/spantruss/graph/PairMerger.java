package spantruss.graph;

import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Sorts the contacts of one window, and adds up those of each pair. One merger serves one thread. */
public final class PairMerger {
    /** The contacts at the indexes {@code [from, to)} of three arrays. */
    public static final class Range {
        final long[] pairs;
        final double[] weights;
        final long[] kinds;
        final int from;
        final int to;

        /**
         * Wraps the arrays.
         *
         * @param pairs two nodes, or an item and a node, as their places in the {@link IdOrder}, packed by {@link Pairs}
         * @param weights empty if each weighs 1
         * @param kinds the contact's kind for each half of the pair, packed in the same way; empty without {@code controlFor}
         */
        public Range(long[] pairs, double[] weights, long[] kinds, int from, int to) {
            this.pairs = pairs;
            this.weights = weights;
            this.kinds = kinds;
            this.from = from;
            this.to = to;
        }

        public int size() {
            return to - from;
        }

        public long pair(int index) {
            return pairs[from + index];
        }

        /** The kind of a direct contact, which is the same for both of its ends. */
        public int kind(int index) {
            return Pairs.low(kinds[from + index]);
        }
    }

    /** Takes a pair, the number of its contacts, the sum of their weights, and the first in order of their kinds. */
    public interface Sink {
        void add(long pair, int count, double weight, long kinds);
    }

    private final int nodeBits;
    private final Kinds kinds;
    private final RadixSort sort;
    private final PeakCharge copyMemory;
    private final Job job;

    public PairMerger(int nodeCount, Kinds kinds, PeakCharge scratch, Job job) {
        this.nodeBits = RadixSort.bitsFor(nodeCount);
        this.kinds = kinds;
        this.sort = new RadixSort(scratch.another(), job);
        this.copyMemory = scratch.another();
        this.job = job;
    }

    /** Gives the distinct pairs to the sink, ascending. */
    public void merge(Range contacts, Sink sink) {
        int count = contacts.size();
        boolean hasWeights = contacts.weights.length > 0;
        boolean hasKinds = contacts.kinds.length > 0;
        long[] keys = sorted(contacts, hasWeights || hasKinds);
        int[] order = sort.payload();
        for (int from = 0, to = 0; from < count; from = to) {
            double weight = 0;
            long firstKinds = hasKinds ? contacts.kinds[order[from]] : 0;
            for (; to < count && keys[to] == keys[from]; to++) {
                job.checkpoint(to + 1L);
                weight += hasWeights ? contacts.weights[order[to]] : 1;
                firstKinds =
                        hasKinds && to > from ? kinds.firstPair(firstKinds, contacts.kinds[order[to]]) : firstKinds;
            }
            long pair = Pairs.of((int) (keys[from] >>> nodeBits), (int) (keys[from] & ((1L << nodeBits) - 1)));
            sink.add(pair, to - from, weight, firstKinds);
        }
    }

    /** Overwrites the start of the range with its distinct pairs and their kinds, and returns how many they are. */
    public int keepDistinct(Range contacts) {
        // The kinds are read while pairs are reported, so those cannot be overwritten at once.
        int copied = contacts.kinds.length > 0 ? contacts.size() : 0;
        copyMemory.cover((long) Long.BYTES * copied);
        long[] firstKinds = new long[copied];
        int[] count = {0};
        merge(contacts, (pair, unused, weight, both) -> {
            if (firstKinds.length > 0) {
                firstKinds[count[0]] = both;
            }
            contacts.pairs[contacts.from + count[0]++] = pair;
        });
        if (firstKinds.length > 0) {
            System.arraycopy(firstKinds, 0, contacts.kinds, contacts.from, count[0]);
        }
        return count[0];
    }

    // The radix sort takes a pass for every few bits of the key, so the two halves are packed as tightly as possible.
    private long[] sorted(Range contacts, boolean withIndexes) {
        long[] keys = sort.keys(contacts.size(), withIndexes);
        int[] indexes = sort.payload();
        for (int i = 0; i < contacts.size(); i++) {
            long pair = contacts.pairs[contacts.from + i];
            keys[i] = (long) Pairs.high(pair) << nodeBits | Pairs.low(pair);
            if (withIndexes) {
                indexes[i] = contacts.from + i;
            }
        }
        return sort.sort(contacts.size(), withIndexes);
    }
}
