package spantruss.mining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import spantruss.peeling.Adjacency;
import spantruss.peeling.Components;
import spantruss.peeling.EdgeList;
import spantruss.peeling.Pieces;
import spantruss.peeling.TrussDecomposition;

/**
 * Finds the maximal communities: triangle-connected pieces of a span-truss, none of whose edges is in the truss of the
 * next order, or of the span made one window longer at either end.
 *
 * <p>Such a stronger truss would have a piece inside the community, so each candidate can be judged on its own edges.
 * For each start, the components around the new runs are decomposed once for each end at which they lose an edge.
 */
public final class CommunityMiner {
    private final Mine mine;
    private final int start;
    private final int firstNewRun;
    private final Consumer<SpanTruss> found;
    private final Deque<EdgeList> waiting = new ArrayDeque<>();

    private CommunityMiner(Mine mine, int start, Consumer<SpanTruss> found) {
        this.mine = mine;
        this.start = start;
        this.firstNewRun = mine.graph().firstRun(start);
        this.found = found;
    }

    /** The maximal communities, in {@link SpanTruss#ORDER}. The request's least k must be 3 or more. */
    public static List<SpanTruss> mine(Mine mine) {
        List<SpanTruss> communities = StartSweep.run(
                mine,
                (start, cursor, bound, found) -> new CommunityMiner(mine, start, found)
                        .explore(cursor.extractor().extractStrong(cursor.candidates(start, bound), bound::orderAt)));
        return SpanTruss.sorted(communities, mine.job());
    }

    private void explore(EdgeList candidates) {
        split(candidates.lastingTo(mine.shortestEnd(start)));
        while (!waiting.isEmpty()) {
            EdgeList component = waiting.pop();
            int end = component.earliestEnd();
            Adjacency adjacency = new Adjacency(component);
            int[] trussness = TrussDecomposition.of(adjacency, adjacency.supports());
            keepMaximalPieces(component, new Pieces(adjacency, trussness), trussness);
            split(component
                    .lastingTo(end + 1)
                    .where(edge -> trussness[edge] >= mine.request().minK()));
        }
    }

    private void split(EdgeList graph) {
        if (hasRoomFor(graph, mine.request().minK())) {
            Components.forEachWith(graph, edge -> graph.run(edge) >= firstNewRun, component -> {
                if (hasRoomFor(component, mine.request().minK())) {
                    waiting.push(component);
                }
            });
        }
    }

    // A piece with no edge that ends now lasts longer, and is met again at its own end.
    private void keepMaximalPieces(EdgeList component, Pieces pieces, int[] trussness) {
        int end = component.earliestEnd();
        for (int edge = component.edgeCount() - 1; edge >= 0 && component.end(edge) == end; edge--) {
            int k = trussness[edge];
            EdgeList piece = k >= mine.request().minK() ? pieces.innermostAround(edge) : null;
            if (piece != null
                    && !holdsTruss(piece.lastingTo(end + 1), k)
                    && !holdsTruss(piece.where(own -> piece.run(own) < firstNewRun), k)) {
                found.accept(mine.result(k, start, end, piece));
            }
        }
    }

    private static boolean holdsTruss(EdgeList graph, int k) {
        return !graph.truss(k).isEmpty();
    }

    private static boolean hasRoomFor(EdgeList graph, int k) {
        return graph.edgeCount() >= k * (k - 1L) / 2;
    }
}
