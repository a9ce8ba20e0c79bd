package spantruss.store.session;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.server.EntityIds;

/**
 * Collects the changes of one transaction before any is made, so that all writers take their locks in the same order
 * and do not deadlock. The member nodes that the changes need are locked first, by ascending id. A change to a
 * relationship locks that relationship only when it runs, so callers add such changes by ascending relationship id.
 */
final class ChangeQueue {
    private final List<Change> changes = new ArrayList<>();
    private final LongArrayList nodes = new LongArrayList();
    private final Job job;
    private int size;

    ChangeQueue(Job job) {
        this.job = job;
    }

    void add(long[] toLock, int changeSize, Change change) {
        changes.add(change);
        nodes.addElements(nodes.size(), toLock);
        size += changeSize;
    }

    int size() {
        return size;
    }

    boolean touchesNodes() {
        return !nodes.isEmpty();
    }

    /**
     * Locks the nodes and makes all changes. Each lock and each change is run through {@code steps}, which lets a batch
     * put a time limit on every single wait.
     */
    Tally apply(Transaction tx, Consumer<Runnable> steps) {
        RadixSort.sortInPlace(nodes.elements(), nodes.size(), job);
        // Of two transactions that deadlock, Neo4j aborts the one with fewer locks, which is the application's. So the
        // writer first lets those finish that are at work on a member, while it holds no lock that they could need.
        forEachNode(tx, node -> steps.accept(() -> tx.acquireWriteLock(node).release()));
        forEachNode(tx, node -> steps.accept(() -> tx.acquireWriteLock(node)));
        Tally tally = new Tally();
        for (Change change : changes) {
            job.checkpoint();
            steps.accept(() -> change.apply(tx, tally));
        }
        return tally;
    }

    private void forEachNode(Transaction tx, Consumer<Node> visitor) {
        for (int i = 0; i < nodes.size(); i++) {
            job.checkpoint();
            Node node = i > 0 && nodes.getLong(i) == nodes.getLong(i - 1) ? null : EntityIds.node(tx, nodes.getLong(i));
            if (node != null) {
                visitor.accept(node);
            }
        }
    }

    void clear() {
        changes.clear();
        nodes.clear();
        size = 0;
    }
}
