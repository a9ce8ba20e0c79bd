package spantruss.suggest;

import spantruss.time.WindowSize;

/** Compares sizes of window with the units of the calendar. */
final class WindowLengths {
    private static final double SECONDS_PER_DAY = 86_400;

    private WindowLengths() {}

    /** The length of a window: in seconds for a duration, and otherwise the number itself. */
    static double of(WindowSize size) {
        return size instanceof WindowSize.Numeric numeric
                ? numeric.size().doubleValue()
                : ((WindowSize.Calendar) size).meanSeconds();
    }

    static boolean isUnderADay(WindowSize size) {
        return size instanceof WindowSize.Calendar && of(size) < SECONDS_PER_DAY;
    }
}
