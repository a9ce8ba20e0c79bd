package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
 * at least twice, and the regulars of crowds that are alike. It also remembers the sets that trimming comes to.
 */
final class SeedFinder {
    /** What a set takes besides its nodes, with its place in the hash set. */
    private static final int BYTES_PER_SET = 96;

    private final Set<IntArrayList> seen = ConcurrentHashMap.newKeySet();
    private final Job job;
    private final List<int[]> seeds;

    /** The caller releases the memory that this charges. */
    SeedFinder(ShareList shares, long maxGap, Cohesion cohesion, Job job) {
        this.job = job;
        this.seeds = job.withTemporaryMemory(() -> {
            TemporalGraph graph = shares.preferredGraph(maxGap);
            MiningRequest all = new MiningRequest(cohesion.leastCommunityK(), 1, ResultDetail.NODES, cohesion);
            CommunityMiner.forEach(new MiningTask(graph, all, job), community -> isNew(community.nodesIn(graph)));
            CrowdSeeds.forEach(shares.crowds(), shares.nodes().size(), this::isNew, job);
            List<int[]> found = seen.stream().map(IntArrayList::elements).toList();
            int[] order = new RadixSort(job.peakCharge(), job).order(found.size(), seed -> found.get(seed)[0]);
            return Arrays.stream(order, 0, found.size()).mapToObj(found::get).toList();
        });
        job.charge(seeds.stream().mapToLong(SeedFinder::bytes).sum());
    }

    /**
     * The distinct seeds, each with its nodes ascending. They are in the order of their first nodes, so that those which
     * overlap tend to be trimmed while their shares are in the processor's cache.
     */
    List<int[]> seeds() {
        return seeds;
    }

    /** Whether these ascending nodes are neither a seed nor a set that was asked about before. Threads may ask at once. */
    boolean isNew(int[] nodes) {
        boolean added = seen.add(IntArrayList.wrap(nodes));
        job.charge(added ? bytes(nodes) : 0);
        return added;
    }

    private static long bytes(int[] nodes) {
        return BYTES_PER_SET + 4L * nodes.length;
    }
}
