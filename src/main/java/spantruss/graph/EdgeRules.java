package spantruss.graph;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What makes an edge out of contacts.
 *
 * @param maxGap absences of at most this many windows between two appearances count as presence
 * @param minWeight the sum of weights that a pair needs in a window, or null when any contact will do
 * @param weighted whether contacts, or with co-occurrence items, carry their own weights, instead of 1 each
 * @param throughItems whether contacts join a node to an item, and edges the nodes that share one
 * @param maxGroupSize the most nodes that may share an item in one window
 */
public record EdgeRules(
        long maxGap, @Nullable BigDecimal minWeight, boolean weighted, boolean throughItems, int maxGroupSize) {
    public static final int ANY_GROUP_SIZE = Integer.MAX_VALUE;
    public static final EdgeRules PLAIN = new EdgeRules(0, null, false, false, ANY_GROUP_SIZE);

    /** Whether any single contact makes an edge. */
    public boolean keepsLoneContacts() {
        return minWeight == null || (!weighted && minWeight.compareTo(BigDecimal.ONE) <= 0);
    }

    /** Whether one contact can begin or end the edge of another. */
    public boolean cutsIntervals() {
        return minWeight != null || maxGroupSize != ANY_GROUP_SIZE;
    }
}
