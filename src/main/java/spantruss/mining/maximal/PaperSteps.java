package spantruss.mining.maximal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.mining.sweep.Staircase;
import spantruss.mining.sweep.StartCursor;
import spantruss.peeling.Adjacency;
import spantruss.peeling.EdgeList;
import spantruss.peeling.TrussDecomposition;

/** The steps that the paper's algorithms share, and the trusses that they have kept. */
record PaperSteps(MiningTask task, Staircase bound, List<SpanTruss> found) {
    PaperSteps(MiningTask task) {
        this(task, new Staircase(task.request().minK()), new ArrayList<>());
    }

    /**
     * Visits the starts in ascending order, each with its snapshot: the edges of the shortest span that the request
     * allows from that start.
     */
    void forEachStart(ObjIntConsumer<EdgeList> step) {
        task.job().begin("mining", task.graph().axis().size());
        try (StartCursor cursor = new StartCursor(task.graph(), task.cohesion(), task.job())) {
            for (int start = 0; start < task.graph().axis().size(); start++) {
                step.accept(
                        cursor.extractor().extract(cursor.liveRuns(start)).lastingTo(task.shortestEnd(start)), start);
                task.job().advance(1);
            }
        }
    }

    /**
     * The distinct ends of the snapshot's edges, latest first. Going down this list only adds edges: every edge that
     * lasts to one end also lasts to the earlier ends.
     */
    static int[] endsDescending(EdgeList snapshot) {
        return IntStream.range(0, snapshot.edgeCount())
                .map(snapshot::end)
                .distinct()
                .toArray();
    }

    /**
     * Keeps the span's innermost truss, unless a span with an earlier start or a later end had a truss of that order.
     * Returns the order either way.
     */
    int keepIfMaximal(int start, EdgeList span, Function<Adjacency, int[]> supports) {
        int order = keepInnermost(start, span.earliestEnd(), span, supports, bound.orderAt(span.earliestEnd()));
        bound.record(order, span.earliestEnd());
        return order;
    }

    /** Decomposes the span, keeps its innermost truss if that beats the given order, and returns its order. */
    int keepInnermost(int start, int end, EdgeList span, Function<Adjacency, int[]> supports, int orderToBeat) {
        task.job().checkpoint();
        Adjacency adjacency = new Adjacency(span);
        int[] trussness = TrussDecomposition.of(adjacency, supports.apply(adjacency));
        int order = Arrays.stream(trussness).max().orElseThrow();
        if (order > orderToBeat) {
            found.add(task.result(order, start, end, span.where(edge -> trussness[edge] == order)));
        }
        return order;
    }
}
