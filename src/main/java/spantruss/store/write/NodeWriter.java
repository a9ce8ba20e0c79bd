package spantruss.store.write;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.format.WantedLinks;
import spantruss.store.history.HistoryWriter;
import spantruss.store.session.WriteSession;

/** Makes and updates the stored nodes of one kind, with their links. */
final class NodeWriter {
    /** The heap for one postponed removal of a link: two lambdas and an entry in {@link #unlinking}. */
    private static final int BYTES_PER_UNLINKING = 80;

    private final WriteSession session;
    private final String result;
    private final NodeKind kind;
    private final MemberLinks links;
    private final @Nullable HistoryWriter history;
    private final ZonedDateTime now;
    private final List<Runnable> unlinking = new ArrayList<>();
    private final PeakCharge unlinkingMemory;

    NodeWriter(WriteSession session, StoredResult stored, NodeKind kind, Job job) {
        this.session = session;
        this.result = stored.name();
        this.kind = kind;
        this.links = new MemberLinks(session, kind);
        this.history = stored.historyWriter(session, kind);
        this.now = stored.time().now();
        this.unlinkingMemory = job.peakCharge();
    }

    boolean isLinkedTo(StoredNode stored, WantedLinks members) {
        if (stored.isKnownToHave(members)) {
            return true;
        }
        if (history != null) {
            return false;
        }
        AtomicBoolean same = new AtomicBoolean(true);
        MemberLinks.ChangeSink differs = (node, change) -> same.set(false);
        links.compare(stored, () -> WriteSession.NO_NODE, members, differs, differs);
        return same.get();
    }

    /**
     * Queues the changes that store one truss, group or team, reusing the node of its predecessor if it has one.
     *
     * @param description gives the node's properties. It is called only when the change runs, so it can depend on what
     *     earlier changes found.
     */
    void store(
            @Nullable StoredNode predecessor, long id, Supplier<Map<String, Object>> description, WantedLinks members) {
        if (history != null) {
            history.store(predecessor, id, description, members);
            return;
        }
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
        links.compare(predecessor, nodeId::get, members, session::change, (member, change) -> {
            unlinkingMemory.cover(BYTES_PER_UNLINKING * (unlinking.size() | 255L));
            unlinking.add(() -> session.change(member, change));
        });
    }

    /** Queues the removal of the links to members that have left. Call it after the changes to their marks. */
    void unlinkLeavers() {
        session.begin("removing links to former members", 1);
        unlinking.forEach(Runnable::run);
    }
}
