package spantruss.time;

/** Windows of one size, laid from a fixed origin and numbered from it. */
public sealed interface Grid permits NumberGrid, CalendarGrid {
    /** Window numbers stay within this, so that sums and differences of them cannot overflow. */
    long MAX_WINDOW = 1L << 61;

    /**
     * The window that holds the moment.
     *
     * @throws InvalidTimeException when that window or its bounds are out of range
     */
    long windowOf(Moment moment);

    /** The first moment of a window. */
    Moment beginning(long window);

    /** Whether the moment is the very first of its window. */
    boolean isBoundary(Moment moment);

    /** Where a window begins, as a Cypher value such that {@code start(w) <= time < start(w + 1)} holds. */
    Object start(long window, TimeType type);

    /** The moment as a Cypher value. */
    Object show(Moment moment, TimeType type);
}
