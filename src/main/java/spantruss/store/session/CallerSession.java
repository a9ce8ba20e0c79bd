package spantruss.store.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;

/**
 * The session for a call without {@code batchSize}. It queues all changes and makes them in the caller's transaction in
 * {@link #finish}, so they commit or roll back together.
 */
final class CallerSession implements WriteSession {
    /**
     * Neo4j needs about this much memory for each change when it commits, which is after the procedure has returned.
     * Reserving it during the call makes a write that is too large fail early, with an error that recommends batchSize.
     */
    private static final long COMMIT_BYTES_PER_CHANGE = 1024;

    private final Transaction tx;
    private final String database;
    private final PeakCharge commitRoom;
    private final Job job;
    private final ChangeQueue queue;
    private final List<Phase> phases = new ArrayList<>();

    CallerSession(Server server, Job job) {
        this.tx = server.tx();
        this.database = server.db().databaseName();
        this.job = job;
        this.queue = new ChangeQueue(job);
        this.commitRoom = job.peakCharge();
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
    public void begin(String phase, long steps) {
        job.begin("comparing with what is stored", steps);
        phases.add(new Phase(phase));
    }

    @Override
    public void change(long[] nodes, int size, Change change) {
        commitRoom.cover(COMMIT_BYTES_PER_CHANGE * (queue.size() + (long) size));
        Phase phase = phases.get(phases.size() - 1);
        boolean first = phase.changes++ == 0;
        queue.add(nodes, size, (home, tally) -> {
            if (first) {
                job.begin(phase.name, phase.changes);
            }
            job.advance(1);
            change.apply(home, tally);
        });
    }

    @Override
    public void missed(Predicate<Transaction> stillThere) {
        // Nothing to report. Mining read in this same transaction, so uncommitted changes cannot explain the
        // difference. Someone has deleted or changed the node or relationship since mining, and leaving it unmarked is
        // correct.
    }

    @Override
    public Tally finish(Change last) {
        job.begin("waiting for other writers", 1);
        if (queue.size() > 0) {
            LinkWriterQueue.awaitTurn(tx, database, queue.touchesNodes());
        }
        Tally tally = queue.apply(tx, Runnable::run);
        last.apply(tx, tally);
        return tally;
    }

    @Override
    public void close() {
        commitRoom.close();
    }

    /**
     * One phase of the progress display, with the number of changes queued in it. It is shown later, when those changes
     * are really made.
     */
    private static final class Phase {
        final String name;
        long changes;

        Phase(String name) {
            this.name = name;
        }
    }
}
