package spantruss.mining.community;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.mining.sweep.Staircase;
import spantruss.mining.sweep.StartCursor;
import spantruss.mining.sweep.StartSweep;
import spantruss.peeling.Components;
import spantruss.peeling.EdgeList;

/**
 * Finds all maximal communities. An instance does the work for one start.
 *
 * <p>A maximal community has an edge that begins at its start and an edge that ends at its end, or its span could be
 * longer. So only the connected components that hold a new run are searched, and only the ends of a component's own
 * edges are tried as the end of the span. The miner computes the order of every edge in a component, and reports the
 * communities that end at the component's earliest end. It then removes the edges with that end, and splits the rest
 * into components again.
 *
 * <p>That costs one such computation for each component and distinct end: O(m^1.5) for trusses, and O(m) for cores. A
 * community of low order is still wanted when one of higher order exists elsewhere in the graph. So nothing is recorded
 * in the bound, and the bound rules out only the orders below {@code minK}.
 */
public final class CommunityMiner {
    private final MiningTask task;
    private final int start;
    private final int firstNewRun;
    private final long leastEdges;
    private final Sink found;
    private final Deque<EdgeList> waiting = new ArrayDeque<>();

    /** Takes a community, with its order and the rank at which it ends. */
    private interface Sink {
        void accept(EdgeList community, int k, int end);
    }

    private CommunityMiner(MiningTask task, int start, Sink found) {
        this.task = task;
        this.start = start;
        this.firstNewRun = task.graph().firstRun(start);
        this.leastEdges = task.cohesion().leastEdges(task.request().minK());
        this.found = found;
    }

    /**
     * The maximal communities, in {@link SpanTruss#ORDER}. The request's {@code minK} must be at least the cohesion's
     * {@code leastCommunityK}.
     */
    public static List<SpanTruss> mine(MiningTask task) {
        List<SpanTruss> all = StartSweep.run(
                task,
                (start, cursor, bound, found) -> new CommunityMiner(
                                task, start, (community, k, end) -> found.accept(task.result(k, start, end, community)))
                        .explore(cursor, bound));
        return SpanTruss.sorted(all, task.job());
    }

    /** Visits the edges of the same communities, in no order and without keeping them. Several threads call the visitor at once. */
    public static void forEach(MiningTask task, Consumer<EdgeList> visitor) {
        StartSweep.run(
                task,
                (start, cursor, bound, unused) -> new CommunityMiner(
                                task, start, (community, k, end) -> visitor.accept(community))
                        .explore(cursor, bound));
    }

    private void explore(StartCursor cursor, Staircase bound) {
        assert task.request().minK() >= task.cohesion().leastCommunityK() : "a single edge is not a community";
        EdgeList candidates = cursor.prunedEdges(cursor.candidates(start, bound), bound);
        split(candidates.lastingTo(task.shortestEnd(start)));
        while (!waiting.isEmpty()) {
            task.job().checkpoint();
            EdgeList component = waiting.pop();
            EdgeList rest = task.cohesion()
                    .findCommunities(
                            component,
                            task.request().minK(),
                            firstNewRun,
                            (piece, k) -> found.accept(piece, k, component.earliestEnd()));
            assert rest.isEmpty() || rest.earliestEnd() > component.earliestEnd()
                    : "each round must move to a later end";
            split(rest);
        }
    }

    private void split(EdgeList graph) {
        if (graph.edgeCount() >= leastEdges) {
            Components.forEachWith(graph, edge -> graph.run(edge) >= firstNewRun, component -> {
                if (component.edgeCount() >= leastEdges) {
                    waiting.push(component);
                }
            });
        }
    }
}
