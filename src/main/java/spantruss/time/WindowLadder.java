package spantruss.time;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proposes round window sizes for the times that it is shown. Where it can, it keeps to sizes that are no finer than
 * the spacing of the times, and no longer than the range that they cover.
 */
public final class WindowLadder {
    private static final double MOST_WINDOWS = 20_000;
    private static final List<WindowSize.Calendar> CALENDAR_SIZES = Stream.of(
                    "PT1S", "PT10S", "PT1M", "PT5M", "PT15M", "PT1H", "PT6H", "P1D", "P1W", "P1M", "P3M", "P1Y", "P5Y",
                    "P10Y", "P100Y")
            .map(text -> requireNonNull(WindowSize.Calendar.parse(text)))
            .toList();

    private final boolean calendar;
    private @Nullable Moment first;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    /** The greatest common divisor of the distances between the times. */
    private long step;

    /** The earliest end that is later than all the starts seen so far. */
    private double nearestEnd = Double.POSITIVE_INFINITY;

    private boolean fractional;
    private boolean datesOnly = true;

    public WindowLadder(boolean calendar) {
        this.calendar = calendar;
    }

    public void see(Moment moment) {
        first = first == null ? moment : first;
        double value = calendar ? (double) moment.whole() : moment.whole() + moment.rest();
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        fractional |= moment.rest() != 0;
        datesOnly &= moment.type() == TimeType.DATE;
        long distance = step == 1 ? 0 : moment.whole() - first.whole();
        while (distance != 0) {
            long remainder = step % distance;
            step = distance;
            distance = remainder;
        }
    }

    /**
     * Notes the end of an interval. If the starts are so close together that only one size fits, {@link #sizes} adds
     * longer ones, up to the distance from the first start to the first end that follows all starts.
     */
    public void seeEnd(Moment end) {
        if (end.whole() > greatest) {
            nearestEnd = Math.min(nearestEnd > greatest ? nearestEnd : Double.POSITIVE_INFINITY, (double) end.whole());
        }
    }

    /** The sizes in ascending order. The list is empty only when no time was seen. */
    public List<WindowSize> sizes() {
        if (first == null) {
            return List.of();
        }
        double range = greatest - least;
        double resolution = fractional && range > 0 ? 0 : Math.max(1, Math.abs((double) step));
        double finest = Math.max(range / MOST_WINDOWS, resolution);
        double from = calendar && datesOnly ? Math.max(finest, 86_400) : finest;
        List<WindowSize> sizes = sizes(from, range);
        if (sizes.size() > 1 || Double.isInfinite(nearestEnd) || nearestEnd <= greatest) {
            return sizes;
        }
        double toEnd = nearestEnd - least;
        return Stream.concat(sizes.stream(), sizes(Math.max(from, toEnd / MOST_WINDOWS), toEnd).stream())
                .distinct()
                .toList();
    }

    private List<WindowSize> sizes(double finest, double range) {
        return calendar ? calendarSizes(finest, range) : roundNumbers(finest, range);
    }

    private static List<WindowSize> calendarSizes(double finest, double range) {
        double from = range > 3600 ? Math.max(60, finest) : finest;
        List<WindowSize> sizes = new ArrayList<>();
        for (WindowSize.Calendar size : CALENDAR_SIZES) {
            if (size.meanSeconds() >= from && (sizes.isEmpty() || size.meanSeconds() <= range)) {
                sizes.add(size);
            }
        }
        return sizes.isEmpty() ? List.of(CALENDAR_SIZES.get(CALENDAR_SIZES.size() - 1)) : sizes;
    }

    private static List<WindowSize> roundNumbers(double finest, double range) {
        List<WindowSize> sizes = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(Math.max(finest, Double.MIN_NORMAL))); ; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal size = BigDecimal.valueOf(digit, -power);
                if (!sizes.isEmpty() && size.doubleValue() > range) {
                    return sizes;
                }
                if (size.doubleValue() >= finest) {
                    sizes.add(new WindowSize.Numeric(size));
                }
            }
        }
    }
}
