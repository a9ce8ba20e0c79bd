package spantruss.suggest.model;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import spantruss.suggest.property.Proportion;
import spantruss.suggest.property.TimeChoice;

/**
 * One way to read a database as ties with times. It says which nodes are the members (those that groups and teams would
 * consist of), what ties them together, and where the time is.
 */
public sealed interface Model permits TypeModel, PathModel {
    TimeChoice time();

    /** The types of the relationships that touch the members. */
    List<TypeSample> types();

    /** The labels of the members, apart from labels that only a few members have. */
    List<String> memberLabels();

    /** The labels of the items that members share, or none for direct ties. */
    List<String> itemLabels();

    /** The labels of the nodes that hold the time, or none if relationships hold it. */
    List<String> timeLabels();

    /** 0 for the usual way to read such data, and more for a less usual one; see {@link Doubts}. */
    int doubt();

    /** How many ties there are. For a {@link PathModel} this is an estimate. */
    long tieCount();

    /**
     * The ties that this relationship gives, which must be of one of the {@link #types}. For a {@link PathModel} it is
     * the first hop, and may lead to several ties.
     */
    List<SampledTie> tiesOf(Relationship relationship);

    /** Some of the members that are tied to this item: no more than about {@code most}. */
    List<Node> membersAt(Node item, int most);

    /**
     * How many of the model's relationships the item has, over all time. For a {@link PathModel} these are the
     * relationships of the last hop to the item.
     */
    int degreeOf(Node item);

    default boolean hasItems() {
        return !itemLabels().isEmpty();
    }

    /** Whether the time belongs to the item or lies beyond it, so that all ties to one item have the same. */
    boolean isTimeOnItem();

    /** Some of the sampled relationships of the {@link #types}: all of them, unless there are many types. */
    default List<Relationship> sampledRelationships() {
        return Proportion.spread(
                types().stream().flatMap(type -> type.relationships().stream()).toList(), 3 * TypeSample.SIZE);
    }

    default RelationshipType[] relationshipTypes() {
        return types().stream()
                .map(type -> RelationshipType.withName(type.name()))
                .toArray(RelationshipType[]::new);
    }
}
