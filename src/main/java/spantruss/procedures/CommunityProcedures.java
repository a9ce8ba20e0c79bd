package spantruss.procedures;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.values.AnyValue;
import spantruss.call.Call;
import spantruss.call.MiningCalls;
import spantruss.call.SpanCalls;
import spantruss.config.Key;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.rows.WriteRow;
import spantruss.store.format.ResultKind;

/** The procedures that find communities. */
public class CommunityProcedures extends ProcedureBase {
    private static final Set<Key> KEYS = Key.inputAnd(Key.MIN_K, Key.MIN_WINDOWS);

    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.communities", mode = Mode.READ)
    @Description("Finds every tightly knit group that no stronger or longer group overlapping it beats. Unlike"
            + " spantruss.maximal, a strong group does not hide unrelated weaker ones.")
    public Stream<TrussRow> communities(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = MINING_KEYS) Map<String, Object> config) {
        return run("spantruss.communities", config, KEYS, mining(relType, timeProp, window, MiningCalls::rows));
    }

    @Procedure(name = "spantruss.communities.stats", mode = Mode.READ, eager = true)
    @Description("Mines as spantruss.communities does, and returns one row of counts and timings.")
    public Stream<SummaryRow> stats(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = MINING_KEYS) Map<String, Object> config) {
        return run("spantruss.communities.stats", config, KEYS, mining(relType, timeProp, window, MiningCalls::stats));
    }

    @Procedure(name = "spantruss.communities.write", mode = Mode.WRITE, eager = true)
    @Description("Mines as spantruss.communities does, and stores the result for spantruss.stored.")
    public Stream<WriteRow> write(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = WRITE_KEYS + INPUT_KEYS)
                    Map<String, Object> config) {
        return run(
                "spantruss.communities.write",
                config,
                Key.writing(KEYS),
                mining(relType, timeProp, window, MiningCalls::write));
    }

    @Procedure(name = "spantruss.search", mode = Mode.READ)
    @Description("Finds the strongest and the longest-lasting communities that hold all of the given nodes.")
    public Stream<TrussRow> search(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "nodes", description = "A node, or a list of nodes.") Object nodes,
            @Name(value = "config", defaultValue = "{}", description = MINING_KEYS) Map<String, Object> config) {
        return run(
                "spantruss.search",
                config,
                KEYS,
                call -> SpanCalls.search(call, input(relType, timeProp, window), nodes));
    }

    private <T> Function<Call, T> mining(
            AnyValue relType, String timeProp, Object window, Function<MiningCalls, T> mode) {
        return call -> mode.apply(new MiningCalls(call, ResultKind.COMMUNITIES, input(relType, timeProp, window)));
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
