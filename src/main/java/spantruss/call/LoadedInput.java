package spantruss.call;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.input.Scan;
import spantruss.input.ScanReport;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.rows.RowMaker;
import spantruss.rows.TrussOutline;
import spantruss.rows.TrussRow;
import spantruss.rows.summary.SummaryRow;
import spantruss.time.Moment;

/**
 * A call's input in memory, and the way from results back to rows.
 *
 * @param scanEnded by {@link System#nanoTime}
 */
record LoadedInput(Call call, Scan scan, long loadMillis, long scanEnded) {

    MiningTask task(MiningRequest request) {
        return new MiningTask(scan.builder().build(), request, call.job());
    }

    /** Each row is made when it is pulled. */
    Stream<TrussRow> rows(Stream<SpanTruss> trusses) {
        RowMaker maker = new RowMaker(call.server(), scan.period(), call.job());
        return trusses.map(truss ->
                maker.row(TrussOutline.of(truss, scan), truss::nodeIds, () -> scan.relationshipIds(truss, call.job())));
    }

    SummaryRow summary(List<SpanTruss> trusses) {
return summary(trusses.size(), SpanTruss.highestK(trusses), SpanTruss.longestSpan(trusses));
}

SummaryRow summary(long count, long highestK, long longestSpan) {
        long computeMillis = Call.millisSince(scanEnded);
        ScanReport report = scan.report();
        return new SummaryRow(count, highestK, longestSpan,
                scan.builder().nodeCount(),
                report.relationshipCount(),
                scan.period().windowCount(),
                show(report.earliest()),
                show(report.latest()),
                report.skipped(scan.input(), scan.builder().groupsLeftOut()),
                loadMillis,
                computeMillis,
                call.config().resolved());
    }

    private @Nullable Object show(@Nullable Moment moment) {
        return moment == null ? null : scan.grid().show(moment, scan.report().type());
    }
}
