package spantruss.mining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import spantruss.arrays.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.GraphBuilder;
import spantruss.job.Job;
import spantruss.mining.community.CommunityMiner;
import spantruss.mining.community.CommunitySearch;
import spantruss.mining.maximal.Algorithm;
import spantruss.mining.sweep.AllSpanTrusses;
import spantruss.peeling.Cohesion;
import spantruss.peeling.Cores;
import spantruss.peeling.Trusses;
import spantruss.support.Edge;
import spantruss.support.FakeHost;
import spantruss.support.Found;
import spantruss.support.Oracle;
import spantruss.support.RandomGraph;
import spantruss.support.Seeds;

class MinersTest {
    @Property(tries = 2000, seed = "1")
    void allMinersAgreeWithTheOracleOnSmallGraphs(@ForAll long seed) {
        checkAllMiners(RandomGraph.small(seed), seed);
    }

    @Property(tries = 6, seed = "2")
    void allMinersAgreeWithTheOracleOnSparseGraphs(@ForAll long seed) {
        checkAllMiners(RandomGraph.sparse(seed), seed);
    }

    @Property(tries = 10, seed = "3")
    void allMinersAgreeWithTheOracleOnDenseGraphs(@ForAll long seed) {
        checkAllMiners(RandomGraph.dense(seed), seed);
    }

    @Property(tries = 25, seed = "4")
    void allMinersAgreeWithTheOracleOnLongLivedTies(@ForAll long seed) {
        checkAllMiners(RandomGraph.longLived(seed), seed);
    }

    @Property(tries = 200, seed = "7")
    void allMinersAgreeWithTheOracleWhereOrdersSwing(@ForAll long seed) {
        checkAllMiners(RandomGraph.uneven(seed), seed);
    }

    @Property(tries = 150, seed = "5")
    void lookingLocallyFindsWhatTheWholeGraphHolds(@ForAll long seed) {
        Job job = FakeHost.job(3);
        MiningTask task = new MiningTask(
                RandomGraph.longLived(seed).collect(true, job).build(),
                new MiningRequest(2, 1, ResultDetail.EDGES),
                job);

        assertThat(found(Algorithm.BOUNDED.mine(task), task)).isEqualTo(found(Algorithm.BASELINE.mine(task), task));
    }

    @Property(tries = 500, seed = "6")
    void searchFindsTheSameInACornerOfALargerGraph(@ForAll long seed) {
        RandomGraph corner = RandomGraph.small(seed);
        List<RandomGraph.Tie> ties = new ArrayList<>(corner.ties());
        for (int far = 100; far < 4100; far += 2) {
            ties.add(new RandomGraph.Tie(far, far + 1, 0, 0));
        }
        Job job = FakeHost.job(1);
        Cohesion cohesion = seed % 2 == 0 ? Trusses.INSTANCE : Cores.INSTANCE;
        MiningRequest request = new MiningRequest(cohesion.leastK() + 1, 1, ResultDetail.EDGES, cohesion);
        RandomGraph whole = new RandomGraph(4100, ties);

        List<SpanTruss> found = search(whole.collect(true, job), new long[] {0}, request, job);

        assertSameInAnyOrder(
                found(found, new MiningTask(whole.collect(true, job).build(), request, job)),
                corner.oracle(cohesion).search(Set.of(0L)));
    }

    @Test
    void searchFollowsAChainTooLongToGatherInRounds() {
        List<RandomGraph.Tie> ties = new ArrayList<>();
        for (int node = 0; node < 400; node++) {
            ties.add(new RandomGraph.Tie(node, node + 1, 0, 1));
            ties.add(new RandomGraph.Tie(node, node + 2, 0, 0));
        }
        Job job = FakeHost.job(1);

        List<SpanTruss> found = search(
                new RandomGraph(402, ties).collect(true, job),
                new long[] {0},
                new MiningRequest(3, 1, ResultDetail.COUNTS),
                job);

        assertThat(found).extracting(SpanTruss::nodeCount).containsExactly(401);
    }

    private static void checkAllMiners(RandomGraph graph, long seed) {
        checkAllMiners(graph, Trusses.INSTANCE, seed);
        checkAllMiners(graph, Cores.INSTANCE, seed);
    }

    private static void checkAllMiners(RandomGraph graph, Cohesion cohesion, long seed) {
        Random random = Seeds.random(~seed);
        Oracle oracle = graph.oracle(cohesion);
        int minK = cohesion.leastK() + (random.nextBoolean() ? 0 : random.nextInt(4));
        long minWindows = random.nextBoolean() ? 1 : 1 + random.nextInt(3);
        UnaryOperator<List<Found>> wanted = all ->
                all.stream().filter(truss -> truss.reaches(minK, minWindows)).toList();
        Job job = FakeHost.job(1 + random.nextInt(3));
        boolean asIntervals = random.nextBoolean();
        MiningTask task = new MiningTask(
                graph.collect(asIntervals, job).build(),
                new MiningRequest(minK, minWindows, ResultDetail.EDGES, cohesion),
                job);
        for (Algorithm algorithm :
                cohesion == Trusses.INSTANCE ? Algorithm.values() : new Algorithm[] {Algorithm.BOUNDED}) {
            assertThat(found(algorithm.mine(task), task)).as("%s", algorithm).isEqualTo(wanted.apply(oracle.maximal()));
        }

        List<SpanTruss> decomposition = new ArrayList<>();
        new AllSpanTrusses(task).forEachRemaining(decomposition::add);
        assertThat(found(decomposition, task)).as("decomposition").isEqualTo(wanted.apply(oracle.all()));

        MiningRequest ofCommunities =
                new MiningRequest(Math.max(cohesion.leastK() + 1, minK), minWindows, ResultDetail.EDGES, cohesion);
        assertSameInAnyOrder(
                found(CommunityMiner.mine(new MiningTask(task.graph(), ofCommunities, job)), task),
                wanted.apply(oracle.communities()));

        long one = random.nextInt(graph.nodes());
        long[] nodes = random.nextBoolean() ? new long[] {one} : new long[] {one, one ^ 1};
        assertSameInAnyOrder(
                found(search(graph.collect(asIntervals, job), nodes, ofCommunities, job), task),
                wanted.apply(oracle.search(Arrays.stream(nodes).boxed().collect(Collectors.toSet()))));
    }

    private static void assertSameInAnyOrder(List<Found> actual, List<Found> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        assertThat(new HashSet<>(actual)).isEqualTo(new HashSet<>(expected));
    }

    static List<Found> found(List<SpanTruss> trusses, MiningTask task) {
        return trusses.stream()
                .map(truss -> {
                    Set<Edge> edges = Arrays.stream(truss.edges())
                            .mapToObj(pair -> Edge.of(
                                    task.graph().nodeId(Pairs.high(pair)),
                                    task.graph().nodeId(Pairs.low(pair))))
                            .collect(Collectors.toSet());
                    assertThat(truss.edgeCount()).isEqualTo(edges.size());
                    assertThat(Arrays.stream(truss.nodeIds()).boxed().toList())
                            .isEqualTo(List.copyOf(Edge.nodes(edges)));
                    return new Found(truss.k(), truss.firstWindow(), truss.lastWindow(), edges);
                })
                .toList();
    }

    private static List<SpanTruss> search(GraphBuilder builder, long[] nodes, MiningRequest request, Job job) {
        TemporalGraph around = CommunitySearch.graphAround(nodes, builder, request.cohesion(), job);
        return CommunitySearch.find(new MiningTask(around, request, job), nodes);
    }
}
