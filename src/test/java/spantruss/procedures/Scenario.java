package spantruss.procedures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import spantruss.support.Edge;
import spantruss.support.Found;
import spantruss.support.Seeds;

/** Random relationships and options, with the edges that they mean worked out window by window. */
final class Scenario {
    static final int NODES = 7;
    static final long WINDOW = 10;

    private static final int ITEMS = 4;

    final Map<String, Object> config = new HashMap<>();

    private final Random random;
    private final List<Fact> facts = new ArrayList<>();
    private final List<String> types;
    private final boolean asList;
    private final boolean through;
    private final long[] itemTimes;
    private final Map<Long, Map<Edge, Set<Long>>> behind = new TreeMap<>();

    private long horizon = Long.MIN_VALUE;

/** A relationship. With co-occurrence {@code to} is an item, whose time it takes if it has none. */
    private record Fact(long id, int from, int to, String type, List<Long> times, Long end, Double weight) {}

    private record Contact(Fact fact, long window) {}

    Scenario(long seed) {
        random = Seeds.random(seed);
        through = maybe(3, "through", () -> "Item");
        boolean intervals = maybe(3, "endProperty", () -> "end");
        boolean weights = maybe(4, "minWeight", () -> 1 + random.nextInt(4) / 2.0)
                && !through
                && maybe(2, "weightProperty", () -> "weight");
        maybe(intervals ? 2 : 0, "endExclusive", () -> true);
        maybe(through ? 2 : 0, "maxGroupSize", () -> 2L + random.nextInt(4));
        maybe(3, "maxGap", () -> 1L + random.nextInt(2));
        maybe(4, "from", () -> random.nextInt(30) - 20L);
        maybe(4, "to", () -> 15L + random.nextInt(30));
        maybe(4, "origin", () -> random.nextInt(30) - 15L);
        maybe(4, "nodeLabels", () -> List.of("A", "B"));
        types = random.nextBoolean() ? List.of("E") : List.of("E", "F");
        asList = random.nextInt(5) == 0;
        itemTimes = LongStream.generate(this::time).limit(ITEMS).toArray();
        for (int id = 0, count = 20 + random.nextInt(intervals ? 60 : 160); id < count; id++) {
            facts.add(fact(id, intervals, weights));
        }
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
        int to = through ? NODES + random.nextInt(ITEMS) : random.nextInt(NODES);
        return whole
                ? new Fact(id, 0, through ? to : 1, "E", times, end, weight)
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
            Node node =
                    tx.createNode(Label.label(id >= NODES ? "Item" : id == NODES - 1 ? "C" : id % 2 == 0 ? "A" : "B"));
            node.setProperty("id", (long) id);
            if (id >= NODES) {
                node.setProperty("time", itemTimes[id - NODES]);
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
        return asList
                ? "MATCH ()-[r:" + written + "]-() WITH collect(r) AS input "
                : "WITH '" + written + "' AS input ";
    }

    long windowOf(long time) {
        return Math.floorDiv(time - number("origin", 0), WINDOW);
    }

    long startOf(long window) {
        return window * WINDOW + number("origin", 0);
    }

    /** The ids of the relationships behind a result. Call {@link #edgesByWindow} first. */
    Set<Long> relationships(Found truss) {
        Set<Long> ids = new TreeSet<>();
        for (long window = truss.first(); window <= truss.last(); window++) {
            for (Edge edge : truss.edges()) {
                ids.addAll(behind.getOrDefault(window, Map.of()).getOrDefault(edge, Set.of()));
            }
        }
        return ids;
    }

    Set<Long> relationshipsAmong(Set<Long> nodes, Set<Long> windows) {
    Set<Long> ids = new TreeSet<>();
    windows.forEach(window -> behind.getOrDefault(window, Map.of()).forEach((edge, sources) -> ids.addAll(nodes.contains(edge.low()) && nodes.contains(edge.high()) ? sources : Set.of())));
    return ids;
}

/** The last window in which a relationship starts. */
long horizon() {
    return horizon;
}

Map<Long, Set<Edge>> edgesByWindow() {
        Map<Long, Set<Edge>> edges = new TreeMap<>();
        contacts().stream().collect(Collectors.groupingBy(Contact::window)).forEach((window, contacts) -> {
            Map<Edge, Double> weights = through ? shared(window, contacts) : direct(window, contacts);
            weights.values()
                    .removeIf(weight -> config.containsKey("minWeight") && weight < (Double) config.get("minWeight"));
            edges.put(window, new HashSet<>(weights.keySet()));
        });
        Map<Long, Set<Edge>> bridged = new TreeMap<>();
        edges.forEach((window, present) -> present.forEach(edge -> {
            for (long later = window; later <= window + number("maxGap", 0) + 1; later++) {
                if (edges.getOrDefault(later, Set.of()).contains(edge)) {
                    LongStream.rangeClosed(window, later)
                            .forEach(between -> bridged.computeIfAbsent(between, unused -> new HashSet<>())
                                    .add(edge));
                }
            }
        }));
        return bridged;
    }

    private Map<Edge, Double> direct(long window, List<Contact> contacts) {
        Map<Edge, Double> weights = new HashMap<>();
        for (Contact contact : contacts) {
            Edge edge = Edge.of(contact.fact().from(), contact.fact().to());
            weights.merge(edge, Objects.requireNonNullElse(contact.fact().weight(), 1.0), Double::sum);
            noteBehind(window, edge, contact);
        }
        return weights;
    }

    private Map<Edge, Double> shared(long window, List<Contact> contacts) {
        Map<Edge, Double> weights = new HashMap<>();
        for (List<Contact> group : contacts.stream()
                .collect(Collectors.groupingBy(contact -> contact.fact().to()))
                .values()) {
            List<Integer> members = group.stream()
                    .map(contact -> contact.fact().from())
                    .distinct()
                    .toList();
            Set<Edge> pairs = new HashSet<>();
            for (Contact contact : members.size() > number("maxGroupSize", NODES) ? List.<Contact>of() : group) {
                members.stream().filter(other -> other != contact.fact().from()).forEach(other -> {
                    pairs.add(Edge.of(contact.fact().from(), other));
                    noteBehind(window, Edge.of(contact.fact().from(), other), contact);
                });
            }
            pairs.forEach(edge -> weights.merge(edge, 1.0, Double::sum));
        }
        return weights;
    }

    private void noteBehind(long window, Edge edge, Contact contact) {
        behind.computeIfAbsent(window, unused -> new HashMap<>())
                .computeIfAbsent(edge, unused -> new HashSet<>())
                .add(contact.fact().id());
    }

    // Every whole time that a relationship lasts through is tried on its own.
    private List<Contact> contacts() {
        List<Contact> contacts = new ArrayList<>();
        List<Contact> open = new ArrayList<>();
        for (Fact fact : facts.stream().filter(this::isSelected).toList()) {
            for (long time : fact.times().isEmpty() && through ? List.of(itemTimes[fact.to() - NODES]) : fact.times()) {
                boolean isOpen = config.containsKey("endProperty") && fact.end() == null;
                long end = isOpen
                        ? Math.max(time, number("from", time))
                        : fact.end() == null ? time : fact.end() - (config.containsKey("endExclusive") ? 1 : 0);
                List<Contact> into = isOpen ? open : contacts;
int before = into.size();
LongStream.rangeClosed(time, end)
                        .filter(instant -> instant >= number("from", -999) && instant < number("to", 999))
                        .map(this::windowOf)
                        .distinct()
                        .limit(isOpen ? 1 : 999)
                        .forEach(window -> into.add(new Contact(fact, window)));
horizon = into.size() > before ? Math.max(horizon, into.get(before).window()) : horizon;
            }
        }
        long lastRead = Stream.concat(contacts.stream(), open.stream())
                .mapToLong(Contact::window)
                .max()
                .orElse(0);
        open.forEach(contact -> LongStream.rangeClosed(contact.window(), lastRead)
                .forEach(window -> contacts.add(new Contact(contact.fact(), window))));
        return contacts;
    }

    private boolean isSelected(Fact fact) {
        boolean unlabelled = config.containsKey("nodeLabels") && (fact.from() == NODES - 1 || fact.to() == NODES - 1);
        return types.contains(fact.type()) && fact.from() != fact.to() && !unlabelled;
    }

    private long number(String key, long fallback) {
        return (Long) config.getOrDefault(key, fallback);
    }
}
