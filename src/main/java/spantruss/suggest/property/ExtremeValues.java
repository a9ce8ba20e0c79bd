package spantruss.suggest.property;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The least and the greatest value that a property has, kept separately for each Java type of value. They reveal a
 * stray time, such as 9999-12-31, that a sample would miss. Comparing the raw values costs far less than reading each
 * as a time.
 */
public final class ExtremeValues {
    private final Map<Class<?>, Object[]> bounds = new LinkedHashMap<>();

    public void see(@Nullable Object value) {
        if (!(value instanceof Comparable<?>)
                || (value instanceof String text && text.length() > PropertySample.LONGEST_TEXT)) {
            return;
        }
        // Words such as "NULL" sort after all dates that are written as text, and would hide the latest date. So texts
        // that do not begin with a digit get a least and a greatest value of their own.
        boolean isWord = value instanceof String text && (text.isEmpty() || !Character.isDigit(text.charAt(0)));
        Class<?> type = isWord ? CharSequence.class : value.getClass();
        Object[] own = bounds.get(type);
        if (own == null) {
            bounds.put(type, new Object[] {value, value});
        } else if (compare(value, own[1]) > 0) {
            own[1] = value;
        } else if (compare(value, own[0]) < 0) {
            own[0] = value;
        }
    }

    // Both values have the same class, so the cast holds.
    @SuppressWarnings("unchecked")
    private static int compare(Object one, Object other) {
        return ((Comparable<Object>) one).compareTo(other);
    }

    public List<Object> values() {
        return bounds.values().stream().flatMap(Arrays::stream).distinct().toList();
    }
}
