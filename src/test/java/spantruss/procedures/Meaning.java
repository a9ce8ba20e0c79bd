package spantruss.procedures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import spantruss.support.Edge;
import spantruss.support.EndKind;
import spantruss.support.LuckOracle;
import spantruss.support.TeamOracle;

/** The edges that a {@link Scenario} means, and the relationships behind them, worked out window by window. */
final class Meaning {
    private static final long FOREVER = 999;

    private final Scenario scenario;
    private final Map<Long, Map<Edge, Set<Long>>> behind = new TreeMap<>();
    private final Map<Long, Map<Edge, Map<Object, Double>>> weights = new TreeMap<>(); // by what each weight is of
    private final List<Double> weightsRead = new ArrayList<>();
    /** For a window, a pair, the tie or item that joins it, and one of its nodes: the first kind in order of that node's end. */
    private final Map<List<Object>, EndKind> kinds = new HashMap<>();

    /** The visits or ties that were read, with the times that the test for luck goes by. */
    private final List<LuckOracle.Contact> contacts = new ArrayList<>();

    private long horizon = Long.MIN_VALUE;

    /** One of a relationship's times. */
    private record Visit(Scenario.Fact fact, int entry, long start, long last, boolean isOpen) {}

    Meaning(Scenario scenario) {
        this.scenario = scenario;
        List<Visit> visits = new ArrayList<>();
        for (Scenario.Fact fact :
                scenario.facts.stream().filter(this::isSelected).toList()) {
            List<Long> times = fact.times().isEmpty() && scenario.hasItems
                    ? List.of(scenario.itemTimes[fact.to() - Scenario.NODES])
                    : fact.times();
            boolean isOpen = has("openEnded") || (has("endProperty") && fact.end() == null);
            for (int entry = 0; entry < times.size(); entry++) {
                long last = isOpen
                        ? FOREVER
                        : fact.end() == null ? times.get(entry) : fact.end() - (has("endExclusive") ? 1 : 0);
                visits.add(new Visit(fact, entry, times.get(entry), last, isOpen));
            }
        }
        visits.removeIf(visit -> visit.last < visit.start);
        if (has("within")) {
            meet(visits.stream().filter(visit -> isInRange(visit.start)).toList());
        } else {
            coincide(visits);
        }
    }

    private void meet(List<Visit> visits) {
        visits.forEach(visit -> horizon = Math.max(horizon, scenario.windowOf(visit.start)));
        visits.forEach(
                visit -> contacts.add(contact(visit, visit.start, visit.isOpen ? LuckOracle.NEVER : visit.last)));
        List<Visit> kept = visits.stream()
                .filter(visit -> !isTooLarge(
                        visits.stream()
                                .filter(other -> scenario.windowOf(other.start) == scenario.windowOf(visit.start))
                                .toList(),
                        visit))
                .toList();
        for (Visit one : kept) {
            for (Visit other : kept) {
                long later = Math.max(one.start, other.start);
                if (later - Math.min(one.last, other.last) <= scenario.number("within", 0)) {
                    share(scenario.windowOf(later), one, other);
                }
            }
        }
    }

    // Every whole time that a relationship lasts through is tried on its own.
    private void coincide(List<Visit> visits) {
        Map<Visit, TreeSet<Long>> windows = new HashMap<>();
        visits.forEach(visit -> LongStream.rangeClosed(visit.start, visit.last)
                .filter(this::isInRange)
                .limit(visit.isOpen ? 1 : FOREVER)
                .forEach(time -> windows.computeIfAbsent(visit, unused -> new TreeSet<>())
                        .add(scenario.windowOf(time))));
        long lastRead = windows.values().stream().mapToLong(TreeSet::last).max().orElse(0);
        Map<Long, List<Visit>> present = new HashMap<>();
        windows.forEach((visit, own) -> {
            horizon = Math.max(horizon, own.first());
            contacts.add(contact(visit, own.first(), visit.isOpen ? lastRead : own.last()));
            weightsRead.add(Math.abs(Objects.requireNonNullElse(visit.fact.weight(), 1.0)));
            LongStream.rangeClosed(own.first(), visit.isOpen ? lastRead : own.last())
                    .forEach(window -> present.computeIfAbsent(window, unused -> new ArrayList<>())
                            .add(visit));
        });
        present.forEach((window, all) -> all.forEach(visit -> {
            if (!scenario.hasItems) {
                note(
                        window,
                        Edge.of(visit.fact.from(), visit.fact.to()),
                        visit,
                        visit,
                        Objects.requireNonNullElse(visit.fact.weight(), 1.0));
            } else if (!isTooLarge(all, visit)) {
                all.forEach(other -> share(window, visit, other));
            }
        }));
    }

    private LuckOracle.Contact contact(Visit visit, long first, long last) {
        Scenario.Fact fact = visit.fact;
        // With within, the length of a visit is as it was read, also if its end is exclusive.
        long end = has("within") && has("endExclusive") && !visit.isOpen ? last + 1 : last;
        return new LuckOracle.Contact(
                fact.id(),
                fact.from(),
                fact.to(),
                first,
                last,
                end,
                scenario.kind(fact, fact.from()),
                scenario.kind(fact, fact.to()));
    }

    LuckOracle luck(LongUnaryOperator idOf) {
        long most = scenario.number("maxGroupSize", Scenario.NODES);
        if (has("within")) {
            return LuckOracle.within(contacts, scenario.number("within", 0), scenario::windowOf, most, idOf);
        }
        return scenario.hasItems
                ? LuckOracle.ofItems(contacts, scenario.number("maxGap", 0), most, idOf)
                : LuckOracle.ofTies(contacts, idOf);
    }

    private boolean isTooLarge(List<Visit> ofWindow, Visit visit) {
        return ofWindow.stream()
                        .filter(other -> other.fact.to() == visit.fact.to())
                        .map(other -> other.fact.from())
                        .distinct()
                        .count()
                > scenario.number("maxGroupSize", Scenario.NODES);
    }

    private void share(long window, Visit one, Visit other) {
        if (one.fact.to() == other.fact.to() && one.fact.from() != other.fact.from()) {
            note(
                    window,
                    Edge.of(one.fact.from(), other.fact.from()),
                    one,
                    one.fact.to(),
                    scenario.itemWeights[one.fact.to() - Scenario.NODES]);
        }
    }

    private void note(long window, Edge edge, Visit visit, Object weighed, double weight) {
        behind.computeIfAbsent(window, unused -> new HashMap<>())
                .computeIfAbsent(edge, unused -> new HashSet<>())
                .add(visit.fact.id());
        weights.computeIfAbsent(window, unused -> new HashMap<>())
                .computeIfAbsent(edge, unused -> new HashMap<>())
                .put(weighed, weight);
        for (long node : scenario.hasItems ? List.of(visit.fact.from()) : List.of(visit.fact.from(), visit.fact.to())) {
            kinds.merge(List.of(window, edge, weighed, node), scenario.kind(visit.fact, node), EndKind::first);
        }
    }

    private boolean isEdge(long window, Edge edge) {
        Map<Object, Double> parts = weights.getOrDefault(window, Map.of()).get(edge);
        return parts != null
                && (!has("minWeight")
                        || parts.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum()
                                >= (Double) scenario.config.get("minWeight"));
    }

    Map<Long, Set<Edge>> edgesByWindow() {
        Map<Long, Set<Edge>> bridged = new TreeMap<>();
        weights.forEach((window, pairs) -> pairs.keySet().stream()
                .filter(edge -> isEdge(window, edge))
                .forEach(edge -> LongStream.rangeClosed(window, window + scenario.number("maxGap", 0) + 1)
                        .filter(later -> isEdge(later, edge))
                        .flatMap(later -> LongStream.rangeClosed(window, later))
                        .forEach(between -> bridged.computeIfAbsent(between, unused -> new HashSet<>())
                                .add(edge))));
        return bridged;
    }

    /** The shares as teams count them. */
    List<TeamOracle.Share> shares(LongUnaryOperator idOf) {
        List<Double> sizes =
                weightsRead.stream().filter(weight -> weight > 0).sorted().toList();
        double unit = has("weightProperty") && !sizes.isEmpty() ? sizes.get((sizes.size() - 1) / 2) : 1;
        List<TeamOracle.Share> shares = new ArrayList<>();
        weights.forEach((window, pairs) -> pairs.forEach((edge, parts) -> {
            double n = has("weightProperty") && !scenario.hasItems
                    ? parts.values().stream()
                            .mapToDouble(weight -> weight / unit)
                            .sum()
                    : parts.size();
            if (n <= 1e-9 || !isEdge(window, edge)) {
                return;
            }
            long one = idOf.applyAsLong(edge.low()) < idOf.applyAsLong(edge.high()) ? edge.low() : edge.high();
            long other = edge.low() + edge.high() - one;
            boolean byItem = scenario.hasItems && !has("within");
            parts.keySet().stream()
                    .map(part -> new TeamOracle.Share(
                            window,
                            one,
                            other,
                            kinds.get(List.of(window, edge, part, one)),
                            kinds.get(List.of(window, edge, part, other)),
                            byItem ? shareAt(window, part) : Math.log(1 + n) / Math.log(2),
                            byItem && isCrowd(sharersOf(window, part))))
                    .sorted(Comparator.comparing(TeamOracle.Share::ofOne).thenComparing(TeamOracle.Share::ofOther))
                    .limit(byItem ? parts.size() : 1)
                    .forEach(shares::add);
        }));
        return shares;
    }

    List<TeamOracle.Crowd> crowds() {
        return weights.entrySet().stream()
                .flatMap(window -> window.getValue().values().stream()
                        .flatMap(parts -> parts.keySet().stream())
                        .distinct()
                        .map(item -> new TeamOracle.Crowd(window.getKey(), sharersOf(window.getKey(), item))))
                .filter(crowd -> isCrowd(crowd.nodes()))
                .toList();
    }

    private boolean isCrowd(Set<Long> sharers) {
        return sharers.size() > scenario.number("crowdSize", Scenario.NODES);
    }

    /** What each item adds to the pairs of some nodes in some windows. */
    Map<Long, Double> items(Set<Long> members, Set<Long> windows) {
        Map<Long, Double> added = new TreeMap<>();
        for (long window : scenario.hasItems ? windows : Set.<Long>of()) {
            weights.getOrDefault(window, Map.of()).forEach((edge, parts) -> {
                if (members.contains(edge.low()) && members.contains(edge.high())) {
                    parts.keySet()
                            .forEach(item -> added.merge(
                                    (long) (Integer) item, has("within") ? 1 : shareAt(window, item), Double::sum));
                }
            });
        }
        return added;
    }

    private double shareAt(long window, Object item) {
        return 1.0 / (sharersOf(window, item).size() - 1);
    }

    private Set<Long> sharersOf(long window, Object item) {
        Map<Edge, Map<Object, Double>> pairs = weights.get(window);
        return Edge.nodes(pairs.keySet().stream()
                .filter(edge -> pairs.get(edge).containsKey(item))
                .toList());
    }

    /** The ids of the relationships behind some pairs in some windows. */
    List<Long> relationships(Predicate<Edge> pairs, LongPredicate windows) {
        Set<Long> ids = new TreeSet<>();
        behind.forEach((window, edges) -> edges.forEach(
                (edge, sources) -> ids.addAll(windows.test(window) && pairs.test(edge) ? sources : Set.of())));
        return List.copyOf(ids);
    }

    /** The last window in which a relationship starts. */
    long horizon() {
        return horizon;
    }

    private boolean isInRange(long time) {
        return time >= scenario.number("from", -FOREVER) && time < scenario.number("to", FOREVER);
    }

    private boolean isSelected(Scenario.Fact fact) {
        boolean unlabelled =
                has("nodeLabels") && (fact.from() == Scenario.NODES - 1 || fact.to() == Scenario.NODES - 1);
        return scenario.types.contains(fact.type()) && fact.from() != fact.to() && !unlabelled;
    }

    private boolean has(String key) {
        return scenario.config.containsKey(key);
    }
}
