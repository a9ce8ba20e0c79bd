package spantruss.suggest.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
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
 *   <li>If the items are near copies within a parent, as the lots of a tender are, the parent is the better item.
 * </ul>
 */
final class PathModelFinder {
    private final DatabaseSample database;
    private final RouteFinder routes;
    private final List<PathModel> models = new ArrayList<>();

    /** The answers of {@link #timesBeyond} for the first hops, which every item further on asks for again. */
    private final Map<Hop, List<PlacedTime>> timesAside = new HashMap<>();

    /** The types from which not all paths were followed are added to {@code unexplored}. */
    PathModelFinder(DatabaseSample database, Set<String> unexplored) {
        this.database = database;
        this.routes = new RouteFinder(database.job(), unexplored);
    }

    /**
     * A time property, and the hops that lead to it from the member. It is on the node that the last hop reaches if
     * {@code isOnNode}, and otherwise on the relationship of that hop.
     */
    private record PlacedTime(List<Hop> hops, boolean isOnNode, TimeChoice time) {}

    List<PathModel> find() {
        // The likeliest members come first, in case the lookups run out: the start nodes of the commonest types.
        List<Route> firsts = database.types().stream()
                .flatMap(type -> RouteFinder.firstHops(type).stream())
                .sorted(Comparator.comparing(first -> first.lastHop().direction() == Direction.INCOMING))
                .toList();
        database.job().begin("following paths", firsts.size());
        for (Route first : firsts) {
            database.job().advance(1);
            routes.beginOneOf(firsts.size());
            if (!routes.canAfford(first, Route.NODES_ASKED)) {
                continue;
            }
            double shared = first.sharedPart();
            if (shared > 0 && timesAt(first).isEmpty()) {
                timesBeyond(first).forEach(time -> models.add(model(first, first, time, 0)));
            }
            if (shared > 0) {
                addParentsOfCopies(first, first, timesAt(first));
            }
            if (shared < 0.5) {
                addItemsBeyond(first, first, timesAt(first));
            }
        }
        return models;
    }

    /** The likely times on the last relationship of a route, or else on its last node. */
    private List<PlacedTime> timesAt(Route route) {
        Hop hop = route.lastHop();
        List<Relationship> relationships = route.walks().stream()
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
                .map(time -> new PlacedTime(route.hops(), isOnNode, time))
                .toList();
    }

    /**
     * Looks for times further on, along hops that lead to just one node, such as from a scene to its episode. It goes
     * another hop, from the episode to its season, only if it has found no time yet.
     */
    private List<PlacedTime> timesBeyond(Route route) {
        List<Route> owners =
                routes.longer(route).stream().filter(Route::isToOne).toList();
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
        for (Route next : routes.longer(event)) {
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
                            .filter(time -> !time.hops.get(1).equals(next.hops().get(1)))
                            .toList();
            (aside.isEmpty() ? times : aside).forEach(time -> models.add(model(first, next, time, 0)));
            addParentsOfCopies(first, next, times);
        }
    }

    /** Adds the model whose items are the parents of those at the end of {@code toItem}, if those are near copies. */
    private void addParentsOfCopies(Route first, Route toItem, List<PlacedTime> known) {
        for (Route toParent : routes.longer(toItem)) {
            if (toParent.isToOne() && toParent.sharedPart() > 0 && routes.canAfford(toParent, Copies.LOOKUPS)) {
                Stream.concat(known.stream(), timesAt(toParent).stream())
                        .map(time -> model(first, toParent, time, -Doubts.JOINS_COPIES))
                        .filter(model -> Copies.areJoinedBy(model, toParent))
                        .findFirst()
                        .ifPresent(models::add);
            }
        }
    }

    private static boolean isOnItem(PlacedTime time, Route toItem) {
        return time.isOnNode && time.hops.equals(toItem.hops());
    }

    /**
     * Whether the route's last nodes may stand for dates, as Day nodes do: their label is a word for a time, or they
     * have no text property besides the time.
     */
    private boolean mayBeDates(Route route, TimeChoice time) {
        return PropertyName.of(route.lastHop().toLabel()).meansTime()
                || database.properties(Proportion.spread(route.lastNodes(), Route.NODES_ASKED)).rows().stream()
                        .flatMap(row -> row.entrySet().stream())
                        .noneMatch(entry -> entry.getValue() instanceof String
                                && !entry.getKey().equals(time.property()));
    }

    private PathModel model(Route first, Route toItem, PlacedTime time, int moreDoubt) {
        Hop hop = first.lastHop();
        List<Node> members =
                first.walks().stream().map(walk -> walk.back(1).lastNode()).toList();
        int doubt = Doubts.NEEDS_MAPS
                + moreDoubt
                + time.time.doubt()
                + (hop.direction() == Direction.INCOMING ? Doubts.MEMBERS_ARE_TARGETS : 0)
                + (isOnItem(time, toItem) && mayBeDates(toItem, time.time) ? Doubts.ITEM_MAY_BE_A_DATE : 0)
                + Doubts.ofMembers(List.of(hop.fromLabel()))
                + Doubts.ofSingleTies(members, hop::degreeOf)
                + Doubts.ofUnshared(toItem.lastNodes(), toItem.lastHop().reversed()::degreeOf);
        TimeChoice read =
                PathModel.isTimeOnItem(toItem.hops(), time.hops, time.isOnNode) ? time.time.ofItem() : time.time;
        return new PathModel(
                first.type(), toItem.hops(), time.hops, time.isOnNode, read, Math.round(toItem.count()), doubt);
    }
}
