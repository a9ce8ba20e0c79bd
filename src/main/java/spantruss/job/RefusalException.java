package spantruss.job;

/**
 * An error in what a caller gave, worded for them, as opposed to a defect of the plugin. It carries no cause, because
 * Neo4j shows users only the root one.
 */
public final class RefusalException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public RefusalException(String message) {
        super(message);
    }

    // Neo4j puts this text into the error, and clients of earlier releases look for the message after this name.
    @Override
    @SuppressWarnings("OverrideThrowableToString")
    public String toString() {
        return IllegalArgumentException.class.getName() + ": " + getMessage();
    }
}
