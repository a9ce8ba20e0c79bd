package spantruss.mining;

import spantruss.cohesion.Cohesion;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.peeling.Subgraph;

/** What every miner is given: the graph, what is wanted of it, and the job to report to. */
public record MiningTask(TemporalGraph graph, MiningRequest request, Job job) {
    /** A result whose span is given in ranks. */
    public SpanTruss result(int k, int start, int end, Subgraph members) {
        return new SpanTruss(k, graph.axis().window(start), graph.axis().window(end), members, this);
    }

    public Cohesion cohesion() {
        return request.cohesion();
    }

    /** The first end that makes a span from this start long enough. */
    public int shortestEnd(int start) {
        return graph.axis().endAfter(start, request.minWindows());
    }

    /** Gives back the memory of a result that is no longer held. */
    public void discard(SpanTruss result) {
        job.release(result.bytes());
    }
}
