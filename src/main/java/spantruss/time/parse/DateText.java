package spantruss.time.parse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spantruss.time.InvalidTimeException;

/** Reads the spellings of dates that have only one meaning: those with the year first or the month by name. */
final class DateText {
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? +)?";
    private static final String NAME = "(?<month>[a-z]{3,9})\\.?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String YEAR = "(?<year>\\d{4}|\\d{2}(?!:))";
    private static final String CLOCK = "(?<clock>(?:[t :_]|, ).+|z|[+-]\\d\\d:\\d\\d)?";
    private static final String NO_DAY = "(?<day>)(?<clock>)";

    private static final Pattern DAY_FIRST =
            spelling(WEEKDAY + DAY + "\\.?[-/ ]? *" + NAME + ",?[-/ ]? *" + YEAR + CLOCK);
    private static final List<Pattern> SPELLINGS = List.of(
            spelling("(?<year>\\d{4}|[+-]\\d{4,9})([-/.])(?<month>\\d{1,2}|[a-z]{3,9})\\2(?<day>\\d{1,2})" + CLOCK),
            spelling(WEEKDAY + NAME + "[- ]+" + DAY + "(?:, *|[- ]+)" + YEAR + CLOCK),
            DAY_FIRST,
            spelling("(?<year>\\d{4})(?:[-/](?<month>\\d{1,2}))?" + NO_DAY),
            spelling(NAME + ",?[- ]+(?<year>\\d{4})" + NO_DAY),
            spelling("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)(?<clock>t.+)"),
            spelling(WEEKDAY + NAME + " +" + DAY + "(?<clock> \\d{1,2}:.+) (?<year>\\d{4})"));
    private static final Pattern WEEK_OR_ORDINAL = spelling("(?<date>\\d{4}-(?:(?<week>w)\\d\\d-\\d|\\d{3}))" + CLOCK);
    private static final int LONGEST = 100;

    private DateText() {}

    private static Pattern spelling(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    static Instant read(String text, ZoneId zone) {
        try {
            if (text.length() > LONGEST) {
                throw unknown();
            }
            for (Pattern spelling : SPELLINGS) {
                Matcher match = spelling.matcher(text);
                if (match.matches()) {
                    return ClockText.read(date(match), match.group("clock"), zone, spelling.equals(DAY_FIRST));
                }
            }
            Matcher match = WEEK_OR_ORDINAL.matcher(text);
            if (match.matches()) {
                DateTimeFormatter iso = match.group("week") == null
                        ? DateTimeFormatter.ISO_ORDINAL_DATE
                        : DateTimeFormatter.ISO_WEEK_DATE;
                return ClockText.read(LocalDate.parse(match.group("date"), iso), match.group("clock"), zone, false);
            }
        } catch (DateTimeException e) {
            throw InvalidTimeException.broken("is not on the calendar (" + e.getMessage() + "). Correct it");
        }
        throw Objects.requireNonNullElseGet(Ambiguities.ofNumericDate(text), DateText::unknown);
    }

    static InvalidTimeException unknown() {
        return InvalidTimeException.broken("is not a time in any known spelling. Correct it, or give its pattern as"
                + " timeFormat, such as 'dd.MM.yyyy HH:mm'");
    }

    private static LocalDate date(Matcher match) {
        String day = match.group("day");
        LocalDate date = LocalDate.of(
                Integer.parseInt(match.group("year")),
                month(match.group("month")),
                day.isEmpty() ? 1 : Integer.parseInt(day));
        if (match.group("year").length() == 2) {
            throw Ambiguities.ofShortYear(date);
        }
        return date;
    }

    private static int month(@Nullable String text) {
        if (text == null || Character.isDigit(text.charAt(0))) {
            return text == null ? 1 : Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (month.name().regionMatches(true, 0, text, 0, text.length())) {
                return month.getValue();
            }
        }
        throw unknown();
    }
}
