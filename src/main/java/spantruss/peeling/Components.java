package spantruss.peeling;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import spantruss.arrays.DisjointSets;

/** Splits a graph into its connected components with a union-find structure, in close to linear time. */
public final class Components {
    private Components() {}

    /** Hands over each component that has at least one of the wanted edges. */
    public static void forEachWith(EdgeList graph, IntPredicate wanted, Consumer<EdgeList> sink) {
        DisjointSets connected = new DisjointSets(graph.nodeBound);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            connected.join(graph.tail[edge], graph.head[edge]);
        }
        int[] roots = new int[graph.edgeCount()];
        boolean[] isWanted = new boolean[graph.nodeBound];
        boolean isConnected = true;
        for (int edge = 0; edge < roots.length; edge++) {
            roots[edge] = connected.find(graph.tail[edge]);
            isWanted[roots[edge]] |= wanted.test(edge);
            isConnected &= roots[edge] == roots[0];
        }
        // A connected graph is handed over as it is, unless an eighth or more of its node numbers have no edge. Then it
        // is worth making a copy with the nodes numbered afresh, which shrinks every array that is indexed by node.
        if (isConnected && roots.length > 0 && isWanted[roots[0]] && 8L * graph.nodeCount() > 7L * graph.nodeBound) {
            sink.accept(graph);
        } else {
            graph.forEachPart(roots, root -> isWanted[root], (component, root) -> sink.accept(component));
        }
    }
}
