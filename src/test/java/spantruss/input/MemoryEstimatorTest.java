package spantruss.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.graph.EdgeRules;
import spantruss.graph.Kinds;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.ContactSink;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.collect.SharedItems;
import spantruss.job.Job;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.maximal.Algorithm;
import spantruss.support.FakeHost;

/** Estimates and charges, on inputs whose contacts, pairs, runs and windows are far from one another in number. */
class MemoryEstimatorTest {
    private record Input(String name, long maxGap, int maxGroupSize, Consumer<ContactSink> visits) {
        EdgeRules rules() {
            return new EdgeRules(maxGap, null, false, true, maxGroupSize);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Input> inputs() {
        return Stream.of(
                new Input("few members share many items", 0, EdgeRules.ANY_GROUP_SIZE, sink -> {
                    for (int i = 0; i < 200_000; i++) {
                        sink.add(0, i % 20, 20 + i / 20, 0, 0, 0, 1);
                    }
                }),
                new Input("visitors keep making groups too large", 1, 10, sink -> {
                    for (int item = 0; item < 100; item++) {
                        visited(sink, item, 10, 500);
                    }
                }),
                new Input("one item has all visits", 0, 100, sink -> {
                    for (int i = 0; i < 300_000; i++) {
                        sink.add(0, 1 + i % 1000, 0, i / 1000 * 2, i / 1000 * 2, 0, 1);
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void theEstimateBracketsThePeakClosely(Input input) {
        MemoryEstimator estimator = new MemoryEstimator(input.rules(), FakeHost.job(1));
        input.visits().accept(estimator);
        estimator.finish(new ReadPeriod(0, 999));
        FakeHost host = new FakeHost();
        Job job = new Job(host, 1);
        ContactCollector collector = new ContactCollector(input.rules(), false, false, job);
        input.visits().accept(collector::add);

        Algorithm.BOUNDED.mine(new MiningTask(
                GraphBuilder.ofItems(SharedItems.of(collector.finish(999), Kinds.NONE), String::valueOf)
                        .build(),
                new MiningRequest(2, 1, ResultDetail.COUNTS),
                job));

        MemoryEstimator.Range bytes = estimator.bytes(false);
        assertThat(host.peak()).isBetween(Math.max(bytes.least(), bytes.most() / 3), bytes.most());
    }

    @Test
    void aStrayTimeCostsAsMuchFarOffAsNearBy() {
        assertThat(bytesWithOneContactIn(-1_700_000_000_000L)).isEqualTo(bytesWithOneContactIn(-1));
    }

    private static MemoryEstimator.Range bytesWithOneContactIn(long window) {
        MemoryEstimator estimator = new MemoryEstimator(EdgeRules.PLAIN, FakeHost.job(1));
        estimator.add(0, 0, 1, window, window, 0, 1);
        for (int i = 0; i < 10_000; i++) {
            estimator.add(0, 0, 1 + i / 10, i % 10, i % 10, 0, 1);
        }
        estimator.finish(new ReadPeriod(window, 9));
        return estimator.bytes(false);
    }

    @Test
    void withNoRoomToMergeThePairsTheEstimateBoundsThem() {
        Input input = inputs().findFirst().orElseThrow();
        MemoryEstimator estimator = new MemoryEstimator(input.rules(), new Job(new FakeHost().limitedTo(8_000_000), 1));
        input.visits().accept(estimator);

        estimator.finish(new ReadPeriod(0, 0));

        assertThat(estimator.bytes(false).most()).as("as if no pair repeated").isGreaterThan(20L * 1_900_000);
    }

    @Test
    void pairsPastTheLimitAreCountedWithoutKeepingTheirStays() {
        FakeHost host = new FakeHost();
        ContactCollector collector =
                new ContactCollector(new EdgeRules(0, null, false, true, 1000), false, false, new Job(host, 1));
        visited(collector::add, 7, 1000, 20_000);

        assertThatThrownBy(() -> GraphBuilder.ofItems(
                        SharedItems.of(collector.finish(39_999), Kinds.NONE), item -> "item " + item))
                .hasMessageContainingAll("9,990,000,000 pairs", "item 7", "maxGroupSize");
        assertThat(host.peak()).as("all 20 million stays would take 320 MB").isLessThan(40_000_000);
    }

    @Test
    void anItemWhosePairsCannotFitIsRefusedBeforeAnyIsMade() {
        FakeHost host = new FakeHost().limitedTo(30_000_000);
        ContactCollector collector = new ContactCollector(
                new EdgeRules(0, null, false, true, EdgeRules.ANY_GROUP_SIZE), false, false, new Job(host, 1));
        visited(collector::add, 7, 2000, 1);

        assertThatThrownBy(() -> GraphBuilder.ofItems(SharedItems.of(collector.finish(1), Kinds.NONE), String::valueOf)
                        .build())
                .hasMessageContainingAll("2,001,000 pairs", "maxGroupSize");
        assertThat(host.reports()).last().asString().startsWith("counting pairs");
    }

    /** An item with lasting members of its own, and one more in every other window. */
    private static void visited(ContactSink sink, int item, int members, int visits) {
        long visitor = 100 + (members + 1L) * item;
        for (int member = 1; member <= members; member++) {
            sink.add(0, visitor + member, item, 0, 2L * visits - 1, 0, 1);
        }
        for (int visit = 0; visit < visits; visit++) {
            sink.add(0, visitor, item, 2L * visit + 1, 2L * visit + 1, 0, 1);
        }
    }
}
