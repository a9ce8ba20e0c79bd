package spantruss.mining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.mining.community.CommunityMiner;
import spantruss.mining.group.GroupMiner;
import spantruss.peeling.Cohesion;
import spantruss.peeling.Cores;
import spantruss.peeling.Trusses;
import spantruss.support.FakeHost;
import spantruss.support.GroupOracle;
import spantruss.support.RandomGraph;
import spantruss.support.Seeds;

class GroupMinerTest {
    @Property(tries = 1500, seed = "1")
    void groupsAgreeWithTheOracleOnSmallGraphs(@ForAll long seed) {
        check(RandomGraph.small(seed), seed);
    }

    @Property(tries = 4, seed = "2")
    void groupsAgreeWithTheOracleWhereThereAreMany(@ForAll long seed) {
        check(RandomGraph.sparse(seed), seed);
    }

    @Property(tries = 15, seed = "3")
    void groupsAgreeWithTheOracleOnLongLivedTies(@ForAll long seed) {
        check(RandomGraph.longLived(seed), seed);
    }

    @Property(tries = 5, seed = "4")
    void groupsAgreeWithTheOracleAroundHubs(@ForAll long seed) {
        Random random = Seeds.random(seed);
        List<RandomGraph.Tie> ties = new ArrayList<>();
        for (int window = 0; window < 1000; window += 2) {
            int[] nodes = IntStream.concat(
                            random.ints(1 + random.nextInt(2), 0, 3), random.ints(2 + random.nextInt(3), 3, 400))
                    .toArray();
            for (int pair = 0; pair < nodes.length * nodes.length; pair++) {
                ties.add(new RandomGraph.Tie(nodes[pair / nodes.length], nodes[pair % nodes.length], window, window));
            }
        }
        check(new RandomGraph(400, ties), seed);
    }

    private static void check(RandomGraph graph, long seed) {
        Job job = FakeHost.job(1 + Seeds.random(~seed).nextInt(3));
        TemporalGraph built = graph.collect(true, job).build();
        Cohesion cohesion = seed % 3 == 1 ? Cores.INSTANCE : Trusses.INSTANCE;
        MiningTask task =
                new MiningTask(built, new MiningRequest(cohesion.leastK() + 1, 1, ResultDetail.EDGES, cohesion), job);
        long horizon =
                graph.ties().stream().mapToLong(RandomGraph.Tie::first).max().orElse(0);

        List<List<?>> groups = GroupMiner.mine(task, horizon, group -> true).stream()
                .<List<?>>map(group -> {
                    Map<Long, Long> weights = new HashMap<>();
                    IntStream.range(0, group.members().length)
                            .forEach(i -> weights.put(built.nodeId(group.members()[i]), group.weights()[i]));
                    return List.of(
                            group.surprise(),
                            group.strength(),
                            group.k(),
                            weights,
                            (int) group.episodes().windowCount(),
                            group.communityCount());
                })
                .toList();

        assertThat(groups)
                .isEqualTo(new GroupOracle(graph.edgesByWindow(), horizon, cohesion.leastK())
                        .groups(MinersTest.found(CommunityMiner.mine(task), task)).stream()
                                .map(group -> List.of(
                                        group.surprise(),
                                        group.strength(),
                                        group.k(),
                                        group.weights(),
                                        group.heights().size(),
                                        group.communities()))
                                .toList());
    }
}
