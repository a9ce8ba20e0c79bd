package spantruss.peeling;

import java.util.BitSet;

/** A quick test of which shells may hold a maximal community. A shell is all edges of a graph that have one order. */
final class Shells {
    private Shells() {}

    /**
     * The orders, from {@code minK} up, whose shell could hold a maximal community that ends at the graph's earliest
     * end. The shell needs enough edges, at least one new edge, and at least one edge with that end. A community
     * without a new edge already existed one window earlier, and one without an edge that ends there lasts longer.
     *
     * @param orders the order of each edge, or 0 to leave the edge out
     */
    static BitSet candidateOrders(EdgeList graph, int[] orders, int minK, int firstNewRun, Cohesion cohesion) {
        int highest = 0;
        for (int order : orders) {
            highest = Math.max(highest, order);
        }
        int[] count = new int[highest + 1];
        BitSet candidates = new BitSet();
        BitSet ending = new BitSet();
        for (int edge = 0; edge < orders.length; edge++) {
            count[orders[edge]]++;
            if (graph.run(edge) >= firstNewRun) {
                candidates.set(orders[edge]);
            }
        }
        for (int edge = orders.length - 1; edge >= 0 && graph.end(edge) == graph.earliestEnd(); edge--) {
            ending.set(orders[edge]);
        }
        candidates.and(ending);
        for (int k = candidates.nextSetBit(0); k >= 0; k = candidates.nextSetBit(k + 1)) {
            candidates.set(k, k >= minK && count[k] >= cohesion.leastEdges(k));
        }
        return candidates;
    }
}
