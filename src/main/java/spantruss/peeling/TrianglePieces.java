package spantruss.peeling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.RadixSort;

/**
 * Finds triangle-connected pieces by a breadth-first walk from an edge to the other edges of its triangles. Each edge
 * is visited by at most one walk, so all walks together take O(m^1.5) time.
 */
final class TrianglePieces {
    /**
     * For a node with more edges than this, {@link #unmet} begins at the node's degree, instead of at the exact number
     * of its edges that have enough trussness for the walk. Such a node may be in very many pieces, and counting its
     * edges for each piece would take quadratic time. Too high a number only makes the walk skip fewer edges.
     */
    private static final int MOST_EDGES_COUNTED = 4096;

    private final Adjacency adjacency;
    private final int[] trussness;
    /** For each edge, the number of the walk that visited it, or 0. */
    private final int[] walkOf;

    private final int[] queue;
    private final int[] newNumbers;
    // For each node, reachedBy is the latest walk that reached it. unmet is an upper bound on the number of the node's
    // edges that this walk could still visit.
    private final int[] reachedBy;
    private final int[] unmet;
    private int walks;

    /**
     * Prepares the walks. A walk from an edge uses only triangles whose edges all have at least that edge's trussness.
     */
    TrianglePieces(Adjacency adjacency, int[] trussness) {
        this.adjacency = adjacency;
        this.trussness = trussness;
        this.walkOf = new int[trussness.length];
        this.queue = new int[trussness.length];
        this.newNumbers = new int[adjacency.graph().nodeBound];
        this.reachedBy = new int[newNumbers.length];
        this.unmet = new int[newNumbers.length];
    }

    /** The pieces of the whole graph that hold at least one of the wanted runs. */
    static List<EdgeList> with(EdgeList graph, IntPredicate wanted) {
        TrianglePieces pieces = new TrianglePieces(new Adjacency(graph), new int[graph.edgeCount()]);
        List<EdgeList> found = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            EdgeList piece = wanted.test(graph.run(edge)) ? pieces.innermostAround(edge) : null;
            if (piece != null) {
                found.add(piece);
            }
        }
        return found;
    }

    /**
     * Takes k to be the trussness of the edge {@code seed}, and returns the piece of the k-truss that holds that edge.
     * Returns null if the piece has an edge of a higher trussness, or if an earlier call has already walked the piece.
     */
    @Nullable
    EdgeList innermostAround(int seed) {
        if (walkOf[seed] != 0) {
            return null;
        }
        int level = trussness[seed];
        walks++;
        // Where trusses are nested, most walks end at the first edge, which is found out before any node's edges are
        // counted.
        int first = adjacency.findTriangles(seed);
        for (int t = 0; t < first; t++) {
            if (isWithin(t, level)
                    && (leadsHigher(adjacency.left(t), level) || leadsHigher(adjacency.right(t), level))) {
                walkOf[seed] = walks;
                return null;
            }
        }
        int size = enqueue(seed, level, 0);
        EdgeList graph = adjacency.graph();
        for (int next = 0; next < size; next++) {
            // If the walk has found every edge at both nodes of this edge, its triangles can lead to nothing new. In a
            // dense piece this skips nearly all edges.
            boolean leadsOn = unmet[graph.tail[queue[next]]] + unmet[graph.head[queue[next]]] > 0;
            int triangles = next == 0 ? first : leadsOn ? adjacency.findTriangles(queue[next]) : 0;
            for (int t = 0; t < triangles; t++) {
                int left = adjacency.left(t);
                int right = adjacency.right(t);
                if (isWithin(t, level)) {
                    if (leadsHigher(left, level) || leadsHigher(right, level)) {
                        return null;
                    }
                    size = enqueue(right, level, enqueue(left, level, size));
                }
            }
        }
        if (size == queue.length) {
            return graph;
        }
        RadixSort.sortInPlace(queue, size, graph.job);
        return graph.select(queue, 0, size, newNumbers);
    }

    /** Whether the other two edges of a triangle that has just been found are in the truss of this order. */
    private boolean isWithin(int triangle, int level) {
        return trussness[adjacency.left(triangle)] >= level && trussness[adjacency.right(triangle)] >= level;
    }

    /**
     * Whether meeting this edge shows that the current piece has an edge of a trussness above {@code level}. That is so
     * if the edge itself has one. It is also so if an earlier walk visited the edge: that walk was in the same piece,
     * and can have left the current walk's first edge unvisited only by giving up at a higher trussness.
     */
    private boolean leadsHigher(int edge, int level) {
        return trussness[edge] > level || (walkOf[edge] != 0 && walkOf[edge] != walks);
    }

    private int enqueue(int edge, int level, int size) {
        if (walkOf[edge] != 0) {
            return size;
        }
        walkOf[edge] = walks;
        queue[size] = edge;
        meet(adjacency.graph().tail[edge], level);
        meet(adjacency.graph().head[edge], level);
        return size + 1;
    }

    private void meet(int node, int level) {
        if (reachedBy[node] != walks) {
            reachedBy[node] = walks;
            unmet[node] = adjacency.degree(node) > MOST_EDGES_COUNTED ? adjacency.degree(node) : edgesFrom(level, node);
        }
        unmet[node]--;
    }

    private int edgesFrom(int level, int node) {
        int count = 0;
        for (int slot = adjacency.firstSlot(node); slot < adjacency.firstSlot(node + 1); slot++) {
            count += trussness[adjacency.edgeAt(slot)] >= level ? 1 : 0;
        }
        return count;
    }
}
