package spantruss.procedures;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import spantruss.call.Mining;
import spantruss.call.Subject;
import spantruss.config.Key;
import spantruss.rows.EstimateRow;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.rows.WriteRow;
import spantruss.store.Kind;

/** The procedures that mine maximal span-trusses. */
public class MaximalProcedures extends ProcedureBase {
    private static final Set<Key> KEYS = Key.inputAnd(Key.MIN_K, Key.MIN_WINDOWS, Key.ALGORITHM);

    @Procedure(name = "spantruss.maximal", mode = Mode.READ)
    @Description("Finds the groups that were tightly knit and stayed so: each k-truss over a span of windows that no"
            + " stronger or longer one beats. Example: CALL spantruss.maximal('CONTACT', 'time', 300)")
    public Stream<TrussRow> maximal(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = Help.MAXIMAL_KEYS) Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run("spantruss.maximal", config, KEYS, call -> new Mining(call, Kind.MAXIMAL, subject).rows());
    }

    @Procedure(name = "spantruss.maximal.stats", mode = Mode.READ)
    @Description("Mines as spantruss.maximal does, and returns one row of counts and timings.")
    public Stream<SummaryRow> stats(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = Help.MAXIMAL_KEYS) Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run("spantruss.maximal.stats", config, KEYS, call -> new Mining(call, Kind.MAXIMAL, subject).stats());
    }

    @Procedure(name = "spantruss.maximal.write", mode = Mode.WRITE)
    @Description(
            "Mines as spantruss.maximal does, and stores the result for spantruss.stored. Writing again replaces it.")
    public Stream<WriteRow> write(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description = Help.WRITE_KEYS + "algorithm, " + Help.INPUT_KEYS)
                    Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run(
                "spantruss.maximal.write",
                config,
                Key.writing(KEYS),
                call -> new Mining(call, Kind.MAXIMAL, subject).write());
    }

    @Procedure(name = "spantruss.maximal.estimate", mode = Mode.READ)
    @Description("Scans the input of spantruss.maximal without mining, and estimates the heap that mining needs.")
    public Stream<EstimateRow> estimate(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = Help.MAXIMAL_KEYS) Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run(
                "spantruss.maximal.estimate", config, KEYS, call -> new Mining(call, Kind.MAXIMAL, subject).estimate());
    }
}
