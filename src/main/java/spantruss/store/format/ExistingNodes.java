package spantruss.store.format;

import java.util.function.Consumer;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;

/** Iterates over nodes that other transactions may be deleting. */
public final class ExistingNodes {
    private ExistingNodes() {}

    /** Visits the nodes, passes over those that vanish meanwhile, and closes the iterator. */
    public static void forEach(ResourceIterator<Node> nodes, Consumer<Node> visitor) {
        try (nodes) {
            nodes.forEachRemaining(node -> {
                try {
                    visitor.accept(node);
                } catch (NotFoundException deletedMeanwhile) {
                    // It is no longer there to be visited.
                }
            });
        }
    }
}
