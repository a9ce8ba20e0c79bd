package spantruss.store.history;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.server.EntityIds;
import spantruss.store.format.History;
import spantruss.store.format.Marks;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.format.WantedLinks;
import spantruss.store.session.WriteSession;

/** Makes, updates, retires and brings back the groups or teams of a result with history. */
public record HistoryWriter(WriteSession session, Marks marks, ZonedDateTime now) {
    private static final long[] NOBODY = new long[0];

    /** Queues the change that stores one set, on the node of its live or retired predecessor if it has one. */
    public void store(
            @Nullable StoredNode predecessor, long id, Supplier<Map<String, Object>> description, WantedLinks wanted) {
        NodeKind kind = marks.kind();
        long[] before = predecessor == null ? NOBODY : predecessor.linkedMembers();
        boolean returns = predecessor != null && kind.isRetired(predecessor.node());
        ZonedDateTime firstSeenAt =
                Objects.requireNonNullElse(predecessor == null ? null : predecessor.firstSeenAt(), now);
        long[] relinked = comingOrGoing(before, wanted.members(), returns);
        session.change(relinked, 1 + Math.max(relinked.length, wanted.members().length), (tx, tally) -> {
            Node known = predecessor == null ? null : EntityIds.lockedNode(tx, EntityIds.of(predecessor.node()));
            Node node = known == null ? tx.createNode(kind.label()) : known;
            NodeKind.identify(node, marks.idsKey(), id, firstSeenAt);
            NodeKind.update(node, description.get());
            if (returns) {
                kind.bringBack(node);
                node.removeProperty(History.RETIRED_AT);
                node.setProperty(History.RETURNED_AT, now);
            }
            boolean gainedStranger = new DatedLinks(tx, node, before, now)
                    .update(wanted, firstSeenAt, member -> known != null && marks.name(member, id));
            ZonedDateTime changedAt = gainedStranger
                    ? now
                    : Objects.requireNonNullElse(History.time(node, History.CHANGED_AT), firstSeenAt);
            NodeKind.update(node, Map.of(History.CHANGED_AT, changedAt));
        });
    }

    /** Queues the change that retires a set which is no longer found. */
    public void retire(StoredNode set) {
        session.change(set.linkedMembers(), 1 + set.linkedMembers().length, (tx, tally) -> {
            Node node = EntityIds.lockedNode(tx, EntityIds.of(set.node()));
            if (node != null) {
                new DatedLinks(tx, node, set.linkedMembers(), now).retire();
                node.setProperty(History.RETIRED_AT, now);
                marks.kind().retire(node);
            }
        });
    }

    /** The members that get or lose a link. Those that stay have at most a new weight, and need no lock. */
    private static long[] comingOrGoing(long[] before, long[] after, boolean returns) {
        LongSet staying = new LongOpenHashSet(returns ? NOBODY : after);
        staying.retainAll(new LongOpenHashSet(before));
        return LongStream.concat(Arrays.stream(before), Arrays.stream(after))
                .filter(member -> !staying.contains(member))
                .distinct()
                .toArray();
    }
}
