package spantruss.mining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.graph.EdgeRules;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.collect.Contacts;
import spantruss.job.Job;
import spantruss.mining.community.CommunityMiner;
import spantruss.mining.maximal.Algorithm;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.pair.PairMiner;
import spantruss.mining.share.Shares;
import spantruss.mining.significance.CircleFinder;
import spantruss.mining.significance.Explainer;
import spantruss.mining.significance.PValues;
import spantruss.mining.team.AssociateFinder;
import spantruss.mining.team.Team;
import spantruss.mining.team.TeamMiner;
import spantruss.peeling.Trusses;
import spantruss.support.FakeHost;
import spantruss.support.RandomGraph;
import spantruss.support.Seeds;

/** That the work itself stops: the progress reported last is far from the end, and no worker is left. */
@Timeout(120)
class StoppingTest {
    private static RandomGraph endless() {
        Random random = Seeds.random(1);
        return new RandomGraph(
                150,
                Stream.generate(() -> {
                            int first = random.nextInt(40_000);
                            return new RandomGraph.Tie(
                                    random.nextInt(150), random.nextInt(150), first, first + random.nextInt(8000));
                        })
                        .limit(100_000)
                        .toList());
    }

    static Stream<Function<MiningTask, List<SpanTruss>>> miners() {
        return Stream.concat(
                Arrays.stream(Algorithm.values()).map(algorithm -> algorithm::mine), Stream.of(CommunityMiner::mine));
    }

    @ParameterizedTest
    @MethodSource("miners")
    void miningStopsEarly(Function<MiningTask, List<SpanTruss>> miner) {
        for (int concurrency : new int[] {1, 3}) {
            FakeHost host = new FakeHost().stoppingAt(report -> report.startsWith("mining"));
            Job job = new Job(host, concurrency);
            MiningTask task = new MiningTask(
                    endless().collect(true, job).build(), new MiningRequest(3, 1, ResultDetail.COUNTS), job);

            assertThatThrownBy(() -> miner.apply(task)).hasMessage("stopped");

            assertThat(host.reports()).last().asString().matches("mining [1-4]?\\d");
            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("spantruss"));
        }
    }

    @Test
    void oneWorkersFailureEndsTheOthers() {
        Job job = FakeHost.job(3);

        assertThatThrownBy(() -> job.inParallel(3, worker -> {
                    while (worker != 1) {
                        job.checkpoint();
                    }
                    throw new ArithmeticException("the first");
                }))
                .hasMessage("the first");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dealing",
                "adding up",
                "shuffling",
                "arranging volumes",
                "counting shares",
                "arranging shares",
                "finding preferred",
                "mining",
                "trimming",
                "leaving out",
                "listing partners",
                "listing occasions",
                "comparing like",
                "arranging occasions",
                "sorting occasions",
                "confirming members",
                "weighing circles",
                "ordering members",
                "testing for luck",
                "measuring members",
                "measuring outsiders",
                "finding pairs"
            })
    void findingAndTestingTeamsStopsInEachPhase(String phase) {
        FakeHost host = new FakeHost().stoppingAt(report -> report.startsWith(phase));
        Job job = new Job(host, 3);
        Contacts contacts = RandomGraph.longLived(1).contacts(true, job);
        IdOrder nodes = new IdOrder(contacts.nodes(), job);

        assertThatThrownBy(() -> {
                    Shares shares = Shares.ofTies(
                            contacts.walk(),
                            new Shares.Setting(nodes, Kinds.NONE, EdgeRules.PLAIN, 100, OptionalInt.empty(), job));
                    TeamMiner miner = new TeamMiner(0, Trusses.INSTANCE, job);
                    miner.chanceBond(shares);
                    List<Team> teams = miner.mine(shares).teams();
                    new AssociateFinder(shares, teams, job);
                    Occasions occasions = Occasions.ofTies(contacts.walk(), nodes, Kinds.NONE, job);
                    new PValues(() -> occasions, job).prepare(teams);
                    CircleFinder.ofEach(teams, occasions, 0.05, false, job);
                    miner.weighAgain(teams.stream().map(Team::places).toList(), shares);
                    long[] given = {0, 1, 2};
                    new Explainer(given, true, occasions, contacts.nodes(), job).explain(given, 10);
                    PairMiner.mine(occasions, new PairMiner.Request(1, pair -> true, 10), job);
                })
                .hasMessage("stopped");

        assertThat(host.reports()).last().asString().startsWith(phase).doesNotEndWith(" 100");
    }
}
