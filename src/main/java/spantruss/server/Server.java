package spantruss.server;

import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.Log;
import org.neo4j.procedure.TerminationGuard;

/** What Neo4j gives to one procedure call. */
public record Server(
        Transaction tx,
        GraphDatabaseService db,
        Log log,
        TerminationGuard guard,
        MemoryAccount memory,
        StatusLine status,
        YieldedColumns yielded,
        CallersRole role) {}
