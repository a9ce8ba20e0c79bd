package spantruss.suggest.property;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.config.TimeSettings;
import spantruss.time.EpochUnit;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.Numbers;
import spantruss.time.parse.DigitDates;
import spantruss.time.parse.Language;
import spantruss.time.parse.NumericDate;
import spantruss.time.parse.TimeReader;

/**
 * One way to read the values of a property as times, such as milliseconds since 1970, or text in the pattern d/M/yyyy.
 *
 * @param keys the config keys that a call needs to read the values in this way
 * @param description a few words for the user, which follow "read as"
 * @param isSecondBest whether another order of day and month reads the values too, and makes more sense of them
 */
public record Spelling(Map<String, Object> keys, Scale scale, String description, boolean isSecondBest) {
    private static final int FIRST_LIKELY_YEAR = 1985;
    private static final int LAST_LIKELY_YEAR = 2040;
    private static final int FIRST_PLAIN_YEAR = 1500;
    private static final int LAST_PLAIN_YEAR = 2100;
    private static final double SECONDS_PER_YEAR = 31_556_952;
    private static final int TRIED_FIRST = 6;
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[5-9]|20)\\d\\d(?!\\d)");

    /** Every spelling of a date is short, and has six digits in a row, two separate numbers, or a word and a year. */
    private static final Pattern MAY_BE_A_DATE =
            Pattern.compile("(?s)(?=.{1,100}$).*(\\d{6}|\\d\\D+\\d|\\p{L}{3}.*\\d{4}|\\d{4}.*\\p{L}{3}).*");

    Spelling(Map<String, Object> keys, Scale scale, String description) {
        this(keys, scale, description, false);
    }

    /**
     * Whether the times are dates, numbers of years such as 1994, or numbers in an unknown unit. Only dates take
     * durations as windows; the other two take numbers.
     */
    public enum Scale {
        CALENDAR,
        YEARS,
        PLAIN;

        /**
         * The length of a year in the numbers of this scale: seconds for dates, and 1 for years. The unit of plain
         * numbers is unknown, so for them it is infinite.
         */
        public double year() {
            return this == CALENDAR ? SECONDS_PER_YEAR : this == YEARS ? 1 : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * The spellings that read these values. There is usually one, but none if the values are not times, and two if they
     * could be either day-first or month-first.
     */
    static List<Spelling> of(PropertyName name, List<Object> values) {
        for (String locale : List.of("", "de")) {
            Map<String, Object> keys = locale.isEmpty() ? Map.of() : Map.of("locale", locale);
            TimeReader reader = timing(keys, false).reader();
            List<Number> numbers = values.stream()
                    .map(reader::number)
                    .filter(number -> number != null && Double.isFinite(number.doubleValue()))
                    .map(Objects::requireNonNull)
                    .toList();
            if (Proportion.isMost(numbers.size(), values.size())) {
                return name.deniesTime()
                        ? List.of()
                        : ofNumbers(name, numbers, keys).stream().toList();
            }
        }
        return mayBeDates(values) ? ofDates(values) : List.of();
    }

    static TimeSettings timing(Map<String, Object> keys, boolean calendar) {
        return TimeSettings.of(new Config(keys, Key.inputAnd(), "spantruss.suggest"), calendar);
    }

    TimeReader reader() {
        return timing(keys, scale == Scale.CALENDAR).reader();
    }

    private static Optional<Spelling> ofNumbers(PropertyName name, List<Number> numbers, Map<String, Object> base) {
        // Zero and negative numbers often stand for "none". So only the positive numbers are judged, and they must be
        // more than half of all.
        List<Number> positive =
                numbers.stream().filter(number -> number.doubleValue() > 0).toList();
        Predicate<Predicate<Number>> nearlyAll = test -> {
            long misfits = positive.stream().filter(test.negate()).count();
            return 2 * positive.size() > numbers.size()
                    && (20 * misfits <= positive.size() || Proportion.isFew(misfits, positive.size()));
        };
        String digits = positive.isEmpty() ? null : DigitDates.patternOf(median(positive));
        if (digits != null
                && (name.meansTime() || digits.length() > 6)
                && nearlyAll.test(number -> digits.equals(DigitDates.patternOf(number)))) {
            Map<String, Object> keys = with(with(base, "timeFormat", digits), "onInvalid", "skip");
            return Optional.of(new Spelling(keys, Scale.CALENDAR, "dates written as " + digits));
        }
        for (EpochUnit unit : EpochUnit.values()) {
            if (suits(unit, name, numbers) && nearlyAll.test(number -> isLikelyYear(number, unit))) {
                return Optional.of(new Spelling(
                        with(base, "timeUnit", unit.spelling()),
                        Scale.CALENDAR,
                        unit == EpochUnit.EXCEL ? "spreadsheet dates" : unit.spelling() + " since 1970"));
            }
        }
        if (nearlyAll.test(Spelling::isPlainYear)) {
            return Optional.of(new Spelling(base, Scale.YEARS, "years"));
        }
        String remark = nearlyAll.test(number -> isLikelyYear(number, EpochUnit.EXCEL))
                ? " (if they are spreadsheet dates, call it 'date', or give timeUnit: 'excel')"
                : "";
        return name.meansTime()
                ? Optional.of(new Spelling(base, Scale.PLAIN, "plain numbers" + remark))
                : Optional.empty();
    }

    private static Number median(List<Number> numbers) {
        return numbers.stream()
                .sorted(Comparator.comparingDouble(Number::doubleValue))
                .toList()
                .get(numbers.size() / 2);
    }

    private static boolean isPlainYear(Number number) {
        double year = number.doubleValue();
        return year == Math.rint(year) && year >= FIRST_PLAIN_YEAR && year <= LAST_PLAIN_YEAR;
    }

    // A recent date in days since 1970, or in a spreadsheet's days, has five digits, as many other numbers do. So a
    // unit of days is accepted only if the property's name also suggests a date or time.
    private static boolean suits(EpochUnit unit, PropertyName name, List<Number> numbers) {
        return !unit.countsDays()
                || name.hasAny(Set.of("date", "datum", "fecha", "day"))
                || (unit == EpochUnit.EXCEL
                        && name.meansTime()
                        && numbers.stream().anyMatch(Numbers::isFloat));
    }

    private static boolean isLikelyYear(Number number, EpochUnit unit) {
        double year =
                (unit == EpochUnit.EXCEL ? 1900 : 1970) + number.doubleValue() * unit.seconds() / SECONDS_PER_YEAR;
        return year >= FIRST_LIKELY_YEAR && year <= LAST_LIKELY_YEAR;
    }

    // A quick test on a few of the values, in every spelling. It spares trying all values of a property that holds no
    // dates, which would be slow because each failure throws an exception.
    private static boolean mayBeDates(List<Object> values) {
        List<Object> tried = Proportion.spread(values, TRIED_FIRST);
        List<Object> some = tried.stream()
                .filter(value -> MAY_BE_A_DATE.matcher(value.toString()).matches())
                .toList();
        return 2 * some.size() >= tried.size()
                && Stream.concat(Stream.of(Map.<String, Object>of()), candidates(some))
                        .anyMatch(keys -> readable(keys, some) > 0);
    }

    private static List<Spelling> ofDates(List<Object> values) {
        String what = values.stream().anyMatch(String.class::isInstance) ? "dates as text" : "dates";
        long plain = readable(Map.of(), values);
        if (plain == values.size()) {
            return List.of(new Spelling(Map.of(), Scale.CALENDAR, what));
        }
        List<Object> few = values.stream()
                .filter(value -> readable(Map.of(), List.of(value)) == 0)
                .limit(5)
                .toList();
        Map<Map<String, Object>, Long> counts = new LinkedHashMap<>(Map.of(Map.of(), plain));
        candidates(few)
                .filter(keys -> readable(keys, few) > 0)
                .forEach(keys -> counts.put(keys, readable(keys, values)));
        long best = Collections.max(counts.values());
        List<Map<String, Object>> winners = counts.keySet().stream()
                .filter(keys -> Objects.equals(counts.get(keys), best) && Proportion.isMost(best, values.size()))
                .toList();
        boolean isOpen = winners.size() > 1 && winners.get(0).containsKey("timeFormat");
        return isOpen
                ? inEitherOrder(winners, values)
                : winners.stream()
                        .limit(1)
                        .map(keys -> new Spelling(keys, Scale.CALENDAR, what))
                        .toList();
    }

    /** The wrong order tears the data apart: ten days in a row become one day in each of ten months. */
    private static List<Spelling> inEitherOrder(List<Map<String, Object>> orders, List<Object> values) {
        ToLongFunction<Map<String, Object>> pause = keys -> longestPause(keys, values);
        long shortest = orders.stream().mapToLong(pause).min().orElseThrow();
        return orders.stream()
                .sorted(Comparator.comparingLong(pause))
                .limit(2)
                .map(keys -> new Spelling(
                        keys,
                        Scale.CALENDAR,
                        "dates in which day and month could be either way round, so check timeFormat",
                        pause.applyAsLong(keys) > 2 * shortest))
                .toList();
    }

    private static long longestPause(Map<String, Object> keys, List<Object> values) {
        TimeReader reader = timing(keys, true).reader();
        long[] seconds = values.stream()
                .map(value -> read(reader, value))
                .filter(Objects::nonNull)
                .mapToLong(Moment::whole)
                .sorted()
                .toArray();
        return IntStream.range(1, seconds.length)
                .mapToLong(i -> seconds[i] - seconds[i - 1])
                .max()
                .orElse(0);
    }

    private static Stream<Map<String, Object>> candidates(List<Object> unread) {
        // Trying every language is slow, and a date with the name of a month has its year set apart.
        boolean hasYear =
                unread.stream().anyMatch(value -> YEAR.matcher(value.toString()).find());
        Stream<String> patterns = unread.stream()
                .map(value -> NumericDate.of(value.toString()))
                .filter(Objects::nonNull)
                .flatMap(date -> date.patterns().stream())
                .distinct();
        return Stream.concat(
                Stream.concat(patterns, Stream.of("d-MMM-yy", "d MMM yy"))
                        .map(pattern -> Map.of("timeFormat", pattern)),
                Language.common()
                        .filter(unused -> hasYear)
                        .map(language -> Map.of("locale", language.locale().toLanguageTag())));
    }

    private static long readable(Map<String, Object> keys, List<Object> values) {
        TimeReader reader = timing(keys, true).reader();
        return values.stream()
                .filter(value -> !TimeReader.isYear(value) && read(reader, value) != null)
                .count();
    }

    static @Nullable Moment read(TimeReader reader, Object value) {
        try {
            return reader.read(value);
        } catch (InvalidTimeException noTime) {
            return null;
        }
    }

    private static Map<String, Object> with(Map<String, Object> base, String key, Object value) {
        Map<String, Object> keys = new TreeMap<>(base);
        keys.put(key, value);
        return keys;
    }
}
