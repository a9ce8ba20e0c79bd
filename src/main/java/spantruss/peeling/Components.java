package spantruss.peeling;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Splits a graph into its connected components, in close to linear time. */
public final class Components {
    private Components() {}

    /** Hands over each component that has at least one of the wanted edges. */
    public static void forEachWith(EdgeList graph, IntPredicate wanted, Consumer<EdgeList> sink) {
        int[] parent = new int[graph.nodeBound];
        Arrays.setAll(parent, node -> node);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            parent[root(parent, graph.tail[edge])] = root(parent, graph.head[edge]);
        }
        int[] next = new int[parent.length + 1];
        boolean[] isWanted = new boolean[parent.length];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int root = root(parent, graph.tail[edge]);
            next[root + 1]++;
            isWanted[root] |= wanted.test(edge);
        }
        for (int node = 0; node < parent.length; node++) {
            next[node + 1] += next[node];
        }
        int[] grouped = new int[graph.edgeCount()];
        for (int edge = 0; edge < grouped.length; edge++) {
            grouped[next[root(parent, graph.tail[edge])]++] = edge;
        }
        int[] renamed = new int[parent.length];
        for (int root = 0; root < parent.length; root++) {
            if (isWanted[root]) {
                graph.job.checkpoint();
                sink.accept(graph.select(grouped, root == 0 ? 0 : next[root - 1], next[root], renamed));
            }
        }
    }

    private static int root(int[] parent, int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}
