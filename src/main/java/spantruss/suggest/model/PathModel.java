package spantruss.suggest.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.suggest.property.IntervalEnd;
import spantruss.suggest.property.TimeChoice;

/**
 * A model whose item or time is more than one relationship away from the member, as in {@code
 * (:Customer)-[:PLACED]->(:Order)-[:CONTAINS]->(:Product)}. Its statement has to MATCH the path and give the ties as a
 * list of maps. {@code toItem} and {@code toTime} both begin at the member, and with the same hop.
 *
 * @param type the sample of the relationship type of that first hop
 * @param toTime the hops up to the node or the relationship that holds the time
 */
public record PathModel(
        TypeSample type,
        List<Hop> toItem,
        List<Hop> toTime,
        boolean isTimeOnNode,
        TimeChoice time,
        long tieCount,
        int doubt)
        implements Model {

    /** How many hops {@code toItem} and {@code toTime} have in common before they part. */
    public int sharedHops() {
        return sharedHops(toItem, toTime);
    }

    private static int sharedHops(List<Hop> toItem, List<Hop> toTime) {
        int shared = 1;
        while (shared < Math.min(toItem.size(), toTime.size())
                && toItem.get(shared).equals(toTime.get(shared))) {
            shared++;
        }
        return shared;
    }

    @Override
    public List<TypeSample> types() {
        return List.of(type);
    }

    @Override
    public List<String> memberLabels() {
        return List.of(toItem.get(0).fromLabel());
    }

    @Override
    public List<String> itemLabels() {
        return List.of(last(toItem).toLabel());
    }

    @Override
    public List<String> timeLabels() {
        return isTimeOnNode ? List.of(last(toTime).toLabel()) : List.of();
    }

    @Override
    public boolean isTimeOnItem() {
        return isTimeOnItem(toItem, toTime, isTimeOnNode);
    }

    static boolean isTimeOnItem(List<Hop> toItem, List<Hop> toTime, boolean isTimeOnNode) {
        return sharedHops(toItem, toTime) == toItem.size() && (isTimeOnNode || toTime.size() > toItem.size());
    }

    @Override
    public List<SampledTie> tiesOf(Relationship relationship) {
        Walk first = toItem.get(0).along(relationship).orElse(null);
        if (first == null) {
            return List.of();
        }
        int shared = sharedHops();
        IntervalEnd until = time.end();
        List<SampledTie> ties = new ArrayList<>();
        for (Walk atItem : first.followedBy(toItem.subList(1, toItem.size()), Hop.MOST_FOLLOWED)) {
            Walk atFork = atItem.back(toItem.size() - shared);
            for (Walk atTime : atFork.followedBy(toTime.subList(shared, toTime.size()), Hop.MOST_FOLLOWED)) {
                Entity holder = isTimeOnNode ? atTime.lastNode() : requireNonNull(atTime.lastRelationship());
                ties.add(new SampledTie(
                        first.back(1).lastNode(),
                        atItem.lastNode(),
                        LiveGraph.time(holder, time.property()),
                        until == null ? null : LiveGraph.time(holder, until.property()),
                        null));
            }
        }
        return ties;
    }

    @Override
    public List<Node> membersAt(Node item, int most) {
        return membersAt(toItem, item, most);
    }

    static List<Node> membersAt(List<Hop> toItem, Node item, int most) {
        List<Hop> back = toItem.stream().map(Hop::reversed).collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(back);
        return new Walk(null, null, item)
                .followedBy(back, most).stream().map(Walk::lastNode).toList();
    }

    @Override
    public int degreeOf(Node item) {
        return last(toItem).reversed().degreeOf(item);
    }

    static Hop last(List<Hop> path) {
        return path.get(path.size() - 1);
    }
}
