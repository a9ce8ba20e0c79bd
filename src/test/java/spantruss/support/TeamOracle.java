package spantruss.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Teams by brute force, window by window, straight from their definition. It shares no code with the plugin. */
public final class TeamOracle {
    /** A team, with the weight of each member and the closeness of each associate. */
    public record Expected(
            double bond, Map<Long, Double> weights, TreeSet<Long> windows, Map<Long, Double> associates) {}

    /** What two nodes share in a window through their ties, or through one item, which may be a crowd. */
    public record Share(
            long window, long one, long other, EndKind ofOne, EndKind ofOther, double amount, boolean inCrowd) {
        public Share(long window, long one, long other, EndKind ofOne, EndKind ofOther, double amount) {
            this(window, one, other, ofOne, ofOther, amount, false);
        }
    }

    /** The nodes of an item in a window in which they are more than {@code crowdSize}. */
    public record Crowd(long window, Set<Long> nodes) {}

    private final Map<Long, Map<Edge, Double>> outsideCrowds = new TreeMap<>();

    private final Map<Long, Map<Edge, Double>> shares = new TreeMap<>();

    /** By window and node; then by the kind of the node's own end and that of the other. */
    private final Map<List<Long>, Map<List<EndKind>, Double>> volumes = new HashMap<>();

    private final Map<List<Object>, Double> totals = new HashMap<>();

    public TeamOracle(List<Share> all) {
        for (Share share : all) {
            shares.computeIfAbsent(share.window, unused -> new HashMap<>())
                    .merge(Edge.of(share.one, share.other), share.amount, Double::sum);
            outsideCrowds
                    .computeIfAbsent(share.window, unused -> new HashMap<>())
                    .merge(Edge.of(share.one, share.other), share.inCrowd ? 0 : share.amount, Double::sum);
            addVolume(share, share.one, List.of(share.ofOne, share.ofOther));
            addVolume(share, share.other, List.of(share.ofOther, share.ofOne));
        }
    }

    private void addVolume(Share share, long node, List<EndKind> kinds) {
        volumes.computeIfAbsent(List.of(share.window, node), unused -> new HashMap<>())
                .merge(kinds, share.amount, Double::sum);
        totals.merge(List.of(share.window, kinds), share.amount, Double::sum);
    }

    private static boolean above(double one, double other) {
        return one > other + 1e-9 * Math.max(1, other);
    }

    /** Orders nodes by a figure, highest first, and then by their ids in the database. */
    public static Comparator<Long> by(Map<Long, Double> figures, LongUnaryOperator idOf) {
        return Comparator.<Long>comparingLong(node -> -Math.round(figures.get(node) * 1e6))
                .thenComparingLong(idOf::applyAsLong);
    }

    public Set<Set<Long>> seeds(long maxGap, boolean ofCores) {
        Map<Edge, TreeSet<Long>> preferred = new HashMap<>();
        outsideCrowds.forEach((window, pairs) -> pairs.forEach((edge, share) -> {
            if (above(share, byChance(window, edge.low(), edge.high()))) {
                preferred.computeIfAbsent(edge, unused -> new TreeSet<>()).add(window);
            }
        }));
        preferred.values().removeIf(windows -> windows.size() < 2);
        Map<Long, Set<Edge>> edges = new TreeMap<>();
        preferred.forEach((edge, windows) ->
                windows.forEach(window -> LongStream.rangeClosed(window, windows.floor(window + maxGap + 1))
                        .forEach(between -> edges.computeIfAbsent(between, unused -> new HashSet<>())
                                .add(edge))));
        return new Oracle(edges, ofCores)
                .communities().stream().map(found -> Edge.nodes(found.edges())).collect(Collectors.toSet());
    }

    /** The seeds of three or more that alike crowds give. */
    public static Set<Set<Long>> seedsOfCrowds(List<Crowd> crowds) {
        List<List<Crowd>> connected = new ArrayList<>();
        for (Crowd crowd : crowds) {
            List<Crowd> joined = new ArrayList<>(List.of(crowd));
            connected.removeIf(some ->
                    some.stream().anyMatch(other -> areMuchTheSame(crowd.nodes, other.nodes)) && joined.addAll(some));
            connected.add(joined);
        }
        return connected.stream()
                .map(some -> some.stream()
                        .flatMap(crowd -> crowd.nodes.stream())
                        .filter(node -> some.stream()
                                        .filter(crowd -> crowd.nodes.contains(node))
                                        .map(Crowd::window)
                                        .distinct()
                                        .count()
                                > 1)
                        .collect(Collectors.toSet()))
                .filter(seed -> seed.size() >= 3)
                .collect(Collectors.toSet());
    }

    public static boolean areMuchTheSame(Set<Long> one, Set<Long> other) {
        return 2 * one.stream().filter(other::contains).count() > Math.min(one.size(), other.size());
    }

    public List<Expected> teams(Set<Set<Long>> seeds, LongUnaryOperator idOf) {
        List<Expected> trimmed =
                seeds.stream().flatMap(seed -> weigh(seed, true).stream()).toList();
        return distinct(trimmed.stream().filter(team -> !fallsApart(team, trimmed)), idOf);
    }

    private static List<Expected> distinct(Stream<Expected> all, LongUnaryOperator idOf) {
        List<Expected> kept = new ArrayList<>();
        all.sorted(Comparator.<Expected>comparingLong(team -> -Math.round(team.bond * 1e6))
                        .thenComparingInt(team -> -team.weights.size())
                        .thenComparing(
                                team -> team.weights.keySet().stream()
                                        .mapToLong(idOf::applyAsLong)
                                        .sorted()
                                        .toArray(),
                                Arrays::compare))
                .forEachOrdered(team -> {
                    if (kept.stream()
                            .noneMatch(other -> areMuchTheSame(team.weights.keySet(), other.weights.keySet()))) {
                        kept.add(team);
                    }
                });
        return kept;
    }

    private static boolean fallsApart(Expected whole, List<Expected> trimmed) {
        long inParts = trimmed.stream()
                .filter(part -> part.weights.size() < whole.weights.size())
                .filter(part -> part.weights.entrySet().stream()
                        .allMatch(member -> whole.weights.containsKey(member.getKey())
                                && above(member.getValue(), whole.weights.get(member.getKey()))))
                .flatMap(part -> part.weights.keySet().stream())
                .distinct()
                .count();
        return 2 * inParts > whole.weights.size();
    }

    /** The teams that take the place of these circles, which are weighed as they are. */
    public List<Expected> confirmed(List<Set<Long>> circles, LongUnaryOperator idOf) {
        return distinct(circles.stream().flatMap(circle -> weigh(circle, false).stream()), idOf);
    }

    private Optional<Expected> weigh(Set<Long> members, boolean trims) {
        if (members.size() < 3) {
            return Optional.empty();
        }
        Map<Long, Double> weights = new TreeMap<>();
        for (long node : members) {
            double[] loyalties = shares.keySet().stream()
                    .mapToDouble(window -> loyalty(window, node, members))
                    .toArray();
            weights.put(
                    node,
                    Arrays.stream(loyalties).sum()
                            - Arrays.stream(loyalties).max().orElse(0));
        }
        double third = weights.values().stream()
                .sorted(Comparator.reverseOrder())
                .toList()
                .get(2);
        if (trims && weights.values().removeIf(weight -> !above(weight, 0) || above(third / 4, weight))) {
            return weigh(weights.keySet(), true);
        }
        TreeSet<Long> windows = new TreeSet<>(shares.keySet());
        windows.removeIf(window -> {
            long loyal = members.stream()
                    .filter(node -> loyalty(window, node, members) > 0)
                    .count();
            return loyal < 3 || 2 * loyal <= members.size();
        });
        double bond = weights.values().stream()
                        .mapToDouble(weight -> Math.min(weight, third))
                        .sum()
                / Math.sqrt(members.size());
        return windows.size() < 2
                ? Optional.empty()
                : Optional.of(new Expected(bond, weights, windows, associates(members, windows)));
    }

    private double loyalty(long window, long node, Set<Long> members) {
        double expected = members.stream()
                .filter(other -> other != node)
                .mapToDouble(other -> byChance(window, node, other))
                .sum();
        double actual = inside(window, node, members);

        return above(actual, expected) ? actual * Math.log(actual / expected) - (actual - expected) : 0;
    }

    private Map<Long, Double> associates(Set<Long> members, Set<Long> windows) {
        Map<Long, Double> closeness = new TreeMap<>();
        for (long node : Edge.nodes(shares.values().stream()
                .flatMap(pairs -> pairs.keySet().stream())
                .toList())) {
            closeness.put(
                    node,
                    windows.stream()
                                    .mapToDouble(window -> inside(window, node, members))
                                    .sum()
                            / (members.size() - (members.contains(node) ? 1 : 0)));
        }
        List<Double> ofMembers =
                members.stream().map(closeness::remove).sorted().toList();
        double median = (ofMembers.get(ofMembers.size() / 2) + ofMembers.get((ofMembers.size() - 1) / 2)) / 2;
        closeness.values().removeIf(value -> above(median, value));
        return closeness;
    }

    private double inside(long window, long node, Set<Long> members) {
        return members.stream()
                .mapToDouble(other -> shares.get(window).getOrDefault(Edge.of(node, other), 0.0))
                .sum();
    }

    private double byChance(long window, long node, long other) {
        Map<List<EndKind>, Double> ofOther = volumes.getOrDefault(List.of(window, other), Map.of());
        double sum = 0;
        for (Map.Entry<List<EndKind>, Double> own :
                volumes.getOrDefault(List.of(window, node), Map.of()).entrySet()) {
            List<EndKind> reversed = List.of(own.getKey().get(1), own.getKey().get(0));
            sum += own.getValue() * ofOther.getOrDefault(reversed, 0.0) / totals.get(List.of(window, own.getKey()));
        }
        return sum;
    }
}
