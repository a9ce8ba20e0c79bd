package spantruss.arrays;

import java.util.Locale;
import spantruss.job.RefusalException;

/** The largest inputs that one call can hold, given that Java arrays are indexed by int. */
public final class Limits {
    /** The most distinct nodes, and the most distinct windows in which a tie begins or ends. */
    public static final int MAX_DISTINCT = 1 << 28;

    /**
     * The most contacts. A contact comes from a relationship, from one entry of a relationship's list of times, or from
     * two nodes that share an item.
     */
    public static final int MAX_CONTACTS = 1_000_000_000;

    private Limits() {}

    public static void check(long count, long limit, String what) {
        if (count > limit) {
            throw new RefusalException(String.format(
                    Locale.ROOT,
                    "One call can hold at most %,d %s, and this one has more. Read less with from, to, nodeLabels or"
                            + " fewer types.",
                    limit,
                    what));
        }
    }
}
