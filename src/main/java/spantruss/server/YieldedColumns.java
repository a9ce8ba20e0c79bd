package spantruss.server;

import java.util.EnumSet;
import java.util.Set;
import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;

/** The columns that the query asks for, which Neo4j offers through an undocumented class. */
public record YieldedColumns(ProcedureCallContext context) {
    public boolean has(Column column) {
        return !context.isCalledFromCypher() || context.outputFields().anyMatch(column.toString()::equals);
    }

    /** All costly columns that the query asks for, in a new set. */
    public Set<Column> all() {
        Set<Column> yielded = EnumSet.allOf(Column.class);
        yielded.removeIf(column -> !has(column));
        return yielded;
    }
}
