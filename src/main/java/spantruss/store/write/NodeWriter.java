package spantruss.store.write;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.session.Tally;
import spantruss.store.session.WriteSession;

/** Makes, updates and removes the stored nodes of one kind, with their links. */
public final class NodeWriter {
    private final WriteSession session;
    private final String result;
    private final NodeKind kind;
    private final MemberLinks links;
    private final ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
    private final Job job;

    public NodeWriter(WriteSession session, String result, NodeKind kind, Job job) {
        this.session = session;
        this.result = result;
        this.kind = kind;
        this.links = new MemberLinks(session, kind);
        this.job = job;
    }

    public boolean isLinkedTo(StoredNode stored, long[] members, long @Nullable [] weights) {
        AtomicBoolean same = new AtomicBoolean(true);
        links.compare(stored.node(), () -> WriteSession.NO_NODE, members, weights, (node, change) -> same.set(false));
        return same.get();
    }

    /**
     * Stores one truss or group, in the node of its predecessor if it has one.
     *
     * @param description asked for once the changes before this one have been made
     * @param weights of the links to the members, or null
     */
    public void store(
            @Nullable StoredNode predecessor,
            long id,
            Supplier<Map<String, Object>> description,
            long[] members,
            long @Nullable [] weights) {
        long knownId = predecessor == null ? WriteSession.NO_NODE : EntityIds.of(predecessor.node());
        ZonedDateTime firstSeenAt =
                Objects.requireNonNullElse(predecessor == null ? null : predecessor.firstSeenAt(), now);
        AtomicLong nodeId = new AtomicLong();
        session.change(WriteSession.NO_NODE, (tx, tally) -> {
            Node known = predecessor == null ? null : EntityIds.node(tx, knownId);
            Node node = known == null ? tx.createNode(kind.label()) : known;
            NodeKind.identify(node, result, id, firstSeenAt);
            NodeKind.update(node, description.get());
            nodeId.set(EntityIds.of(node));
        });
        links.compare(predecessor == null ? null : predecessor.node(), nodeId::get, members, weights, session::change);
    }

    public void remove(List<? extends StoredNode> ended) {
        session.begin(kind == NodeKind.GROUP ? "removing groups" : "removing trusses", ended.size());
        for (StoredNode stored : ended) {
            job.advance(1);
            links.removeAll(stored.node());
            long id = EntityIds.of(stored.node());
            session.change(WriteSession.NO_NODE, (tx, tally) -> remove(EntityIds.node(tx, id), kind, tally));
        }
    }

    static void remove(@Nullable Node node, NodeKind kind, Tally tally) {
        if (node != null && kind.remove(node)) {
            tally.countKept(node);
        }
    }
}
