package spantruss.suggest.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * One tie of a model, with its times as they are stored.
 *
 * @param other the second member, or the item
 * @param relationship the one whose properties a call sees as the tie's, or null if the call is given maps
 */
public record SampledTie(
        Node member,
        Node other,
        @Nullable Object time,
        @Nullable Object end,
        @Nullable Relationship relationship) {
    /** A longer list of times is cut to this length. */
    static final int MOST_TIMES = 1000;

    int timeCount() {
        return time instanceof List<?> times ? Math.max(1, times.size()) : 1;
    }
}
