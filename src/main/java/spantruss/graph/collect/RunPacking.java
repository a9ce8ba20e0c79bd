package spantruss.graph.collect;

import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;

/**
 * Packs a pair and its first and last rank into a single long, such that the longs sort by pair and then by first rank.
 * Each field gets only the bits that its largest value needs. The low 8 bits of the leading node are left out: they
 * equal the number of the partition, which the caller passes in to unpack the pair.
 */
final class RunPacking {
    private final int nodeBits;
    private final int rankBits;
    private final int lengthBits;

    /**
     * Sizes the fields.
     *
     * @param nodeCount an upper bound on the numbers of the nodes and items in the pairs
     * @param hasIntervals whether a last rank may be later than its first
     */
    RunPacking(int nodeCount, int rankCount, boolean hasIntervals) {
        this.nodeBits = RadixSort.bitsFor(nodeCount);
        this.rankBits = RadixSort.bitsFor(rankCount);
        this.lengthBits = hasIntervals ? rankBits : 0;
    }

    /** Whether a pair and its ranks fit in a long, as {@link #pack} requires. {@link #packPair} always fits. */
    boolean fits() {
        return Math.max(0, nodeBits - ContactBuffer.PARTITION_BITS) + nodeBits + rankBits + lengthBits < Long.SIZE;
    }

    long pack(long pair, int first, int last) {
        return (packPair(pair) << rankBits | first) << lengthBits | (last - first);
    }

    long pair(long packed, int partition) {
        return unpackPair(packed >>> (rankBits + lengthBits), partition);
    }

    int first(long packed) {
        return lowBits(packed >>> lengthBits, rankBits);
    }

    int last(long packed) {
        return first(packed) + lowBits(packed, lengthBits);
    }

    long packPair(long pair) {
        return (long) (Pairs.high(pair) >>> ContactBuffer.PARTITION_BITS) << nodeBits | Pairs.low(pair);
    }

    long unpackPair(long packedPair, int partition) {
        int high = (int) (packedPair >>> nodeBits) << ContactBuffer.PARTITION_BITS | partition;
        return Pairs.of(high, lowBits(packedPair, nodeBits));
    }

    private static int lowBits(long word, int count) {
        return (int) word & ((1 << count) - 1);
    }
}
