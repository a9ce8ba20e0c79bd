package spantruss.graph.collect;

/**
 * Holds contacts until there are enough to look up the numbers of their nodes in one loop. Each look-up usually misses
 * the processor's cache. In a tight loop the processor waits for several misses at once, which it cannot do when a step
 * of the database scan comes between any two look-ups.
 */
final class ContactBatch {
    /** One entry in each of the eight arrays. */
    static final int BYTES_PER_CONTACT = 52;

    final long[] tieNumbers;
    final long[] nodes;
    final long[] others;
    final long[] slots;
    final int[] kinds;
    final double[] weights;
    final int[] nodeIds;
    final int[] otherIds;
    int size;

    ContactBatch(int capacity) {
        tieNumbers = new long[capacity];
        nodes = new long[capacity];
        others = new long[capacity];
        slots = new long[capacity];
        kinds = new int[capacity];
        weights = new double[capacity];
        nodeIds = new int[capacity];
        otherIds = new int[capacity];
    }
}
