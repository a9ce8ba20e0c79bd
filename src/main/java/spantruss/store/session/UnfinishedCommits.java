package spantruss.store.session;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.store.format.ResultNode;

/**
 * The writers in this server that have made their last change to a result, and whose transactions have not ended.
 *
 * <p>Neo4j applies a commit record by record, and readers see each record as soon as it is applied. So the result node
 * alone cannot tell a reader that a commit is under way. Waiting for the result's lock would, but then every reader
 * would wait for as long as a write runs, and could deadlock with it.
 */
public final class UnfinishedCommits {
    private static final ConcurrentMap<List<String>, Writer> WRITERS = new ConcurrentHashMap<>();

    private UnfinishedCommits() {}

    /**
     * Notes that the transaction, which holds the result's lock, may commit from now on.
     *
     * @param updatedAt the time that a write gives the result; null for a drop
     */
    public static void add(Transaction tx, String database, ResultNode result, @Nullable ZonedDateTime updatedAt) {
        WRITERS.values().removeIf(writer -> writer.lock.hasEnded());
        WRITERS.put(List.of(database, result.name()), new Writer(new HeldLock(tx, result.node()), updatedAt));
    }

    /** The writer of this result whose transaction has not ended, if there is one. */
    public static @Nullable Writer of(String database, String result) {
        Writer writer = WRITERS.get(List.of(database, result));
        return writer == null || writer.lock.hasEnded() ? null : writer;
    }

    /** One write or drop. */
    public static final class Writer {
        private final HeldLock lock;
        private final @Nullable ZonedDateTime updatedAt;

        private Writer(HeldLock lock, @Nullable ZonedDateTime updatedAt) {
            this.lock = lock;
            this.updatedAt = updatedAt;
        }

        public boolean isDrop() {
            return updatedAt == null;
        }

        /**
         * Whether the reader can see all that this writer changed. One that sees the writer's {@code updatedAt} is
         * either in the writer's own transaction, or has caught the commit halfway, and waits the moment until it ends.
         */
        public boolean awaitIfSeen(Transaction reader, @Nullable Object seenUpdatedAt) {
            boolean isSeen = updatedAt != null && updatedAt.equals(seenUpdatedAt);
            if (isSeen) {
                lock.await(reader);
            }
            return isSeen;
        }
    }
}
