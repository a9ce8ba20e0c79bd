package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import spantruss.cohesion.Cohesion;
import spantruss.graph.EdgeRules;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.ContactCollector;
import spantruss.job.Job;
import spantruss.mining.Figures;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.SpanTruss;
import spantruss.mining.community.CommunityMiner;

/**
 * Finds the sets of nodes in which to look for teams. A pair is preferred in a window when its share is above what the
 * volumes of its two nodes would give by chance. The seeds are the span-truss communities of the pairs that are
 * preferred at least twice.
 */
final class SeedFinder {
    private static final int BYTES_PER_SEED = 96;

    private final ShareTable table;
    private final ContactCollector preferred;
    private final IntArrayList windows = new IntArrayList();

    private SeedFinder(ShareTable table, long maxGap, Job job) {
        job.charge(8L * table.windowCount());
        this.table = table;
        this.preferred =
                new ContactCollector(new EdgeRules(maxGap, null, false, false, EdgeRules.ANY_GROUP_SIZE), false, job);
    }

    /** The distinct seeds, each with its nodes ascending. */
    static List<int[]> find(ShareTable table, long maxGap, Cohesion cohesion, Job job) {
        List<int[]> seeds = job.withTemporaryMemory(() -> {
            TemporalGraph graph = new SeedFinder(table, maxGap, job).preferredGraph(job);
            MiningRequest all = new MiningRequest(cohesion.leastCommunityK(), 1, ResultDetail.NODES, cohesion);
            Set<IntArrayList> distinct = new LinkedHashSet<>();
            for (SpanTruss community : CommunityMiner.mine(new MiningTask(graph, all, job))) {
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

    private TemporalGraph preferredGraph(Job job) {
        job.begin("finding preferred pairs", table.firstEntry(table.nodeCount()));
        long done = 0;
        for (int owner = 0; owner < table.nodeCount(); owner++) {
            int end = table.firstEntry(owner + 1);
            for (int from = table.firstEntry(owner), to = from; from < end; from = to) {
                to = table.seekPartner(from, end, table.partner(from) + 1);
                if (to - from > 1) {
                    addIfPreferredTwice(owner, from, to);
                }
                if (to - done > 4096) {
                    job.advance(to - done);
                    done = to;
                }
            }
        }
        return preferred.finish(0, String::valueOf).build();
    }

    private void addIfPreferredTwice(int owner, int from, int to) {
        windows.clear();
        for (int entry = from; entry < to; entry++) {
            int window = table.windowOf(table.ownersPresence(entry));
            double chance = table.volume(table.ownersPresence(entry))
                    * table.volume(table.partnersPresence(entry))
                    / table.total(window);
            if (Figures.isAbove(table.share(entry), chance)) {
                windows.add(window);
            }
        }
        // Windows in a row are handed over as one interval, which the collector holds in far less memory.
        for (int first = 0, last = 0; windows.size() > 1 && last < windows.size(); last++) {
            if (last + 1 == windows.size() || window(last + 1) > window(last) + 1) {
                preferred.add(0, owner, table.partner(from), window(first), window(last), 1);
                first = last + 1;
            }
        }
    }

    private long window(int index) {
        return table.window(windows.getInt(index));
    }
}
