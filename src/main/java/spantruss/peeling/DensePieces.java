package spantruss.peeling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import spantruss.arrays.Pairs;

/**
 * Finds the triangle-connected pieces of a dense graph by a breadth-first search from edge to edge. It works on a
 * {@link BitMatrix}, so the triangles of an edge cost one step for every 64 nodes of the graph.
 */
final class DensePieces {
    private final EdgeList graph;

    private final BitMatrix rows;
    private final BitMatrix unseen;
    private final long[] queue;
    private int queued;

    private DensePieces(EdgeList graph) {
        this.graph = graph;
        this.rows = BitMatrix.of(graph);
        this.unseen = rows.copy();
        this.queue = new long[graph.edgeCount()];
    }

    /** The pieces that hold at least one of the wanted runs. */
    static List<EdgeList> with(EdgeList graph, IntPredicate wanted) {
        DensePieces walk = new DensePieces(graph);
        List<EdgeList> found = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount() && walk.queued < graph.edgeCount(); edge++) {
            if (walk.has(walk.unseen, edge) && wanted.test(graph.run(edge))) {
                found.add(walk.around(edge));
            }
        }
        return found;
    }

    private EdgeList around(int seed) {
        BitMatrix unseenBefore = unseen.copy();
        int next = queued;
        enqueue(graph.tail(seed), graph.head(seed));
        for (; next < queued && queued < queue.length; next++) {
            graph.job().checkpoint(next);
            int one = Pairs.high(queue[next]);
            int other = Pairs.low(queue[next]);
            for (int word = 0; word < rows.wordsPerRow(); word++) {
                long corners = rows.neighbours(one, word) & rows.neighbours(other, word);
                enqueueAll(one, word, corners);
                enqueueAll(other, word, corners);
            }
        }
        return graph.where(edge -> has(unseenBefore, edge) && !has(unseen, edge));
    }

    private void enqueueAll(int node, int word, long corners) {
        for (long bits = corners & unseen.neighbours(node, word); bits != 0; bits &= bits - 1) {
            enqueue(node, BitMatrix.lowestNode(word, bits));
        }
    }

    private void enqueue(int one, int other) {
        unseen.remove(one, other);
        queue[queued++] = Pairs.of(one, other);
    }

    private boolean has(BitMatrix matrix, int edge) {
        return matrix.has(graph.tail(edge), graph.head(edge));
    }
}
