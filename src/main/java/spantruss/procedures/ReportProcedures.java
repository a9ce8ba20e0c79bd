package spantruss.procedures;

import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.values.AnyValue;
import spantruss.call.InputArguments;
import spantruss.report.ReportCall;
import spantruss.rows.ReportRow;

/** The procedures that make one page about some nodes, for readers who have no Neo4j. */
public class ReportProcedures extends ProcedureBase {
    private static final String PAGE_KEYS =
            OPTIONAL + "show, title, nameProperty, otherWindows, maxRows, topN (how many outsiders at most), ";

    @Context
    public ProcedureMemory memory;

    @Procedure(name = "spantruss.report", mode = Mode.READ)
    @Description(
            "Makes a web page that says which of some nodes were together more often than luck explains, with the evidence and"
                    + " its limits. Example: MATCH (f:Firm WHERE f.name IN ['F11', 'F12', 'F13']) WITH collect(f) AS firms"
                    + " CALL spantruss.report('BID_ON', 'date', 'P1M', firms, {through: 'Tender', show: ['price', 'won']})"
                    + " YIELD html RETURN html")
    public Stream<ReportRow> report(
            @Name(value = "relType", description = REL_TYPE) AnyValue relType,
            @Name(value = "timeProp", description = TIME_PROP) String timeProp,
            @Name(value = "window", description = WINDOW) Object window,
            @Name(value = "nodes", description = NODES) Object nodes,
            @Name(
                            value = "config",
                            defaultValue = "{}",
                            description = PAGE_KEYS + "controlFor, maxPValue, " + INPUT_KEYS)
                    Map<String, Object> config) {
        InputArguments arguments = input(relType, timeProp, window);
        return run(
                "spantruss.report",
                config,
                ReportCall.KEYS,
                call -> Stream.of(ReportCall.ofNodes(call, arguments, nodes, VersionFunction.release())));
    }

    @Procedure(name = "spantruss.report.stored", mode = Mode.READ)
    @Description(
            "Makes the page of spantruss.report for a stored team, group or pair, from today's data and the settings of its result."
                    + " Example: MATCH (t:SpanTeam {id: 1}) CALL spantruss.report.stored(t) YIELD html RETURN html")
    public Stream<ReportRow> stored(
            @Name(value = "set", description = "A SpanTeam, SpanGroup or SpanPair node, live or retired.") Node set,
            @Name(value = "config", defaultValue = "{}", description = PAGE_KEYS + "concurrency.")
                    Map<String, Object> config) {
        return run(
                "spantruss.report.stored",
                config,
                ReportCall.STORED_KEYS,
                call -> Stream.of(ReportCall.ofStoredSet(call, set, VersionFunction.release())));
    }

    @Override
    ProcedureMemory memory() {
        return memory;
    }
}
