package spantruss.arrays;

import java.util.Locale;

/** The sizes that int indexes allow. */
public final class Limits {
    /** Distinct nodes, and distinct windows in which something begins or ends. */
    public static final int MAX_DISTINCT = 1 << 28;

    /** Contacts: relationships, entries of their time lists, or pairs made by co-occurrence. */
    public static final int MAX_CONTACTS = 1_000_000_000;

    private Limits() {}

    public static void check(long count, long limit, String what) {
        if (count > limit) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "One call can hold at most %,d %s, and this one has more. Read less with from, to, nodeLabels or"
                            + " fewer types.",
                    limit,
                    what));
        }
    }
}
