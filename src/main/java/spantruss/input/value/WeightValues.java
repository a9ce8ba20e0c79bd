package spantruss.input.value;

import org.jspecify.annotations.Nullable;
import spantruss.config.TimeSettings;
import spantruss.time.Padding;
import spantruss.time.window.WindowSize;

/** Reads weights: numbers, numbers as text, and durations, which weigh their seconds. */
public final class WeightValues {
    private final TimeSettings timing;
    private boolean anyWasReadable;

    public WeightValues(TimeSettings timing) {
        this.timing = timing;
    }

    public boolean isMissing(@Nullable Object value) {
        return value != null && timing.missing().isMissing(value);
    }

    /** NaN where none is given. */
    public double read(@Nullable Object value) {
        if (value == null
                || (value instanceof String text && Padding.strip(text).isEmpty())) {
            return Double.NaN;
        }
        Number number = timing.reader().number(value);
        WindowSize.Calendar duration = number == null ? WindowSize.Calendar.from(value) : null;
        double weight = number != null ? number.doubleValue() : duration != null ? duration.meanSeconds() : Double.NaN;
        if (!Double.isFinite(weight)) {
            throw timing.reader().notANumber(value, "is not a finite number");
        }
        anyWasReadable = true;
        return weight;
    }

    public boolean anyWasReadable() {
        return anyWasReadable;
    }
}
