package spantruss.mining;

import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.peeling.Cohesion;
import spantruss.peeling.Subgraph;

/**
 * The input of every miner: the graph, the request that says which results are wanted, and the job that accounts for
 * memory and progress.
 */
public record MiningTask(TemporalGraph graph, MiningRequest request, Job job) {
    /**
     * Makes a result, and charges its memory. The start and the end are given as ranks, and are converted to window
     * numbers.
     */
    public SpanTruss result(int k, int start, int end, Subgraph members) {
        return new SpanTruss(k, graph.axis().window(start), graph.axis().window(end), members, this);
    }

    public Cohesion cohesion() {
        return request.cohesion();
    }

    /** The earliest end for which a span from this start has the {@code minWindows} that the request asks for. */
    public int shortestEnd(int start) {
        return graph.axis().endAfter(start, request.minWindows());
    }

    /** Gives back the memory of a result that is no longer held. */
    public void discard(SpanTruss result) {
        job.release(result.bytes());
    }
}
