package spantruss.input.value;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import spantruss.config.Refusals;

/** What one property of {@code controlFor} was seen to hold, so that a warning can give advice that fits it. */
public final class ControlValues {
    /** Values are counted up to this many. */
    public static final int MOST_COUNTED = 1000;

    private final String name;
    private final IntSet hashes = new IntOpenHashSet();
    private boolean areNumbers = true;
    private boolean hasLists;

    ControlValues(String name) {
        this.name = name;
    }

    void see(@Nullable Object value) {
        if (value != null && hashes.size() < MOST_COUNTED) {
            hashes.add(Arrays.deepHashCode(new Object[] {value}));
            areNumbers &= value instanceof Number;
            hasLists |= Refusals.isList(value);
        }
    }

    public String name() {
        return name;
    }

    /** About how many different values it has. */
    public int count() {
        return hashes.size();
    }

    public boolean areNumbers() {
        return areNumbers;
    }

    public boolean hasLists() {
        return hasLists;
    }
}
