package spantruss.input.value;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.config.TimeSettings;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.time.Padding;
import spantruss.time.WindowSize;

/** Reads weights: numbers, numbers as text, and durations, which weigh their seconds. */
public final class WeightValues {
    private static final long BYTES_PER_MAP_ENTRY = 48;

    private final TimeSettings timing;
    private final PeakCharge memory;
    private final Long2IntMap timesOfItems = new Long2IntOpenHashMap(0);
    private boolean anyWasReadable;

    public WeightValues(TimeSettings timing, Job job) {
        this.memory = job.peakCharge();
        this.timing = timing;
    }

    public boolean isMissing(@Nullable Object value) {
        return value != null && timing.missing().isMissing(value);
    }

    /**
     * Reads a weight. It returns NaN if the value is null or blank, and throws if it is not a finite number or
     * duration.
     */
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

    /**
     * Whether these times are the same as those of the item's first tie, judging by a hash. An item's list of weights
     * is matched with the times by position, so all ties to the item must have the same list of times.
     */
    public boolean areTimesOfItem(long item, List<?> times) {
        memory.cover(BYTES_PER_MAP_ENTRY * (timesOfItems.size() | 255));
        int digest = times.toString().hashCode();
        return timesOfItems.computeIfAbsent(item, unused -> digest) == digest;
    }

    public boolean anyWasReadable() {
        return anyWasReadable;
    }
}
