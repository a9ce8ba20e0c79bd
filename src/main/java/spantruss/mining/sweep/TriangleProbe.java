package spantruss.mining.sweep;

import java.util.stream.IntStream;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.peeling.Trusses;

/** Tells whether any window of a graph has a triangle. */
public final class TriangleProbe {
    private TriangleProbe() {}

    public static boolean findsAny(TemporalGraph graph, Job job) {
        int triangleOrder = Trusses.INSTANCE.leastCommunityK();
        Staircase anyTriangle = new Staircase(triangleOrder);
        try (StartCursor cursor = new StartCursor(graph, Trusses.INSTANCE, job)) {
            return IntStream.range(0, graph.axis().size())
                    .filter(start -> graph.newCount(start) > 0)
                    .anyMatch(start -> !cursor.prunedEdges(cursor.candidates(start, anyTriangle), anyTriangle)
                            .truss(triangleOrder)
                            .isEmpty());
        }
    }
}
