package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.EdgeRules;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.GraphBuilder;
import spantruss.job.Job;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.SpanTruss;
import spantruss.mining.community.CommunityMiner;
import spantruss.peeling.Cohesion;

/**
 * Finds the sets of nodes in which to look for teams. A pair is preferred in a window when its share is above what the
 * volumes of its two nodes would give by chance. The seeds are the span-truss communities of the pairs that are
 * preferred at least twice.
 */
final class SeedFinder {
    private static final int BYTES_PER_SEED = 96;

    private SeedFinder() {}

    /** The distinct seeds, each with its nodes ascending. */
    static List<int[]> find(ShareList shares, long maxGap, Cohesion cohesion, Job job) {
        List<int[]> seeds = job.withTemporaryMemory(() -> {
            TemporalGraph graph = preferredGraph(shares, maxGap, job);
            MiningRequest all = new MiningRequest(cohesion.leastCommunityK(), 1, ResultDetail.NODES, cohesion);
            Set<IntArrayList> distinct = new LinkedHashSet<>();
            for (SpanTruss community : CommunityMiner.inAnyOrder(new MiningTask(graph, all, job))) {
                job.checkpoint();
                job.charge(bytes(community.nodeCount()));
                distinct.add(IntArrayList.wrap(Arrays.stream(community.nodeIds())
                        .mapToInt(Math::toIntExact)
                        .toArray()));
            }
            return distinct.stream().map(IntArrayList::elements).toList();
        });
        job.charge(seeds.stream().mapToLong(seed -> bytes(seed.length)).sum());
        return seeds;
    }

    /** What a set of so many nodes takes, with its place in a hash set. */
    static long bytes(int nodes) {
        return BYTES_PER_SEED + 4L * nodes;
    }

    private static TemporalGraph preferredGraph(ShareList shares, long maxGap, Job job) {
        RecordList[] runs = new RecordList[PairHistories.rangeCount(shares)];
        job.forEachWithScratch("finding preferred pairs", runs.length, scratch -> {
            PairHistories histories =
                    new PairHistories(shares, (window, entry) -> window.preferred.get(entry), scratch, job);
            return range -> {
                histories.gather(range);
                histories.sort();
                runs[range] = runsOfRepeatedPairs(histories, shares.windows, job);
            };
        });
        EdgeRules rules = new EdgeRules(maxGap, null, false, false, EdgeRules.ANY_GROUP_SIZE);
        ContactCollector preferred = new ContactCollector(rules, false, false, job);
        for (RecordList some : runs) {
            for (int i = 0; i < some.size(); i++) {
                job.checkpoint(i);
                long pair = some.get(i, 0);
                long windows = some.get(i, 1);
                preferred.add(
                        0,
                        Pairs.high(pair),
                        Pairs.low(pair),
                        shares.windows[Pairs.high(windows)],
                        shares.windows[Pairs.low(windows)],
                        0,
                        1);
            }
            some.clear();
        }
        return GraphBuilder.ofTies(preferred.finish(0)).build();
    }

    /** For the pairs with at least two entries: each pair, with the first and last of some windows in a row. */
    private static RecordList runsOfRepeatedPairs(PairHistories histories, long[] windows, Job job) {
        RecordList runs = new RecordList(job, 2);
        for (int from = 0, to = 0; from < histories.size(); from = to) {
            to = histories.endOfPair(from);
            for (int first = from, last = from; to - from > 1 && last < to; last++) {
                if (last + 1 == to || windows[histories.window(last + 1)] > windows[histories.window(last)] + 1) {
                    runs.add(
                            Pairs.of(histories.higherNode(from), histories.lowerNode(from)),
                            Pairs.of(histories.window(first), histories.window(last)));
                    first = last + 1;
                }
            }
        }
        return runs;
    }
}
