package spantruss.suggest.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.suggest.property.IntervalEnd;
import spantruss.suggest.property.TimeChoice;

/**
 * A model in which each relationship of some types is one tie, so that a call can name those types.
 *
 * @param itemLabels the labels of the items, which the call gives as {@code through}; empty for direct ties
 */
public record TypeModel(
        List<TypeSample> types,
        List<String> memberLabels,
        List<String> itemLabels,
        TimeChoice time,
        boolean isTimeOnItem,
        int doubt)
        implements Model {

    /** The first argument of the call. */
    public Object relType() {
        return types.size() == 1
                ? types.get(0).name()
                : types.stream().map(TypeSample::name).toList();
    }

    @Override
    public List<String> timeLabels() {
        return isTimeOnItem ? itemLabels : List.of();
    }

    @Override
    public long tieCount() {
        return types.stream().mapToLong(TypeSample::count).sum();
    }

    @Override
    public List<SampledTie> tiesOf(Relationship relationship) {
        Node start = relationship.getStartNode();
        Node end = relationship.getEndNode();
        boolean startsAtItem = Labels.hasAny(start, itemLabels);
        if (hasItems() && startsAtItem == Labels.hasAny(end, itemLabels)) {
            return List.of();
        }
        Node other = startsAtItem ? start : end;
        IntervalEnd until = time.end();
        return List.of(new SampledTie(
                startsAtItem ? end : start,
                other,
                value(relationship, other, time.property()),
                until == null ? null : value(relationship, other, until.property()),
                relationship));
    }

    // Reads a property as the suggested call will: from the relationship or, if that lacks it, from the item.
    private @Nullable Object value(Relationship relationship, Node other, String property) {
        Object own = LiveGraph.time(relationship, property);
        return own == null && hasItems() ? LiveGraph.time(other, property) : own;
    }

    @Override
    public List<Node> membersAt(Node item, int most) {
        return LiveGraph.relationships(item, most, Direction.BOTH, relationshipTypes()).stream()
                .map(tie -> tie.getOtherNode(item))
                .toList();
    }

    @Override
    public int degreeOf(Node item) {
        return TypeSample.degree(item, types);
    }
}
