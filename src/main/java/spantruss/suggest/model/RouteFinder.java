package spantruss.suggest.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import spantruss.job.Job;
import spantruss.store.format.NodeKind;
import spantruss.suggest.property.Proportion;

/** Finds {@link Route}s and extends them hop by hop, within a budget of lookups. */
final class RouteFinder {
    private static final int LONGEST_PATH = 3;
    private static final int WALKS_KEPT = 120;

    /**
     * The number of paths grows with the cube of the number of types at a node. So the search may look up the
     * relationships of a node only this many times, which takes a second or two.
     */
    private static final int MOST_LOOKUPS = 150_000;

    /** Where there are many first hops, the paths from one of them may take this part of the lookups. */
    private static final int PARTS = 10;

    private final Job job;
    private final Set<String> unexplored;
    private long lookups;
    private long allowedLookups;

    /** The types from which not all paths were followed are added to {@code unexplored}. */
    RouteFinder(Job job, Set<String> unexplored) {
        this.job = job;
        this.unexplored = unexplored;
    }

    /** Sets aside the lookups for the paths from one of so many first hops. */
    void beginOneOf(int firstHops) {
        allowedLookups = Math.min(MOST_LOOKUPS, lookups + MOST_LOOKUPS / Math.min(PARTS, firstHops));
    }

    /** Counts the lookups that going on from a route will take, unless too many have been made already. */
    boolean canAfford(Route route, int count) {
        job.checkpoint();
        if (lookups >= allowedLookups) {
            unexplored.add(route.type().name());
            return false;
        }
        lookups += count;
        return true;
    }

    /**
     * The routes of one hop along this type, in both directions. One type may join several pairs of labels: PART_OF may
     * lead from Scene to Episode, and from Episode to Season. Each pair that is not rare gets its own routes.
     */
    static List<Route> firstHops(TypeSample type) {
        List<String> startLabels = Labels.byFrequency(type.ends(false));
        List<String> endLabels = Labels.byFrequency(type.ends(true));
        Map<Hop, List<Walk>> walks = new LinkedHashMap<>();
        for (Relationship relationship : type.relationships()) {
            Optional<String> from =
                    Labels.tellingApart(relationship.getStartNode(), relationship.getEndNode(), startLabels);
            Optional<String> to =
                    Labels.tellingApart(relationship.getEndNode(), relationship.getStartNode(), endLabels);
            if (from.isPresent() && to.isPresent()) {
                Hop forward = new Hop(from.get(), type.name(), Direction.OUTGOING, to.get());
                for (Hop hop : List.of(forward, forward.reversed())) {
                    hop.along(relationship).ifPresent(walks.computeIfAbsent(hop, unused -> new ArrayList<>())::add);
                }
            }
        }
        int sampled = type.relationships().size();
        return walks.entrySet().stream()
                .filter(entry -> !Proportion.isFew(entry.getValue().size(), sampled))
                .map(entry -> new Route(
                        type,
                        List.of(entry.getKey()),
                        Proportion.spread(entry.getValue(), WALKS_KEPT),
                        (double) type.count() * entry.getValue().size() / sampled))
                .toList();
    }

    /**
     * The routes that extend this one by a hop. The hop must be possible from most of the route's last nodes, and must
     * lead to a label that the route has not passed yet.
     */
    List<Route> longer(Route route) {
        if (route.hops().size() == LONGEST_PATH || !canAfford(route, Route.NODES_ASKED)) {
            return List.of();
        }
        List<Node> asked = Proportion.spread(route.lastNodes(), Route.NODES_ASKED);
        Set<String> passed = route.hops().stream()
                .flatMap(hop -> Stream.of(hop.fromLabel(), hop.toLabel()))
                .collect(Collectors.toSet());
        Map<Hop, Long> counts = asked.stream()
                .flatMap(node -> hopsFrom(node, route, passed).stream())
                .collect(Collectors.groupingBy(hop -> hop, LinkedHashMap::new, Collectors.counting()));
        // A neighbour with several labels gives one hop for each label. Where several hops give the same walks, only
        // the hop that the most nodes have is kept.
        Set<List<Walk>> reached = new HashSet<>();
        return counts.entrySet().stream()
                .filter(entry -> 2 * entry.getValue() > asked.size())
                .sorted(Map.Entry.<Hop, Long>comparingByValue()
                        .reversed()
                        .thenComparing(entry -> entry.getKey().toString()))
                .filter(entry -> canAfford(route, route.walks().size() + 2 * Route.NODES_ASKED))
                .map(entry -> extended(route, entry.getKey()))
                .filter(next -> !next.walks().isEmpty() && reached.add(next.walks()))
                .toList();
    }

    private Set<Hop> hopsFrom(Node node, Route route, Set<String> passed) {
        Set<Hop> hops = new LinkedHashSet<>();
        List<RelationshipType> types = LiveGraph.types(node);
        if (!canAfford(route, 2 * types.size())) {
            return hops;
        }
        for (RelationshipType type : types) {
            for (Direction direction : List.of(Direction.OUTGOING, Direction.INCOMING)) {
                LiveGraph.relationships(node, Route.NEIGHBOURS_ASKED, direction, type).stream()
                        .map(relationship -> LiveGraph.labels(relationship.getOtherNode(node)))
                        .filter(labels -> labels.stream()
                                .noneMatch(label -> NodeKind.isStoredLabel(label) || passed.contains(label)))
                        .flatMap(Set::stream)
                        .forEach(other -> hops.add(new Hop(route.lastHop().toLabel(), type.name(), direction, other)));
            }
        }
        return hops;
    }

    private Route extended(Route route, Hop hop) {
        List<Walk> walks = route.walks().stream()
                .flatMap(walk -> walk.followedBy(List.of(hop), Hop.MOST_FOLLOWED).stream())
                .toList();
        lookups += walks.size() / Route.NEIGHBOURS_ASKED;
        return new Route(
                route.type(),
                Stream.concat(route.hops().stream(), Stream.of(hop)).toList(),
                Proportion.spread(walks, WALKS_KEPT),
                route.count() * walks.size() / route.walks().size());
    }
}
