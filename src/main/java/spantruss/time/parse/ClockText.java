package spantruss.time.parse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the time of day and the zone that follow a date. */
final class ClockText {
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(?:[t :_]|, ) *(?:at +)?(?<hour>\\d{1,2})"
                    + "(?::?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?)?"
                    + " *(?:(?<half>[ap])\\.?m\\.?(?![a-z]))?)?"
                    + " *(?:(?:utc|gmt)?(?<offset>[+-]\\d{1,2}(?::?\\d\\d){0,2}))?"
                    + " *(?:\\[?(?<zone>[a-z][-+\\w/:]*)]?)?"
                    + " *(?<comment>\\(.*\\))?",
            Pattern.CASE_INSENSITIVE);

    private ClockText() {}

    static Instant read(LocalDate date, @Nullable String clock, ZoneId defaultZone, boolean asInMail) {
        if (clock == null || clock.isEmpty()) {
            return date.atStartOfDay(defaultZone).toInstant();
        }
        Matcher match = CLOCK.matcher(clock);
        if (!match.matches()
                || (match.group("comment") != null && match.group("offset") == null && match.group("zone") == null)) {
            throw DateText.unknown();
        }
        LocalDateTime time = time(date, match);
        String offset = match.group("offset");
        if (offset != null) {
            return time.toInstant(
                    ZoneOffset.of(offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset));
        }
        String zone = match.group("zone");
        return zone == null
                ? time.atZone(defaultZone).toInstant()
                : ZoneNames.instant(time, zone, defaultZone, asInMail);
    }

    private static LocalDateTime time(LocalDate date, Matcher match) {
        int hour = number(match.group("hour"));
        String half = match.group("half");
        if (half != null) {
            hour = ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String fraction = match.group("fraction");
        int nanos = fraction == null ? 0 : number((fraction + "00000000").substring(0, 9));
        int second = number(match.group("second"));
        LocalTime rest = LocalTime.of(0, number(match.group("minute")), second == 60 ? 59 : second, nanos);
        boolean endOfDay = hour == 24 && rest.equals(LocalTime.MIDNIGHT);
        return endOfDay ? date.plusDays(1).atStartOfDay() : date.atTime(rest.withHour(hour));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
