package spantruss.store.session;

import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotInTransactionException;
import org.neo4j.graphdb.Transaction;

/**
 * A write lock that one transaction holds on a node until it ends, left where others can wait on it. These are Neo4j's
 * own locks: they end with termination, and take part in deadlock detection. Compared by identity, since the id of a
 * node that was rolled back is used again.
 */
final class HeldLock {
    private final Transaction holder;
    private final Node node;

    HeldLock(Transaction holder, Node node) {
        holder.acquireWriteLock(node);
        this.holder = holder;
        this.node = node;
    }

    /** Returns once the holder has ended, or at once if it is the waiter itself. */
    void await(Transaction waiter) {
        waiter.acquireWriteLock(node).release();
    }

    // Asking for the schema touches nothing of the transaction's, so another thread may do it.
    boolean hasEnded() {
        try {
            holder.schema();
            return false;
        } catch (NotInTransactionException ended) {
            return true;
        } catch (RuntimeException terminatedButNotYetEnded) {
            return false;
        }
    }
}
