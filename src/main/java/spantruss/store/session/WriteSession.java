package spantruss.store.session;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;

/** The transactions in which a write or a drop makes its changes. */
public sealed interface WriteSession extends AutoCloseable permits CallerSession, BatchSession {
    int UNBATCHED = 0;
    long NO_NODE = -1;

    static WriteSession open(Server server, String result, int batchSize, Job job) {
        return batchSize == UNBATCHED
                ? new CallerSession(server, job)
                : new BatchSession(server, result, batchSize, job);
    }

    /** The transaction that holds the result's lock, and in which the stored state is read. */
    Transaction home();

    /** Takes the result's lock in the home transaction. */
    <T extends @Nullable ResultNode> T lock(Function<Transaction, T> locker);

    /**
     * Makes the home transaction's changes survive a crash, if changes are committed one batch at a time.
     *
     * @return whether that gave up the lock, so that another writer may have come in between
     */
    boolean publish();

    /** Names what the changes from here on do, for the progress shown. */
    void begin(String phase, long steps);

    /** Adds a change that needs the lock of one of the users' nodes, or of {@link #NO_NODE}. */
    void change(long node, Change change);

    /**
     * Told of something that was read, but that a change does not find.
     *
     * @param stillThere whether a given transaction finds it
     */
    void missed(Predicate<Transaction> stillThere);

    /** Makes the last change, in the home transaction, once all others are safe. */
    Tally finish(Change last);

    @Override
    void close();
}
