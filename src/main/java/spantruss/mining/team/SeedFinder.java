package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import spantruss.arrays.RadixSort;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.community.CommunityMiner;
import spantruss.mining.share.ShareList;
import spantruss.peeling.Cohesion;

/**
 * Finds the sets of nodes in which to look for teams. They are the span-truss communities of the pairs that are preferred
 * at least twice, and the regulars of crowds that are alike.
 */
final class SeedFinder {
    private static final int BYTES_PER_SEED = 96;

    private SeedFinder() {}

    /** The distinct seeds, each with its nodes ascending. Seeds with the same first node follow each other. */
    static List<int[]> find(ShareList shares, long maxGap, Cohesion cohesion, Job job) {
        List<int[]> seeds = job.withTemporaryMemory(() -> {
            Set<IntArrayList> distinct = ConcurrentHashMap.newKeySet();
            Consumer<int[]> found = nodes -> {
                job.charge(bytes(nodes.length));
                job.release(distinct.add(IntArrayList.wrap(nodes)) ? 0 : bytes(nodes.length));
            };
            TemporalGraph graph = shares.preferredGraph(maxGap);
            MiningRequest all = new MiningRequest(cohesion.leastCommunityK(), 1, ResultDetail.NODES, cohesion);
            CommunityMiner.forEach(new MiningTask(graph, all, job), community -> found.accept(community.nodesIn(graph)));
            CrowdSeeds.forEach(shares.crowds(), shares.nodes().size(), found, job);
            return byFirstNode(distinct.stream().map(IntArrayList::elements).toList(), job);
        });
        job.charge(seeds.stream().mapToLong(seed -> bytes(seed.length)).sum());
        return seeds;
    }

    /** Seeds that overlap then tend to be trimmed one after the other, while their shares are in the processor's cache. */
    private static List<int[]> byFirstNode(List<int[]> seeds, Job job) {
        int[] order = new RadixSort(job.peakCharge(), job).order(seeds.size(), seed -> seeds.get(seed)[0]);
        return Arrays.stream(order, 0, seeds.size()).mapToObj(seeds::get).toList();
    }

    /** What a set of so many nodes takes, with its place in a hash set. */
    static long bytes(int nodes) {
        return BYTES_PER_SEED + 4L * nodes;
    }
}
