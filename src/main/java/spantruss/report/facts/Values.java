package spantruss.report.facts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of one tie for the names in {@code show}: numbers, booleans, and anything else as a short text. */
public final class Values {
    static final Values NONE = new Values(new Object[0], 0);

    private final @Nullable Object[] values;

    /** One bit for each value that was found on the item, and not on the tie. */
    private final int fromItem;

    Values(@Nullable Object[] values, int fromItem) {
        this.values = values;
        this.fromItem = fromItem;
    }

    /** The value for the name at this index of {@code show}, or null. */
    public @Nullable Object get(int property) {
        return values[property];
    }

    public boolean isOfItem(int property) {
        return (fromItem >> property & 1) != 0;
    }

    long bytes() {
        return Arrays.stream(values)
                .mapToLong(value -> value instanceof String text ? 64 + 2L * text.length() : 48)
                .sum();
    }
}
