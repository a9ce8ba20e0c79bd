package spantruss.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts numbers between property values, moments and the values that are returned to Cypher. */
public final class Numbers {
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,19}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    /** The number that a text spells, ignoring white space around it, or null if it spells none. */
    public static @Nullable Number parse(String padded) {
        String text = Padding.strip(padded);
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        // Most texts are plain digits or dates. Telling those apart by hand is faster than a regular expression.
        if (digits == text.length() && digits > 0 && digits < 19) {
            return Long.valueOf(text);
        }
        if (digits < text.length() && (digits == 0 ? "+-." : ".eE").indexOf(text.charAt(digits)) < 0) {
            return null;
        }
        if (INTEGER.matcher(text).matches() && new BigInteger(text).bitLength() < Long.SIZE) {
            return Long.valueOf(text);
        }
        return DECIMAL.matcher(text).matches() ? Double.valueOf(text) : null;
    }

    public static boolean isFloat(Number number) {
        return number instanceof Double || number instanceof Float;
    }

    /** Whether the value is a float so large that not every whole number near it has a float of its own. */
    public static boolean isRoundedWhole(Object value) {
        return value instanceof Double real && Double.isFinite(real) && Math.abs(real) >= 0x1p53;
    }

    /** The decimal that a finite number was written as. */
    public static BigDecimal decimal(Number number) {
        return isFloat(number) ? BigDecimal.valueOf(number.doubleValue()) : BigDecimal.valueOf(number.longValue());
    }

    public static Moment moment(Number number) {
        if (!isFloat(number)) {
            return new Moment(TimeType.INTEGER, number.longValue(), 0);
        }
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            throw InvalidTimeException.broken("is not a finite number. Correct it");
        }
        if (Math.abs(value) >= 0x1p63) {
            throw InvalidTimeException.outOfRange();
        }
        return new Moment(TimeType.FLOAT, (long) value, value % 1);
    }

    public static boolean isLong(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0 && value.toBigInteger().bitLength() < Long.SIZE;
    }

    /**
     * The value as the wanted type, Long or Double. A fraction is always a Double, and a whole number that a Double
     * would round is always a Long.
     */
    public static Number toCypher(BigDecimal value, TimeType wanted) {
        if (isLong(value) && (wanted == TimeType.INTEGER || value.toBigInteger().bitLength() > 53)) {
            return value.longValue();
        }
        return value.doubleValue();
    }
}
