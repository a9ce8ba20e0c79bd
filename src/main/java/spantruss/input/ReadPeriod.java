package spantruss.input;

/** The whole period that a call read, from its first window to its last. */
public record ReadPeriod(long firstWindow, long lastWindow) {
    public static final ReadPeriod EMPTY = new ReadPeriod(1, 0);

    public long windowCount() {
        return lastWindow - firstWindow + 1;
    }
}
