package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;

/**
 * The node of a retired set, read without its links. There may be as many of them as live ones, and a write
 * that changes nothing should pay little for them.
 *
 * @param hasHistory false for a node that a drop has left behind, or that a write without history has retired
 */
public record RetiredSet(
        Node node, long id, boolean hasHistory, @Nullable ZonedDateTime retiredAt, long nodeCount) {
    private static final int BYTES = 220;

    public static List<RetiredSet> all(Transaction tx, String result, NodeKind kind, Job job) {
        List<RetiredSet> found = new ArrayList<>();
        kind.forEach(tx, result, true, node -> {
            job.checkpoint();
            job.charge(BYTES);
            Map<String, Object> stored = node.getProperties(
                    NodeKind.ID, History.LATEST_SPAN_END, History.RETIRED_AT, SetProperties.NODE_COUNT);
            found.add(new RetiredSet(
                    node,
                    Math.max(0, StoredValues.integer(stored.get(NodeKind.ID), 0)),
                    stored.containsKey(History.LATEST_SPAN_END),
                    StoredValues.latest(stored.get(History.RETIRED_AT)),
                    StoredValues.integer(stored.get(SetProperties.NODE_COUNT), 0)));
        });
        return found;
    }

    /**
     * Whether it has as many links to former members as it had members when it was retired. If not, it has earlier
     * leavers, which expire, or members were erased or merged.
     */
    public boolean hasOneLinkPerLastMember() {
        return node.getDegree(Links.HAD_MEMBER, Direction.OUTGOING) == nodeCount;
    }
}
