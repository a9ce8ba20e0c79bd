package spantruss.mining.community;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.mining.sweep.StartSweep;
import spantruss.peeling.Adjacency;
import spantruss.peeling.Components;
import spantruss.peeling.EdgeList;
import spantruss.peeling.TrianglePieces;
import spantruss.peeling.TrussDecomposition;

/**
 * Finds the maximal communities: triangle-connected pieces of a span-truss, none of whose edges is in the truss of the
 * next order, or of the span made one window longer at either end.
 *
 * <p>Such a stronger truss would have a piece inside the community, so each candidate can be judged on its own edges.
 * For each start, the components around the new runs are decomposed once for each end at which they lose an edge.
 */
public final class CommunityMiner {
    private final MiningTask task;
    private final int start;
    private final int firstNewRun;
    private final Consumer<SpanTruss> found;
    private final Deque<EdgeList> waiting = new ArrayDeque<>();

    private CommunityMiner(MiningTask task, int start, Consumer<SpanTruss> found) {
        this.task = task;
        this.start = start;
        this.firstNewRun = task.graph().firstRun(start);
        this.found = found;
    }

    /** The maximal communities, in {@link SpanTruss#ORDER}. The request's least k must be 3 or more. */
    public static List<SpanTruss> mine(MiningTask task) {
        List<SpanTruss> communities = StartSweep.run(
                task,
                (start, cursor, bound, found) -> new CommunityMiner(task, start, found)
                        .explore(cursor.extractor().extractStrong(cursor.candidates(start, bound), bound::orderAt)));
        return SpanTruss.sorted(communities, task.job());
    }

    private void explore(EdgeList candidates) {
        split(candidates.lastingTo(task.shortestEnd(start)));
        while (!waiting.isEmpty()) {
            EdgeList component = waiting.pop();
            int end = component.earliestEnd();
            Adjacency adjacency = new Adjacency(component);
            int[] trussness = TrussDecomposition.of(adjacency, adjacency.supports());
            keepMaximalPieces(component, new TrianglePieces(adjacency, trussness), trussness);
            split(component
                    .lastingTo(end + 1)
                    .where(edge -> trussness[edge] >= task.request().minK()));
        }
    }

    private void split(EdgeList graph) {
        if (hasRoomFor(graph, task.request().minK())) {
            Components.forEachWith(graph, edge -> graph.run(edge) >= firstNewRun, component -> {
                if (hasRoomFor(component, task.request().minK())) {
                    waiting.push(component);
                }
            });
        }
    }

    // A piece with no edge that ends now lasts longer, and is met again at its own end.
    private void keepMaximalPieces(EdgeList component, TrianglePieces pieces, int[] trussness) {
        int end = component.earliestEnd();
        for (int edge = component.edgeCount() - 1; edge >= 0 && component.end(edge) == end; edge--) {
            int k = trussness[edge];
            EdgeList piece = k >= task.request().minK() ? pieces.innermostAround(edge) : null;
            if (piece != null
                    && !holdsTruss(piece.lastingTo(end + 1), k)
                    && !holdsTruss(piece.where(own -> piece.run(own) < firstNewRun), k)) {
                found.accept(task.result(k, start, end, piece));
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
