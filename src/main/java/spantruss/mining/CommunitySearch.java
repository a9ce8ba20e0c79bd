package spantruss.mining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import spantruss.graph.DenseIds;
import spantruss.graph.GraphBuilder;
import spantruss.graph.Pairs;
import spantruss.job.Job;
import spantruss.peeling.EdgeList;
import spantruss.peeling.Pieces;
import spantruss.peeling.Subgraph;

/**
 * Finds the communities that hold all of some nodes, at each order and span that no other one holding them beats. It
 * climbs the staircase as {@link BoundedMiner} does, within the {@link Neighbourhood} of the first node.
 */
public final class CommunitySearch implements Climber.Focus {
    private final Mine mine;
    private final int anchor;
    private final List<IntPredicate> runsOfNodes;

    private CommunitySearch(Mine mine, int[] nodes) {
        this.mine = mine;
        this.anchor = nodes[0];
        this.runsOfNodes = Arrays.stream(nodes)
                .<IntPredicate>mapToObj(node -> run -> Pairs.has(mine.graph().pair(run), node))
                .toList();
    }

    /** The communities, in {@link SpanTruss#ORDER}. The request's least k must be 3 or more. */
    public static List<SpanTruss> find(GraphBuilder builder, long[] nodeIds, Request request, Job job) {
        int[] nodes =
                Arrays.stream(nodeIds).mapToInt(builder::findNode).distinct().toArray();
        if (Arrays.stream(nodes).anyMatch(node -> node == DenseIds.ABSENT)) {
            return List.of();
        }
        Mine mine = new Mine(Neighbourhood.of(nodes[0], builder, job), request, job);
        return SpanTruss.sorted(new CommunitySearch(mine, nodes).mine(), job);
    }

    private List<SpanTruss> mine() {
        Climber climber = new Climber(this);
        Staircase bound = new Staircase(mine.request().minK());
        List<SpanTruss> found = new ArrayList<>();
        NodeStarts starts = new NodeStarts(mine.graph(), anchor, mine.job());
        try (StartCursor cursor = new StartCursor(mine.graph(), mine.job())) {
            while (starts.next()) {
                int start = starts.start();
                climber.climb(
                        cursor.extractor().extractStrong(cursor.candidatesAround(anchor, start, bound), bound::orderAt),
                        mine.shortestEnd(start),
                        bound,
                        (k, end, truss) -> piecesHoldingAll(truss, k)
                                .forEach(piece -> found.add(mine.result(k, start, end, piece))));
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
        return Pieces.with(truss.edges(), k, runsOfNodes.get(0)).stream()
                .filter(this::admits)
                .toList();
    }
}
