package spantruss.suggest.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
import spantruss.store.format.NodeKind;
import spantruss.suggest.property.PropertyName;
import spantruss.suggest.property.Proportion;
import spantruss.suggest.property.TimeChoice;

/**
 * Finds the {@link PathModel}s, whose item or time is more than one relationship away from the member. It tries each
 * end of a sampled relationship as the member, and looks at the node at the other end.
 *
 * <ul>
 *   <li>If several members lead to that node, as with {@code (:Character)-[:APPEARS_IN]->(:Scene)}, it is the item. If
 *       neither it nor the relationship has a time, the time is looked for further on, such as on the scene's episode.
 *   <li>If mostly just one member leads to that node, as with {@code (:Customer)-[:PLACED]->(:Order)}, it is called an
 *       <em>event</em>. The item is then a node further on that several events lead to, such as a product.
 * </ul>
 */
final class PathModelFinder {
    private static final int LONGEST_PATH = 3;
    private static final int WALKS_KEPT = 120;
    private static final int NODES_ASKED = 24;
    private static final int NEIGHBOURS_ASKED = 4;

    /**
     * The number of paths grows with the cube of the number of types at a node. So the search may look up the
     * relationships of a node only this many times, which takes a second or two.
     */
    private static final int MOST_LOOKUPS = 150_000;

    /** Where there are many first hops, the paths from one of them may take this part of the lookups. */
    private static final int PARTS = 10;

    private final DatabaseSample database;
    private final Set<String> unexplored;
    private final List<PathModel> models = new ArrayList<>();

    /** The answers of {@link #timesBeyond} for the first hops, which every item further on asks for again. */
    private final Map<Hop, List<PlacedTime>> timesAside = new HashMap<>();

    private long lookups;
    private long allowedLookups;

    /** The types from which not all paths were followed are added to {@code unexplored}. */
    PathModelFinder(DatabaseSample database, Set<String> unexplored) {
        this.database = database;
        this.unexplored = unexplored;
    }

    /**
     * A pattern of hops that starts at a member, with a sample of the walks that match it.
     *
     * @param type the type of the first hop
     * @param count an estimate of how many walks in the whole database match the hops
     */
    private record Route(TypeSample type, List<Hop> hops, List<Walk> walks, double count) {
        Hop lastHop() {
            return PathModel.last(hops);
        }

        List<Node> lastNodes() {
            return walks.stream().map(Walk::lastNode).toList();
        }

        /**
         * The fraction of the walks whose last node is shared, in that several relationships of the last hop lead to
         * it. It is near 1 for Character to Scene, and 0 for Customer to Order.
         */
        double sharedPart() {
            return Proportion.spread(lastNodes(), NODES_ASKED).stream()
                    .mapToInt(node -> lastHop().reversed().degreeOf(node) > 1 ? 1 : 0)
                    .average()
                    .orElse(0);
        }

        /** Whether the last hop mostly leads to just one node, as from a scene to its episode. */
        boolean isToOne() {
            List<Walk> asked = Proportion.spread(walks, NODES_ASKED);
            return Proportion.isMost(
                    asked.stream()
                            .filter(walk -> lastHop()
                                            .from(walk.back(1).lastNode(), NEIGHBOURS_ASKED)
                                            .size()
                                    == 1)
                            .count(),
                    asked.size());
        }
    }

    /**
     * A time property, and the hops that lead to it from the member. It is on the node that the last hop reaches if
     * {@code isOnNode}, and otherwise on the relationship of that hop.
     */
    private record PlacedTime(List<Hop> hops, boolean isOnNode, TimeChoice time) {}

    List<PathModel> find() {
        // The likeliest members come first, in case the lookups run out: the start nodes of the commonest types.
        List<Route> firsts = database.types().stream()
                .flatMap(type -> firstHops(type).stream())
                .sorted(Comparator.comparing(first -> first.lastHop().direction() == Direction.INCOMING))
                .toList();
        database.job().begin("following paths", firsts.size());
        for (Route first : firsts) {
            database.job().advance(1);
            allowedLookups = Math.min(MOST_LOOKUPS, lookups + MOST_LOOKUPS / Math.min(PARTS, firsts.size()));
            if (!canAfford(first, NODES_ASKED)) {
                continue;
            }
            double shared = first.sharedPart();
            if (shared > 0 && timesAt(first).isEmpty()) {
                timesBeyond(first).forEach(time -> addModel(first, first, time));
            }
            if (shared < 0.5) {
                addItemsBeyond(first, first, timesAt(first));
            }
        }
        return models;
    }

    /** Counts the lookups that going on from a route will take, unless too many have been made already. */
    private boolean canAfford(Route route, int count) {
        database.job().checkpoint();
        if (lookups >= allowedLookups) {
            unexplored.add(route.type.name());
            return false;
        }
        lookups += count;
        return true;
    }

    /**
     * The routes of one hop along this type, in both directions. One type may join several pairs of labels: PART_OF may
     * lead from Scene to Episode, and from Episode to Season. Each pair that is not rare gets its own routes.
     */
    private static List<Route> firstHops(TypeSample type) {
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
    private List<Route> longer(Route route) {
        if (route.hops.size() == LONGEST_PATH || !canAfford(route, NODES_ASKED)) {
            return List.of();
        }
        List<Node> asked = Proportion.spread(route.lastNodes(), NODES_ASKED);
        Set<String> passed = route.hops.stream()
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
                .filter(entry -> canAfford(route, route.walks.size() + 2 * NODES_ASKED))
                .map(entry -> extended(route, entry.getKey()))
                .filter(next -> !next.walks.isEmpty() && reached.add(next.walks))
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
                LiveGraph.relationships(node, NEIGHBOURS_ASKED, direction, type).stream()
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
        List<Walk> walks = route.walks.stream()
                .flatMap(walk -> walk.followedBy(List.of(hop), Hop.MOST_FOLLOWED).stream())
                .toList();
        lookups += walks.size() / NEIGHBOURS_ASKED;
        return new Route(
                route.type,
                Stream.concat(route.hops.stream(), Stream.of(hop)).toList(),
                Proportion.spread(walks, WALKS_KEPT),
                route.count * walks.size() / route.walks.size());
    }

    /** The likely times on the last relationship of a route, or else on its last node. */
    private List<PlacedTime> timesAt(Route route) {
        Hop hop = route.lastHop();
        List<Relationship> relationships = route.walks.stream()
                .map(walk -> requireNonNull(walk.lastRelationship()))
                .toList();
        List<PlacedTime> own = placed(
                route,
                false,
                database.timesOnRelationships(List.of(hop.fromLabel(), hop.type(), hop.toLabel()), relationships));
        return own.isEmpty()
                ? placed(route, true, database.timesOnNodes(List.of(hop.toLabel()), route.lastNodes()))
                : own;
    }

    // Takes only the likeliest time property. If its dates could be day-first or month-first, both readings are
    // returned.
    private static List<PlacedTime> placed(Route route, boolean isOnNode, List<TimeChoice> times) {
        return times.stream()
                .filter(time ->
                        time.isLikely() && time.property().equals(times.get(0).property()))
                .map(time -> new PlacedTime(route.hops, isOnNode, time))
                .toList();
    }

    /**
     * Looks for times further on, along hops that lead to just one node, such as from a scene to its episode. It goes
     * another hop, from the episode to its season, only if it has found no time yet.
     */
    private List<PlacedTime> timesBeyond(Route route) {
        List<Route> owners = longer(route).stream().filter(Route::isToOne).toList();
        List<PlacedTime> near =
                owners.stream().flatMap(owner -> timesAt(owner).stream()).toList();
        return near.isEmpty()
                ? owners.stream().flatMap(owner -> timesBeyond(owner).stream()).toList()
                : near;
    }

    /**
     * Walks on from an event through nodes that belong to that event alone, such as an order's lines, until it reaches
     * nodes that several events share, such as products. It adds models with the shared nodes as items.
     *
     * <p>{@code first} is the hop from the member to the event, {@code event} is the route walked so far, and {@code
     * known} holds the first times that were found along that route.
     */
    private void addItemsBeyond(Route first, Route event, List<PlacedTime> known) {
        for (Route next : longer(event)) {
            List<PlacedTime> times = known.isEmpty() ? timesAt(next) : known;
            if (next.sharedPart() == 0) {
                addItemsBeyond(first, next, times);
                continue;
            }
            // A time on a side branch, such as the day node of an order, says when the event happened. So it is
            // preferred to a time on the item, such as the year in which a product was made.
            List<PlacedTime> aside = times.stream().anyMatch(time -> !isOnItem(time, next))
                    ? List.of()
                    : timesAside.computeIfAbsent(first.lastHop(), unused -> timesBeyond(first)).stream()
                            .filter(time -> !time.hops.get(1).equals(next.hops.get(1)))
                            .toList();
            (aside.isEmpty() ? times : aside).forEach(time -> addModel(first, next, time));
        }
    }

    private static boolean isOnItem(PlacedTime time, Route toItem) {
        return time.isOnNode && time.hops.equals(toItem.hops);
    }

    /**
     * Whether the route's last nodes may stand for dates, as Day nodes do: their label is a word for a time, or they
     * have no text property besides the time.
     */
    private boolean mayBeDates(Route route, TimeChoice time) {
        return PropertyName.of(route.lastHop().toLabel()).meansTime()
                || database.properties(Proportion.spread(route.lastNodes(), NODES_ASKED)).rows().stream()
                        .flatMap(row -> row.entrySet().stream())
                        .noneMatch(entry -> entry.getValue() instanceof String
                                && !entry.getKey().equals(time.property()));
    }

    private void addModel(Route first, Route toItem, PlacedTime time) {
        Hop hop = first.lastHop();
        List<Node> members =
                first.walks.stream().map(walk -> walk.back(1).lastNode()).toList();
        int doubt = Doubts.NEEDS_MAPS
                + time.time.doubt()
                + (hop.direction() == Direction.INCOMING ? Doubts.MEMBERS_ARE_TARGETS : 0)
                + (isOnItem(time, toItem) && mayBeDates(toItem, time.time) ? Doubts.ITEM_MAY_BE_A_DATE : 0)
                + Doubts.ofMembers(List.of(hop.fromLabel()))
                + Doubts.ofSingleTies(members, hop::degreeOf)
                + Doubts.ofUnshared(toItem.lastNodes(), toItem.lastHop().reversed()::degreeOf);
        models.add(new PathModel(
                first.type, toItem.hops, time.hops, time.isOnNode, time.time, Math.round(toItem.count), doubt));
    }
}
