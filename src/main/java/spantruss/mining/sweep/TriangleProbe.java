package spantruss.mining.sweep;

import java.util.stream.IntStream;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;

/** Tells whether any window of a graph has a triangle. */
public final class TriangleProbe {
    private TriangleProbe() {}

    public static boolean findsAny(TemporalGraph graph, Job job) {
        Staircase anyTriangle = new Staircase(3);
        try (StartCursor cursor = new StartCursor(graph, job)) {
            return IntStream.range(0, graph.axis().size())
                    .filter(start -> graph.newCount(start) > 0)
                    .anyMatch(start -> !cursor.extractor()
                            .extractStrong(cursor.candidates(start, anyTriangle), anyTriangle::orderAt)
                            .truss(3)
                            .isEmpty());
        }
    }
}
