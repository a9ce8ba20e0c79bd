package spantruss.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The unit of a number that counts from 1970. Days are those of the calendar in the call's zone. */
public enum EpochUnit {
    SECONDS(0),
    MILLIS(3),
    MICROS(6),
    NANOS(9),
    DAYS(0);

    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);

    private final int decimals;
    private final long perSecond;

    EpochUnit(int decimals) {
        this.decimals = decimals;
        this.perSecond = BigInteger.TEN.pow(decimals).longValue();
    }

    public double seconds() {
        return this == DAYS ? 86_400 : 1.0 / perSecond;
    }

    /** The instant of a numeric moment. */
    public Instant toInstant(Moment number, ZoneId zone) {
        try {
            if (this != DAYS && number.rest() == 0) {
                long nanos = Math.floorMod(number.whole(), perSecond) * (1_000_000_000 / perSecond);
                return Instant.ofEpochSecond(Math.floorDiv(number.whole(), perSecond), nanos);
            }
            BigDecimal seconds = this == DAYS
                    ? number.decimal().multiply(SECONDS_PER_DAY)
                    : number.decimal().movePointLeft(decimals);
            BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
            Instant instant = Instant.ofEpochSecond(
                    whole.longValueExact(),
                    seconds.subtract(whole).movePointRight(9).longValue());
            return this == DAYS
                    ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC)
                            .atZone(zone)
                            .toInstant()
                    : instant;
        } catch (ArithmeticException | DateTimeException e) {
            throw InvalidTimeException.outOfRange();
        }
    }

    public BigDecimal toNumber(Instant instant, ZoneId zone) {
        if (this != DAYS) {
            return seconds(instant.getEpochSecond(), instant.getNano()).movePointRight(decimals);
        }
        LocalDateTime local = LocalDateTime.ofInstant(instant, zone);
        // Where the clocks skip midnight, the day still begins with its whole number.
        if (local.toLocalDate().atStartOfDay(zone).toInstant().equals(instant)) {
            return BigDecimal.valueOf(local.toLocalDate().toEpochDay());
        }
        return seconds(local.toEpochSecond(ZoneOffset.UTC), instant.getNano())
                .divide(SECONDS_PER_DAY, MathContext.DECIMAL128);
    }

    public static BigDecimal seconds(long whole, long nanos) {
        return BigDecimal.valueOf(whole).add(BigDecimal.valueOf(nanos, 9));
    }
}
