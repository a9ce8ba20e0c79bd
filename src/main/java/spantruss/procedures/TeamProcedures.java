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
import spantruss.call.ExplainCall;
import spantruss.call.InputArguments;
import spantruss.call.SetCalls;
import spantruss.config.Key;
import spantruss.rows.ExplanationRow;
import spantruss.rows.TeamRow;
import spantruss.rows.TeamSummaryRow;
import spantruss.rows.TeamWriteRow;

/** The procedures that find teams, strongest first, and the one that explains a team or any other set of nodes. */
public class TeamProcedures extends ProcedureBase {
    private static final String TEAM_KEYS =
            OPTIONAL + "confirmed, topN, maxPValue, controlFor, nodes, minWindows, crowdSize, " + INPUT_KEYS;
    private static final Set<Key> KEYS = Key.inputAnd(
            Key.MIN_WINDOWS, Key.TOP_N, Key.MAX_P_VALUE, Key.CONTROL_FOR, Key.NODES, Key.CROWD_SIZE, Key.CONFIRMED);

    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.teams", mode = Mode.READ)
    @Description(
            "Finds who keeps choosing each other: the teams whose members, in window after window, deal with each other more"
                    + " than their activity explains, strongest first. Example: CALL spantruss.teams('PAID', 'time', 'P1W', {topN: 10})")
    public Stream<TeamRow> teams(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = TEAM_KEYS) Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.teams",
                config,
                KEYS,
                call -> SetCalls.ofTeams(call, arguments).rows());
    }

    @Procedure(name = "spantruss.teams.stats", mode = Mode.READ, eager = true)
    @Description("Mines as spantruss.teams does, and returns one row of counts and timings.")
    public Stream<TeamSummaryRow> stats(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "config", defaultValue = "{}", description = TEAM_KEYS) Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.teams.stats",
                config,
                KEYS,
                call -> SetCalls.ofTeams(call, arguments).stats());
    }

    @Procedure(name = "spantruss.teams.write", mode = Mode.WRITE, eager = true)
    @Description("Mines as spantruss.teams does, stores each team as a SpanTeam node, and scores the members.")
    public Stream<TeamWriteRow> write(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description = OPTIONAL
                                    + "writeProperty, keepHistory, batchSize, confirmed, topN, maxPValue, controlFor, minWindows, crowdSize, "
                                    + INPUT_KEYS)
                    Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.teams.write",
                config,
                Key.writing(Key.inputAnd(
                        Key.KEEP_HISTORY,
                        Key.MIN_WINDOWS,
                        Key.TOP_N,
                        Key.MAX_P_VALUE,
                        Key.CONTROL_FOR,
                        Key.CROWD_SIZE,
                        Key.CONFIRMED)),
                call -> SetCalls.ofTeams(call, arguments).write());
    }

    @Procedure(name = "spantruss.explain", mode = Mode.READ)
    @Description(
            "Says why a node belongs with others: for each given node, how often it was with the other given nodes and how"
                    + " often luck would put it there; then the closest outsiders. With one node, it lists that node's closest partners."
                    + " Example: MATCH (f:Firm {name: 'F11'}) CALL spantruss.explain('BID_ON', 'date', 'P1M', f, {through: 'Tender'})"
                    + " YIELD node, together, expected, pValue RETURN *")
    public Stream<ExplanationRow> explain(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "nodes", description = NODES) Object nodes,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description = OPTIONAL
                                    + "topN (how many outsiders, by default 10), controlFor, maxPValue (for circle), "
                                    + INPUT_KEYS)
                    Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run("spantruss.explain", config, ExplainCall.KEYS, call -> ExplainCall.rows(call, arguments, nodes));
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
