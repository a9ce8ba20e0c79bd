package spantruss.graph.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.arrays.Pairs;
import spantruss.graph.EdgeRules;
import spantruss.graph.Kinds;
import spantruss.graph.PeakContacts;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.support.Edge;
import spantruss.support.FakeHost;
import spantruss.support.RandomGraph;
import spantruss.support.RandomGraph.Tie;
import spantruss.support.Seeds;

/** That the runs of a graph are the right ones, on inputs too large for the oracle. */
class RunsTest {
    private static final int WINDOWS = 60;

    private record Run(Edge edge, long first, long last) {}

    @Property(tries = 150, seed = "1")
    void nodesAreTiedWhileTheyShareAnItem(@ForAll long seed) {
        Random random = Seeds.random(seed);
        List<Tie> visits = visits(random);
        int maxGroupSize = random.nextBoolean() ? EdgeRules.ANY_GROUP_SIZE : 2 + random.nextInt(12);
        Set<Run> expected = sharedRuns(visits, maxGroupSize);
        GraphBuilder builder = GraphBuilder.ofItems(
                SharedItems.of(collect(visits, maxGroupSize, random), Kinds.NONE), String::valueOf);
        Set<Long> some = random.ints(5, 0, visits.size())
                .mapToObj(i -> (long) visits.get(i).from())
                .collect(Collectors.toSet());
        BitSet around = new BitSet();
        some.forEach(id -> around.set(builder.nodes().find(id)));

        assertThat(runsOf(builder.buildAround(around)))
                .isEqualTo(expected.stream()
                        .filter(run -> some.contains(run.edge().low())
                                || some.contains(run.edge().high()))
                        .collect(Collectors.toSet()));
        assertThat(runsOf(builder.build())).isEqualTo(expected);
        assertThat(RunTally.of(collect(visits, maxGroupSize, random), new PeakContacts(0))
                        .mostRuns())
                .isEqualTo(expected.size());
    }

    @Test
    void whatIsSpentRefusesFurtherUse() {
        ContactCollector collector = new ContactCollector(EdgeRules.PLAIN, false, false, FakeHost.job(1));
        collector.add(0, 1, 2, 0, 0, 0, 1);
        Contacts contacts = collector.finish(0);
        GraphBuilder builder = GraphBuilder.ofTies(contacts);

        assertThat(builder.build().runCount()).isOne();

        assertThatThrownBy(() -> collector.add(0, 1, 3, 0, 0, 0, 1)).hasMessageContaining("has finished");
        assertThatThrownBy(() -> collector.finish(0)).hasMessageContaining("has finished");
        assertThatThrownBy(() -> contacts.walk().forEach(contact -> {})).hasMessageContaining("freed");
        assertThatThrownBy(builder::build).hasMessageContaining("freed");
        assertThatThrownBy(() -> builder.buildAround(new BitSet())).hasMessageContaining("freed");
    }

    // Each tie brings two nodes and two windows, so these are the last size to fit one word and the first not to.
    @ParameterizedTest
    @ValueSource(ints = {65_535, 65_536})
    void runsStayWholeOnBothSidesOfWhatOneWordHolds(int count) {
        assertThat(new RunPacking(2 * count, 2 * count, true).fits()).isEqualTo(count == 65_535);
        List<Tie> ties = IntStream.range(0, count)
                .mapToObj(i -> new Tie(2 * i, 2 * i + 1, i, 2L * count - 1 - i))
                .toList();

        TemporalGraph graph =
                new RandomGraph(2 * count, ties).collect(true, FakeHost.job(2)).build();

        assertThat(runsOf(graph))
                .isEqualTo(ties.stream()
                        .map(tie -> new Run(Edge.of(tie.from(), tie.to()), tie.first(), tie.last()))
                        .collect(Collectors.toSet()));
    }

    @Test
    void aBackgroundWorkerFilesTheSameContactsWithinTheSameLimit() {
        assertThat(runCountOfMany(3, Long.MAX_VALUE))
                .isEqualTo(runCountOfMany(1, Long.MAX_VALUE))
                .isGreaterThan(1_000_000);
        assertThatThrownBy(() -> runCountOfMany(3, 45_000_000)).isInstanceOf(MemoryRefusedException.class);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("spantruss"));
    }

    private static int runCountOfMany(int concurrency, long limit) {
        Random random = Seeds.random(5);
        try (ContactCollector collector = new ContactCollector(
                        EdgeRules.PLAIN, false, false, new Job(new FakeHost().limitedTo(limit), concurrency))
                .withBackgroundWorker()) {
            for (int i = 0; i < 2_000_000; i++) {
                long node = random.nextInt(1 + i / 2);
                collector.add(i, node, node + 1, i % 7, i % 7, 0, 1);
            }
            return GraphBuilder.ofTies(collector.finish(6)).build().runCount();
        }
    }

    /** From members to items; at times with more of either than there are partitions. */
    private static List<Tie> visits(Random random) {
        int members = 2 + random.nextInt(random.nextBoolean() ? 20 : 900);
        int items = 1 + random.nextInt(random.nextBoolean() ? 20 : 600);
        int longest = 1 + random.nextInt(random.nextInt(3) == 0 ? 1 : WINDOWS);
        return Stream.generate(() -> {
                    int first = random.nextInt(WINDOWS);
                    int last = Math.min(WINDOWS - 1, first + random.nextInt(longest));
                    return new Tie(random.nextInt(members), random.nextInt(items), first, last);
                })
                .limit(1 + random.nextInt(Math.min(2000, 60 * items)))
                .toList();
    }

    private static Contacts collect(List<Tie> visits, int maxGroupSize, Random random) {
        ContactCollector collector = new ContactCollector(
                new EdgeRules(0, null, false, true, maxGroupSize), false, false, FakeHost.job(1 + random.nextInt(3)));
        visits.forEach(tie -> collector.add(0, tie.from(), tie.to(), tie.first(), tie.last(), 0, 1));
        return collector.finish(WINDOWS - 1);
    }

    private static Set<Run> sharedRuns(List<Tie> visits, int maxGroupSize) {
        Map<Edge, BitSet> presence = new HashMap<>();
        for (int window = 0; window < WINDOWS; window++) {
            for (Set<Integer> group : groupsIn(visits, window).values()) {
                for (int one : group.size() > maxGroupSize ? Set.<Integer>of() : group) {
                    for (int other : group) {
                        if (other < one) {
                            presence.computeIfAbsent(Edge.of(one, other), unused -> new BitSet())
                                    .set(window);
                        }
                    }
                }
            }
        }
        Set<Run> runs = new HashSet<>();
        presence.forEach((edge, windows) -> windows.stream()
                .filter(window -> window == 0 || !windows.get(window - 1))
                .forEach(first -> runs.add(new Run(edge, first, windows.nextClearBit(first) - 1))));
        return runs;
    }

    private static Map<Integer, Set<Integer>> groupsIn(List<Tie> visits, int window) {
        return visits.stream()
                .filter(tie -> tie.first() <= window && window <= tie.last())
                .collect(Collectors.groupingBy(Tie::to, Collectors.mapping(Tie::from, Collectors.toSet())));
    }

    private static Set<Run> runsOf(TemporalGraph graph) {
        List<Run> runs = new ArrayList<>();
        for (int start = 0; start < graph.axis().size(); start++) {
            for (int run = graph.firstRun(start); run < graph.firstRun(start + 1); run++) {
                long pair = graph.pair(run);
                Edge edge = Edge.of(graph.nodeId(Pairs.high(pair)), graph.nodeId(Pairs.low(pair)));
                runs.add(new Run(edge, graph.axis().window(start), graph.axis().window(graph.end(run))));
            }
        }
        assertThat(runs).doesNotHaveDuplicates();
        return new HashSet<>(runs);
    }
}
