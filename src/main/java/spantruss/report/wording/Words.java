package spantruss.report.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import spantruss.mining.significance.PValues;
import spantruss.report.facts.Party;
import spantruss.time.Numbers;
import spantruss.time.WindowSize;

/** Spells numbers, chances and lists in English, whatever the server's locale. */
final class Words {
    /** A bound from a model is not worth more digits than this, however small it is. */
    private static final long LONGEST_ODDS = 1_000_000;

    private static final int MOST_NAMED = 8;
    private static final int LONGEST_LIST = 400;

    private Words() {}

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** What luck gives. It is rounded up where it is tiny, so that nothing looks impossible. */
    static String expected(double expected) {
        if (expected > 0 && expected < 0.1) {
            return "0.1";
        }
        return expected < 9.95 && expected > 0
                ? String.format(Locale.ROOT, "%.1f", expected)
                : count(Math.round(expected));
    }

    /** A value from the database, with all the digits that it was written with. */
    static String exact(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return number.toString();
        }
        BigDecimal value = number instanceof Float ? new BigDecimal(number.toString()) : Numbers.decimal(number);
        return decimal(Numbers.isFloat(number) && value.precision() > 14 ? rounded(value, 6) : value);
    }

    /** The decimals that show some medians alike: enough for four digits of the largest, but none that are 0 in all. */
    static int decimalsFor(DoubleStream medians) {
        List<BigDecimal> values = medians.mapToObj(BigDecimal::valueOf)
                .map(BigDecimal::stripTrailingZeros)
                .toList();
        int needed = values.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        int wholeDigits = values.stream()
                .filter(value -> value.signum() != 0)
                .mapToInt(value -> value.precision() - value.scale())
                .max()
                .orElse(0);
        return Math.max(0, Math.min(needed, 4 - wholeDigits));
    }

    /** With at least so many decimals, and with more if it would otherwise have fewer than three digits. */
    static String median(double median, int decimals) {
        BigDecimal value = BigDecimal.valueOf(median);
        return decimal(value.setScale(Math.max(decimals, rounded(value, 3).scale()), RoundingMode.HALF_UP));
    }

    /** To so many significant digits, but never within the whole part. */
    private static BigDecimal rounded(BigDecimal value, int digits) {
        return value.round(new MathContext(Math.max(digits, value.precision() - value.scale())))
                .stripTrailingZeros();
    }

    private static String decimal(BigDecimal value) {
        int wholeDigits = value.precision() - value.scale();
        if (value.signum() != 0 && (wholeDigits > 21 || wholeDigits < -8)) {
            return value.stripTrailingZeros().toString();
        }
        boolean mayBeYear = value.scale() <= 0 && value.doubleValue() >= 1900 && value.doubleValue() < 2100;
        return wholeDigits > 3 && !mayBeYear
                ? String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value)
                : value.toPlainString();
    }

    /** Only none is 0%, and only all is 100%. */
    static String share(double share) {
        return (share == 0 || share == 1 ? Math.round(100 * share) : Math.max(1, Math.min(99, Math.round(100 * share))))
                + "%";
    }

    /** A {@code pValue}, rounded up to round odds. */
    static String chance(double pValue) {
        return pValue > PValues.STANDS_OUT ? "may well be luck" : "below " + odds(pValue);
    }

    static String odds(double pValue) {
        long odds = 1;
        for (long power = 1; power <= LONGEST_ODDS; power *= 10) {
            for (long round : new long[] {power, 2 * power, 5 * power}) {
                odds = round <= LONGEST_ODDS && pValue <= 1.0 / round ? round : odds;
            }
        }
        return "1 in " + (odds == LONGEST_ODDS ? "a million" : count(odds));
    }

    /** "A, B and C". */
    static String list(List<String> parts) {
        return parts.size() < 2
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.get(parts.size() - 1);
    }

    /** All their names, unless those are too many or too long for a sentence. Naming only some would single them out. */
    static Optional<String> names(List<Party> parties) {
        List<String> names =
                parties.stream().limit(MOST_NAMED + 1L).map(Party::name).toList();
        return names.size() > MOST_NAMED
                        || (names.size() > 2 && String.join("", names).length() > LONGEST_LIST)
                ? Optional.empty()
                : Optional.of(list(names));
    }

    static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** "month", or "3 months". */
    static String length(WindowSize size, boolean countsOne) {
        if (!(size instanceof WindowSize.Calendar calendar)) {
            return decimal(((WindowSize.Numeric) size).size().stripTrailingZeros());
        }
        boolean isWeeks = calendar.days() % 7 == 0;
        Duration exact = calendar.exact();
        long[] amounts = {
            calendar.months() / 12,
            calendar.months() % 12,
            isWeeks ? calendar.days() / 7 : calendar.days(),
            exact.toHours(),
            exact.toMinutesPart(),
            exact.toSecondsPart(),
            exact.toMillisPart(),
            exact.toNanosPart() % 1_000_000
        };
        List<String> units = List.of(
                "year", "month", isWeeks ? "week" : "day", "hour", "minute", "second", "millisecond", "nanosecond");
        String text = list(IntStream.range(0, amounts.length)
                .filter(i -> amounts[i] != 0)
                .mapToObj(i -> Noun.regular(units.get(i)).count(amounts[i]))
                .toList());
        return countsOne ? text : text.replaceFirst("^1 (\\w+)$", "$1");
    }
}
