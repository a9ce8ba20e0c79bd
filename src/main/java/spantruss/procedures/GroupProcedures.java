package spantruss.procedures;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.values.AnyValue;
import spantruss.call.InputArguments;
import spantruss.call.SetCalls;
import spantruss.config.Key;
import spantruss.rows.GroupRow;
import spantruss.rows.GroupSummaryRow;
import spantruss.rows.GroupWriteRow;

/** The procedures that find groups, most surprising first. */
public class GroupProcedures extends ProcedureBase {
    private static final String GROUP_KEYS =
            OPTIONAL + "confirmed, topN, maxPValue, controlFor, nodes, minK, minWindows, " + INPUT_KEYS;
    private static final Set<Key> KEYS = Key.inputAnd(
            Key.MIN_K, Key.MIN_WINDOWS, Key.TOP_N, Key.MAX_P_VALUE, Key.CONTROL_FOR, Key.NODES, Key.CONFIRMED);

    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.groups", mode = Mode.READ)
    @Description(
            "Finds what flared up: the groups whose members dealt closely with each other for a time, most surprising first."
                    + " Example: CALL spantruss.groups('PAID', 'time', 'P1W', {topN: 10})")
    public Stream<GroupRow> groups(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = GROUP_KEYS) Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.groups",
                config,
                KEYS,
                call -> SetCalls.ofGroups(call, arguments).rows());
    }

    @Procedure(name = "spantruss.groups.stats", mode = Mode.READ, eager = true)
    @Description("Mines as spantruss.groups does, and returns one row of counts and timings.")
    public Stream<GroupSummaryRow> stats(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = GROUP_KEYS) Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.groups.stats",
                config,
                KEYS,
                call -> SetCalls.ofGroups(call, arguments).stats());
    }

    @Procedure(name = "spantruss.groups.write", mode = Mode.WRITE, eager = true)
    @Description("Mines as spantruss.groups does, stores each group as a SpanGroup node, and scores the members.")
    public Stream<GroupWriteRow> write(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description = OPTIONAL
                                    + "writeProperty, keepHistory, batchSize, confirmed, topN, maxPValue, controlFor, minK, minWindows, "
                                    + INPUT_KEYS)
                    Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.groups.write",
                config,
                Key.writing(Key.inputAnd(
                        Key.KEEP_HISTORY,
                        Key.MIN_K,
                        Key.MIN_WINDOWS,
                        Key.TOP_N,
                        Key.MAX_P_VALUE,
                        Key.CONTROL_FOR,
                        Key.CONFIRMED)),
                call -> SetCalls.ofGroups(call, arguments).write());
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
