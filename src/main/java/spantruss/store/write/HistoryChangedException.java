package spantruss.store.write;

/**
 * Thrown when a write that goes by the result's own {@code keepHistory} finds, once it holds the lock, that another
 * write has changed that setting. What was mined may not suit the new one, so the call has to start again.
 */
public final class HistoryChangedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    HistoryChangedException() {
        super("Another write has changed keepHistory meanwhile. Call again.");
    }
}
