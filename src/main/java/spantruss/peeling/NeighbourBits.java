package spantruss.peeling;

import org.jspecify.annotations.Nullable;

/**
 * The neighbours of a simple graph's busiest nodes, as one row of bits for each. Reading a long list of neighbours to find
 * the few that it has in common with a short one takes most of the time in a sparse graph with a dense middle. A row
 * answers for one neighbour in one step, and also gives its slot in the {@link Adjacency}.
 */
final class NeighbourBits {
    /** Shorter lists are read as quickly as a row is asked. */
    private static final int LEAST_DEGREE = 32;

    private final int words;

    /** For each node, the index of its row's first word, or -1 if it has none. */
    private final int[] rowOf;

    private final long[] bits;

    /** For each word of a row, the slot of the first neighbour that is in that word or a later one. */
    private final int[] firstSlots;

    /** A node gets a row only if it has a neighbour for each word, so the rows take at most 24 bytes an edge. */
    private NeighbourBits(Adjacency adjacency, int nodes, int leastDegree) {
        words = BitMatrix.wordsFor(nodes);
        rowOf = new int[nodes];
        int size = 0;
        for (int node = 0; node < nodes; node++) {
            rowOf[node] = adjacency.degree(node) < leastDegree ? -1 : size;
            size += rowOf[node] < 0 ? 0 : words;
        }
        bits = new long[size];
        firstSlots = new int[size];
        for (int node = 0; node < nodes; node++) {
            if (rowOf[node] >= 0) {
                adjacency.graph().job.checkpoint();
                fill(adjacency, node);
            }
        }
    }

    /** The rows of a graph whose busiest node has this degree, or null if no node would get one. */
    static @Nullable NeighbourBits of(Adjacency adjacency, int highestDegree) {
        int nodes = adjacency.graph().nodeBound;
        int leastDegree = Math.max(LEAST_DEGREE, BitMatrix.wordsFor(nodes));
        return highestDegree < leastDegree ? null : new NeighbourBits(adjacency, nodes, leastDegree);
    }

    private void fill(Adjacency adjacency, int node) {
        int row = rowOf[node];
        for (int slot = adjacency.firstSlot(node); slot < adjacency.firstSlot(node + 1); slot++) {
            bits[row + (adjacency.neighbour(slot) >>> 6)] |= 1L << adjacency.neighbour(slot);
        }
        for (int word = 0, slot = adjacency.firstSlot(node); word < words; word++) {
            firstSlots[row + word] = slot;
            slot += Long.bitCount(bits[row + word]);
        }
    }

    boolean has(int node) {
        return rowOf[node] >= 0;
    }

    /**
     * Finds the common neighbours of two nodes, of which {@code many} must have a row. It writes the slots that lead to
     * them from each node into the two arrays, in ascending order, and returns their number.
     */
    int findCommon(Adjacency adjacency, int few, int many, int[] slotsOfFew, int[] slotsOfMany) {
        int row = rowOf[many];
        int count = 0;
        if (has(few)) {
            for (int word = 0; word < words; word++) {
                for (long common = bits[rowOf[few] + word] & bits[row + word]; common != 0; common &= common - 1) {
                    long below = (common & -common) - 1;
                    slotsOfFew[count] = slotAbove(rowOf[few] + word, below);
                    slotsOfMany[count++] = slotAbove(row + word, below);
                }
            }
            return count;
        }
        for (int slot = adjacency.firstSlot(few); slot < adjacency.firstSlot(few + 1); slot++) {
            int third = adjacency.neighbour(slot);
            slotsOfFew[count] = slot;
            count += (int) (bits[row + (third >>> 6)] >>> third) & 1;
        }
        for (int i = 0; i < count; i++) {
            int third = adjacency.neighbour(slotsOfFew[i]);
            slotsOfMany[i] = slotAbove(row + (third >>> 6), (1L << third) - 1);
        }
        return count;
    }

    /** The slot of the first neighbour in a word that is not among its lowest bits, which the mask gives. */
    private int slotAbove(int word, long below) {
        return firstSlots[word] + Long.bitCount(bits[word] & below);
    }
}
