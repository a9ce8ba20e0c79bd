package spantruss.procedures;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.memory.ProcedureMemory;
import spantruss.call.StorageCalls;
import spantruss.config.Key;
import spantruss.rows.ChangeRow;
import spantruss.rows.DropRow;
import spantruss.rows.ResultRow;
import spantruss.rows.StoredRow;
import spantruss.store.write.WriteSettings;

/** The procedures about stored results. */
public class StoredProcedures extends ProcedureBase {
    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.stored", mode = Mode.READ)
    @Description("Returns the trusses or communities that a write stored, with their ids, without mining.")
    public Stream<StoredRow> stored(
            @Name(value = "name", defaultValue = WriteSettings.DEFAULT_NAME, description = NAME) String name,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description =
                                    "Optional filters: id, minK, minWindows, at (a time inside the span), nodes (all must be members).")
                    Map<String, Object> config) {
        Set<Key> keys = EnumSet.of(Key.ID, Key.MIN_K, Key.MIN_WINDOWS, Key.AT, Key.NODES);
        return run("spantruss.stored", config, keys, call -> StorageCalls.stored(call, name));
    }

    @Procedure(name = "spantruss.changes", mode = Mode.READ, eager = true)
    @Description(
            "Lists the stored sets that the last write found new, grown, shrunk, resumed, returned or gone, the most urgent first."
                    + " The result must have been written with keepHistory. Example: CALL spantruss.changes('spanTeam')")
    public Stream<ChangeRow> changes(
            @Name(value = "name", description = NAME) String name,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description = "Optional key: since, a time; by default that of the write before the last.")
                    Map<String, Object> config) {
        return run("spantruss.changes", config, Set.of(Key.SINCE), call -> StorageCalls.changes(call, name));
    }

    @Procedure(name = "spantruss.list", mode = Mode.READ, eager = true)
    @Description("Lists the stored results, with the settings that made them.")
    public Stream<ResultRow> list(
            @Name(value = "config", defaultValue = "{}", description = "Has no keys.") Map<String, Object> config) {
        return run("spantruss.list", config, Set.of(), StorageCalls::list);
    }

    @Procedure(name = "spantruss.drop", mode = Mode.WRITE, eager = true)
    @Description("Removes a stored result: its nodes, its links, its history, and its two properties on members.")
    public Stream<DropRow> drop(
            @Name(value = "name", defaultValue = WriteSettings.DEFAULT_NAME, description = NAME) String name,
            @Name(value = "config", defaultValue = "{}", description = "Optional key: batchSize.")
                    Map<String, Object> config) {
        return run("spantruss.drop", config, Set.of(Key.BATCH_SIZE), call -> StorageCalls.drop(call, name));
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
