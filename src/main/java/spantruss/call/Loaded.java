package spantruss.call;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Input;
import spantruss.graph.Evidence;
import spantruss.graph.GraphBuilder;
import spantruss.graph.IdBag;
import spantruss.load.Extent;
import spantruss.load.ScanReport;
import spantruss.mining.Mine;
import spantruss.mining.Request;
import spantruss.mining.SpanTruss;
import spantruss.rows.Outline;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.time.Grid;
import spantruss.time.Moment;

/**
 * A call's input in memory, and the way from results back to rows.
 *
 * @param scanEnded by {@link System#nanoTime}
 */
record Loaded(
        Call call,
        Input input,
        Grid grid,
        GraphBuilder builder,
        ScanReport report,
        Extent extent,
        int nodeCount,
        long loadMillis,
        long scanEnded) {

    Mine mine(Request request) {
        return new Mine(builder.build(), request, call.job());
    }

    Outline outline(SpanTruss truss) {
        return Outline.of(truss, grid, report.type());
    }

    /** Each row is made when it is pulled. */
    Stream<TrussRow> rows(Stream<SpanTruss> trusses) {
        RowMaker maker = new RowMaker(call.server(), extent, call.job());
        return trusses.map(truss -> maker.row(outline(truss), truss::nodeIds, () -> relationshipIds(truss)));
    }

    SummaryRow summary(List<SpanTruss> trusses) {
        long computeMillis = Call.millisSince(scanEnded);
        return new SummaryRow(
                trusses.size(),
                SpanTruss.highestK(trusses),
                SpanTruss.longestSpan(trusses),
                nodeCount,
                report.relationshipCount(),
                extent.windowCount(),
                show(report.earliest()),
                show(report.latest()),
                report.skipped(input, builder.groupsLeftOut()),
                loadMillis,
                computeMillis,
                call.config().resolved());
    }

    private @Nullable Object show(@Nullable Moment moment) {
        return moment == null ? null : grid.show(moment, report.type());
    }

    private long[] relationshipIds(SpanTruss truss) {
        Evidence evidence = builder.evidence();
        try (IdBag ids = new IdBag(call.job())) {
            evidence.forEachBehind(
                    truss.edges(),
                    truss.firstWindow(),
                    truss.lastWindow(),
                    contact -> ids.add(evidence.origin(contact).source()));
            return ids.distinct();
        }
    }
}
