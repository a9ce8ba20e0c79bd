package spantruss.input.source;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import spantruss.config.Arguments;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.job.RefusalException;
import spantruss.server.EntityIds;

/**
 * Presents a map from the argument {@code relType} as a tie, and fails the call if the map has the wrong shape. One
 * instance is moved from map to map.
 */
final class MapTie implements Tie {
    private static final String SOURCE = "source";
    private static final String RELATIONSHIPS = "relationships";

    private final InputSettings input;
    private final boolean ofItems;
    private final String otherKey;
    private final NodeRoles roles;
    private final ItemNumbers items;
    private Map<?, ?> map = Map.of();
    private int place;
    private Fault fault = Fault.NONE;
    private long node;
    private long other;
    private @Nullable Node item;

    MapTie(InputSettings input, ItemNumbers items, Job job) {
        this.input = input;
        this.ofItems = input.selection().isItemMaps();
        this.otherKey = ofItems ? "item" : "target";
        this.roles = new NodeRoles(input, job);
        this.items = items;
    }

    /** The entries under the map's key 'relationships', without the nulls that an OPTIONAL MATCH may leave. */
    static List<?> relationships(Map<?, ?> map) {
        Object given = map.get(RELATIONSHIPS);
        return given == null
                ? List.of()
                : Refusals.entries(given).stream().filter(Objects::nonNull).toList();
    }

    /**
     * Moves on to the next map. Returns false if the map is to be ignored, because its nodes do not have the labels
     * that the call asks for or have been deleted.
     */
    boolean moveTo(int newPlace, @Nullable Object entry) {
        place = newPlace;
        if (!(entry instanceof Map<?, ?> given)) {
            throw refusal("is " + Refusals.show(entry) + ", and no map");
        }
        map = given;
        checkKeys();
        Node one = node(SOURCE);
        Object second = ofItems ? item() : node(otherKey);
        fault = one == null || second == null ? Fault.MISSING_NODE : Fault.NONE;
        if (one == null || second == null) {
            return true;
        }
        node = EntityIds.of(one);
        other = items.numberOf(second);
        item = input.hasItems() && other >= 0 ? (Node) second : null;
        try {
            return roles.areAllMembers() || fits(one, second);
        } catch (NotFoundException deletedMeanwhile) {
            return false;
        }
    }

    private boolean fits(Node one, Object second) {
        NodeRoles.Role role = roles.of(node, () -> one);
        if (ofItems && input.through().isEmpty()) {
            return role == NodeRoles.Role.MEMBER;
        }
        NodeRoles.Fit fit = roles.fit(role, other < 0 ? NodeRoles.Role.OTHER : roles.of(other, () -> (Node) second));
        fault = fit == NodeRoles.Fit.NO_ITEM ? Fault.NO_ITEM : Fault.NONE;
        if (fit == NodeRoles.Fit.REVERSED) {
            node = other;
            other = EntityIds.of(one);
            item = one;
        }
        return fit != NodeRoles.Fit.LEFT_OUT;
    }

    private void checkKeys() {
        if (map.containsKey(ofItems ? "target" : "item")) {
            throw refusal(
                    map.containsKey(otherKey)
                            ? "has both 'target' and 'item'"
                            : "has '" + (ofItems ? "target" : "item") + "' where the first has '" + otherKey + "'");
        }
        require(SOURCE);
        require(otherKey);
        require(input.timeProperty());
        for (Object entry : relationships(map)) {
            if (!(entry instanceof Relationship relationship) || Arguments.isVirtual(relationship)) {
                throw refusal("has " + Refusals.show(entry)
                        + " among its 'relationships', which must be relationships stored in the database");
            }
        }
    }

    private void require(String key) {
        if (!map.containsKey(key)) {
            throw refusal("lacks the key " + Refusals.show(key) + "; it has " + new TreeSet<>(map.keySet()));
        }
    }

    private @Nullable Object item() {
        Object given = map.get(otherKey);
        return given == null || ItemNumbers.meansNone(given) ? null : given;
    }

    private @Nullable Node node(String key) {
        Object value = map.get(key);
        if (value == null || (value instanceof Node given && !Arguments.isVirtual(given))) {
            return (Node) value;
        }
        throw refusal(
                "has " + Refusals.show(value) + " as its '" + key + "', which must be a node stored in the database");
    }

    private IllegalArgumentException refusal(String fault) {
        String time = input.timeProperty();
        return new RefusalException(
                holderOf("") + " " + fault + ". Give all maps the shape {source: node, target: node, " + time
                        + ": …}, or all the shape {source: node, item: …, " + time + ": …}.");
    }

    @Override
    public long number() {
        return place;
    }

    @Override
    public Fault fault() {
        return fault;
    }

    @Override
    public String type() {
        return "";
    }

    @Override
    public long node() {
        return node;
    }

    @Override
    public long other() {
        return other;
    }

    @Override
    public @Nullable Object value(String name) {
        return map.get(name);
    }

    @Override
    public @Nullable Object weight(String name) {
        return map.get(name);
    }

    @Override
    public @Nullable Object ownValue(String name) {
        return map.get(name);
    }

    @Override
    public @Nullable Node itemNode() {
        return item;
    }

    @Override
    public void forEachName(Consumer<String> visitor) {
        map.keySet().forEach(key -> visitor.accept(key.toString()));
    }

    @Override
    public String holderOf(String name) {
        return "relType[" + place + "]";
    }
}
