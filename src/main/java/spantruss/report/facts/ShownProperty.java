package spantruss.report.facts;

/**
 * A property that {@code show} names.
 *
 * @param type that of most of its numbers and booleans, or {@code TEXT} if it has neither
 * @param misfits how many of its values are neither, or of the other type, and so are in no summary
 * @param ofOthers its values on the ties of all nodes that were not given
 */
public record ShownProperty(String name, Type type, long misfits, Summary ofOthers) {
    /** What can be said of several values. */
    public enum Type {
        NUMBER,
        BOOLEAN,
        TEXT
    }
}
