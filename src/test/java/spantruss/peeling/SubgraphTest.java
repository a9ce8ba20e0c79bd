package spantruss.peeling;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import spantruss.arrays.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.support.Edge;
import spantruss.support.FakeHost;
import spantruss.support.Oracle;
import spantruss.support.RandomGraph;
import spantruss.support.Seeds;

class SubgraphTest {
    @Property(tries = 8, seed = "1")
    void sparseGraphsArePeeledAsLists(@ForAll long seed) {
        check(RandomGraph.sparse(seed), EdgeList.class);
    }

    @Property(tries = 15, seed = "2")
    void denseGraphsArePeeledAsBitRows(@ForAll long seed) {
        check(RandomGraph.dense(seed), BitRows.class);
    }

    @Test
    void aChainThatLosesOneLinkASweepLeavesOnlyItsCycle() {
        List<RandomGraph.Tie> ties = new ArrayList<>(List.of(new RandomGraph.Tie(0, 2, 0, 0)));
        for (int node = 0; node < 5000; node++) {
            ties.add(new RandomGraph.Tie(node, node + 1, 0, 0));
        }
        Collections.shuffle(ties, Seeds.random(3));

        Subgraph core = firstWindow(new RandomGraph(5001, ties)
                        .collect(true, FakeHost.job(1))
                        .build())
                .core(2);

        assertThat(core.edgeCount()).isEqualTo(3);
    }

    @Test
    void trianglesAtAHubAreFound() {
        List<RandomGraph.Tie> ties = new ArrayList<>();
        for (int node = 1; node < 3000; node++) {
            ties.add(new RandomGraph.Tie(0, node, 0, 0));
            ties.add(new RandomGraph.Tie(node, node + 1 + node % 3, 0, 0));
            ties.add(new RandomGraph.Tie(node, node + 1 + node % 2, 0, 0));
        }
        check(new RandomGraph(3003, ties), EdgeList.class);
    }

    private static void check(RandomGraph random, Class<?> form) {
        TemporalGraph graph = random.collect(true, FakeHost.job(1)).build();
        Subgraph snapshot = firstWindow(graph).core(1);
        assertThat(snapshot).isInstanceOf(form);
        Set<Edge> expected = random.edgesByWindow().get(graph.axis().window(0));
        for (int k = 2; !expected.isEmpty(); k++) {
            expected = Oracle.truss(expected, k);
            EdgeList truss = snapshot.truss(k).edges();
            assertThat(IntStream.range(0, truss.edgeCount())
                            .mapToLong(edge -> graph.pair(truss.run(edge)))
                            .mapToObj(pair -> Edge.of(graph.nodeId(Pairs.high(pair)), graph.nodeId(Pairs.low(pair))))
                            .collect(Collectors.toSet()))
                    .isEqualTo(expected);
        }
    }

    private static EdgeList firstWindow(TemporalGraph graph) {
        return new EdgeListExtractor(graph, FakeHost.job(1))
                .extract(IntArrayList.toList(IntStream.range(0, graph.firstRun(1))));
    }
}
