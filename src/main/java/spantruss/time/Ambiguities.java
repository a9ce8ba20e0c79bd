package spantruss.time;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Errors for values with more than one reading. Each shows the readings and the setting that picks one. */
final class Ambiguities {
    private static final Pattern NUMERIC_DATE =
            Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})((?:[ T,].*)?)");

    private static final Pattern CLOCK =
            Pattern.compile("(?i)([ T,]+)\\d{1,2}([:.])\\d\\d(?:(\\2)\\d\\d(?:([.,])(\\d{1,9}))?)?"
                    + "(?:( ?)[ap]m)?(?:( ?)(z|[+-]\\d\\d:\\d\\d|[+-]\\d\\d(?:\\d\\d)?|[a-z][\\w/]+))?");

    /** Some 3,000 years from 1970. */
    private static final double PLAUSIBLE_SECONDS = 1e11;

    private Ambiguities() {}

    static InvalidTimeException ofNumber(Moment number, ZoneId zone) {
        List<String> readings = new ArrayList<>();
        if (number.rest() == 0 && number.whole() >= 1000 && number.whole() <= 9999) {
            readings.add("the year " + number.whole() + " with timeFormat: 'yyyy'");
        }
        addReading(readings, Long.toString(number.whole()), "yyyyMMdd", "");
        for (EpochUnit unit : EpochUnit.values()) {
            if (Math.abs(number.whole() * unit.seconds()) < PLAUSIBLE_SECONDS) {
                readings.add(unit.toInstant(number, zone).truncatedTo(ChronoUnit.SECONDS) + " with timeUnit: '"
                        + unit.name().toLowerCase(Locale.ROOT) + "'");
            }
        }
        return InvalidTimeException.unexplained("is a number, but window is a duration. It reads as "
                + String.join(", or ", readings) + ". Set one of these, or write window as a number in the same unit");
    }

    /** The error for a date like 01/02/2024, or null when the text is not one. */
    static @Nullable InvalidTimeException ofNumericDate(String text) {
        Matcher match = NUMERIC_DATE.matcher(text);
        if (!match.matches()) {
            return null;
        }
        String date = text.substring(0, match.end(4));
        String separator = match.group(2);
        String year = "y".repeat(match.group(4).length());
        String clock = match.group(5).isEmpty() ? "" : clockPattern(match.group(5));
        List<String> readings = new ArrayList<>();
        addReading(readings, date, String.join(separator, "d", "M", year), clock);
        addReading(readings, date, String.join(separator, "M", "d", year), clock);
        addReading(readings, date, String.join(separator, "yy", "M", "d"), clock);
        // Even one reading is not taken: the same column's other values would have two.
        return readings.isEmpty()
                ? null
                : InvalidTimeException.unexplained("does not say in which order day, month and year stand. It reads as "
                        + String.join(", or ", readings) + ". Set the one that is meant"
                        + (clock == null ? ", followed by the pattern of the time of day" : ""));
    }

    static InvalidTimeException ofShortYear(LocalDate date) {
        return InvalidTimeException.unexplained("has a two-digit year. It reads as " + date.plusYears(1900) + " or "
                + date.plusYears(2000) + ". Give a timeFormat such as 'dd-MMM-yy', which reads years from 2000 on,"
                + " or write the year in full");
    }

    private static @Nullable String clockPattern(String text) {
        Matcher match = CLOCK.matcher(text);
        if (!match.matches()) {
            return null;
        }
        String zone = Objects.toString(match.group(8), "");
        return match.group(1).replaceAll("[Tt]", "'T'")
                + (match.group(6) == null ? "H" : "h") + match.group(2) + "mm"
                + (match.group(3) == null ? "" : match.group(3) + "ss")
                + (match.group(4) == null
                        ? ""
                        : match.group(4) + "S".repeat(match.group(5).length()))
                + (match.group(6) == null ? "" : match.group(6) + "a")
                + (zone.isEmpty()
                        ? ""
                        : match.group(7) + (zone.contains(":") ? "XXX" : zone.matches("[Zz]|[+-]\\d+") ? "X" : "z"));
    }

    private static void addReading(List<String> readings, String date, String pattern, @Nullable String clock) {
        Instant instant = requireNonNull(DatePattern.compile(pattern)).read(date, ZoneOffset.UTC);
        if (instant != null) {
            String whole = pattern + Objects.toString(clock, "");
            String quote = whole.contains("'") ? "\"" : "'";
            readings.add(LocalDate.ofInstant(instant, ZoneOffset.UTC) + " with timeFormat: " + quote + whole + quote);
        }
    }
}
