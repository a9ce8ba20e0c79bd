package spantruss.store.session;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Allowance;
import spantruss.job.Job;
import spantruss.store.format.ResultNode;

/** Changes in the caller's own transaction: all or nothing. */
final class CallerSession implements WriteSession {
    /**
     * Committing needs memory too, after the procedure has returned. Holding about that much meanwhile makes a write
     * that is too large fail here, where the error can point to batchSize.
     */
    private static final long COMMIT_BYTES_PER_CHANGE = 1024;

    private final Transaction tx;
    private final Allowance commitRoom;
    private long changes;

    CallerSession(Transaction tx, Job job) {
        this.tx = tx;
        this.commitRoom = job.allowance();
    }

    @Override
    public Transaction home() {
        return tx;
    }

    @Override
    public <T extends @Nullable ResultNode> T lock(Function<Transaction, T> locker) {
        return locker.apply(tx);
    }

    @Override
    public boolean publish() {
        return false;
    }

    @Override
    public void change(Predicate<Transaction> change) {
        if (change.test(tx)) {
            commitRoom.cover(COMMIT_BYTES_PER_CHANGE * ++changes);
        }
    }

    @Override
    public void missed(Predicate<Transaction> stillThere) {
        // This transaction read it, so it has been deleted or changed since, and needs no membership.
    }

    @Override
    public void finish(Runnable lastChange) {
        lastChange.run();
    }

    @Override
    public void close() {
        commitRoom.close();
    }
}
