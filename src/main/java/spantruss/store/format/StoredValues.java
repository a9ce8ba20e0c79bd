package spantruss.store.format;

import java.lang.reflect.Array;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Refusals;
import spantruss.time.Numbers;

/**
 * Reads stored values, also in the forms that other tools leave them in. An export turns values into text, and merging
 * two entities turns a list into its only entry, or a number into a list. The methods that convert a value return null
 * if it has none of these forms.
 */
public final class StoredValues {
    private static final List<Function<String, Object>> TIME_SPELLINGS =
            List.of(ZonedDateTime::parse, LocalDateTime::parse, LocalDate::parse);

    private StoredValues() {}

    public static @Nullable Long integer(@Nullable Object value) {
        Number number = number(value);
        return number != null && (!Numbers.isFloat(number) || number.doubleValue() == Math.rint(number.doubleValue()))
                ? number.longValue()
                : null;
    }

    public static long integer(@Nullable Object value, long fallback) {
        return Objects.requireNonNullElse(integer(value), fallback);
    }

    public static @Nullable Number number(@Nullable Object value) {
        return value instanceof Number number ? number : value instanceof String text ? Numbers.parse(text) : null;
    }

    static long @Nullable [] integers(@Nullable Object value) {
        if (value == null || value instanceof long[]) {
            return (long[]) value;
        }
        List<?> entries = entries(value);
        long[] integers = new long[entries.size()];
        for (int i = 0; i < integers.length; i++) {
            Long entry = integer(entries.get(i));
            if (entry == null) {
                return null;
            }
            integers[i] = entry;
        }
        return integers;
    }

    /** The entries of a list, or of a list that was exported as text such as "[1, 2]". Any other value is one entry. */
    public static List<?> entries(Object value) {
        if (value instanceof String text && text.startsWith("[") && text.endsWith("]")) {
            return Arrays.stream(text.substring(1, text.length() - 1).split(","))
                    .map(entry -> entry.strip().replaceAll("^\"|\"$", ""))
                    .filter(entry -> !entry.isEmpty())
                    .toList();
        }
        return Refusals.entries(value);
    }

    /** Reads the start or end of a span: a finite number, a date or a datetime, or one of those as text. */
    static @Nullable Object bound(@Nullable Object value) {
        if (!(value instanceof String text)) {
            boolean finite = value instanceof Number number && Double.isFinite(number.doubleValue());
            return finite
                            || value instanceof ZonedDateTime
                            || value instanceof LocalDateTime
                            || value instanceof LocalDate
                    ? widened(value)
                    : null;
        }
        for (Function<String, Object> spelling : TIME_SPELLINGS) {
            try {
                return spelling.apply(text);
            } catch (DateTimeException notThisSpelling) {
                // Try the next spelling. If none fits, the text is read as a number.
            }
        }
        return bound(Numbers.parse(text));
    }

    public static @Nullable ZonedDateTime instant(@Nullable Object value) {
        return bound(value) instanceof ZonedDateTime time ? time : null;
    }

    /** The number, or the highest of those that a merge has made a list of. */
    static @Nullable Number highest(@Nullable Object value) {
        if (value == null || value instanceof Number) {
            return (Number) widened(value);
        }
        return readable(value, entry -> number(widened(entry)))
                .max(Comparator.comparingDouble(Number::doubleValue))
                .orElse(null);
    }

    /** The time, or the earliest of those that a merge has made a list of. */
    static @Nullable ZonedDateTime earliest(@Nullable Object value) {
        return firstTime(value, Comparator.naturalOrder());
    }

    /** The time, or the latest of those that a merge has made a list of. */
    public static @Nullable ZonedDateTime latest(@Nullable Object value) {
        return firstTime(value, Comparator.reverseOrder());
    }

    private static @Nullable ZonedDateTime firstTime(@Nullable Object value, Comparator<ZonedDateTime> order) {
        return value == null || value instanceof ZonedDateTime
                ? (ZonedDateTime) value
                : readable(value, StoredValues::instant).min(order).orElse(null);
    }

    private static <T> Stream<T> readable(Object value, Function<Object, @Nullable T> reader) {
        return entries(value).stream().map(reader).filter(Objects::nonNull);
    }

    /** Whether a stored value is the wanted one, in the type that a write gives it. */
    public static boolean isExactly(@Nullable Object stored, Object wanted) {
        if (wanted instanceof long[] integers) {
            return stored != null
                    && stored.getClass().isArray()
                    && (stored instanceof long[]
                            || integers.length == 0
                            || widened(Array.getLength(stored) == 0 ? null : Array.get(stored, 0)) instanceof Long)
                    && Arrays.equals(integers(stored), integers);
        }
        return wanted.equals(widened(stored));
    }

    // Neo4j may return a stored long as an Integer, Short or Byte if it is small.
    private static @Nullable Object widened(@Nullable Object value) {
        return value instanceof Integer || value instanceof Short || value instanceof Byte
                ? (Object) ((Number) value).longValue()
                : value;
    }

    static boolean isTrue(Object value) {
        return "true".equalsIgnoreCase(value.toString());
    }
}
