package spantruss.store.truss;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.graph.evidence.Evidence;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;
import spantruss.rows.TrussOutline;
import spantruss.server.EntityIds;
import spantruss.store.format.TrussNode;
import spantruss.store.session.WriteSession;
import spantruss.store.write.ResultRemover;
import spantruss.store.write.WriteSettings;

/** Makes or updates the node of one truss, and its links to the members. */
record TrussNodeWriter(
        WriteSession session,
        ResultRemover remover,
        WriteSettings settings,
        MinedTrusses result,
        ZonedDateTime now,
        Job job) {
    void store(SpanTruss truss, long id, @Nullable TrussNode predecessor, long relationshipCount) {
        long[] bridged = bridgedMembers(truss);
        AtomicLong nodeId = new AtomicLong();
        session.change(tx -> {
            Node node = predecessor == null ? null : EntityIds.node(tx, EntityIds.of(predecessor.node()));
            if (node == null) {
                node = tx.createNode(TrussNode.LABEL);
                node.setProperty(TrussNode.RESULT, settings.name());
                node.setProperty(TrussNode.ID, id);
                node.setProperty(TrussNode.FIRST_SEEN_AT, now);
            }
            nodeId.set(EntityIds.of(node));
            return TrussNode.describe(node, TrussOutline.of(truss, result.scan()), truss, relationshipCount, bridged);
        });
        long[] members = settings.linksMembers() ? truss.nodeIds() : new long[0];
        Set<Long> linked = predecessor == null ? Set.of() : remover.keepLinks(predecessor.node(), members);
        for (long member : members) {
            if (!linked.contains(member)) {
                session.change(tx -> link(tx, nodeId.get(), member));
            }
        }
    }

    private boolean link(Transaction tx, long trussId, long memberId) {
        job.checkpoint();
        Node truss = EntityIds.node(tx, trussId);
        Node member = EntityIds.node(tx, memberId);
        if (truss == null || member == null) {
            return false;
        }
        tx.acquireWriteLock(member);
        if (EntityIds.node(tx, memberId) != null) {
            truss.createRelationshipTo(member, TrussNode.HAS_MEMBER);
        }
        return true;
    }

    private long[] bridgedMembers(SpanTruss truss) {
        if (result.scan().input().rules().maxGap() == 0) {
            return new long[0];
        }
        long[] members = truss.nodeIds();
        BitSet seen = new BitSet();
        result.evidence().forEachBehind(truss.edges(), truss.firstWindow(), truss.lastWindow(), contact -> {
            Evidence.Origin origin = result.evidence().origin(contact);
            LongStream.of(origin.node(), origin.other())
                    .mapToInt(id -> Arrays.binarySearch(members, id))
                    .filter(index -> index >= 0)
                    .forEach(seen::set);
        });
        return IntStream.range(0, members.length)
                .filter(index -> !seen.get(index))
                .mapToLong(index -> members[index])
                .toArray();
    }
}
