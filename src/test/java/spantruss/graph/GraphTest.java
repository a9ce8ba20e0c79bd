package spantruss.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Limits;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.SpanTruss;
import spantruss.mining.maximal.Algorithm;
import spantruss.support.FakeHost;
import spantruss.support.RandomGraph;
import spantruss.support.Seeds;
import spantruss.time.Grid;

class GraphTest {
    @Property(tries = 60, seed = "1")
    void denseIdsNumberAnyKeysInTheOrderFirstSeen(@ForAll long seed) {
        Random random = Seeds.random(seed);
        long base = random.nextBoolean() ? 0 : random.nextLong();
        int spread = 1 + random.nextInt(random.nextBoolean() ? 5000 : 5_000_000);
        boolean strays = random.nextBoolean();
        DenseIds ids = new DenseIds(FakeHost.job(1), "keys");
        Map<Long, Integer> expected = new HashMap<>();
        for (int i = 0; i < 4000; i++) {
            long key = strays && random.nextInt(500) == 0 ? random.nextLong() : base + random.nextInt(spread);
            assertThat(ids.find(key)).isEqualTo(expected.getOrDefault(key, DenseIds.ABSENT));
            expected.putIfAbsent(key, expected.size());
            assertThat(ids.key(ids.idOf(key))).isEqualTo(key);
        }
    }

    @Property(tries = 100, seed = "2")
    void radixSortIsStable(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int shift = 1 + random.nextInt(63);
        long[] input =
                random.longs(random.nextInt(3000)).map(key -> key >>> shift).toArray();
        Job job = FakeHost.job(1);
        RadixSort sort = new RadixSort(job.peakCharge(), job);
        System.arraycopy(input, 0, sort.keys(input.length, true), 0, input.length);
        Arrays.setAll(sort.payload(), i -> i);

        long[] keys = sort.sort(input.length, true);

        assertThat(Arrays.copyOf(keys, input.length))
                .isEqualTo(Arrays.stream(input).sorted().toArray());
        assertThat(Arrays.stream(sort.payload(), 0, input.length).boxed().toList())
                .isEqualTo(IntStream.range(0, input.length)
                        .boxed()
                        .sorted(Comparator.comparingLong(i -> input[i]))
                        .toList());
    }

    @Test
    void aLongSortInPlaceIsRightAndCanBeStopped() {
        long[] keys = Seeds.random(3).longs(1_100_000, 0, Long.MAX_VALUE).toArray();
        long[] expected = Arrays.stream(keys).sorted().toArray();
        FakeHost stopped = new FakeHost().stoppingAt(report -> true);
        stopped.report("sorting", 0);

        assertThatThrownBy(() -> RadixSort.sortInPlace(keys, keys.length, new Job(stopped, 1)))
                .hasMessage("stopped");
        RadixSort.sortInPlace(keys, keys.length, FakeHost.job(1));

        assertThat(keys).isEqualTo(expected);
    }

    @Test
    void memoryFollowsTheDataAndNotTheClock() {
        assertThat(peakOfTriangleLasting(Grid.MAX_WINDOW - 1))
                .isEqualTo(peakOfTriangleLasting(1_000_000))
                .isLessThan(20_000);
    }

    @Test
    void sizesPastAHardLimitAreRefused() {
        Limits.check(Limits.MAX_DISTINCT, Limits.MAX_DISTINCT, "nodes");
        assertThatThrownBy(() -> Limits.check(Limits.MAX_DISTINCT + 1L, Limits.MAX_DISTINCT, "nodes"))
                .hasMessageContainingAll("at most 268,435,456 nodes", "from, to");
    }

    private static long peakOfTriangleLasting(long last) {
        FakeHost host = new FakeHost();
        Job job = new Job(host, 1);
        List<RandomGraph.Tie> ties = IntStream.range(0, 3)
                .mapToObj(node -> new RandomGraph.Tie(node, (node + 1) % 3, 0, last))
                .toList();
        MiningTask task = new MiningTask(
                new RandomGraph(3, ties).collect(true, job).build(), new MiningRequest(2, 1, ResultDetail.COUNTS), job);
        for (Algorithm algorithm : Algorithm.values()) {
            assertThat(algorithm.mine(task)).extracting(SpanTruss::windows).containsExactly(last + 1);
        }
        return host.peak();
    }
}
