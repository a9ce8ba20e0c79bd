package spantruss.peeling;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Sorted;

/**
 * The neighbours of each node of an {@link EdgeList}, in ascending order. The lists of all nodes lie one after the
 * other in one array, and a <em>slot</em> is an index into that array. It gives one neighbour and the edge that leads
 * there. A node's slots lie from its {@link #firstSlot} up to that of the next node. If two nodes are joined by several
 * edges (runs at different times), those edges fill consecutive slots.
 */
public final class Adjacency {
    /**
     * Common neighbours are found by reading two nodes' lists side by side, unless one list is this many times as long
     * as the other. Then it is quicker to search the long list for each entry of the short one.
     */
    private static final int MERGE_RATIO = 8;

    private final EdgeList graph;
    private final int[] firstSlot;
    private final int[] neighbour;
    private final int[] edgeAt;
    private final int[] leftSlots;
    private final int[] rightSlots;

    /** Null until {@link #supports} has been asked for, and with that the graph is known to be simple. */
    private @Nullable NeighbourBits rows;

    public Adjacency(EdgeList graph) {
        this.graph = graph;
        int[] degree = graph.degrees();
        firstSlot = new int[degree.length + 1];
        int maxDegree = 0;
        for (int node = 0; node < degree.length; node++) {
            firstSlot[node + 1] = firstSlot[node] + degree[node];
            maxDegree = Math.max(maxDegree, degree[node]);
        }
        int[] next = firstSlot.clone();
        int[] unsorted = new int[2 * graph.edgeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            graph.job.checkpoint(edge);
            unsorted[next[graph.tail[edge]]++] = edge;
            unsorted[next[graph.head[edge]]++] = edge;
        }
        // Going through the nodes in ascending order, and appending each to the lists of its neighbours, leaves every
        // list sorted without a sort.
        System.arraycopy(firstSlot, 0, next, 0, next.length);
        neighbour = new int[unsorted.length];
        edgeAt = new int[unsorted.length];
        for (int node = 0; node < degree.length; node++) {
            for (int slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
                graph.job.checkpoint(slot);
                int edge = unsorted[slot];
                int target = next[graph.tail[edge] ^ graph.head[edge] ^ node]++;
                neighbour[target] = node;
                edgeAt[target] = edge;
            }
        }
        leftSlots = new int[maxDegree + 1];
        rightSlots = new int[maxDegree + 1];
    }

    public EdgeList graph() {
        return graph;
    }

    public int firstSlot(int node) {
        return firstSlot[node];
    }

    public int neighbour(int slot) {
        return neighbour[slot];
    }

    public int edgeAt(int slot) {
        return edgeAt[slot];
    }

    public int degree(int node) {
        return firstSlot[node + 1] - firstSlot[node];
    }

    /**
     * Of the edge's two nodes, the one with fewer neighbours. After {@link #findTriangles}, {@link #left} gives each
     * triangle's other edge at this node, and {@link #leftSlot} gives that edge's slot among this node's slots.
     */
    public int leftNode(int edge) {
        return degree(graph.tail[edge]) <= degree(graph.head[edge]) ? graph.tail[edge] : graph.head[edge];
    }

    public int rightNode(int edge) {
        return graph.tail[edge] ^ graph.head[edge] ^ leftNode(edge);
    }

    /**
     * Finds the triangles that the edge lies in, and returns their number. Until the next call, {@link #left} and
     * {@link #right} give the other two edges of each triangle.
     *
     * <p>If the edge's nodes have the degrees d &le; D, this takes O(d log(D/d)) steps. That is within O(sqrt(dD)), and
     * adds up to O(m^1.5) over all edges.
     */
    public int findTriangles(int edge) {
        int few = leftNode(edge);
        int many = graph.tail[edge] ^ graph.head[edge] ^ few;
        if (degree(few) >= 64 || (edge & 255) == 0) {
            graph.job.checkpoint();
        }
        if (rows != null && rows.has(many)) {
            return rows.findCommon(this, few, many, leftSlots, rightSlots);
        }
        return degree(many) / MERGE_RATIO < degree(few) ? merge(few, many) : gallop(few, many);
    }

    public int left(int triangle) {
        return edgeAt[leftSlots[triangle]];
    }

    public int right(int triangle) {
        return edgeAt[rightSlots[triangle]];
    }

    public int leftSlot(int triangle) {
        return leftSlots[triangle];
    }

    public int rightSlot(int triangle) {
        return rightSlots[triangle];
    }

    /** How many triangles each edge lies in. The graph must be simple. */
    public int[] supports() {
        assert isSimple() : "parallel edges would count a triangle twice";
        rows = NeighbourBits.of(this, leftSlots.length - 1);
        int[] support = new int[graph.edgeCount()];
        byte[] isNeighbour = new byte[graph.nodeBound];
        for (int node = 0; node < isNeighbour.length; node++) {
            mark(node, isNeighbour, (byte) 1);
            for (int slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
                int other = neighbour[slot];
                // The triangles of each edge are counted once: the neighbours of its node of higher degree are marked,
                // and those of its other node are read. Reading the shorter list is what keeps the total within
                // O(m^1.5).
                if (degree(other) < degree(node) || (degree(other) == degree(node) && other < node)) {
                    support[edgeAt[slot]] = countMarked(other, isNeighbour);
                }
                graph.job.checkpoint(slot);
            }
            mark(node, isNeighbour, (byte) 0);
        }
        return support;
    }

    private boolean isSimple() {
        return IntStream.range(0, graph.nodeBound)
                .allMatch(node -> IntStream.range(firstSlot[node] + 1, firstSlot[node + 1])
                        .allMatch(slot -> neighbour[slot - 1] < neighbour[slot]));
    }

    private void mark(int node, byte[] marks, byte value) {
        for (int slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
            marks[neighbour[slot]] = value;
        }
    }

    private int countMarked(int node, byte[] marks) {
        int count = 0;
        for (int slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
            count += marks[neighbour[slot]];
        }
        return count;
    }

    private int merge(int few, int many) {
        int i = firstSlot[few];
        int j = firstSlot[many];
        int iEnd = firstSlot[few + 1];
        int jEnd = firstSlot[many + 1];
        int count = 0;
        while (i < iEnd && j < jEnd) {
            int difference = neighbour[i] - neighbour[j];
            int below = difference >>> 31;
            int above = -difference >>> 31;
            leftSlots[count] = i;
            rightSlots[count] = j;
            count += 1 - below - above;
            i += 1 - above;
            j += 1 - below;
        }
        return count;
    }

    private int gallop(int few, int many) {
        int j = firstSlot[many];
        int jEnd = firstSlot[many + 1];
        int count = 0;
        for (int i = firstSlot[few]; i < firstSlot[few + 1] && j < jEnd; i++) {
            j = Sorted.firstAtLeast(neighbour, j, jEnd, neighbour[i]);
            if (j < jEnd && neighbour[j] == neighbour[i]) {
                leftSlots[count] = i;
                rightSlots[count++] = j++;
            }
        }
        return count;
    }
}
