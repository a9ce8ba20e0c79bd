package spantruss.server;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;
import spantruss.job.Bytes;
import spantruss.job.MemoryRefusedException;

/** Charges a call's heap to its transaction, through an interface that Neo4j marks as a preview. */
public final class MemoryAccount implements AutoCloseable {
    /**
     * All spantruss calls together stay below this percentage of the heap. It is less than Neo4j's default limit for
     * all transactions, which leaves room for other queries. It applies even where Neo4j's limit is switched off.
     */
    private static final int HEAP_PERCENT = 60;

    private static final long SHARED_LIMIT = Runtime.getRuntime().maxMemory() / 100 * HEAP_PERCENT;
    private static final AtomicLong HELD_BY_ALL = new AtomicLong();

    private final ProcedureMemory memory;
    private @Nullable ProcedureMemoryTracker tracker;
    private long held;

    public MemoryAccount(ProcedureMemory memory) {
        this.memory = memory;
    }

    /** The bytes charged by all calls that are still running, or whose rows Cypher is still reading. */
    public static long heldByAllCalls() {
        return HELD_BY_ALL.get();
    }

    /**
     * Looks among an exception and its causes for a memory limit, the plugin's or Neo4j's, and returns it as a refusal.
     * It returns null if the exception is about something else.
     */
    public static @Nullable MemoryRefusedException refusalIn(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof MemoryRefusedException refused) {
                return refused;
            }
            // Neo4j's exception is recognised by its name, because its class is not part of the public API.
            if (cause.getClass().getSimpleName().equals("MemoryLimitExceededException")) {
                return new MemoryRefusedException("Neo4j allows no more memory: \"" + cause.getMessage() + "\"");
            }
        }
        return null;
    }

    synchronized void charge(long bytes) {
        long others = HELD_BY_ALL.getAndAdd(bytes) - held;
        try {
            if (others + held + bytes > SHARED_LIMIT) {
                throw new MemoryRefusedException(
                        "the memory limit for all spantruss calls together is " + Bytes.readable(SHARED_LIMIT) + " ("
                                + HEAP_PERCENT + "% of server.memory.heap.max_size), and others hold "
                                + Bytes.readable(others));
            }
            tracker = tracker == null ? memory.newTracker() : tracker;
            tracker.allocateHeap(bytes);
        } catch (RuntimeException e) {
            HELD_BY_ALL.addAndGet(-bytes);
            MemoryRefusedException refused = refusalIn(e);
            throw refused == null ? e : refused;
        }
        held += bytes;
    }

    synchronized void release(long bytes) {
        if (tracker != null) {
            held -= bytes;
            HELD_BY_ALL.addAndGet(-bytes);
            tracker.releaseHeap(bytes);
        }
    }

    /** Releases all that is charged. The account can be used again. */
    @Override
    public synchronized void close() {
        HELD_BY_ALL.addAndGet(-held);
        held = 0;
        ProcedureMemoryTracker open = tracker;
        tracker = null;
        if (open != null) {
            open.close();
        }
    }
}
