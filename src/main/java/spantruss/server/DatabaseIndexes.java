package spantruss.server;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.IndexType;
import org.neo4j.graphdb.schema.Schema;

/** Which range indexes a database has. */
public final class DatabaseIndexes {
    private DatabaseIndexes() {}

    /** False also where the schema cannot be read, as in the parallel runtime. */
    public static boolean hasOnline(Transaction tx, Label label, String property) {
        try {
            return stateAmong(tx, tx.schema().getIndexes(label), property) == Schema.IndexState.ONLINE;
        } catch (UnsupportedOperationException noSchemaHere) {
            return false;
        }
    }

    private static Schema.@Nullable IndexState stateAmong(Transaction tx, Iterable<IndexDefinition> indexes, String property) {
        for (IndexDefinition index : indexes) {
            if (index.getIndexType() == IndexType.RANGE && !index.isCompositeIndex() && index.getPropertyKeys().iterator().next().equals(property)) {
                return tx.schema().getIndexState(index);
            }
        }
        return null;
    }
}
