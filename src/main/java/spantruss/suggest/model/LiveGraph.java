package spantruss.suggest.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import spantruss.server.DatabaseNames;
import spantruss.store.format.NodeKind;
import spantruss.suggest.property.PropertySample;

/**
 * Reads sampled nodes and relationships, which another transaction may delete at any moment. What is gone has no labels,
 * relationships or properties. Only the two nodes of a sampled relationship are safe to read without this class.
 */
final class LiveGraph {
    private LiveGraph() {}

    static Set<String> labels(Node node) {
        return unlessGone(() -> DatabaseNames.labelsOf(node), Set.of());
    }

    static boolean hasLabel(Node node, String label) {
        return unlessGone(() -> node.hasLabel(Label.label(label)), false);
    }

    /** Whether the node is part of a stored result. */
    static boolean isStored(Node node) {
        return labels(node).stream().anyMatch(NodeKind::isStoredLabel);
    }

    static List<RelationshipType> types(Node node) {
        return unlessGone(
                () -> StreamSupport.stream(node.getRelationshipTypes().spliterator(), false)
                        .toList(),
                List.of());
    }

    static int degree(Node node, Direction direction, RelationshipType type) {
        return unlessGone(() -> node.getDegree(type, direction), 0);
    }

    /** The node's first {@code most} relationships of these types. */
    static List<Relationship> relationships(Node node, int most, Direction direction, RelationshipType... types) {
        return unlessGone(
                () -> {
                    try (ResourceIterable<Relationship> all = node.getRelationships(direction, types)) {
                        return all.stream().limit(most).toList();
                    }
                },
                List.of());
    }

    /** The value of a property that holds a time or a list of times, cut short if it is very long. */
    static @Nullable Object time(Entity holder, String property) {
        return unlessGone(() -> Optional.ofNullable(holder.getProperty(property, null)), Optional.empty())
                .map(value -> PropertySample.shortened(value, SampledTie.MOST_TIMES))
                .orElse(null);
    }

    private static <T> T unlessGone(Supplier<T> read, T nothing) {
        try {
            return read.get();
        } catch (NotFoundException deletedMeanwhile) {
            return nothing;
        }
    }
}
