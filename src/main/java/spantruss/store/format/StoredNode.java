package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The node of one truss or set, as it was read. */
public interface StoredNode {
    Node node();

    /** The node's {@code id} property, which numbers it within its result, or 0 if that cannot be read. */
    long id();

    /** When a write first stored the node, or null if that property cannot be read. */
    @Nullable
    ZonedDateTime firstSeenAt();

    /** The Neo4j ids of the members that the node is linked to, ascending. */
    long[] linkedMembers();

    /** Whether the node has just these links, each as a write makes it. */
    boolean hasLinks(WantedLinks wanted);

    /** Whether the node has these properties already, each in the type that a write gives it. */
    boolean isDescribedBy(Map<String, Object> description);
}
