package spantruss.suggest.model;

import java.util.List;
import java.util.Optional;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** One step of a pattern: along a relationship of a type, from a node of one label to a node of another. */
public record Hop(String fromLabel, String type, Direction direction, String toLabel) {
    /**
     * The most relationships that are followed from one node, so that a node with very many does not slow a suggestion
     * down.
     */
    static final int MOST_FOLLOWED = 100;

    Hop reversed() {
        return new Hop(toLabel, type, direction.reverse(), fromLabel);
    }

    int degreeOf(Node node) {
        return LiveGraph.degree(node, direction, RelationshipType.withName(type));
    }

    /**
     * Looks at the node's first {@code most} relationships of this type and direction, and returns those that lead to a
     * node with {@code toLabel}.
     */
    List<Relationship> from(Node node, int most) {
        return LiveGraph.relationships(node, most, direction, RelationshipType.withName(type)).stream()
                .filter(relationship -> LiveGraph.hasLabel(relationship.getOtherNode(node), toLabel))
                .toList();
    }

    /** The relationship as a walk of this one hop, or empty if its nodes lack {@code fromLabel} or {@code toLabel}. */
    Optional<Walk> along(Relationship relationship) {
        Node from = direction == Direction.OUTGOING ? relationship.getStartNode() : relationship.getEndNode();
        Node to = relationship.getOtherNode(from);
        return LiveGraph.hasLabel(from, fromLabel) && LiveGraph.hasLabel(to, toLabel)
                ? Optional.of(new Walk(new Walk(null, null, from), relationship, to))
                : Optional.empty();
    }
}
