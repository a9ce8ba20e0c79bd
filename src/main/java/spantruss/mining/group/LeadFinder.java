package spantruss.mining.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.mining.OverlapIndex;

/**
 * Decides which communities form a group together.
 *
 * <p>It takes the communities by descending order k, and then by descending number of windows up to the horizon. Each
 * is compared with the <em>leads</em>, the earlier communities that began a group. Its overlap with a lead is the
 * number of nodes that both have, divided by the number of nodes in the smaller of the two. The community joins the
 * lead with the highest overlap, if that is above a half, and otherwise becomes a lead itself. {@link #outweighs} gives
 * the one exception.
 */
final class LeadFinder {
    private static final int NONE = -1;

    private final Communities communities;
    private final Job job;
    /** For each group, the row of its lead. */
    private final IntArrayList leads = new IntArrayList();

    private final OverlapIndex overlaps;
    private long steps;

    // The lead that the current community overlaps most so far. The overlap is the fraction bestCommon / bestSmaller.
    private int best;
    private long bestCommon;
    private long bestSmaller;

    LeadFinder(Communities communities, TemporalGraph graph, Job job) {
        // For each community: the arrays of the sort, and its entry in the list of leads.
        job.charge(28L * communities.size());
        this.communities = communities;
        this.job = job;
        this.overlaps = new OverlapIndex(
                graph.nodeCount(),
                communities.size(),
                (group, node) -> communities.get(leads.getInt(group)).holds(graph.nodeId(node)),
                job);
    }

    /** Writes the number of each community's group into {@code groupOf}, and returns the row of each group's lead. */
    int[] join(int[] groupOf) {
        job.begin("joining communities", groupOf.length);
        int[] order = strongestFirst();
        for (int i = 0; i < order.length; i++) {
            int[] nodes = communities.nodes(order[i]);
            int group = mostOverlapped(order[i], nodes);
            groupOf[order[i]] = group == NONE ? leads.size() : group;
            if (group == NONE) {
                overlaps.add(nodes);
                leads.add(order[i]);
            }
            if (i % 256 == 255) {
                job.advance(256);
            }
        }
        return leads.toIntArray();
    }

    private int[] strongestFirst() {
        int[] order = IntStream.range(0, communities.size()).toArray();
        int[] heights = Arrays.stream(order).map(communities::height).toArray();
        long[] lengths =
                Arrays.stream(order).mapToLong(communities::windowsUpToHorizon).toArray();
        IntArrays.mergeSort(order, (one, other) -> {
            job.checkpoint(++steps);
            return heights[one] == heights[other]
                    ? Long.compare(lengths[other], lengths[one])
                    : heights[other] - heights[one];
        });
        return order;
    }

    /**
     * The group that the community joins, or {@link #NONE}. Of two leads with the same overlap, the earlier one wins.
     */
    private int mostOverlapped(int row, int[] nodes) {
        best = NONE;
        bestCommon = 0;
        bestSmaller = 1;
        overlaps.forEachLike(nodes, (group, common, leadSize) -> {
            int smaller = Math.min(nodes.length, leadSize);
            long advantage = common * bestSmaller - bestCommon * smaller;
            if ((advantage > 0 || (advantage == 0 && group < best))
                    && (2L * common > leadSize || !outweighs(row, leads.getInt(group)))) {
                best = group;
                bestCommon = common;
                bestSmaller = smaller;
            }
        });
        return best;
    }

    /**
     * Whether the community's {@link Communities#height height} (k - 2 for a truss) times its number of windows is more
     * than twice that product for the lead. If so, it joins the lead's group only if it holds more than half of the
     * lead's nodes. Without this rule, a long-lived triangle that shares two nodes with a brief, larger ring would join
     * the ring's group, and outweigh the ring's own members.
     */
    private boolean outweighs(int row, int lead) {
        return Math.multiplyExact(communities.windowsUpToHorizon(row), communities.height(row))
                > Math.multiplyExact(communities.windowsUpToHorizon(lead), 2L * communities.height(lead));
    }
}
