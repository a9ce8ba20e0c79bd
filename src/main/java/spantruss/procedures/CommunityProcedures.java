package spantruss.procedures;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import spantruss.call.Mining;
import spantruss.call.Questions;
import spantruss.call.Subject;
import spantruss.config.Key;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.rows.WriteRow;
import spantruss.store.Kind;

/** The procedures that find communities. */
public class CommunityProcedures extends ProcedureBase {
    private static final Set<Key> KEYS = Key.inputAnd(Key.MIN_K, Key.MIN_WINDOWS);

    @Procedure(name = "spantruss.communities", mode = Mode.READ)
    @Description("Finds every tightly knit group that no stronger or longer group overlapping it beats. Unlike"
            + " spantruss.maximal, a strong group does not hide unrelated weaker ones.")
    public Stream<TrussRow> communities(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = Help.MINING_KEYS) Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run("spantruss.communities", config, KEYS, call -> new Mining(call, Kind.COMMUNITIES, subject).rows());
    }

    @Procedure(name = "spantruss.communities.stats", mode = Mode.READ)
    @Description("Mines as spantruss.communities does, and returns one row of counts and timings.")
    public Stream<SummaryRow> stats(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = Help.MINING_KEYS) Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run(
                "spantruss.communities.stats",
                config,
                KEYS,
                call -> new Mining(call, Kind.COMMUNITIES, subject).stats());
    }

    @Procedure(name = "spantruss.communities.write", mode = Mode.WRITE)
    @Description("Mines as spantruss.communities does, and stores the result for spantruss.stored.")
    public Stream<WriteRow> write(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = Help.WRITE_KEYS + Help.INPUT_KEYS)
                    Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run(
                "spantruss.communities.write",
                config,
                Key.writing(KEYS),
                call -> new Mining(call, Kind.COMMUNITIES, subject).write());
    }

    @Procedure(name = "spantruss.search", mode = Mode.READ)
    @Description("Finds the strongest and the longest-lasting communities that hold all of the given nodes.")
    public Stream<TrussRow> search(
            @Name(value = "relType", description = Help.REL_TYPE) Object relType,
            @Name(value = "timeProp", description = Help.TIME_PROP) String timeProp,
            @Name(value = "window", description = Help.WINDOW) Object window,
            @Name(value = "nodes", description = "A node, or a list of nodes.") Object nodes,
            @Name(value = "config", defaultValue = "{}", description = Help.MINING_KEYS) Map<String, Object> config) {
        Subject subject = new Subject(relType, timeProp, window);
        return run("spantruss.search", config, KEYS, call -> Questions.search(call, subject, nodes));
    }
}
