package spantruss.procedures;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.procs.ProcedureCallContext;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.logging.Log;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.values.AnyValue;
import org.neo4j.values.ValueMapper;
import spantruss.call.Call;
import spantruss.call.InputArguments;
import spantruss.config.Key;
import spantruss.server.ArgumentValues;
import spantruss.server.CallersRole;
import spantruss.server.MemoryAccount;
import spantruss.server.Server;
import spantruss.server.StatusLine;
import spantruss.server.YieldedColumns;

/**
 * The fields that Neo4j injects into every procedure class, and the descriptions that the procedures share. Neo4j
 * allows a procedure class no instance fields other than injected ones.
 */
public abstract class ProcedureBase {
    static final String REL_TYPE =
            "A relationship type, 'A|B', or a list of types, of relationships, or of maps such as"
                    + " {source: a, target: b, time: t} or {source: a, item: x, time: t}.";
    static final String TIME_PROP = "The property with the time: a number, DATE, DATETIME, string, or a list of those.";
    static final String WINDOW = "The length of a window: a number in the property's own unit, or for dates a duration"
            + " such as 'PT5M', 'P1D' or 'P1M'.";
    static final String NODES =
            "A node or a list of nodes: a team, a group, or any suspects. A stored set stands for its members.";
    static final String NAME = "The name of the stored result: the writeProperty that it was written with.";

    static final String INPUT_KEYS = Key.INPUT_KEYS + ".";
    static final String OPTIONAL = "Optional keys: ";
    static final String MINING_KEYS = OPTIONAL + "minK, minWindows, " + INPUT_KEYS;
    static final String MAXIMAL_KEYS = OPTIONAL + "minK, minWindows, algorithm, " + INPUT_KEYS;
    static final String WRITE_KEYS = OPTIONAL + "writeProperty, linkMembers, batchSize, minK, minWindows, ";

    @Context
    public Transaction tx;

    @Context
    public GraphDatabaseService db;

    @Context
    public Log log;

    @Context
    public TerminationGuard guard;

    @Context
    public StatusDetailsAccessor status;

    @Context
    public ProcedureCallContext callContext;

    @Context
    public SecurityContext security;

    @Context
    public ValueMapper<Object> mapper;

    /** Neo4j creates the instances of the subclasses itself. */
    protected ProcedureBase() {}

    /**
     * The memory tracker, which Neo4j injects into a field that each subclass declares for itself. The field cannot be
     * declared here, because Neo4j before 5.25 lacks the type {@code ProcedureMemory}. Such a server just skips a
     * procedure class that declares a field of an unknown type, but fails to start if the class inherits one.
     */
    abstract ProcedureMemory memory();

    final InputArguments input(AnyValue relType, String timeProp, @Nullable Object window) {
        return new InputArguments(new ArgumentValues(mapper).of(relType), timeProp, window);
    }

    final <T> Stream<T> run(
            String procedure, Map<String, Object> config, Set<Key> keys, Function<Call, Stream<T>> body) {
        Server server = new Server(
                tx,
                db,
                log,
                guard,
                new MemoryAccount(memory()),
                new StatusLine(status),
                new YieldedColumns(callContext),
                new CallersRole(security));
        return Call.run(server, procedure, config, keys, body);
    }
}
