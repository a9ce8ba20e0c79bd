package spantruss.server;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.graphdb.schema.Schema;

/** Which range indexes a database has. */
public final class DatabaseIndexes {
    private DatabaseIndexes() {}

    public static boolean hasOnline(Transaction tx, Label label, String property) {
        IndexDefinition index = among(tx.schema().getIndexes(label), property);
        return index != null && isOnline(tx, index);
    }

    private static @Nullable IndexDefinition among(Iterable<IndexDefinition> indexes, String property) {
        for (IndexDefinition index : indexes) {
            if (index.getIndexType() == IndexType.RANGE
                    && !index.isCompositeIndex()
                    && index.getPropertyKeys().iterator().next().equals(property)) {
                return index;
            }
        }
        return null;
    }

    /** The range index on just this property of a type, or null. */
    public static @Nullable IndexDefinition on(Transaction tx, RelationshipType type, String property) {
        return among(tx.schema().getIndexes(type), property);
    }

    public static boolean isOnline(Transaction tx, IndexDefinition index) {
        return tx.schema().getIndexState(index) == Schema.IndexState.ONLINE;
    }
}
