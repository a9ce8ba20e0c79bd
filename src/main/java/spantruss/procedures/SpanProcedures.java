package spantruss.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.values.AnyValue;
import spantruss.call.InputArguments;
import spantruss.call.SpanCalls;
import spantruss.call.WindowSurvey;
import spantruss.config.Key;
import spantruss.rows.TrussRow;
import spantruss.rows.WindowRow;
import spantruss.server.ArgumentValues;

/** The procedures about single spans, and about the choice of window. */
public class SpanProcedures extends ProcedureBase {
    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.truss", mode = Mode.READ)
    @Description("Returns the k-truss of the edges present in every window from first to last, or no row.")
    public Stream<TrussRow> truss(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "k", description = "The order: 2 or more for a truss, 1 or more for a core.") Number k,
            @Name(value = "first", description = "Any time inside the first window.") Object first,
            @Name(value = "last", description = "Any time inside the last window.") Object last,
            @Name(value = "config", defaultValue = "{}", description = OPTIONAL + INPUT_KEYS)
                    Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run("spantruss.truss", config, Key.inputAnd(), call -> SpanCalls.truss(call, arguments, k, first, last));
    }

    @Procedure(name = "spantruss.decompose", mode = Mode.READ)
    @Description(
            "Streams every non-empty span-truss, maximal or not. There are very many, so use LIMIT, minK or minWindows.")
    public Stream<TrussRow> decompose(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = MINING_KEYS) Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.decompose",
                config,
                Key.inputAnd(Key.MIN_K, Key.MIN_WINDOWS),
                call -> SpanCalls.decompose(call, arguments));
    }

    @Procedure(name = "spantruss.windows", mode = Mode.READ, eager = true)
    @Description("Helps to pick a window: mines at a ladder of natural sizes, and returns a row for each.")
    public Stream<WindowRow> windows(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description =
                                    OPTIONAL + "windows (a list of sizes to try), minK, minWindows, " + INPUT_KEYS)
                    Map<String, Object> config) {

        return run(
                "spantruss.windows",
                config,
                Key.inputAnd(Key.WINDOWS, Key.MIN_K, Key.MIN_WINDOWS),
                call -> new WindowSurvey(call, new ArgumentValues(mapper).of(relType), timeProp).rows());
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
