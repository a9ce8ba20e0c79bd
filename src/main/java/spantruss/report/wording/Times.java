package spantruss.report.wording;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import spantruss.report.facts.Source;
import spantruss.time.Moment;
import spantruss.time.TimeType;
import spantruss.time.WindowSize;

/** Spells times: dates with the month as a word, so that no reader takes the day for the month, and plain numbers as they are. */
record Times(Source source) {

    private static final DateTimeFormatter DATE = pattern("d MMM uuuu");
    private static final DateTimeFormatter MINUTE = pattern("HH:mm");
    private static final DateTimeFormatter SECOND = pattern("HH:mm:ss");

    private static DateTimeFormatter pattern(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    }

    boolean areDates() {
        return source.timing().reader().calendar() || source.timing().reader().unit() != null;
    }

    /** With its time of day, unless that is midnight. */
    String of(Moment moment) {
        ZonedDateTime date = dateOf(moment);
        return date == null || date.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? day(moment)
                : DATE.format(date) + ", " + clock(date);
    }

    String day(Moment moment) {
        ZonedDateTime date = dateOf(moment);
        return date == null ? moment.decimal().stripTrailingZeros().toPlainString() : DATE.format(date);
    }

    /** Without its day, if that is the day of a time that stands next to it. */
    String beside(Moment moment, Moment other) {
        ZonedDateTime date = dateOf(moment);
        return date != null && source.timeType() != TimeType.DATE && day(moment).equals(day(other))
                ? clock(date)
                : of(moment);
    }

    /** A label on an axis, as coarse as the distance between the first two labels allows. */
    String label(Moment moment, Moment first, Moment second) {
        ZonedDateTime date = dateOf(moment);
        ZonedDateTime from = dateOf(first);
        ZonedDateTime to = dateOf(second);
        if (date == null || from == null || to == null || from.equals(to)) {
            return of(moment);
        }
        long days = ChronoUnit.DAYS.between(from, to);
        if (days < 1 || (days < 3 && source.window().isUnderADay())) {
            return pattern("d MMM ").format(date) + clock(date);
        }
        boolean isByMonths = source.window() instanceof WindowSize.Calendar window && window.months() > 0;
        if (days < 180 && !isByMonths) {
            return DATE.format(date);
        }
        return pattern(isByMonths && from.getDayOfYear() == 1 && to.getDayOfYear() == 1 ? "uuuu" : "MMM uuuu")
                .format(date);
    }

    private static String clock(ZonedDateTime date) {
        return (date.getSecond() == 0 ? MINUTE : SECOND).format(date);
    }

    private @Nullable ZonedDateTime dateOf(Moment moment) {
        return source.timing().reader().dateOf(moment);
    }
}
