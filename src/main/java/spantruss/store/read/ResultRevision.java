package spantruss.store.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.job.RefusalException;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;
import spantruss.store.session.UnfinishedCommits;

/**
 * Detects that a result was written or dropped while it was being read. Readers hold no lock. Instead they note the
 * result's {@code updatedAt} first, and check after each read that no other transaction may be committing a write, that
 * the result is still complete, and that its {@code updatedAt} is the same.
 */
final class ResultRevision {
    private final String database;
    private final String name;
    private final List<ResultNode> resultNodes;
    private final @Nullable Object updatedAt;
    /** The writer whose changes are all visible though its transaction may not have ended: it is the reader's own. */
    private final UnfinishedCommits.@Nullable Writer seen;

    private ResultRevision(Server server, String name, List<ResultNode> resultNodes) {
        this.database = server.db().databaseName();
        this.name = name;
        this.resultNodes = resultNodes;
        this.updatedAt = result().rawUpdatedAt();
        UnfinishedCommits.Writer writer = UnfinishedCommits.of(database, name);
        this.seen = writer != null && writer.awaitIfSeen(server.tx(), updatedAt) ? writer : null;
    }

    /**
     * Begins to read a result. Throws if there is none, or it is incomplete.
     *
     * @param storedWith how to store a result that the calling procedure can read
     */
    static ResultRevision of(Server server, String name, String storedWith) {
        try {
            return new ResultRevision(server, name, completeResult(server.tx(), name, storedWith));
        } catch (RuntimeException maybeHalfCommitted) {
            // A commit can make the result node look missing or incomplete for a moment. If none is under way, one may
            // just have ended, so the node is read once more.
            UnfinishedCommits.Writer writer = UnfinishedCommits.of(server.db().databaseName(), name);
            if (writer != null && !writer.isDrop()) {
                throw changed(name);
            }
            return new ResultRevision(server, name, completeResult(server.tx(), name, storedWith));
        }
    }

    ResultNode result() {
        return resultNodes.get(0);
    }

    /** How many result nodes bear the name: more than one if users have copied it. */
    int resultNodeCount() {
        return resultNodes.size();
    }

    private static List<ResultNode> completeResult(Transaction tx, String name, String storedWith) {
        List<ResultNode> found = ResultNode.withCopies(tx, name);
        if (found.isEmpty()) {
            List<String> names = new ArrayList<>();
            ResultNode.forEach(tx, other -> names.add(other.name()));
            throw new RefusalException("name is " + Refusals.show(name) + ", but no result is stored under it."
                    + " Store one with " + storedWith + ". "
                    + Refusals.alternatives(name, names.stream().sorted().toList(), "Stored results"));
        }
        if (!found.get(0).isComplete()) {
            throw new IllegalStateException(
                    "The stored result " + Refusals.show(name) + " is incomplete: a write or drop"
                            + " with batchSize is running, or broke off. Wait for it, write the result again, or drop it.");
        }
        return found;
    }

    <T> T reading(Supplier<T> read) {
        try {
            T value = read.get();
            if (isCurrent()) {
                return value;
            }
        } catch (NotFoundException removedMeanwhile) {
            throw changed(name);
        } catch (RuntimeException failure) {
            // A result that seems damaged may only be in the middle of a write, or have been replaced by one.
            throw isCurrent() ? failure : changed(name);
        }
        throw changed(name);
    }

    // The order matters: a commit that has ended by the first check has changed updatedAt by the last.
    private boolean isCurrent() {
        UnfinishedCommits.Writer writer = UnfinishedCommits.of(database, name);
        try {
            return (writer == null || writer.equals(seen))
                    && result().isComplete()
                    && Objects.deepEquals(updatedAt, result().rawUpdatedAt());
        } catch (NotFoundException removedMeanwhile) {
            return false;
        }
    }

    private static IllegalStateException changed(String name) {
        return new IllegalStateException("The stored result " + Refusals.show(name)
                + " changed while it was being read, or a write of it is about to commit. Call again.");
    }
}
