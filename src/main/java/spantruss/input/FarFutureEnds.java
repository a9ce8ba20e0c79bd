package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.time.ZonedDateTime;
import java.util.stream.LongStream;
import spantruss.time.Grid;
import spantruss.time.Moment;
import spantruss.time.parse.TimeReader;

/** Recognises ends such as 9999-12-31, which lie so far after the last start that they probably mean "not ended". */
public record FarFutureEnds(ReadPeriod period, ScanReport report, TimeReader reader) {
    private static final int FAR_YEARS = 50;
    private static final int FAR_TIMES_THE_RANGE = 100;
    private static final int FAR_WINDOWS = 1000;

    public boolean exist() {
        Moment last = report.latest();
        return last != null && isFar(period.lastWindow(), last);
    }

    /**
     * The period up to the last window in which a tie starts or has an end that is not far. Teams count an interval in
     * each of its windows, so they cut intervals there.
     *
     * @param windows those in which a contact begins or ends
     */
    ReadPeriod periodWithout(LongStream windows, Grid grid) {
        long last = !exist()
                ? period.lastWindow()
                : windows.filter(window -> window > period.horizon()
                                && window < period.lastWindow()
                                && !isFar(window, grid.beginning(window)))
                        .max()
                        .orElse(period.horizon());
        return new ReadPeriod(period.firstWindow(), last);
    }

    private boolean isFar(long window, Moment end) {
        ZonedDateTime start = reader.dateOf(requireNonNull(report.latestStart()));
        double beyond = (double) window - (double) period.horizon();
        double range = (double) period.windowsUpToLastStart();
        if (start == null) {
            return beyond >= FAR_WINDOWS && beyond > FAR_TIMES_THE_RANGE * range;
        }
        ZonedDateTime date = reader.dateOf(end);
        return (date == null || date.getYear() - start.getYear() > FAR_YEARS) && beyond > range;
    }
}
