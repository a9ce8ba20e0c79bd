package spantruss.load;

/** The whole period that a call read, from its first window to its last. */
public record Extent(long firstWindow, long lastWindow) {
    public static final Extent EMPTY = new Extent(1, 0);

    public long windowCount() {
        return lastWindow - firstWindow + 1;
    }
}
