package spantruss.peeling;

/**
 * The adjacency matrix of a simple undirected graph, as one row of bits for each node. The common neighbours of two
 * nodes are the AND of their rows, so one machine word tests 64 possible triangles of an edge.
 *
 * <p>A <em>mask</em> is a set of nodes in the same layout as a row. The instance methods are small and have no asserts,
 * because the JIT compiler has to inline them into the innermost loops of peeling.
 */
final class BitMatrix {
    private final int words;
    private final long[] bits;

    private BitMatrix(int words, long[] bits) {
        this.words = words;
        this.bits = bits;
    }

    static BitMatrix withoutEdges(int nodes) {
        return new BitMatrix(wordsFor(nodes), new long[nodes * wordsFor(nodes)]);
    }

    static BitMatrix of(EdgeList graph) {
        BitMatrix matrix = withoutEdges(graph.nodeBound);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            matrix.add(graph.tail[edge], graph.head[edge]);
        }
        assert countBits(matrix.bits) == 2L * graph.edgeCount() : "a matrix cannot hold loops or parallel edges";
        return matrix;
    }

    static int wordsFor(int nodes) {
        return (nodes + 63) >>> 6;
    }

    static int countBits(long[] mask) {
        int count = 0;
        for (long word : mask) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The node that the lowest set bit stands for, where the bits come from the given word of a row or a mask. */
    static int lowestNode(int word, long bits) {
        return word << 6 | Long.numberOfTrailingZeros(bits);
    }

    BitMatrix copy() {
        return new BitMatrix(words, bits.clone());
    }

    int wordsPerRow() {
        return words;
    }

    /** One word of the node's row: a bit for each of the 64 nodes from {@code 64 * word} on, set for its neighbours. */
    long neighbours(int node, int word) {
        return bits[node * words + word];
    }

    boolean has(int one, int other) {
        return (neighbours(one, other >>> 6) & 1L << other) != 0;
    }

    void add(int one, int other) {
        bits[one * words + (other >>> 6)] |= 1L << other;
        bits[other * words + (one >>> 6)] |= 1L << one;
    }

    void remove(int one, int other) {
        bits[one * words + (other >>> 6)] &= ~(1L << other);
        bits[other * words + (one >>> 6)] &= ~(1L << one);
    }

    int countNeighboursIn(int node, long[] mask) {
        long[] all = bits;
        int row = node * words;
        int count = 0;
        for (int i = 0; i < mask.length; i++) {
            count += Long.bitCount(all[row + i] & mask[i]);
        }
        return count;
    }

    int countCommonNeighbours(int one, int other) {
        int oneRow = one * words;
        int otherRow = other * words;
        int count = 0;
        for (int i = 0; i < words; i++) {
            count += Long.bitCount(bits[oneRow + i] & bits[otherRow + i]);
        }
        return count;
    }
}
