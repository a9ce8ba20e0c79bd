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
import spantruss.rows.PairRow;
import spantruss.rows.PairWriteRow;
import spantruss.rows.SummaryRow;

/** The procedures that find pairs, the one with the most evidence first. */
public class PairProcedures extends ProcedureBase {
    private static final String PAIR_KEYS = OPTIONAL + "maxPValue, topN, controlFor, nodes, " + INPUT_KEYS;
    private static final Set<Key> KEYS = Key.inputAnd(Key.MAX_P_VALUE, Key.TOP_N, Key.CONTROL_FOR, Key.NODES);

    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.pairs", mode = Mode.READ)
    @Description(
            "Finds every two nodes that are together far more often than luck explains, and the networks that such pairs form."
                    + " Example: CALL spantruss.pairs('BID_ON', 'date', 'P1M', {through: 'Tender', maxPValue: 0.05})")
    public Stream<PairRow> pairs(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = PAIR_KEYS) Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.pairs",
                config,
                KEYS,
                call -> SetCalls.ofPairs(call, arguments).rows());
    }

    @Procedure(name = "spantruss.pairs.stats", mode = Mode.READ, eager = true)
    @Description("Mines as spantruss.pairs does, and returns one row of counts and timings.")
    public Stream<SummaryRow> stats(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = PAIR_KEYS) Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.pairs.stats",
                config,
                KEYS,
                call -> SetCalls.ofPairs(call, arguments).stats());
    }

    @Procedure(name = "spantruss.pairs.write", mode = Mode.WRITE, eager = true)
    @Description("Mines as spantruss.pairs does, stores each pair as a SpanPair node, and scores the members.")
    public Stream<PairWriteRow> write(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description =
                                    OPTIONAL + "writeProperty, keepHistory, batchSize, maxPValue, topN, controlFor, "
                                            + INPUT_KEYS)
                    Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.pairs.write",
                config,
                Key.writing(Key.inputAnd(Key.KEEP_HISTORY, Key.MAX_P_VALUE, Key.TOP_N, Key.CONTROL_FOR)),
                call -> SetCalls.ofPairs(call, arguments).write());
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
