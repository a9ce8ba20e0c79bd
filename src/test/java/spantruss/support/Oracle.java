package spantruss.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Span-trusses or span-cores by brute force, straight from their definitions. It shares no code with the plugin. */
public final class Oracle {
    private final Map<List<Long>, Found> trusses = new LinkedHashMap<>();

    private final boolean ofCores;

    public Oracle(Map<Long, Set<Edge>> edgesByWindow, boolean ofCores) {
        this.ofCores = ofCores;
        for (long first : new TreeSet<>(edgesByWindow.keySet())) {
            Set<Edge> lasting = new HashSet<>(edgesByWindow.get(first));
            for (long last = first; !lasting.isEmpty(); last++) {
                Set<Edge> truss = new HashSet<>(lasting);
                for (int k = leastK(); !truss.isEmpty(); truss = ofCores ? core(truss, ++k) : truss(truss, ++k)) {
                    trusses.put(List.of((long) k, first, last), new Found(k, first, last, truss));
                }
                lasting.retainAll(edgesByWindow.getOrDefault(last + 1, Set.of()));
            }
        }
    }

    public static Set<Edge> truss(Set<Edge> graph, int k) {
        Set<Edge> left = new HashSet<>(graph);
        while (true) {
            Map<Long, Set<Long>> neighbours = neighbours(left);
            if (!left.removeIf(edge -> thirdCorners(edge, neighbours).size() < k - 2)) {
                return left;
            }
        }
    }

    private static Set<Edge> core(Set<Edge> graph, int k) {
        Map<Long, Set<Long>> neighbours = neighbours(graph);
        Set<Edge> left = new HashSet<>(graph);
        return left.removeIf(edge -> neighbours.get(edge.low()).size() < k
                        || neighbours.get(edge.high()).size() < k)
                ? core(left, k)
                : left;
    }

    public int leastK() {
        return ofCores ? 1 : 2;
    }

    /** Every non-empty span-truss, by first window, last window and k. */
    public List<Found> all() {
        return List.copyOf(trusses.values());
    }

    public List<Found> maximal() {
        return all().stream().filter(truss -> stronger(truss).isEmpty()).toList();
    }

    public List<Found> communities() {
        if (ofCores) {
            return all().stream()
                    .flatMap(core -> {
                        Set<Edge> unbeaten = new HashSet<>(core.edges());
                        stronger(core).forEach(other -> unbeaten.removeAll(other.edges()));
                        return pieces(new Found(core.k(), core.first(), core.last(), core(unbeaten, core.k())))
                                .stream();
                    })
                    .toList();
        }
        return all().stream()
                .flatMap(truss -> pieces(truss).stream())
                .filter(piece ->
                        stronger(piece).stream().allMatch(other -> Collections.disjoint(other.edges(), piece.edges())))
                .toList();
    }

    public List<Found> search(Set<Long> nodes) {
        Function<Found, List<Found>> holding = truss -> pieces(truss).stream()
                .filter(piece -> Edge.nodes(piece.edges()).containsAll(nodes))
                .toList();
        return all().stream()
                .filter(truss -> Edge.nodes(truss.edges()).containsAll(nodes))
                .filter(truss -> stronger(truss).stream()
                        .allMatch(other -> holding.apply(other).isEmpty()))
                .flatMap(truss -> holding.apply(truss).stream())
                .toList();
    }

    private List<Found> stronger(Found truss) {
        long k = truss.k();
        return Stream.of(
                        List.of(k + 1, truss.first(), truss.last()),
                        List.of(k, truss.first() - 1, truss.last()),
                        List.of(k, truss.first(), truss.last() + 1))
                .map(trusses::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private List<Found> pieces(Found truss) {
        Map<Long, Set<Long>> neighbours = neighbours(truss.edges());
        Set<Edge> unseen = new HashSet<>(truss.k() == leastK() ? Set.of() : truss.edges());
        List<Found> pieces = new ArrayList<>();
        while (!unseen.isEmpty()) {
            Set<Edge> piece = new HashSet<>();
            Deque<Edge> open = new ArrayDeque<>(List.of(unseen.iterator().next()));
            while (!open.isEmpty()) {
                Edge edge = open.pop();
                if (unseen.remove(edge)) {
                    piece.add(edge);
                    if (ofCores) {
                        Stream.of(edge.low(), edge.high())
                                .forEach(node -> neighbours.get(node).stream()
                                        .map(other -> Edge.of(node, other))
                                        .filter(unseen::contains)
                                        .forEach(open::add));
                    }
                    for (long corner : thirdCorners(edge, neighbours)) {
                        open.addAll(List.of(Edge.of(edge.low(), corner), Edge.of(edge.high(), corner)));
                    }
                }
            }
            pieces.add(new Found(truss.k(), truss.first(), truss.last(), piece));
        }
        return pieces;
    }

    private static List<Long> thirdCorners(Edge edge, Map<Long, Set<Long>> neighbours) {
        List<Long> corners = new ArrayList<>(neighbours.get(edge.low()));
        corners.retainAll(neighbours.get(edge.high()));
        return corners;
    }

    private static Map<Long, Set<Long>> neighbours(Set<Edge> edges) {
        Map<Long, Set<Long>> neighbours = new HashMap<>();
        for (Edge edge : edges) {
            neighbours.computeIfAbsent(edge.low(), node -> new HashSet<>()).add(edge.high());
            neighbours.computeIfAbsent(edge.high(), node -> new HashSet<>()).add(edge.low());
        }
        return neighbours;
    }
}
