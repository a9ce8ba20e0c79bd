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
import spantruss.config.Key;
import spantruss.rows.SuggestionRow;
import spantruss.suggest.Suggester;

/** The procedure that looks at a database and proposes calls to run on it. */
public class SuggestProcedures extends ProcedureBase {
    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.suggest", mode = Mode.READ, eager = true)
    @Description(
            "Looks at the database, and returns statements to paste that show its top teams, pairs and groups, best first.")
    public Stream<SuggestionRow> suggest(
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description =
                                    "Optional keys: relType, the types to look at; timeProp, the properties that may be times.")
                    Map<String, Object> config) {
        return run(
                "spantruss.suggest", config, Set.of(Key.REL_TYPE, Key.TIME_PROP), call -> new Suggester(call).rows());
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
