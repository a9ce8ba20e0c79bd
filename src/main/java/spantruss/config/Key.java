package spantruss.config;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The keys of the config map. */
public enum Key {
    MIN_K("minK"),
    MIN_WINDOWS("minWindows"),
    ALGORITHM("algorithm"),
    CONCURRENCY("concurrency"),
    COHESION("cohesion"),
    FROM("from"),
    TO("to"),
    ORIGIN("origin"),
    TIMEZONE("timezone"),
    TIME_UNIT("timeUnit"),
    TIME_FORMAT("timeFormat"),
    LOCALE("locale"),
    MISSING_VALUES("missingValues"),
    ON_INVALID("onInvalid"),
    END_PROPERTY("endProperty"),
    END_EXCLUSIVE("endExclusive"),
    OPEN_ENDED("openEnded"),
    USE_INDEX("useIndex"),
    MAX_GAP("maxGap"),
    NODE_LABELS("nodeLabels"),
    MIN_WEIGHT("minWeight"),
    WEIGHT_PROPERTY("weightProperty"),
    THROUGH("through"),
    WITHIN("within"),
    MAX_GROUP_SIZE("maxGroupSize"),
    WRITE_PROPERTY("writeProperty"),
    LINK_MEMBERS("linkMembers"),
    BATCH_SIZE("batchSize"),
    KEEP_HISTORY("keepHistory"),
    SINCE("since"),
    WINDOWS("windows"),
    ID("id"),
    AT("at"),
    NODES("nodes"),
    TOP_N("topN"),
    MAX_P_VALUE("maxPValue"),
    CONTROL_FOR("controlFor"),
    REL_TYPE("relType"),
    CROWD_SIZE("crowdSize"),
    CONFIRMED("confirmed"),
    TIME_PROP("timeProp"),
    TITLE("title"),
    NAME_PROPERTY("nameProperty"),
    SHOW("show"),
    OTHER_WINDOWS("otherWindows"),
    MAX_ROWS("maxRows");

    /** The keys of every procedure that reads ties. They are one text, as the procedures' annotations need a constant. */
    public static final String INPUT_KEYS =
            "cohesion, concurrency, from, to, origin, timezone, timeUnit, timeFormat, locale, missingValues,"
                    + " onInvalid, endProperty, endExclusive, openEnded, maxGap, nodeLabels, minWeight, weightProperty, through, within,"
                    + " maxGroupSize, useIndex";

    private static final List<Key> OF_INPUT = Arrays.stream(values())
            .filter(key -> List.of(INPUT_KEYS.split(", ")).contains(key.spelling))
            .toList();

    private final String spelling;

    Key(String spelling) {
        this.spelling = spelling;
    }

    /** The keys that every procedure which reads ties accepts, together with the given keys. */
    public static Set<Key> inputAnd(Key... more) {
        Set<Key> keys = EnumSet.copyOf(OF_INPUT);
        keys.addAll(List.of(more));
        return keys;
    }

    /** The given keys, together with the keys that every procedure which stores a result accepts. */
    public static Set<Key> writing(Set<Key> keys) {
        Set<Key> all = EnumSet.of(WRITE_PROPERTY, LINK_MEMBERS, BATCH_SIZE);
        all.addAll(keys);
        return all;
    }

    /** The key as users write it. */
    @Override
    public String toString() {
        return spelling;
    }
}
