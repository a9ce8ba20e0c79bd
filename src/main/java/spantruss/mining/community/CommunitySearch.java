package spantruss.mining.community;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.GraphBuilder;
import spantruss.job.Job;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.mining.maximal.BoundedMiner;
import spantruss.mining.sweep.Staircase;
import spantruss.mining.sweep.StartCursor;
import spantruss.mining.sweep.TightestTrussFinder;
import spantruss.peeling.Cohesion;
import spantruss.peeling.EdgeList;
import spantruss.peeling.Subgraph;

/**
 * Finds the communities that hold all of some given nodes. A community is left out if another one holds those nodes at
 * a higher order over the same span, or at the same or a higher order over a longer span that contains its own.
 *
 * <p>It works as {@link BoundedMiner} does, but counts only the trusses in which one piece holds all the nodes. Every
 * such piece holds the first node, so only that node's {@link Neighbourhood} is built and searched. The cost is a few
 * passes over the contacts, and otherwise depends on the size of that neighbourhood.
 */
public final class CommunitySearch implements TightestTrussFinder.Focus {
    private final MiningTask task;
    private final int anchor;
    private final List<IntPredicate> runsOfNodes;

    private CommunitySearch(MiningTask task, int[] nodes) {
        this.task = task;
        this.anchor = nodes[0];
        this.runsOfNodes = Arrays.stream(nodes)
                .<IntPredicate>mapToObj(node -> run -> Pairs.has(task.graph().pair(run), node))
                .toList();
    }

    /** Builds the part of the graph that the search needs: the neighbourhood of the first node. */
    public static TemporalGraph graphAround(long[] nodeIds, GraphBuilder builder, Cohesion cohesion, Job job) {
        return Arrays.stream(nodeIds).anyMatch(id -> builder.nodes().find(id) == DenseIds.ABSENT)
                ? builder.buildAround(new BitSet())
                : Neighbourhood.of(builder.nodes().find(nodeIds[0]), builder, cohesion, job);
    }

    /**
     * The communities, in {@link SpanTruss#ORDER}. The request's {@code minK} must be at least the cohesion's {@code
     * leastCommunityK}.
     */
    public static List<SpanTruss> find(MiningTask task, long[] nodeIds) {
        int[] nodes = Arrays.stream(nodeIds)
                .mapToInt(task.graph()::findNode)
                .distinct()
                .toArray();
        if (Arrays.stream(nodes).anyMatch(node -> node == DenseIds.ABSENT)) {
            return List.of();
        }

        return SpanTruss.sorted(new CommunitySearch(task, nodes).mine(), task.job());
    }

    private List<SpanTruss> mine() {
        TightestTrussFinder climber = new TightestTrussFinder(task.cohesion(), this);
        Staircase bound = new Staircase(task.request().minK());
        List<SpanTruss> found = new ArrayList<>();
        NodeStarts starts = new NodeStarts(task.graph(), anchor, task.job());
        try (StartCursor cursor = new StartCursor(task.graph(), task.cohesion(), task.job())) {
            while (starts.next()) {
                int start = starts.start();
                climber.climb(
                        cursor.prunedEdges(cursor.candidatesAround(anchor, start, bound), bound),
                        task.shortestEnd(start),
                        bound,
                        (k, end, truss) -> piecesHoldingAll(truss, k)
                                .forEach(piece -> found.add(task.result(k, start, end, piece))));
            }
        }
        return found;
    }

    @Override
    public boolean admits(Subgraph graph) {
        return runsOfNodes.stream().allMatch(graph::hasRun);
    }

    @Override
    public boolean counts(Subgraph truss, int k) {
        return runsOfNodes.size() == 1 || !piecesHoldingAll(truss, k).isEmpty();
    }

    private List<EdgeList> piecesHoldingAll(Subgraph truss, int k) {
        return task.cohesion().pieces(truss.edges(), k, runsOfNodes.get(0)).stream()
                .filter(this::admits)
                .toList();
    }
}
