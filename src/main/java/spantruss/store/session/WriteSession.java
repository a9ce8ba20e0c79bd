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

    /** The transaction that holds the result's lock and reads the stored result. Without batches it is the caller's. */
    Transaction home();

    /** Takes the result's lock in the home transaction. */
    <T extends @Nullable ResultNode> T lock(Function<Transaction, T> locker);

    /**
     * With batches, commits the home transaction so that its changes survive a crash, and opens a new one. Without
     * batches, does nothing.
     *
     * @return whether it committed. The result's lock is then released, so the caller has to lock and read the result
     *     again.
     */
    boolean publish();

    /** Starts a new phase of the progress display. The changes that are handed over from now on belong to it. */
    void begin(String phase, long steps);

    /**
     * Queues a change.
     *
     * @param node the id of the member node that has to be locked before the change is made, or {@link #NO_NODE}
     */
    default void change(long node, Change change) {
        change(node == NO_NODE ? new long[0] : new long[] {node}, 1, change);
    }

    /**
     * Queues a change to many links, which is made in one commit however small the batches are.
     *
     * @param size how many changes it counts as
     */
    void change(long[] nodes, int size, Change change);

    /**
     * Reports that a change found a node or relationship missing, or different from what mining had read. Usually
     * another transaction has changed it, and nothing needs doing. But if the caller's transaction still sees it as
     * mined, then mining read the caller's uncommitted changes. Batches cannot see those, so a batched session throws.
     *
     * @param stillThere whether a given transaction sees the entity as it was mined
     */
    void missed(Predicate<Transaction> stillThere);

    /**
     * Makes all queued changes, and then {@code last} in the home transaction. With batches, the queued changes are
     * committed before {@code last} is made. Returns the counts for the whole session.
     */
    Tally finish(Change last);

    @Override
    void close();
}
