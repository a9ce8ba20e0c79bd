package spantruss.store.session;

import org.neo4j.graphdb.Transaction;

/** One change to the database. It is made later, after all that came before it, and again if its batch is retried. */
public interface Change {
    void apply(Transaction tx, Tally tally);
}
