package spantruss.input.value;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.WindowSize;
import spantruss.time.parse.TimeReader;

/**
 * Notices dates without a time of day among the visits of a call with {@code within}. They are read as midnight, so all
 * of one day seem to be simultaneous.
 */
public final class Midnights {
    private static final int LEAST = 10;

    /** Midnight is compared with the full hours next to it, which are just as frequent where times are rounded. */
    private static final int TIMES_THE_NEIGHBOURS = 3;

    /** As seconds since 1970 this is past the year 5000, so such a number counts in a finer unit. */
    private static final long MOST_SECONDS = 100_000_000_000L;

    private final long[] atFullHour = new long[24];
    private long all;
    private @Nullable Moment first;
    private boolean areOnSeveralDays;

    public void see(Moment start, TimeReader reader) {
        all++;
        LocalTime clock = clockOf(start, reader);
        if (clock.equals(clock.truncatedTo(ChronoUnit.HOURS))) {
            atFullHour[clock.getHour()]++;
        }
        if (clock.equals(LocalTime.MIDNIGHT)) {
            first = first == null ? start : first;
            areOnSeveralDays |= first.whole() != start.whole();
        }
    }

    private static LocalTime clockOf(Moment moment, TimeReader reader) {
        ZonedDateTime date = reader.dateOf(moment);
        if (date != null) {
            return date.toLocalTime();
        }
        long perSecond = unitsPerSecond(moment);
        return LocalTime.MIDNIGHT
                .plusSeconds(moment.whole() / perSecond)
                .plusNanos(moment.whole() % perSecond == 0 && moment.rest() == 0 ? 0 : 1);
    }

    /** Plain numbers are taken for seconds since 1970, or for the thousandths of those that their size suggests. */
    private static long unitsPerSecond(Moment moment) {
        long units = 1;
        while (moment.whole() / units > MOST_SECONDS) {
            units *= 1000;
        }
        return units;
    }

    public long count() {
        return atFullHour[0];
    }

    public long ofAll() {
        return all;
    }

    /** Whether midnights are far too frequent, and {@code within} is too short to mean "on the same day". */
    public boolean mislead(WindowSize within, TimeReader reader) {
        if (first == null
                || !areOnSeveralDays
                || count() < Math.max(LEAST, TIMES_THE_NEIGHBOURS * Math.max(atFullHour[1], atFullHour[23]))) {
            return false;
        }
        try {
            Duration reach = between(first, reader.after(first, within), reader);
            // Where all times are dates, within: 0 does ask for the same day.
            return reach.toDays() == 0 && !(reach.isZero() && count() == all);
        } catch (InvalidTimeException pastAllTimes) {
            return false;
        }
    }

    private static Duration between(Moment start, Moment end, TimeReader reader) {
        ZonedDateTime from = reader.dateOf(start);
        ZonedDateTime to = reader.dateOf(end);
        return from == null || to == null
                ? Duration.ofSeconds(end.whole() - start.whole()).dividedBy(unitsPerSecond(start))
                : Duration.between(from.toLocalDateTime(), to.toLocalDateTime());
    }
}
