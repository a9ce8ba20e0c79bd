package spantruss.call;

import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.input.ContactReader;
import spantruss.input.ContactRouter;
import spantruss.input.ContactWatcher;
import spantruss.input.MemoryEstimator;
import spantruss.input.Needs;
import spantruss.input.Scan;
import spantruss.input.ScanBuilder;
import spantruss.input.ScanReport;
import spantruss.input.meeting.Meetings;
import spantruss.job.Bytes;
import spantruss.job.MemoryRefusedException;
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

    long windowAt(String argument, @Nullable Object time) {
        return Arguments.windowAt(argument, time, timing.reader(), grid);
    }

    /**
     * Loads the input. If direct ties do not fit in memory, it reads them again only to count them, so that the
     * error can say how much memory the call needs.
     */
    Scan load(Needs needs) {
        return load(needs, ContactWatcher.NONE);
    }

    Scan load(Needs needs, ContactWatcher watcher) {
        try {
            return collect(needs, watcher);
        } catch (TooLarge tooLarge) {
            // Nothing refers to the half-loaded input any more, so the memory charged for it is released. That leaves
            // room to read the ties again, which needs little memory when they are only counted.
            call.server().memory().close();
            MemoryEstimator estimator = new MemoryEstimator(input.rules(), call.job());
            count(estimator);
            MemoryEstimator.Range bytes = estimator.bytes(needs.has(Needs.Part.RELATIONSHIPS));
            // The estimate is for mining maximal trusses, which is the least that any procedure does.
            throw tooLarge.refusal.needing(
                    MemoryAdvice.hasEstimate(call.procedure())
                            ? "This call needs " + bytes.readable()
                            : "This call needs more memory: plan for " + Bytes.readable(bytes.most()) + " or more");
        }
    }

    /** The times to read. An index lets the call skip the ties outside the windows that it needs. */
    private TimeSettings range(Needs needs) {
        if (!input.usesIndex() || needs.keepsAllWindows()) {
            return timing;
        }
        // With the key within, a visit that starts before the first window can still meet a visit that starts in one of
        // the wanted windows. So the index seek then gets no lower bound.
        return timing.narrowed(
                input.within() == null ? beginning(needs.firstWindow()) : null, beginning(needs.lastWindow() + 1));
    }

    private @Nullable Moment beginning(long window) {
        try {
            return grid.beginning(window);
        } catch (InvalidTimeException | DateTimeException | ArithmeticException pastAllTimes) {
            return null;
        }
    }

    private Scan collect(Needs needs, ContactWatcher watcher) {
        TimeSettings range = range(needs);
        try (ScanBuilder builder = new ScanBuilder(input, range, size, needs, call.job())) {
            ScanReport report;
            try {
                report = reader.read(range, builder.sink(), watcher);
            } catch (MemoryRefusedException e) {
                throw !input.hasItems() && input.controlFor().isEmpty() && needs.keepsAllWindows()
                        ? new TooLarge(e)
                        : e;
            }
            return builder.build(reader.source(), report);
        }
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
        ContactRouter router = new ContactRouter(input, timing.reader(), grid, false, estimator, call.job());
        ScanReport report = reader.read(timing, router);
        Meetings meetings = router.meetings();
        if (meetings != null) {
            estimator.addFixed(meetings.bytes());
            meetings.finish();
            meetings.pairUp(
                    estimator, false, null, item -> reader.source().describeItem(ContactReader.wholeItem(item)));
        }
        estimator.finish(router.period());
        return report;
    }

    /**
     * Carries a memory refusal out of the {@code collect} method. Once it has returned, nothing refers to the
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
