package spantruss.time.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.time.Numbers;

/** Dates that are written as one number, such as 20240325. */
public final class DigitDates {
    private static final List<String> PATTERNS = List.of("yyyyMM", "yyyyMMdd", "yyyyMMddHHmm", "yyyyMMddHHmmss");
    private static final int[] LEAST = {1, 1, 0, 0, 0};
    private static final int[] MOST = {12, 31, 23, 59, 59};

    private DigitDates() {}

    /** The pattern that reads the value as a date from 1800 to 2199, or null. */
    public static @Nullable String patternOf(Object value) {
        Number number =
                value instanceof String text ? Numbers.parse(text) : value instanceof Number given ? given : null;
        if (number == null || number.doubleValue() != Math.rint(number.doubleValue()) || number.longValue() < 0) {
            return null;
        }
        String digits = Long.toString(number.longValue());
        String pattern = PATTERNS.stream()
                .filter(known -> known.length() == digits.length())
                .findFirst()
                .orElse(null);
        if (pattern == null || Integer.parseInt(digits, 0, 2, 10) < 18 || Integer.parseInt(digits, 0, 2, 10) > 21) {
            return null;
        }
        for (int field = 0; 4 + 2 * field < digits.length(); field++) {
            int part = Integer.parseInt(digits, 4 + 2 * field, 6 + 2 * field, 10);
            if (part < LEAST[field] || part > MOST[field]) {
                return null;
            }
        }
        return pattern;
    }
}
