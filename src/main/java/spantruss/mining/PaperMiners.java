package spantruss.mining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.graph.TemporalGraph;
import spantruss.peeling.Adjacency;
import spantruss.peeling.EdgeList;
import spantruss.peeling.TrussDecomposition;

/**
 * The four miners of Lotito and Montresor, "Efficient Algorithms to Mine Maximal Span-Trusses From Temporal Graphs",
 * MLG 2020. Like the authors' programs they use one thread, and decompose whole graphs in O(m^1.5) time a span.
 */
final class PaperMiners {
    private final Algorithm variant;
    private final Mine mine;
    private final Staircase bound;
    private final List<SpanTruss> found = new ArrayList<>();

    private PaperMiners(Algorithm variant, Mine mine) {
        this.variant = variant;
        this.mine = mine;
        this.bound = new Staircase(mine.request().minK());
    }

    static List<SpanTruss> mine(Algorithm variant, Mine mine) {
        PaperMiners miner = new PaperMiners(variant, mine);
        TemporalGraph graph = mine.graph();
        mine.job().begin("mining", graph.axis().size());
        try (StartCursor cursor = new StartCursor(graph, mine.job())) {
            for (int start = 0; start < graph.axis().size(); start++) {
                EdgeList snapshot =
                        cursor.extractor().extract(cursor.liveRuns(start)).lastingTo(mine.shortestEnd(start));
                if (variant == Algorithm.NAIVE) {
                    miner.decomposeEverySpan(start, snapshot);
                } else {
                    miner.growFromLongestSpan(start, snapshot);
                }
                mine.job().advance(1);
            }
        }
        return variant == Algorithm.NAIVE ? Staircase.undominated(miner.found, mine) : miner.found;
    }

    private void decomposeEverySpan(int start, EdgeList snapshot) {
        for (int end = mine.shortestEnd(start); !snapshot.lastingTo(end).isEmpty(); end++) {
            EdgeList span = snapshot.lastingTo(end);
            keepInnermost(start, end, span, null, mine.request().minK() - 1);
        }
    }

    // Ends descend, so the graph only gains edges: each is a longer prefix of the snapshot.
    private void growFromLongestSpan(int start, EdgeList snapshot) {
        StreamingSupports supports = variant == Algorithm.BASELINE ? null : new StreamingSupports(snapshot);
        int order = 0;
        int size = 0;
        while (size < snapshot.edgeCount()) {
            int end = snapshot.end(size);
            EdgeList span = snapshot.lastingTo(end);
            size = span.edgeCount();
            int strongestTouched = supports == null ? 0 : supports.growTo(size);
            // A truss above the previous order needs an edge whose support has just passed order - 2.
            if (variant != Algorithm.HEURISTIC || strongestTouched > order - 2) {
                order = keepInnermost(start, end, span, supports, bound.orderAt(end));
                bound.record(order, end);
            }
        }
    }

    /** Decomposes the span, keeps its innermost truss if that beats the given order, and returns its order. */
    private int keepInnermost(int start, int end, EdgeList span, @Nullable StreamingSupports supports, int beat) {
        mine.job().checkpoint();
        Adjacency adjacency = new Adjacency(span);
        int[] trussness = TrussDecomposition.of(adjacency, supports == null ? adjacency.supports() : supports.copy());
        int order = Arrays.stream(trussness).max().orElseThrow();
        if (order > beat) {
            found.add(mine.result(order, start, end, span.where(edge -> trussness[edge] == order)));
        }
        return order;
    }
}
