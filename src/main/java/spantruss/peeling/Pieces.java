package spantruss.peeling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks from an edge through shared triangles to find its triangle-connected piece. Each edge is walked once. */
public final class Pieces {
    private final Adjacency adjacency;
    private final int[] trussness;
    private final int[] walkOf;
    private final int[] queue;
    private final int[] renamed;
    private int walks;

    /** Prepares to find the pieces of the trusses that these levels describe. */
    public Pieces(Adjacency adjacency, int[] trussness) {
        this.adjacency = adjacency;
        this.trussness = trussness;
        this.walkOf = new int[trussness.length];
        this.queue = new int[trussness.length];
        this.renamed = new int[adjacency.graph().nodeBound];
    }

    /** All the pieces of a k-truss that is not empty. */
    public static List<EdgeList> of(EdgeList graph, int k) {
        // Two pieces need 2k - 1 nodes: k each if apart, and 2k - 2 neighbours for any node that they share.
        if (graph.nodeCount() < 2L * k - 1) {
            return List.of(graph);
        }
        Pieces pieces = new Pieces(new Adjacency(graph), new int[graph.edgeCount()]);
        List<EdgeList> found = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            EdgeList piece = pieces.innermostAround(edge);
            if (piece != null) {
                found.add(piece);
            }
        }
        return found;
    }

    /**
     * The edge's piece in the truss of its own level, or null if that piece reaches into a higher truss or has been
     * returned already.
     */
    public @Nullable EdgeList innermostAround(int seed) {
        if (walkOf[seed] != 0) {
            return null;
        }
        int level = trussness[seed];
        walkOf[seed] = ++walks;
        queue[0] = seed;
        int size = 1;
        for (int next = 0; next < size && size < queue.length; next++) {
            int triangles = adjacency.findTriangles(queue[next]);
            for (int t = 0; t < triangles; t++) {
                int left = adjacency.left(t);
                int right = adjacency.right(t);
                if (trussness[left] >= level && trussness[right] >= level) {
                    if (leadsHigher(left, level) || leadsHigher(right, level)) {
                        return null;
                    }
                    size = enqueue(right, enqueue(left, size));
                }
            }
        }
        Arrays.sort(queue, 0, size);
        return adjacency.graph().select(queue, 0, size, renamed);
    }

    // An earlier walk that reached this piece and did not take all of it must have stopped at a higher truss.
    private boolean leadsHigher(int edge, int level) {
        return trussness[edge] > level || (walkOf[edge] != 0 && walkOf[edge] != walks);
    }

    private int enqueue(int edge, int size) {
        if (walkOf[edge] != 0) {
            return size;
        }
        walkOf[edge] = walks;
        queue[size] = edge;
        return size + 1;
    }
}
