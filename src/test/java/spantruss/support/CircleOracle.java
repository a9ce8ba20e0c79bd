package spantruss.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spantruss.support.LuckOracle.Figures;
import spantruss.support.LuckOracle.Measured;

/** Circles by brute force, measuring every node afresh at every step. It shares no code with the plugin. */
public record CircleOracle(LuckOracle luck, double level) {
    /** The circles, in the order of their numbers. */
    public List<Set<Long>> circles(Set<Long> given) {
        return find(given).stream()
                .sorted(Comparator.<Set<Long>>comparingLong(circle -> Math.round(luck.logPValue(circle) * 1e6))
                        .thenComparing(circle -> Collections.min(circle, luck.byId()), luck.byId()))
                .toList();
    }

    /** The circles of a team, which with items take in the stronger outsiders. */
    public List<Set<Long>> completed(Set<Long> team) {
        return circles(team).stream()
                .flatMap(circle -> {
                    double weakest = circle.stream()
                            .mapToDouble(node -> luck.measure(node, circle).evidence())
                            .min()
                            .orElseThrow();
                    List<Set<Long>> whole = circles(where(luck.nodes(), node -> {
                        Measured its = luck.measure(node, circle);
                        return circle.contains(node)
                                || (luck.hasItems()
                                        && its.anyCompany().together().size() >= 2
                                        && its.evidence() > weakest + 1e-6);
                    }));
                    return whole.isEmpty() ? Stream.of(circle) : whole.stream();
                })
                .toList();
    }

    private List<Set<Long>> find(Set<Long> members) {
        List<Long> failing = where(members, node -> !passes(luck.measure(node, members))).stream()
                .sorted(Comparator.<Long>comparingLong(node ->
                                Math.round(luck.measure(node, members).best().evidence() * 1e6))
                        .thenComparing(luck.byId()))
                .toList();
        if (!failing.isEmpty()) {
            return find(where(
                    members,
                    node -> !failing.subList(0, Math.max(1, failing.size() / 8)).contains(node)));
        }
        List<Set<Long>> parts =
                new ArrayList<>(parts(members.stream().map(Set::of).toList()));
        parts.removeIf(part -> part.size() < 2);
        if (parts.size() == 1 && !parts.contains(members)) {
            parts.add(where(members, node -> !parts.get(0).contains(node)));
        }
        if (parts.size() > 1) {
            return parts.stream().flatMap(part -> find(part).stream()).toList();
        }
        List<Set<Long>> cells = luck.cellsOf(members).stream().map(Set::copyOf).toList();
        if (luck.pValue(members) > level
                || 2
                                * cells.stream()
                                        .filter(cell -> 2
                                                        * where(cell, members::contains)
                                                                .size()
                                                > cell.size())
                                        .count()
                        > cells.size()) {
            return List.of();
        }
        List<Measured> outsiders = cells.stream()
                .flatMap(Set::stream)
                .distinct()
                .filter(node -> !members.contains(node))
                .map(node -> luck.measure(node, members))
                .toList();
        Set<Long> passing = where(members, node -> passes(lifted(luck.measure(node, members), outsiders)));
        if (passing.equals(members)) {
            return List.of(members);
        }
        return 2 * passing.size() > members.size() ? find(passing) : List.of();
    }

    private List<Set<Long>> parts(List<Set<Long>> before) {
        List<Set<Long>> after = new ArrayList<>(before);
        for (Set<Long> one : before) {
            for (Set<Long> other : before) {
                if (!one.equals(other) && one.stream().anyMatch(node -> passes(luck.measure(node, other)))) {
                    Set<Long> joined = new HashSet<>();
                    after.removeIf(part -> (part.containsAll(one) || part.containsAll(other)) && joined.addAll(part));
                    after.add(joined);
                }
            }
        }
        return after.size() == before.size() ? after : parts(after);
    }

    private static Measured lifted(Measured member, List<Measured> outsiders) {
        List<Figures> lifted = new ArrayList<>();
        for (Figures own : member.byCompany()) {
            double lift = Math.max(
                    median(outsiders, 0, 0),
                    lifted.isEmpty() ? 1 : Math.max(1, median(outsiders, lifted.size(), 1 - 1e-9)));
            lifted.add(new Figures(
                    own.company(), own.occasions(), own.together(), Math.min(own.occasions(), lift * own.expected())));
        }
        return new Measured(lifted);
    }

    private static double median(List<Measured> outsiders, int index, double leastExpected) {
        double[] ratios = outsiders.stream()
                .map(outsider -> outsider.byCompany().get(index))
                .filter(figures -> figures.expected() >= leastExpected)
                .mapToDouble(figures ->
                        figures.together().isEmpty() ? 0 : figures.together().size() / figures.expected())
                .sorted()
                .toArray();
        return ratios.length == 0 ? 1 : ratios[(ratios.length - 1) / 2];
    }

    private boolean passes(Measured measured) {
        return luck.pValue(measured) <= level;
    }

    private static Set<Long> where(Set<Long> nodes, Predicate<Long> test) {
        return nodes.stream().filter(test).collect(Collectors.toSet());
    }
}
