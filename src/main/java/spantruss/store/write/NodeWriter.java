package spantruss.store.write;

import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.Links;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.format.WantedLinks;
import spantruss.store.links.SetWriter;
import spantruss.store.session.WriteSession;

/** Makes and updates the stored nodes of one kind, with their links. */
final class NodeWriter {
    private final WriteSession session;
    private final String result;
    private final @Nullable SetWriter sets;
    private final ZonedDateTime now;

    NodeWriter(WriteSession session, StoredResult stored, NodeKind kind, Job job) {
        this.session = session;
        this.result = stored.name();
        this.sets = kind.marksNodes() ? stored.setWriter(session, kind, job) : null;
        this.now = stored.time().now();
    }

    /**
     * Queues the changes that store one truss or set, reusing the node of its predecessor if it has one.
     *
     * @param description gives the node's properties. It is called only when the change runs, so it can depend on what
     *     earlier changes found.
     */
    void store(
            @Nullable StoredNode predecessor, long id, Supplier<Map<String, Object>> description, WantedLinks members) {
        if (sets != null) {
            sets.store((MemberSetNode) predecessor, id, description, members);
            return;
        }
        ZonedDateTime firstSeenAt =
                Objects.requireNonNullElse(predecessor == null ? null : predecessor.firstSeenAt(), now);
        AtomicLong nodeId = new AtomicLong();
        session.change(WriteSession.NO_NODE, (tx, tally) -> {
            Node known = predecessor == null ? null : EntityIds.node(tx, EntityIds.of(predecessor.node()));
            Node node = known == null ? tx.createNode(NodeKind.TRUSS.label()) : known;
            NodeKind.identify(node, result, id, firstSeenAt);
            NodeKind.update(node, description.get());
            nodeId.set(EntityIds.of(node));
        });
        Links.compareTrussLinks(
                predecessor == null ? null : predecessor.node(),
                members,
                member -> session.change(member, (tx, tally) -> {
                    Node from = EntityIds.node(tx, nodeId.get());
                    Node to = EntityIds.node(tx, member);
                    if (from != null && to != null) {
                        from.createRelationshipTo(to, Links.HAS_MEMBER);
                    }
                }),
                link -> NodeRemover.unlink(session, link, false));
    }

    /** Queues the removal of the links to members that have left a set. Call it after the changes to their marks. */
    void unlinkLeavers() {
        if (sets != null) {
            sets.unlinkLeavers();
        }
    }
}
