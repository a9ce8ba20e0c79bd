package spantruss.suggest;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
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
 * How the values of a property read as times.
 *
 * @param keys the config that reads them
 * @param what in a few words
 * @param hasStrays whether some of the values seen do not read that way
 */
record Spelling(Map<String, Object> keys, boolean calendar, String what, boolean hasStrays) {
    private static final int LEAST_PERCENT_READ = 80;
    private static final int FIRST_LIKELY_YEAR = 1985;
    private static final int LAST_LIKELY_YEAR = 2040;

    /** None if they are no times, and several where the values leave the order of day and month open. */
    static List<Spelling> of(PropertyName name, List<Object> values) {
        for (String locale : List.of("", "de")) {
            Map<String, Object> keys = locale.isEmpty() ? Map.of() : Map.of("locale", locale);
            TimeReader reader = timing(keys, false).reader();
            List<Number> numbers = values.stream()
                    .map(reader::number)
                    .filter(number -> number != null && Double.isFinite(number.doubleValue()))
                    .map(Objects::requireNonNull)
                    .toList();
            if (isMost(numbers.size(), values)) {
                return name.deniesTime()
                        ? List.of()
                        : ofNumbers(name, numbers, keys, numbers.size() < values.size()).stream()
                                .toList();
            }
        }
        return ofDates(values);
    }

    static TimeSettings timing(Map<String, Object> keys, boolean calendar) {
        return TimeSettings.of(new Config(keys, Key.inputAnd(), "spantruss.suggest"), calendar);
    }

    private static boolean isMost(long count, List<Object> values) {
        return count > 0 && 100 * count >= (long) LEAST_PERCENT_READ * values.size();
    }

    private static Optional<Spelling> ofNumbers(
            PropertyName name, List<Number> numbers, Map<String, Object> base, boolean hasStrays) {
        List<Number> usual =
                numbers.stream().filter(number -> number.doubleValue() > 0).toList();
        Predicate<Predicate<Number>> mostly = test -> !usual.isEmpty()
                && usual.stream().filter(test).count() >= 0.95 * usual.size()
                && 2 * usual.size() > numbers.size();
        String digits = usual.isEmpty() ? null : DigitDates.patternOf(usual.get(usual.size() / 2));
        if (digits != null
                && (name.meansTime() || digits.length() > 6)
                && mostly.test(number -> digits.equals(DigitDates.patternOf(number)))) {
            return Optional.of(
                    new Spelling(with(base, "timeFormat", digits), true, "dates written as " + digits, true));
        }
        for (EpochUnit unit : EpochUnit.values()) {

            if (suits(unit, name, numbers) && mostly.test(number -> isLikelyYear(number, unit))) {
                return Optional.of(new Spelling(
                        with(base, "timeUnit", unit.spelling()),
                        true,
                        unit == EpochUnit.EXCEL ? "spreadsheet dates" : unit.spelling() + " since 1970",
                        hasStrays));
            }
        }
        return Optional.of(new Spelling(base, false, "plain numbers", hasStrays))
                .filter(unused -> name.meansTime());
    }

    // Counts of days are small enough to be anything, so the name has to agree.
    private static boolean suits(EpochUnit unit, PropertyName name, List<Number> numbers) {
        return !unit.countsDays()
                || name.hasAny(Set.of("date", "datum", "day"))
                || (unit == EpochUnit.EXCEL
                        && name.meansTime()
                        && numbers.stream().anyMatch(Numbers::isFloat));
    }

    private static boolean isLikelyYear(Number number, EpochUnit unit) {
        double year = (unit == EpochUnit.EXCEL ? 1900 : 1970) + number.doubleValue() * unit.seconds() / 31_556_952;
        return year >= FIRST_LIKELY_YEAR && year <= LAST_LIKELY_YEAR;
    }

    private static List<Spelling> ofDates(List<Object> values) {
        String what = values.stream().anyMatch(String.class::isInstance) ? "dates as text" : "dates";
        long plain = readable(Map.of(), values);
        if (plain == values.size()) {
            return List.of(new Spelling(Map.of(), true, what, false));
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
                .filter(keys -> Objects.equals(counts.get(keys), best) && isMost(best, values))
                .toList();
        boolean isOpen = winners.size() > 1 && winners.get(0).containsKey("timeFormat");
        return winners.stream()
                .limit(isOpen ? 2 : 1)
                .map(keys -> new Spelling(
                        keys,
                        true,
                        isOpen ? "dates in which day and month could be either way round, so check timeFormat" : what,
                        best < values.size()))
                .toList();
    }

    private static Stream<Map<String, Object>> candidates(List<Object> unread) {
        Stream<String> patterns = unread.stream()
                .map(value -> NumericDate.of(value.toString()))
                .filter(Objects::nonNull)
                .flatMap(date -> date.patterns().stream())
                .distinct();
        return Stream.concat(
                Stream.concat(patterns, Stream.of("d-MMM-yy", "d MMM yy"))
                        .map(pattern -> Map.of("timeFormat", pattern)),
                Language.common()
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
