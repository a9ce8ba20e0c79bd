package spantruss.store.format;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import spantruss.graph.Spans;
import spantruss.input.Scan;
import spantruss.mining.MemberSet;
import spantruss.mining.group.Group;
import spantruss.mining.pair.Networks;
import spantruss.mining.pair.Pair;
import spantruss.mining.team.Team;

/**
 * The properties that describe a stored group, team or pair. One table for each kind both gives their values and tells them
 * from a user's properties, so a write cannot set a property that the next one takes for a user's.
 */
public final class SetProperties {
    /** Groups and teams have it only from format 4 on, so it is not in their tables. Before, a property of this name is a user's. */
    public static final String P_VALUE = "pValue";

    public static final String NODE_COUNT = "nodeCount";
    static final String SPAN_END = "spanEnd";

    private static final Map<String, Function<Group, Object>> OF_GROUP = Map.of(
            "surprise", Group::surprise,
            "strength", Group::strength,
            "k", group -> (long) group.k());

    private static final Map<String, BiFunction<Team, Double, Object>> OF_TEAM =
            Map.of("bond", (team, chanceBond) -> team.score(), "timesChance", Team::timesChance);

    private static final Map<String, BiFunction<Pair, Networks.Network, Object>> OF_PAIR = Map.of(
            "evidence",
            (pair, network) -> pair.score(),
            P_VALUE,
            (pair, network) -> pair.pValue(),
            "together",
            (pair, network) -> (long) pair.together(),
            "expected",
            (pair, network) -> pair.expected(),
            "network",
            (pair, network) -> network.number(),
            "networkSize",
            (pair, network) -> network.size());

    private static final Map<String, Function<AnySet, Object>> OF_ANY_SET = Map.of(
            NODE_COUNT,
            AnySet::size,
            "windows",
            set -> set.episodes.windowCount(),
            "spanStart",
            set -> set.scan.start(set.episodes.firstWindow()),
            SPAN_END,
            set -> set.scan.start(set.episodes.lastWindow() + 1),
            "activity",
            AnySet::activity);

    private SetProperties() {}

    public static Map<String, Object> of(Group group, Scan scan, String activity) {
        Map<String, Object> values = ofAnySet(group, scan, activity);
        OF_GROUP.forEach((key, value) -> values.put(key, value.apply(group)));
        return values;
    }

    public static Map<String, Object> of(Team team, Scan scan, String activity, double chanceBond) {
        Map<String, Object> values = ofAnySet(team, scan, activity);
        OF_TEAM.forEach((key, value) -> values.put(key, value.apply(team, chanceBond)));
        return values;
    }

    public static Map<String, Object> of(Pair pair, Networks.Network network, Scan scan, String activity) {
        Map<String, Object> values = ofAnySet(pair, scan, activity);
        OF_PAIR.forEach((key, value) -> values.put(key, value.apply(pair, network)));
        return values;
    }

    static boolean describes(NodeKind kind, String key) {
        return OF_ANY_SET.containsKey(key)
                || (kind == NodeKind.GROUP ? OF_GROUP : kind == NodeKind.TEAM ? OF_TEAM : OF_PAIR).containsKey(key);
    }

    private static Map<String, Object> ofAnySet(MemberSet set, Scan scan, String activity) {
        AnySet common = new AnySet(set.members().length, set.episodes(), scan, activity);
        Map<String, Object> values = new HashMap<>();
        OF_ANY_SET.forEach((key, value) -> values.put(key, value.apply(common)));
        return values;
    }

    private record AnySet(long size, Spans episodes, Scan scan, String activity) {}
}
