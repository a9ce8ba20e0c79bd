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
import spantruss.config.Key;
import spantruss.rows.EstimateRow;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.rows.WriteRow;
import spantruss.store.format.ResultKind;

/** The procedures that mine maximal span-trusses. */
public class MaximalProcedures extends ProcedureBase {
    private static final Set<Key> KEYS = Key.inputAnd(Key.MIN_K, Key.MIN_WINDOWS, Key.ALGORITHM);

    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.maximal", mode = Mode.READ)
    @Description("Finds the groups that were tightly knit and stayed so: each k-truss over a span of windows that no"
            + " stronger or longer one beats. Example: CALL spantruss.maximal('CONTACT', 'time', 300)")
    public Stream<TrussRow> maximal(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = MAXIMAL_KEYS) Map<String, Object> config) {
        return run("spantruss.maximal", config, KEYS, mining(relType, timeProp, window, MiningCalls::rows));
    }

    @Procedure(name = "spantruss.maximal.stats", mode = Mode.READ, eager = true)
    @Description("Mines as spantruss.maximal does, and returns one row of counts and timings.")
    public Stream<SummaryRow> stats(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = MAXIMAL_KEYS) Map<String, Object> config) {
        return run("spantruss.maximal.stats", config, KEYS, mining(relType, timeProp, window, MiningCalls::stats));
    }

    @Procedure(name = "spantruss.maximal.write", mode = Mode.WRITE, eager = true)
    @Description(
            "Mines as spantruss.maximal does, and stores the result for spantruss.stored. Writing again replaces it.")
    public Stream<WriteRow> write(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = WRITE_KEYS + "algorithm, " + INPUT_KEYS)
                    Map<String, Object> config) {
        return run(
                "spantruss.maximal.write",
                config,
                Key.writing(KEYS),
                mining(relType, timeProp, window, MiningCalls::write));
    }

    @Procedure(name = "spantruss.maximal.estimate", mode = Mode.READ, eager = true)
    @Description("Scans the input of spantruss.maximal without mining, and estimates the heap that mining needs.")
    public Stream<EstimateRow> estimate(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = MAXIMAL_KEYS) Map<String, Object> config) {
        return run(
                "spantruss.maximal.estimate", config, KEYS, mining(relType, timeProp, window, MiningCalls::estimate));
    }

    private <T> Function<Call, T> mining(
            AnyValue relType, String timeProp, Object window, Function<MiningCalls, T> mode) {
        return call -> mode.apply(new MiningCalls(call, ResultKind.MAXIMAL, input(relType, timeProp, window)));
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
