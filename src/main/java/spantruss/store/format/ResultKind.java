package spantruss.store.format;

import java.util.Locale;

/** What a stored result holds. */
public enum ResultKind {
    MAXIMAL,
    COMMUNITIES;

    /** The name of the procedure that mines it, without the namespace. */
    public String procedure() {
        return name().toLowerCase(Locale.ROOT);
    }
}
