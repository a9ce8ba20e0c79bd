package spantruss.time;

import java.math.BigDecimal;
import java.time.Instant;

/**
 * A time that has been read. Moments that were read with the same settings can be compared.
 *
 * @param whole for numeric windows the integer part; for calendar windows the seconds since 1970
 * @param rest for numeric windows the fractional part, with the number's sign; for calendar windows the nanoseconds
 */
public record Moment(TimeType type, long whole, double rest) {
    public static Moment of(TimeType type, Instant instant) {
        return new Moment(type, instant.getEpochSecond(), instant.getNano());
    }

    public boolean isBefore(Moment other) {
        return whole < other.whole || (whole == other.whole && rest < other.rest);
    }

    public Instant instant() {
        return Instant.ofEpochSecond(whole, (long) rest);
    }

    /**
     * The number as the decimal that a user wrote. The double nearest to 0.3 is slightly less than 0.3, and would miss
     * a window that starts at 0.3.
     */
    public BigDecimal decimal() {
        return rest == 0 ? BigDecimal.valueOf(whole) : BigDecimal.valueOf(whole + rest);
    }
}
