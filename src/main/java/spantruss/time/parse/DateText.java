package spantruss.time.parse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Map;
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
    private static final String YEAR = "(?<year>\\d{4}|\\d{2}(?!:(?!\\d\\d:\\d\\d:)))";
    private static final String CLOCK =
            "(?<clock>(?:[t :_]|, ).+|z|[+-]\\d\\d:\\d\\d|-\\d\\d(?:[-._h]\\d\\d|\\d{4}|:\\d\\d:\\d\\d).*)?";
    private static final String NO_DAY = "(?<day>)(?<clock>)";

    private static final Pattern DAY_FIRST =
            spelling(WEEKDAY + DAY + "\\.?[-/ ]? *" + NAME + ",?[-/ ]? *" + YEAR + CLOCK);
    private static final List<Pattern> SPELLINGS = List.of(
            spelling("(?<year>\\d{4}|[+-]\\d{4,9})([-/._])(?<month>\\d{1,2}|[a-z]{3,9})\\2(?<day>\\d{1,2})" + CLOCK),
            spelling(WEEKDAY + NAME + "[- ]+" + DAY + "(?:, *|[- ]+)" + YEAR + CLOCK),
            DAY_FIRST,
            spelling("(?<year>\\d{4})(?:[-/](?<month>\\d{1,2}))?" + NO_DAY),
            spelling(NAME + ",?[- ]+(?<year>\\d{4})" + NO_DAY),
            spelling("(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)(?<clock>t.+)"),
            spelling(WEEKDAY + NAME + " +" + DAY + "(?<clock> \\d{1,2}:.+) (?<year>\\d{4})"));
    private static final Pattern WEEK_OR_ORDINAL = spelling("(?<date>\\d{4}-(?:(?<week>w)\\d\\d-\\d|\\d{3}))" + CLOCK);
    private static final Pattern QUARTER =
            spelling("(?<year>\\d{4})[- /]?q(?<quarter>\\d)|q(?<first>\\d)[- /]?(?<last>\\d{4})");
    private static final Pattern JSON_DATE = spelling("\\\\?/date\\((?<millis>-?\\d{1,15})(?:[+-]\\d{4})?\\)\\\\?/");
    private static final Pattern TIME_OF_DAY =
            spelling("t?\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? *(?:[ap]m)? *(?:z|[+-][\\d:]+)?");

    /**
     * Matches a text that ends in CST and is not in the style of a mail header, such as 25 Mar 2024 10:00, with three English
     * letters for the month. Outside mail, CST is as likely to be China's time as America's.
     */
    private static final Pattern CST_OUTSIDE_MAIL =
            spelling("(?!.*\\d[- ](?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ]\\d+ +\\d).*cst");

    private static final Pattern DATE_PART = spelling("\\d+(?:st|nd|rd|th)?|[a-z]+");

    /** Some tools print dates in a way of their own. Each entry rewrites one of those into a spelling above. */
    private static final List<Map.Entry<Pattern, String>> REWRITES = List.of(
            Map.entry(spelling("^(.* \\d{1,2}:[\\d:.]+) (\\d{4}) (\\S+)$"), "$1 $3 $2"), // git, PostgreSQL
            Map.entry(spelling("^(.* [+-]\\d{4}) (?:[a-z]+|[+-]\\d+)(?: m=[+-][\\d.]+)?$"), "$1"), // Go
            Map.entry(spelling("^(.*\\d)[- ](\\d\\d)\\.(\\d\\d)\\.(\\d\\d\\b.*)$"), "$1 $2:$3:$4"), // Oracle, Db2
            Map.entry(spelling("^(.* \\d{1,2}:\\d\\d:\\d\\d):(\\d{3}(?:[ap]m)?)$"), "$1.$2"), // SQL Server
            Map.entry(spelling("^(\\d{4}):(\\d\\d):(\\d\\d .*)$"), "$1-$2-$3"), // Exif
            Map.entry(
                    spelling("^(\\d{4})(\\d\\d)(\\d\\d)[- _](\\d\\d\\D?\\d\\d.*)$"), "$1-$2-$3_$4"), // FIX, file names
            Map.entry(spelling("^(\\d{4}) ?[年년] ?(\\d{1,2}) ?[月월] ?(\\d{1,2}) ?[日일] ?(.*)$"), "$1-$2-$3 $4"),
            Map.entry(spelling("^(?:isodate|timestamp)\\([\"'](.*)[\"']\\)$"), "$1"), // MongoDB, pandas
            Map.entry(spelling("^(\\d{4})-?w(\\d\\d)$"), "$1-W$2-1"),
            Map.entry(spelling("^(\\d{4})w(\\d\\d)(\\d)$"), "$1-W$2-$3"));

    /** No date is longer, and on long texts the regular expressions would be slow. */
    static final int LONGEST = 100;

    private DateText() {}

    private static Pattern spelling(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /**
     * The instant that a text in English spells.
     *
     * @param untranslated the text as it was given, which shows whether it is from a mail header
     */
    static Instant read(String text, String untranslated, ZoneId zone) {
        if (text.length() > LONGEST) {
            throw unknown();
        }
        try {
            return readAsWritten(text, untranslated, zone);
        } catch (InvalidTimeException asWritten) {
            for (Map.Entry<Pattern, String> rewrite : REWRITES) {
                Matcher match = rewrite.getKey().matcher(text);
                if (match.matches() && NumericDate.of(text) == null) {
                    return readAsWritten(match.replaceFirst(rewrite.getValue()).strip(), untranslated, zone);
                }
            }
            throw asWritten;
        }
    }

    private static Instant readAsWritten(String text, String untranslated, ZoneId zone) {
        try {
            if (isPlainDate(text)) {
                return LocalDate.of(
                                Integer.parseInt(text, 0, 4, 10),
                                Integer.parseInt(text, 5, 7, 10),
                                Integer.parseInt(text, 8, 10, 10))
                        .atStartOfDay(zone)
                        .toInstant();
            }
            for (Pattern spelling : SPELLINGS) {
                Matcher match = spelling.matcher(text);
                if (match.matches()) {
                    boolean asInMail = spelling.equals(DAY_FIRST)
                            && !CST_OUTSIDE_MAIL.matcher(untranslated).matches();
                    return ClockText.read(date(match), match.group("clock"), zone, asInMail);
                }
            }
            return readWithoutMonth(text, zone);
        } catch (DateTimeException e) {
            throw InvalidTimeException.broken("is not on the calendar (" + e.getMessage() + "). Correct it");
        }
    }

    // Dates such as 2024-03-25 are the commonest, and checking for them by hand is faster than a regular expression.
    private static boolean isPlainDate(String text) {
        boolean fits = text.length() == 10;
        for (int i = 0; fits && i < 10; i++) {
            fits = (i == 4 || i == 7) ? text.charAt(i) == '-' : text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return fits;
    }

    private static Instant readWithoutMonth(String text, ZoneId zone) {
        Matcher match = WEEK_OR_ORDINAL.matcher(text);
        if (match.matches()) {
            DateTimeFormatter iso =
                    match.group("week") == null ? DateTimeFormatter.ISO_ORDINAL_DATE : DateTimeFormatter.ISO_WEEK_DATE;
            return ClockText.read(LocalDate.parse(match.group("date"), iso), match.group("clock"), zone, false);
        }
        if (match.usePattern(QUARTER).matches()) {
            boolean yearFirst = match.group("year") != null;
            return LocalDate.of(Integer.parseInt(match.group(yearFirst ? "year" : "last")), 1, 1)
                    .with(IsoFields.QUARTER_OF_YEAR, Integer.parseInt(match.group(yearFirst ? "quarter" : "first")))
                    .atStartOfDay(zone)
                    .toInstant();
        }
        if (match.usePattern(JSON_DATE).matches()) {
            return Instant.ofEpochMilli(Long.parseLong(match.group("millis")));
        }
        throw isTimeOfDay(text)
                ? lacksDate()
                : Objects.requireNonNullElseGet(Ambiguities.ofNumericDate(text), DateText::unknown);
    }

    static boolean isTimeOfDay(String text) {
        return TIME_OF_DAY.matcher(text).matches();
    }

    static InvalidTimeException lacksDate() {
        return InvalidTimeException.unexplained(
                "is not a point in time: it is a time of day, and lacks a date. Join it to its date in a list of maps,"
                        + " as in {source: a, target: b, time: toString(r.date) + ' ' + toString(r.time)}");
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
            throw Ambiguities.ofShortYear(date, shortYearPattern(match));
        }
        return date;
    }

    /**
     * The {@code timeFormat} to advise for a date that has a month by name and a two-digit year, such as d-MMM-yy for
     * 25-Mar-24.
     */
    private static String shortYearPattern(Matcher date) {
        return DATE_PART.matcher(date.group().substring(0, date.start("year"))).replaceAll(part -> {
                    if (part.start() == date.start("day")) {
                        return part.end() == date.end("day") ? "d" : "d['st']['nd']['rd']['th']";
                    }
                    return part.start() == date.start("month") ? "MMM" : "EEE";
                })
                + "yy";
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
