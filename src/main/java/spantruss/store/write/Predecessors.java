package spantruss.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.server.EntityIds;
import spantruss.store.format.StoredNode;

/**
 * Records which stored node each new truss or set takes over, and so which ids are kept, how many new ids are
 * needed, and which stored nodes have ended.
 */
public final class Predecessors {
    /** The heap for each new row: its entry in the list of predecessors, and in the arrays of ids. */
    public static final long BYTES_PER_ROW = 40;

    private final List<? extends @Nullable StoredNode> byRow;
    private final List<StoredNode> ended = new ArrayList<>();
    private final long[] keptIds;
    private final LongSet idsTaken;
    private int added;

    /**
     * Works out the kept ids and the ended nodes.
     *
     * @param byRow for each new row, the stored node that it takes over, or null
     * @param stored all live nodes of this kind in the result
     */
    public Predecessors(List<? extends @Nullable StoredNode> byRow, List<? extends StoredNode> stored) {
        this.byRow = byRow;
        this.keptIds = new long[byRow.size()];
        LongSet nodesTaken = new LongOpenHashSet(stored.size());
        this.idsTaken = new LongOpenHashSet(stored.size());
        for (int i = 0; i < keptIds.length; i++) {
            StoredNode old = byRow.get(i);
            if (old != null) {
                nodesTaken.add(EntityIds.of(old.node()));
                // A user may have copied a stored node, id included. If two rows take over nodes with the same id, the
                // first keeps it and the second gets a new one.
                keptIds[i] = idsTaken.add(old.id()) ? old.id() : 0;
            }
            added += keptIds[i] == 0 ? 1 : 0;
        }
        stored.stream()
                .filter(old -> !nodesTaken.contains(EntityIds.of(old.node())))
                .forEach(ended::add);
    }

    @Nullable
    StoredNode of(int row) {
        return byRow.get(row);
    }

    /** For each row, the stored id that it keeps, or 0 if it needs a new one. Do not change the array. */
    public long[] keptIds() {
        return keptIds;
    }

    /** For each row, the id that it is stored under. Rows without a kept id are numbered from {@code firstNewId}. */
    long[] ids(long firstNewId) {
        long[] ids = keptIds.clone();
        long next = firstNewId;
        for (int i = 0; i < ids.length; i++) {
            ids[i] = ids[i] == 0 ? next++ : ids[i];
        }
        return ids;
    }

    /** The stored nodes that no new row takes over. */
    List<StoredNode> ended() {
        return ended;
    }

    /** Whether an ended node has no id, or one that a row keeps, as when a user has copied a stored node. */
    boolean isCopy(StoredNode endedNode) {
        return endedNode.id() == 0 || idsTaken.contains(endedNode.id());
    }

    int added() {
        return added;
    }
}
