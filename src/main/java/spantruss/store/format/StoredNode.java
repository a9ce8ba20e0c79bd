package spantruss.store.format;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The node of one truss or group, as it was read. */
public interface StoredNode {
    Node node();

    /** Its id within the result, or 0 if that cannot be read. */
    long id();

    /** Null if it cannot be read. */
    @Nullable
    ZonedDateTime firstSeenAt();
}
