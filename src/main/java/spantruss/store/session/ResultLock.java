package spantruss.store.session;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Lock;
import org.neo4j.graphdb.Transaction;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultNode;

/**
 * Lets one transaction at a time change a result, by a write lock on its node.
 *
 * <p>A result that is being made for the first time has no node that others can see, and a uniqueness constraint is
 * not available to a WRITE procedure. So the maker locks its new node and leaves it here, where the next maker can wait
 * on it.
 */
public final class ResultLock {
    private static final ConcurrentMap<List<String>, HeldLock> LAST_MADE = new ConcurrentHashMap<>();

    private ResultLock() {}

    /** How many makers are remembered. Each keeps its transaction from being collected. */
    public static int rememberedMakers() {
        return LAST_MADE.size();
    }

    /** Locks the result until the transaction ends, or returns null when there is none. */
    public static @Nullable ResultNode lock(Transaction tx, String name) {
        for (ResultNode seen = ResultNode.find(tx, name); seen != null; ) {
            Lock lock = tx.acquireWriteLock(seen.node());
            ResultNode now = ResultNode.find(tx, name);
            if (now != null && now.node().equals(seen.node())) {
                return now;
            }
            lock.release();
            seen = now;
        }
        return null;
    }

    public static ResultNode lockOrMake(Transaction tx, String database, String name) {
        // 'p' and 'pK' share a property, so their makers wait for each other too.
        List<String> key = List.of(database, Marks.stem(name));
        LAST_MADE.values().removeIf(HeldLock::hasEnded);
        while (true) {
            HeldLock previous = LAST_MADE.get(key);
            ResultNode existing = lock(tx, name);
            if (existing != null) {
                return existing;
            }
            if (previous != null) {
                previous.await(tx);
            }
            if (ResultNode.find(tx, name) == null) {
                ResultNode made = ResultNode.create(tx, name);

                HeldLock making = new HeldLock(tx, made.node());
                boolean isNext = previous == null
                        ? LAST_MADE.putIfAbsent(key, making) == null
                        : LAST_MADE.replace(key, previous, making);
                // Another maker may have come, committed and been forgotten since the last look.
                if (isNext && ResultNode.withCopies(tx, name).size() <= 1) {
                    return made;
                }
                made.node().delete();
            }
        }
    }
}
