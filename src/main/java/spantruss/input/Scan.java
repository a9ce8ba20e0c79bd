package spantruss.input;

import spantruss.arrays.IdBag;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.build.GraphBuilder;
import spantruss.graph.evidence.Evidence;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;
import spantruss.time.window.Grid;

/** A call's input once it has been read: how it was read, what was found, and the way back to the relationships. */
public record Scan(
        InputSettings input,
        TimeSettings timing,
        Grid grid,
        TieSource source,
        ScanReport report,
        ReadPeriod period,
        GraphBuilder builder) {
    /** The ascending ids of the relationships behind a truss. */
    public long[] relationshipIds(SpanTruss truss, Job job) {
        Evidence evidence = builder.evidence();
        try (IdBag ids = new IdBag(job)) {
            evidence.forEachBehind(
                    truss.edges(),
                    truss.firstWindow(),
                    truss.lastWindow(),
                    contact -> ids.add(evidence.origin(contact).source()));
            return ids.distinct();
        }
    }

    public Rereader rereader(Job job) {
        return new Rereader(input, timing, grid, period, source.types(), job);
    }
}
