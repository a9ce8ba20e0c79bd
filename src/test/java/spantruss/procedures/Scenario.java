package spantruss.procedures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.support.Database;
import spantruss.support.EndKind;
import spantruss.support.SameRows;
import spantruss.support.Seeds;

/** Random relationships and options. {@link Meaning} works out what they should give. */
final class Scenario {
    static final int NODES = 7;
    static final long WINDOW = 10;
    private static final int ITEMS = 4;

    final Map<String, Object> config = new HashMap<>();
    final List<Fact> facts = new ArrayList<>();
    final List<String> types;
    final boolean hasItems;
    final long[] itemTimes;
    final double[] itemWeights;
    /** The values that {@code controlFor} finds, in Cypher's order. The second and third are equal in Cypher. */
    private static final List<Object> ZONES = Arrays.asList("north", 1L, 1.0, 2L, null);

    private final Random random;
    private final Form form;

    // Where the property for controlFor is. It is nowhere unless mayControl has put it there.
    private boolean tiesHaveZones;
    private boolean itemsHaveZones;
    private boolean nodesHaveZones;

    /** How the input is given. */
    private enum Form {
        TYPES,
        RELATIONSHIPS,
        MAPS,
        ITEM_MAPS
    }

    /** A relationship. With co-occurrence {@code to} is an item, whose time it takes if it has none. */
    record Fact(long id, int from, int to, String type, List<Long> times, Long end, Double weight) {}

    Scenario(long seed) {
        random = Seeds.random(seed);
        hasItems = random.nextInt(5) < 2;
        form = random.nextBoolean() ? Form.TYPES : Form.values()[1 + random.nextInt(hasItems ? 3 : 2)];
        maybe(
                hasItems && form != Form.ITEM_MAPS ? 1 : 0,
                "through",
                () -> random.nextBoolean() ? "Item|Thing" : List.of("Thing", "Item"));
        maybe(hasItems ? 2 : 0, "within", () -> random.nextInt(4) * 3L);
        boolean intervals = maybe(3, "endProperty", () -> "end");
        maybe(intervals ? 0 : 8, "openEnded", () -> true);
        boolean weights =
                maybe(3, "minWeight", () -> 1 + random.nextInt(4) / 2.0) && maybe(2, "weightProperty", () -> "weight");
        maybe(intervals ? 2 : 0, "endExclusive", () -> true);
        maybe(hasItems ? 2 : 0, "maxGroupSize", () -> 2L + random.nextInt(4));
        maybe(3, "maxGap", () -> 1L + random.nextInt(2));
        maybe(4, "from", () -> random.nextInt(30) - 20L);
        maybe(4, "to", () -> 15L + random.nextInt(30));
        maybe(3, "cohesion", () -> "core");
        maybe(4, "origin", () -> random.nextInt(30) - 15L);
        maybe(4, "nodeLabels", () -> List.of("A", "B"));
        types = random.nextBoolean() ? List.of("E") : List.of("E", "F");
        itemTimes = LongStream.generate(this::time).limit(ITEMS).toArray();
        itemWeights = random.ints(ITEMS, 0, 5)
                .mapToDouble(halves -> weights ? halves / 2.0 : 1)
                .toArray();
        for (int id = 0, count = 20 + random.nextInt(intervals ? 60 : 160); id < count; id++) {
            facts.add(fact(id, intervals, weights));
        }
    }

    /** Sets {@code controlFor} in half of the scenarios, for the procedures that take it. */
    Scenario mayControl() {
        if (maybe(2, "controlFor", () -> random.nextBoolean() ? "zone" : List.of("zone"))) {
            itemsHaveZones = hasItems && random.nextBoolean();
            nodesHaveZones = random.nextBoolean();
            tiesHaveZones = !nodesHaveZones || random.nextBoolean();
        }
        return this;
    }

    /** Sets {@code crowdSize} in half of the scenarios in which teams take it. */
    Scenario mayHaveCrowds() {
        maybe(hasItems && !config.containsKey("within") ? 2 : 0, "crowdSize", () -> 2L + random.nextInt(4));
        return this;
    }

    private int zoneOf(Fact fact) {
        return tiesHaveZones ? List.of(1, 2, 0, 1, 2, 1, 4, 1, 2, 3, 1).get((int) fact.id() % 11) : ZONES.size() - 1;
    }

    private int zoneOf(int node) {
        return (node < NODES ? nodesHaveZones : itemsHaveZones)
                ? List.of(1, 2, 4).get(node % 3)
                : ZONES.size() - 1;
    }

    /** The kind of one node's end of a relationship. */
    EndKind kind(Fact fact, long node) {
        boolean itemIsNode = hasItems && (form != Form.ITEM_MAPS || fact.to() % 4 == 0);
        IntUnaryOperator merged = zone -> zone == 2 ? 1 : zone;
        return new EndKind(
                merged.applyAsInt(zoneOf(fact)),
                merged.applyAsInt(itemIsNode ? zoneOf(fact.to()) : ZONES.size() - 1),
                merged.applyAsInt(zoneOf((int) node)));
    }

    private boolean maybe(int oneIn, String key, Supplier<Object> value) {
        if (oneIn > 0 && random.nextInt(oneIn) == 0) {
            config.put(key, value.get());
        }
        return config.containsKey(key);
    }

    private long time() {
        return random.nextInt(14) * 5L - 20 + (random.nextBoolean() ? 0 : random.nextInt(5));
    }

    private Fact fact(int id, boolean intervals, boolean weights) {
        // The first few have every property, so that no name is refused for being on none.
        boolean whole = id < 2;
        int listed = whole || random.nextInt(4) > 0 ? 1 : random.nextInt(4);
        List<Long> times = Stream.generate(this::time).limit(listed).toList();
        long latest = times.stream().max(Long::compare).orElse(60L);
        Long end = intervals && (whole || random.nextInt(8) > 0) ? Long.valueOf(latest + 5L * random.nextInt(7)) : null;
        Double weight =
                weights && (whole || random.nextInt(8) > 0) ? Double.valueOf(random.nextInt(7) / 2.0 - 0.5) : null;
        int to = hasItems ? NODES + random.nextInt(ITEMS) : random.nextInt(NODES);
        return whole
                ? new Fact(id, 0, hasItems ? to : 1, "E", times, end, weight)
                : new Fact(
                        id,
                        random.nextInt(NODES),
                        to,
                        id == 2 || random.nextInt(4) == 0 ? "F" : "E",
                        times,
                        end,
                        weight);
    }

    void create(Transaction tx) {
        List<Node> nodes = new ArrayList<>();
        for (int id = 0; id < NODES + ITEMS; id++) {
            Node node = tx.createNode(Label.label(
                    id >= NODES ? id % 2 == 0 ? "Item" : "Thing" : id == NODES - 1 ? "C" : id % 2 == 0 ? "A" : "B"));
            node.setProperty("id", (long) id);
            Optional.ofNullable(ZONES.get(zoneOf(id))).ifPresent(zone -> node.setProperty("zone", zone));
            if (id >= NODES) {
                node.setProperty("time", itemTimes[id - NODES]);
                node.setProperty("weight", itemWeights[id - NODES]);
            }
            nodes.add(node);
        }
        for (Fact fact : facts) {
            boolean reversed = fact.id() % 3 == 0;
            Relationship relationship = nodes.get(reversed ? fact.to() : fact.from())
                    .createRelationshipTo(
                            nodes.get(reversed ? fact.from() : fact.to()), RelationshipType.withName(fact.type()));
            relationship.setProperty("id", fact.id());
            if (!fact.times().isEmpty()) {
                relationship.setProperty("time", stored(fact));
            }
            Optional.ofNullable(ZONES.get(zoneOf(fact))).ifPresent(zone -> relationship.setProperty("zone", zone));
            Optional.ofNullable(fact.end()).ifPresent(end -> relationship.setProperty("end", end));
            Optional.ofNullable(fact.weight()).ifPresent(weight -> relationship.setProperty("weight", weight));
        }
    }

    private static Object stored(Fact fact) {
        if (fact.times().size() > 1) {
            return fact.times().stream().mapToLong(Long::longValue).toArray();
        }
        long time = fact.times().get(0);
        return List.<Object>of(time, (int) time, " " + time + " ").get((int) fact.id() % 3);
    }

    /** Cypher that binds {@code input} to the relType argument. */
    String input() {
        String written = String.join("|", types);
        String values =
                "time: coalesce(r.time, a.time, b.time), end: r.end, zone: r.zone, weight: coalesce(a.weight, b.weight, r.weight), relationships: [r]}) AS input ";
        return switch (form) {
            case TYPES -> "WITH '" + written + "' AS input ";
            case RELATIONSHIPS -> "MATCH ()-[r:" + written + "]-() WITH collect(r) AS input ";
            case MAPS -> "MATCH (a)-[r:" + written + "]->(b) WITH collect({source: a, target: b, " + values;
            case ITEM_MAPS ->
                "MATCH (a)-[r:" + written
                        + "]-(b:Item|Thing) WITH collect({source: a, item: [b, b.id, [b.id * 1.0], 'x'][b.id % 4], "
                        + values;
        };
    }

    /** From the property {@code id} of each node to its id in the database. */
    static LongUnaryOperator idsIn(Transaction tx) {
        Map<Object, Long> ids = Database.rows(tx, "MATCH (n) RETURN n.id AS own, id(n) AS id", Map.of()).stream()
                .collect(Collectors.toMap(row -> row.get("own"), row -> (Long) row.get("id")));
        return node -> ids.get(node);
    }

    /** The property {@code id} of an item, in any of the forms that a map may give it. */
    static long idOfItem(Object item) {
        if (item instanceof Node node) {
            return (Long) node.getProperty("id");
        }
        return item.equals("x") ? 7 : ((Number) Refusals.entries(item).get(0)).longValue();
    }

    long windowOf(long time) {
        return Math.floorDiv(time - number("origin", 0), WINDOW);
    }

    long startOf(long window) {
        return window * WINDOW + number("origin", 0);
    }

    long number(String key, long fallback) {
        return (Long) config.getOrDefault(key, fallback);
    }

    /** Checks the column items: it has those that add anything, and none before one that adds more. */
    static void checkItems(long seed, String call, Object column, Map<Long, Double> expected) {
        List<Long> items = ((List<?>) column).stream().map(Scenario::idOfItem).toList();
        SameRows.checkInAnyOrder(seed, call, items, List.copyOf(expected.keySet()));
        List<Long> figures =
                items.stream().map(item -> Math.round(expected.get(item) * 1e6)).toList();
        SameRows.check(
                seed,
                call,
                figures,
                figures.stream().sorted(Comparator.reverseOrder()).toList());
    }
}
