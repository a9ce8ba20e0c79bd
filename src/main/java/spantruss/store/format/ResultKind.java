package spantruss.store.format;

import java.util.Locale;

/** What a stored result holds. */
public enum ResultKind {
    MAXIMAL,
    COMMUNITIES,
    GROUPS;

    /** The name of the procedure that mines it, without the namespace. */
    public String procedure() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The kind of node that each of its rows is stored as. */
    public NodeKind nodes() {
        return this == GROUPS ? NodeKind.GROUP : NodeKind.TRUSS;
    }
}
