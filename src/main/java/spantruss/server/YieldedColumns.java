package spantruss.server;

import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;

/** The columns that the query asks for, which Neo4j offers through an undocumented class. */
public record YieldedColumns(ProcedureCallContext context) {

    public boolean nodes() {
        return has("nodes");
    }

    public boolean relationships() {
        return has("relationships");
    }

    public boolean has(String column) {
        return !context.isCalledFromCypher() || context.outputFields().anyMatch(column::equals);
    }
}
