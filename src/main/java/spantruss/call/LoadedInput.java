package spantruss.call;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.advice.IdWarnings;
import spantruss.advice.PeriodText;
import spantruss.advice.ShapeWarnings;
import spantruss.advice.SkipWarnings;
import spantruss.advice.TimeWarnings;
import spantruss.input.Scan;
import spantruss.input.ScanReport;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.mining.TrussOutline;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.time.Moment;
import spantruss.time.WindowSize;

/** A call's input once it is in memory. It turns what was mined into rows or a summary. */
record LoadedInput(Call call, Scan scan) {
    WindowSize window() {
        return scan.window();
    }

    MiningTask task(MiningRequest request) {
        return new MiningTask(scan.graph(), request, call.job());
    }

    /** The rows of the trusses. A row is built only when Cypher pulls it from the stream. */
    Stream<TrussRow> rows(Stream<SpanTruss> trusses) {
        RowMaker maker = new RowMaker(call.server(), scan.period(), call.job());
        return trusses.map(truss -> maker.row(
                TrussOutline.of(truss, scan::start), truss::nodeIds, () -> scan.relationshipIds(truss, call.job())));
    }

    SummaryRow summary(List<SpanTruss> trusses) {
        return summary(trusses.size(), SpanTruss.highestK(trusses), SpanTruss.longestSpan(trusses));
    }

    /** The summary row, with warnings about the shape of the graph.  */
    SummaryRow summary(long count, long highestK, long longestSpan) {
        return summary(count, highestK, longestSpan, () -> shapeWarnings().of(scan.graph(), highestK, call.cohesion()));
    }

    ShapeWarnings shapeWarnings() {
        return new ShapeWarnings(call.server().tx(), scan, call.job());
    }

    SummaryRow summary(long count, long highestK, long longestSpan, Supplier<List<String>> resultWarnings) {
        long computeMillis = Call.millisSince(scan.clock().ended());
        ScanReport report = scan.report();
        List<String> warnings = new ArrayList<>(TimeWarnings.of(scan));
        warnings.addAll(SkipWarnings.of(scan));
        IdWarnings.of(scan).ifPresent(warnings::add);
        warnings.addAll(resultWarnings.get());
        return new SummaryRow(
                count,
                highestK,
                longestSpan,
                scan.nodes().size(),
                report.relationshipCount(),
                scan.period().windowCount(),
                show(report.earliest()),
                show(report.latest()),
                report.skipped(scan.input(), scan.items().oversizedWindows()),
                TimeUnit.NANOSECONDS.toMillis(
                        scan.clock().ended() - scan.clock().began()),
                computeMillis,
                call.config().resolved(),
                PeriodText.of(scan),
                warnings);
    }

    private @Nullable Object show(@Nullable Moment moment) {
        return moment == null ? null : scan.grid().show(moment, scan.report().type());
    }
}
