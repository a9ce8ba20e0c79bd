package spantruss.peeling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Finds a core of an {@link EdgeList} in linear time. */
final class SparseCore {
    /** Sweeps are several times cheaper than building adjacency, but a long chain would need one for each link. */
    private static final int SWEEP_WORK_PER_EDGE = 16;

    private SparseCore() {}

    static EdgeList of(EdgeList graph, int minDegree) {
        int[] degree = graph.degrees().clone();
        int[] kept = new int[graph.edgeCount()];
        Arrays.setAll(kept, edge -> edge);
        int count = kept.length;
        long budget = (long) SWEEP_WORK_PER_EDGE * count;
        int before;
        do {
            graph.job.checkpoint();
            before = count;
            budget -= count;
            count = sweep(graph, minDegree, degree, kept, count);
        } while (count < before && budget > 0);
        EdgeList swept = count == kept.length ? graph : graph.select(kept, 0, count, new int[graph.nodeBound]);
        return count == before ? swept : peel(swept, minDegree);
    }

    // Without branches, because whether an edge stays is close to random.
    private static int sweep(EdgeList graph, int minDegree, int[] degree, int[] kept, int count) {
        int[] tail = graph.tail;
        int[] head = graph.head;
        int stayed = 0;
        for (int i = 0; i < count; i++) {
            int edge = kept[i];
            int tailDegree = degree[tail[edge]];
            int headDegree = degree[head[edge]];
            int goes = ((tailDegree - minDegree) | (headDegree - minDegree)) >>> 31;
            degree[tail[edge]] = tailDegree - goes;
            degree[head[edge]] = headDegree - goes;
            kept[stayed] = edge;
            stayed += 1 - goes;
        }
        return stayed;
    }

    private static EdgeList peel(EdgeList graph, int minDegree) {
        Adjacency adjacency = new Adjacency(graph);
        int[] degree = graph.degrees().clone();
        IntArrayList weak = new IntArrayList();
        for (int node = 0; node < degree.length; node++) {
            if (degree[node] < minDegree) {
                weak.add(node);
            }
        }
        for (int next = 0; next < weak.size(); next++) {
            int node = weak.getInt(next);
            for (int slot = adjacency.firstSlot(node); slot < adjacency.firstSlot(node + 1); slot++) {
                graph.job.checkpoint(slot);
                if (degree[adjacency.neighbour(slot)]-- == minDegree) {
                    weak.add(adjacency.neighbour(slot));
                }
            }
        }
        return graph.where(edge -> degree[graph.tail[edge]] >= minDegree && degree[graph.head[edge]] >= minDegree);
    }

    /** The greatest d such that more than d nodes have at least degree d, as those of a d-core must. */
    static int limit(int[] degree) {
        int[] withDegree = new int[degree.length + 1];
        for (int d : degree) {
            withDegree[d]++;
        }
        int atLeast = 0;
        for (int d = degree.length; d > 0; d--) {
            atLeast += withDegree[d];
            if (atLeast > d) {
                return d;
            }
        }
        return 0;
    }
}
