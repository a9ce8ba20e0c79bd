package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;

/**
 * The names of the properties that {@code keepHistory} adds to a stored set and to its links.
 *
 * <p>A node <em>has history</em> if it has {@link #LATEST_SPAN_END}. On any other node and its links, properties of
 * these names are a user's. Each node says this for itself, from before its links get their times until after they
 * lose them, so the answer is right even if a write that starts or ends history breaks off.
 */
public final class History {
    /** It has a prefix so that no property of a user's is taken for it. */
    public static final String LATEST_SPAN_END = "history.latestSpanEnd";

    public static final String CHANGED_AT = "changedAt";
    public static final String RESUMED_AT = "resumedAt";
    public static final String RETIRED_AT = "retiredAt";
    public static final String RETURNED_AT = "returnedAt";
    public static final List<String> NODE_KEYS =
            List.of(LATEST_SPAN_END, CHANGED_AT, RESUMED_AT, RETIRED_AT, RETURNED_AT);

    public static final String JOINED_AT = "joinedAt";
    public static final String REJOINED_AT = "rejoinedAt";
    public static final String LEFT_AT = "leftAt";
    public static final List<String> LINK_KEYS = List.of(JOINED_AT, REJOINED_AT, LEFT_AT);

    /** On the result node: the {@code updatedAt} of the finished write before the last. */
    public static final String PREVIOUS_UPDATED_AT = "previousUpdatedAt";

    private History() {}

    public static boolean isOn(Node set) {
        return set.hasProperty(LATEST_SPAN_END);
    }

    static boolean isOwnKey(String key, Map<String, Object> ofNode) {
        return ofNode.containsKey(LATEST_SPAN_END) && (NODE_KEYS.contains(key) || key.equals(SetProperties.P_VALUE));
    }

    /** The time under this name, or null if there is none that can be read. */
    public static @Nullable ZonedDateTime time(Entity holder, String key) {
        return StoredValues.latest(holder.getProperty(key, null));
    }
}
