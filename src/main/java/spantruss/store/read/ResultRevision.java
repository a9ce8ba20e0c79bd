package spantruss.store.read;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.job.RefusalException;
import spantruss.store.format.ResultNode;

/**
 * Detects that a result was written or dropped while it was being read. Readers take no lock. Instead they note the
 * result's {@code updatedAt} first, and check after each read that it is the same and the result is still complete.
 */
final class ResultRevision {
    private final String name;
    private final ResultNode result;
    private final @Nullable ZonedDateTime updatedAt;

    ResultRevision(String name, ResultNode result) {
        this.name = name;
        this.result = result;
        this.updatedAt = result.updatedAt();
    }

    /**
     * The result node of this name, followed by any copies of it. Throws if there is none, or the result is incomplete.
     *
     * @param storedWith how to store a result that the calling procedure can read
     */
    static List<ResultNode> completeResult(Transaction tx, String name, String storedWith) {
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
            throw changed();
        } catch (IllegalStateException damaged) {
            // A result that seems damaged may only be in the middle of a write, or have been replaced by one.
            throw isCurrent() ? damaged : changed();
        }
        throw changed();
    }

    private boolean isCurrent() {
        try {
            return result.isComplete() && Objects.equals(updatedAt, result.updatedAt());
        } catch (NotFoundException removedMeanwhile) {
            return false;
        }
    }

    private IllegalStateException changed() {
        return new IllegalStateException(
                "The stored result " + Refusals.show(name) + " changed while it was being read. Call again.");
    }
}
