package spantruss.peeling;

import java.util.function.IntPredicate;

/**
 * Computes the <em>order</em> of each edge: the highest k whose core holds the edge (Batagelj and Zaversnik, "An O(m)
 * Algorithm for Cores Decomposition of Networks", 2003).
 *
 * <p>It removes a node of the lowest degree again and again, which gives for each node the highest k whose core holds
 * the node. An edge is in a core when both its nodes are, so its order is the lower of their two values. The time is
 * linear. One instance can decompose several subsets of a graph's edges, and uses the same arrays for all of them.
 */
final class CoreDecomposition {
    private final EdgeList graph;
    private final int[] firstSlot;
    private final int[] neighbour;

    CoreDecomposition(EdgeList graph) {
        this.graph = graph;
        this.firstSlot = new int[graph.nodeBound + 1];
        this.neighbour = new int[2 * graph.edgeCount()];
        int[] degree = graph.degrees();
        for (int node = 0; node < degree.length; node++) {
            firstSlot[node + 1] = firstSlot[node] + degree[node];
        }
    }

    /** The order of each edge in the subgraph of the edges that pass the test, and 0 for the other edges. */
    int[] ofEdges(IntPredicate inPart) {
        int[] orders = new int[graph.edgeCount()];
        int[] listed = new int[graph.nodeBound];
        for (int edge = 0; edge < orders.length; edge++) {
            if (inPart.test(edge)) {
                orders[edge] = Integer.MAX_VALUE;
                neighbour[firstSlot[graph.tail[edge]] + listed[graph.tail[edge]]++] = graph.head[edge];
                neighbour[firstSlot[graph.head[edge]] + listed[graph.head[edge]]++] = graph.tail[edge];
            }
        }
        int[] core = ofNodes(listed);
        for (int edge = 0; edge < orders.length; edge++) {
            orders[edge] = Math.min(orders[edge], Math.min(core[graph.tail[edge]], core[graph.head[edge]]));
        }
        return orders;
    }

    private int[] ofNodes(int[] listed) {
        int[] degree = listed.clone();
        WeakestFirst nodes = new WeakestFirst(degree);
        for (int next = 0; next < degree.length && !nodes.areAllEqualFrom(next); next++) {
            graph.job.checkpoint(next);
            int node = nodes.at(next);
            assert next == 0 || degree[node] >= degree[nodes.at(next - 1)] : "nodes must be peeled weakest first";
            for (int slot = firstSlot[node]; slot < firstSlot[node] + listed[node]; slot++) {
                nodes.weaken(neighbour[slot], degree[node]);
            }
        }
        return degree;
    }
}
