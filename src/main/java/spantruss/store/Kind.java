package spantruss.store;

import java.util.Locale;

/** What a stored result holds. */
public enum Kind {
    MAXIMAL,
    COMMUNITIES;

    /** The name of the procedure that mines it, without the namespace. */
    String procedure() {
        return name().toLowerCase(Locale.ROOT);
    }
}
