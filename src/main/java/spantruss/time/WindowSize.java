package spantruss.time;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The length of a window. */
public sealed interface WindowSize {
    /** The size as a user would write it: a number or an ISO string. */
    Object spelling();

    /** The length in seconds for a duration, and otherwise the number itself. */
    default double length() {
        return this instanceof Numeric numeric ? numeric.size().doubleValue() : ((Calendar) this).meanSeconds();
    }

    default boolean isUnderADay() {
        return this instanceof Calendar && length() < 86_400;
    }

    /** A number in the unit of the times themselves. */
    record Numeric(BigDecimal size) implements WindowSize {
        @Override
        public Object spelling() {
            return Numbers.toCypher(size, TimeType.INTEGER);
        }
    }

    /** Months and days of the calendar, and an exact duration. */
    record Calendar(long months, long days, Duration exact) implements WindowSize {
        private static final double SECONDS_PER_MONTH = 365.2425 * 86_400 / 12;

        /** Reads an ISO 8601 duration, or returns null. */
        public static @Nullable Calendar parse(String text) {
            String upper = text.strip().toUpperCase(Locale.ROOT);
            int time = upper.indexOf('T');
            String date = time < 0 ? upper : upper.substring(0, time);
            try {
                Period period = time == 1 && date.equals("P") ? Period.ZERO : Period.parse(date);
                Duration exact = time < 0 ? Duration.ZERO : Duration.parse("P" + upper.substring(time));
                return new Calendar(period.toTotalMonths(), period.get(ChronoUnit.DAYS), exact);
            } catch (DateTimeException | ArithmeticException e) {
                return null;
            }
        }

        /** Reads a Cypher DURATION or its ISO text, or returns null. */
        public static @Nullable Calendar from(@Nullable Object value) {
            if (value instanceof String text) {
                return text.strip().regionMatches(true, 0, "P", 0, 1) ? parse(text) : null;
            }
            return value instanceof TemporalAmount amount ? of(amount) : null;
        }

        /** Reads a Cypher DURATION. */
        public static Calendar of(TemporalAmount amount) {
            ToLongFunction<TemporalUnit> part = unit -> amount.getUnits().contains(unit) ? amount.get(unit) : 0;
            return new Calendar(
                    12 * part.applyAsLong(ChronoUnit.YEARS) + part.applyAsLong(ChronoUnit.MONTHS),
                    part.applyAsLong(ChronoUnit.DAYS),
                    Duration.ofSeconds(part.applyAsLong(ChronoUnit.SECONDS), part.applyAsLong(ChronoUnit.NANOS)));
        }

        public boolean isPositive() {
            return !hasNegativePart() && meanSeconds() > 0;
        }

        public boolean hasNegativePart() {
            return months < 0 || days < 0 || exact.isNegative();
        }

        public Instant after(Instant start, ZoneId zone) {
            return (months == 0 && days == 0
                            ? start
                            : start.atZone(zone)
                                    .plusMonths(months)
                                    .plusDays(days)
                                    .toInstant())
                    .plus(exact);
        }

        public double meanSeconds() {
            return months * SECONDS_PER_MONTH
                    + days * 86_400.0
                    + EpochUnit.seconds(exact.toSeconds(), exact.toNanosPart()).doubleValue();
        }

        boolean isWholeWeeks() {
            return months == 0 && days % 7 == 0 && exact.isZero();
        }

        @Override
        public String spelling() {
            return "P" + part(months / 12, "Y") + part(months % 12, "M")
                    + (isWholeWeeks() ? part(days / 7, "W") : part(days, "D"))
                    + (exact.isZero() ? "" : exact.toString().substring(1));
        }

        private static String part(long amount, String unit) {
            return amount == 0 ? "" : amount + unit;
        }
    }
}
