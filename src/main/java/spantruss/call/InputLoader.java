package spantruss.call;

import java.time.DateTimeException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.collect.ItemReport;
import spantruss.graph.items.MeetingLog;
import spantruss.input.ContactRouter;
import spantruss.input.MemoryEstimator;
import spantruss.input.Scan;
import spantruss.input.ScanReport;
import spantruss.job.Bytes;
import spantruss.job.MemoryRefusedException;
import spantruss.mining.ResultDetail;
import spantruss.rows.EstimateRow;
import spantruss.time.Grid;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.WindowSize;

/** Checks a call's input arguments, and streams the ties that they name into memory. */
final class InputLoader {
    private final Call call;
    private final InputReader reader;
    private final InputSettings input;
    private final TimeSettings timing;
    private final WindowSize size;
    private final Grid grid;

    private boolean keepsItems;

    InputLoader(Call call, InputArguments arguments) {
        this(call, arguments, false);
    }

    /**
     * Checks the arguments.
     *
     * @param weighsTies whether the procedure uses the weights of direct ties itself, as teams do, so that
     *     {@code weightProperty} is allowed without {@code minWeight}
     */
    InputLoader(Call call, InputArguments arguments, boolean weighsTies) {
        this.call = call;
        this.reader = InputReader.of(call, arguments.relType(), arguments.timeProp(), weighsTies);
        this.input = reader.input();
        this.size = Arguments.window("window", arguments.window());
        call.config().resolve("window", size.spelling());
        this.timing = TimeSettings.of(call.config(), size instanceof WindowSize.Calendar);
        this.grid = timing.grid(size);
    }

    InputSettings input() {
        return input;
    }

    /** Has the scan remember who was at which item, for {@link Scan#itemLog}. */
    void keepItems() {
        keepsItems = true;
    }

    long windowAt(String argument, @Nullable Object time) {
        return Arguments.windowAt(argument, time, timing.reader(), grid);
    }

    /**
     * Loads all of the input. If direct ties do not fit in memory, it reads them again only to count them, so that the
     * error can say how much memory the call needs.
     */
    LoadedInput load(ResultDetail detail) {
        boolean keepsTieNumbers = detail == ResultDetail.EDGES;
        try {
            return collect(timing, keepsTieNumbers, Long.MIN_VALUE, Long.MAX_VALUE);
        } catch (TooLarge tooLarge) {
            // Nothing refers to the half-loaded input any more, so the memory charged for it is released. That leaves
            // room to read the ties again, which needs little memory when they are only counted.
            call.server().memory().close();
            MemoryEstimator estimator = new MemoryEstimator(input.rules(), call.job());
            count(estimator);
            MemoryEstimator.Range bytes = estimator.bytes(keepsTieNumbers);
            // The estimate's upper bound is for mining maximal trusses. Other procedures quote only the lower bound,
            // which is the memory for holding the input.
            throw tooLarge.refusal.needing("This call needs "
                    + (MemoryAdvice.hasEstimate(call.procedure())
                            ? bytes.readable()
                            : "at least " + Bytes.readable(bytes.least())));
        }
    }

    /**
     * Loads only the contacts that overlap the windows from {@code firstWindow} to {@code lastWindow}. The scan's
     * report and period still cover every tie that was read.
     */
    LoadedInput load(ResultDetail detail, long firstWindow, long lastWindow) {
        TimeSettings range = timing;
        if (input.usesIndex()) {
            // With the key within, a visit that starts before firstWindow can still meet a visit that starts in one of
            // the wanted windows. So the index seek then gets no lower bound.
            range = timing.narrowed(input.within() == null ? beginning(firstWindow) : null, beginning(lastWindow + 1));
        }
        return collect(range, detail == ResultDetail.EDGES, firstWindow, lastWindow);
    }

    private @Nullable Moment beginning(long window) {
        try {
            return grid.beginning(window);
        } catch (InvalidTimeException | DateTimeException | ArithmeticException pastAllTimes) {
            return null;
        }
    }

    private LoadedInput collect(TimeSettings range, boolean keepsTieNumbers, long firstWindow, long lastWindow) {
        try (ContactCollector collector =
                new ContactCollector(input.rules(), keepsTieNumbers, call.job()).withBackgroundWorker()) {
            return collect(range, collector, keepsTieNumbers, firstWindow, lastWindow);
        }
    }

    private LoadedInput collect(
            TimeSettings range,
            ContactCollector collector,
            boolean keepsTieNumbers,
            long firstWindow,
            long lastWindow) {
        long began = System.nanoTime();
        boolean keepsAll = lastWindow == Long.MAX_VALUE;
        ContactRouter router = new ContactRouter(
                input,
                timing.reader(),
                grid,
                keepsAll
                        ? collector
                        : (id, node, other, first, last, weight) -> {
                            if (first <= lastWindow && last >= firstWindow) {
                                collector.add(id, node, other, first, last, weight);
                            }
                        },
                call.job());
        ScanReport report;
        try {
            report = reader.read(range, router);
        } catch (MemoryRefusedException e) {
            throw !input.hasItems() && keepsAll ? new TooLarge(e) : e;
        }
        long loadMillis = Call.millisSince(began);
        long scanEnded = System.nanoTime();
        MeetingLog meetingLog = keepsItems ? router.keepMeetings() : null;
        if (keepsItems) {
            collector.keepVisits();
        }
        ItemReport meetings = router.finish(keepsTieNumbers, collector::addNode, reader::describeItem);
        GraphBuilder builder = collector.finish(router.period().lastWindow(), reader::describeItem);
        return new LoadedInput(
                call,
                new Scan(
                        input,
                        range.with(report.times().reader()),
                        grid,
                        reader.source(),
                        report,
                        router.period(),
                        builder,
                        Objects.requireNonNullElse(meetings, builder.items()),
                        meetingLog == null ? collector.visits() : meetingLog),
                size,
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
        ContactRouter router = new ContactRouter(input, timing.reader(), grid, estimator, call.job());
        ScanReport report = reader.read(timing, router);
        estimator.addFixed(router.bytes());
        router.finish(false, node -> {}, reader::describeItem);
        estimator.finish(router.period());
        return report;
    }

    /**
     * Carries a memory refusal out of the {@code collect} methods. Once they have returned, nothing refers to the
     * half-loaded input, so it can be garbage collected before the ties are counted.
     */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final MemoryRefusedException refusal;

        TooLarge(MemoryRefusedException refusal) {
            this.refusal = refusal;
        }
    }
}
