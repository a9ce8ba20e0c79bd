package spantruss.mining.group;

import java.util.Arrays;
import java.util.List;
import spantruss.arrays.Limits;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;

/**
 * The communities that groups are made of. Each is known by its <em>row</em>, which is its index in the sorted list of
 * all communities. The values that inner loops read are copied into flat arrays, because following a reference to each
 * community would mostly miss the processor's cache.
 */
final class Communities {

    private final List<SpanTruss> rows;
    private final long horizon;
    private final int[] heights;
    private final long[] spans;
    private final int[] firstNode;
    private final int[] nodes;

    Communities(List<SpanTruss> rows, MiningTask task, long horizon) {
        this.rows = rows;
        this.horizon = horizon;
        // For each community: its height (4 bytes), its span (16) and the index of its first node (4).
        task.job().charge(24L * rows.size());
        this.heights = new int[rows.size()];
        this.spans = new long[2 * rows.size()];
        this.firstNode = new int[rows.size() + 1];
        for (int row = 0; row < heights.length; row++) {
            SpanTruss community = rows.get(row);
            heights[row] = community.k() - task.cohesion().leastK();
            spans[2 * row] = community.firstWindow();
            spans[2 * row + 1] = community.lastWindow();
            Limits.check((long) firstNode[row] + community.nodeCount(), Limits.MAX_CONTACTS, "members of communities");
            firstNode[row + 1] = firstNode[row] + community.nodeCount();
        }
        task.job().charge((long) Integer.BYTES * firstNode[heights.length]);
        this.nodes = new int[firstNode[heights.length]];
        task.job().forEachWithScratch("listing members", heights.length, unused -> row -> {
            for (int i = 0; i < nodeCount(row); i++) {
                nodes[firstNode[row] + i] = task.graph().findNode(rows.get(row).nodeId(i));
            }
        });
    }

    int size() {
        return rows.size();
    }

    SpanTruss get(int row) {
        return rows.get(row);
    }

    long horizon() {
        return horizon;
    }

    /**
     * What the community adds to the weight of each of its nodes in each of its windows: k - 2 for a truss and k - 1 for
     * a core, so 1 for a triangle. Where communities of one group overlap, only the greatest of their heights counts.
     */
    int height(int row) {
        return heights[row];
    }

    long firstWindow(int row) {
        return spans[2 * row];
    }

    long lastWindow(int row) {
        return spans[2 * row + 1];
    }

    /** How many of the community's windows are not after the horizon. */
    long windowsUpToHorizon(int row) {
        return Math.max(0, Math.min(horizon, lastWindow(row)) - firstWindow(row) + 1);
    }

    /** The community's nodes, by their numbers in the temporal graph. */
    int[] nodes(int row) {
        return Arrays.copyOfRange(nodes, firstNode[row], firstNode[row + 1]);
    }

    int nodeCount(int row) {
        return firstNode[row + 1] - firstNode[row];
    }

    /**
     * One node of the community, by its number in the temporal graph. The index goes from 0 to below {@link
     * #nodeCount}.
     */
    int node(int row, int index) {
        return nodes[firstNode[row] + index];
    }
}
