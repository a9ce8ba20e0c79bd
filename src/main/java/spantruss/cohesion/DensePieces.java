package spantruss.cohesion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import spantruss.arrays.Pairs;
import spantruss.peeling.EdgeList;

/** Walks the triangle-connected pieces of a dense graph on bit rows, where a word holds 64 triangles of an edge. */
final class DensePieces {
    private final EdgeList graph;
    private final int words;
    private final long[] rows;
    private final long[] unseen;
    private final long[] queue;
    private int queued;

    private DensePieces(EdgeList graph) {
        this.graph = graph;
        this.words = (graph.nodeBound() + 63) >>> 6;
        this.rows = new long[graph.nodeBound() * words];
        this.queue = new long[graph.edgeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            flip(rows, graph.tail(edge), graph.head(edge));
        }
        this.unseen = rows.clone();
    }

    /** The pieces that have one of the wanted runs. */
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
        long[] unseenBefore = unseen.clone();
        int next = queued;
        enqueue(graph.tail(seed), graph.head(seed));
        for (; next < queued && queued < queue.length; next++) {
            graph.job().checkpoint(next);
            int one = Pairs.high(queue[next]);
            int other = Pairs.low(queue[next]);
            for (int word = 0; word < words; word++) {
                long corners = rows[one * words + word] & rows[other * words + word];
                enqueueAll(one, word, corners);
                enqueueAll(other, word, corners);
            }
        }
        return graph.where(edge -> has(unseenBefore, edge) && !has(unseen, edge));
    }

    private void enqueueAll(int node, int word, long corners) {
        for (long bits = corners & unseen[node * words + word]; bits != 0; bits &= bits - 1) {
            enqueue(node, word << 6 | Long.numberOfTrailingZeros(bits));
        }
    }

    private void enqueue(int one, int other) {
        flip(unseen, one, other);
        queue[queued++] = Pairs.of(one, other);
    }

    private boolean has(long[] bits, int edge) {
        return (bits[graph.tail(edge) * words + (graph.head(edge) >>> 6)] & 1L << graph.head(edge)) != 0;
    }

    private void flip(long[] bits, int one, int other) {
        bits[one * words + (other >>> 6)] ^= 1L << other;
        bits[other * words + (one >>> 6)] ^= 1L << one;
    }
}
