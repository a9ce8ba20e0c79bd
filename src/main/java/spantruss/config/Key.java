package spantruss.config;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The keys of the config map. */
public enum Key {
    MIN_K,
    MIN_WINDOWS,
    ALGORITHM,
    CONCURRENCY,
    COHESION,
    FROM,
    TO,
    ORIGIN,
    TIMEZONE,
    TIME_UNIT,
    TIME_FORMAT,
    LOCALE,
    MISSING_VALUES,
    ON_INVALID,
    END_PROPERTY,
    END_EXCLUSIVE,
    OPEN_ENDED,
    USE_INDEX,
    MAX_GAP,
    NODE_LABELS,
    MIN_WEIGHT,
    WEIGHT_PROPERTY,
    THROUGH,
    WITHIN,
    MAX_GROUP_SIZE,
    WRITE_PROPERTY,
    LINK_MEMBERS,
    BATCH_SIZE,
    WINDOWS,
    ID,
    AT,
    NODES,
    TOP_N,
    REL_TYPE;

    private final String spelling = Pattern.compile("_(.)")
            .matcher(name().toLowerCase(Locale.ROOT))
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));

    /** The keys of every procedure that reads relationships, and some more. */
    public static Set<Key> inputAnd(Key... more) {
        Set<Key> keys = EnumSet.range(CONCURRENCY, MAX_GROUP_SIZE);
        keys.addAll(List.of(more));
        return keys;
    }

    /** These keys and those of a write. */
    public static Set<Key> writing(Set<Key> keys) {
        Set<Key> all = EnumSet.range(WRITE_PROPERTY, BATCH_SIZE);
        all.addAll(keys);
        return all;
    }

    /** The key as users write it. */
    @Override
    public String toString() {
        return spelling;
    }
}
