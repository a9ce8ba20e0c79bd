package spantruss.store.format;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import spantruss.input.Scan;
import spantruss.mining.MemberSet;
import spantruss.mining.group.Group;
import spantruss.mining.team.Team;

/**
 * The properties that describe a stored group or team. One table for each kind both gives their values and tells them
 * from a user's properties, so a write cannot set a property that the next one takes for a user's.
 */
public final class SetProperties {
    /** In no table, because only format 4 stores it. In the earlier formats a property of this name is a user's. */
    public static final String P_VALUE = "pValue";

    public static final String NODE_COUNT = "nodeCount";
    static final String SPAN_END = "spanEnd";

    private static final Map<String, Function<Mined<Group>, Object>> OF_GROUP = withCommon(Map.of(
            "surprise", mined -> mined.set.surprise(),
            "strength", mined -> mined.set.strength(),
            "k", mined -> (long) mined.set.k()));

    private static final Map<String, Function<Mined<Team>, Object>> OF_TEAM = withCommon(Map.of(
            "bond", mined -> mined.set.score(),
            "timesChance", mined -> mined.set.timesChance(mined.chanceBond)));

    private SetProperties() {}

    public static Map<String, Object> of(Group group, Scan scan, String activity) {
        return values(OF_GROUP, new Mined<>(group, scan, activity, 0));
    }

    public static Map<String, Object> of(Team team, Scan scan, String activity, double chanceBond) {
        return values(OF_TEAM, new Mined<>(team, scan, activity, chanceBond));
    }

    static boolean describes(NodeKind kind, String key) {
        return (kind == NodeKind.GROUP ? OF_GROUP : OF_TEAM).containsKey(key);
    }

    private static <T extends MemberSet> Map<String, Function<Mined<T>, Object>> withCommon(
            Map<String, Function<Mined<T>, Object>> ofKind) {
        Map<String, Function<Mined<T>, Object>> table = new HashMap<>(ofKind);
        table.put(NODE_COUNT, mined -> (long) mined.set.members().length);
        table.put("windows", mined -> mined.set.episodes().windowCount());
        table.put("spanStart", mined -> mined.scan.start(mined.set.episodes().firstWindow()));
        table.put(SPAN_END, mined -> mined.scan.start(mined.set.episodes().lastWindow() + 1));
        table.put("activity", Mined::activity);
        return Map.copyOf(table);
    }

    private static <T extends MemberSet> Map<String, Object> values(
            Map<String, Function<Mined<T>, Object>> table, Mined<T> mined) {
        Map<String, Object> values = new HashMap<>();
        table.forEach((key, value) -> values.put(key, value.apply(mined)));
        return values;
    }

    private record Mined<T extends MemberSet>(T set, Scan scan, String activity, double chanceBond) {}
}
