package spantruss.call;

import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.build.ContactCollector;
import spantruss.graph.build.GraphBuilder;
import spantruss.input.ContactReader;
import spantruss.input.MemoryEstimator;
import spantruss.input.Scan;
import spantruss.input.ScanReport;
import spantruss.input.Windowing;
import spantruss.input.source.TieSource;
import spantruss.job.Bytes;
import spantruss.job.MemoryRefusedException;
import spantruss.mining.ResultDetail;
import spantruss.rows.summary.EstimateRow;
import spantruss.time.window.Grid;
import spantruss.time.window.WindowSize;

/** Checks a call's input arguments, and streams the relationships that they name into memory. */
final class InputLoader {
    private final Call call;
    private final InputSettings input;
    private final TimeSettings timing;
    private final Grid grid;
    private final TieSource source;

    InputLoader(Call call, InputArguments arguments) {
        this.call = call;
        this.input = InputSettings.of(arguments.relType(), arguments.timeProp(), call.config());
        WindowSize size = Arguments.window("window", arguments.window());
        call.config().resolve("window", size.spelling());
        this.timing = TimeSettings.of(call.config(), size instanceof WindowSize.Calendar);
        this.grid = timing.grid(size);
        this.source = TieSource.of(call.server().tx(), input, call.job());
    }

    InputSettings input() {
        return input;
    }

    long windowAt(String argument, @Nullable Object time) {
        return Arguments.windowAt(argument, time, timing.reader(), grid);
    }

    LoadedInput load(ResultDetail detail) {
        return load(detail, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Keeps only the contacts that touch these windows. The report and the period still cover all. */
    LoadedInput load(ResultDetail detail, long firstWindow, long lastWindow) {
        try {
            return collect(detail == ResultDetail.EDGES, firstWindow, lastWindow);
        } catch (TooLarge tooLarge) {
            // What was loaded is garbage by now, and counting the rest takes little memory.
            call.server().memory().close();
            MemoryEstimator estimator = new MemoryEstimator(input.rules(), call.job());
            count(estimator);
            throw tooLarge.refusal.needing("This call needs "
                    + estimator.bytes(detail == ResultDetail.EDGES).readable());
        }
    }

    private LoadedInput collect(boolean keepsSources, long firstWindow, long lastWindow) {
        long began = System.nanoTime();
        ContactCollector collector = new ContactCollector(input.rules(), keepsSources, call.job());
        Windowing windowing = new Windowing(grid, (id, node, other, first, last, weight) -> {
            if (first <= lastWindow && last >= firstWindow) {
                collector.add(id, node, other, first, last, weight);
            }
        });
        ScanReport report;
        try {
            report = new ContactReader(input, timing, windowing, call.job()).readAll(source);
        } catch (MemoryRefusedException e) {
            throw input.through() == null && lastWindow == Long.MAX_VALUE ? new TooLarge(e) : e;
        }
        long loadMillis = Call.millisSince(began);
        long scanEnded = System.nanoTime();
        GraphBuilder builder = collector.finish(windowing.period().lastWindow(), source::describeItem);
        return new LoadedInput(
                call,
                new Scan(input, timing, grid, source, report, windowing.period(), builder),
                loadMillis,
                scanEnded);
    }

    EstimateRow estimate() {
        MemoryEstimator estimator = new MemoryEstimator(input.rules(), call.job());
        long relationships = count(estimator).relationshipCount();
        MemoryEstimator.Range bytes = estimator.bytes(false);
        return new EstimateRow(
                relationships,
                bytes.least(),
                bytes.most(),
                bytes.readable() + "; up to "
                        + Bytes.readable(estimator.bytes(true).most()) + " to yield relationships, plus the rows");
    }

    private ScanReport count(MemoryEstimator estimator) {
        Windowing windowing = new Windowing(grid, estimator);
        ScanReport report = new ContactReader(input, timing, windowing, call.job()).readAll(source);
        estimator.finish(windowing.period());
        return report;
    }

    /** Carries a refusal out of the frames that hold the half-loaded graph. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final MemoryRefusedException refusal;

        TooLarge(MemoryRefusedException refusal) {
            this.refusal = refusal;
        }
    }
}
