package spantruss.peeling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/**
 * Cohesion by neighbours. In a k-core each node has at least k neighbours, and a piece is a connected component
 * (Galimberti et al., "Mining (maximal) Span-cores from Temporal Networks", CIKM 2018).
 */
public enum Cores implements Cohesion {
    INSTANCE;

    @Override
    public int leastK() {
        return 1;
    }

    @Override
    public boolean needsTriangles() {
        return false;
    }

    @Override
    public Subgraph peel(Subgraph graph, int k) {
        return graph.core(k);
    }

    @Override
    public List<EdgeList> pieces(EdgeList graph, int k, IntPredicate wanted) {
        List<EdgeList> found = new ArrayList<>();
        Components.forEachWith(graph, edge -> wanted.test(graph.run(edge)), found::add);
        return found;
    }

    // For trusses, a whole piece is rejected if any of its edges is in a truss that is stronger, starts earlier or ends
    // later. For cores that rule would lose too much, because one shared node is enough to join two pieces: a
    // long-lived triangle would hide a brief cycle that touches it. So here only the edges that are in a core that is
    // stronger, starts earlier or ends later are removed, and the rest is peeled again.
    @Override
    public EdgeList findCommunities(EdgeList component, int minK, int firstNewRun, ObjIntConsumer<EdgeList> found) {
        CoreDecomposition cores = new CoreDecomposition(component);
        EdgeList lasting = component.lastingTo(component.earliestEnd() + 1);
        int[] unbeaten = cores.ofEdges(edge -> true);
        int[] later = cores.ofEdges(edge -> edge < lasting.edgeCount());
        clearBeaten(unbeaten, later);
        if (!Shells.candidateOrders(component, unbeaten, minK, firstNewRun, this)
                .isEmpty()) {
            clearBeaten(unbeaten, cores.ofEdges(edge -> component.run(edge) < firstNewRun));
            component.forEachPart(
                    unbeaten,
                    Shells.candidateOrders(component, unbeaten, minK, firstNewRun, this)::get,
                    (shell, k) -> Components.forEachWith(
                            shell.core(k).edges(), edge -> true, piece -> found.accept(piece, k)));
        }
        return lasting.where(edge -> later[edge] >= minK);
    }

    /**
     * Sets an edge's entry in {@code orders} to 0 if its entry in {@code rivals} is as high. The rivals are the orders
     * over a longer span, so such an edge is in a core of the same order that lasts longer or starts earlier.
     */
    private static void clearBeaten(int[] orders, int[] rivals) {
        for (int edge = 0; edge < orders.length; edge++) {
            orders[edge] = rivals[edge] < orders[edge] ? orders[edge] : 0;
        }
    }
}
