package spantruss.store.read;

import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.store.format.History;
import spantruss.store.format.MemberLink;
import spantruss.store.format.NodeKind;
import spantruss.store.format.SetProperties;
import spantruss.store.format.StoredValues;

/**
 * A live or retired set with history, and what has happened to it since a given time. Nodes are given by their
 * Neo4j ids, heaviest first.
 *
 * @param size how many members it was stored with, the erased ones included
 * @param needsReview whether its {@code changedAt} has moved
 */
record SetChanges(
        Node node,
        long id,
        Instant firstSeenAt,
        @Nullable Double pValue,
        List<String> changes,
        boolean needsReview,
        long size,
        LongList members,
        LongList joined,
        LongList left) {
    private static final String NEW = "new";
    private static final int BYTES_PER_SET = 280;
    private static final long BYTES_PER_LINK = 16;
    private static final Comparator<MemberLink> HEAVIEST_FIRST = Comparator.comparingDouble((MemberLink link) ->
                    link.weight() == null ? 0 : -link.weight().doubleValue())
            .thenComparingLong(MemberLink::member);

    static List<SetChanges> all(Transaction tx, String result, Instant since, Job job) {
        job.begin("reading the history", 1);
        List<SetChanges> sets = new ArrayList<>();
        PeakCharge scratch = job.peakCharge();
        for (NodeKind kind : NodeKind.OF_SETS) {
            for (boolean isRetired : new boolean[] {false, true}) {
                kind.forEach(tx, result, isRetired, node -> {
                    job.checkpoint();
                    Map<String, Object> stored = node.getAllProperties();
                    if (!isRetired || stored.containsKey(History.LATEST_SPAN_END)) {
                        List<MemberLink> links = MemberLink.from(node, true, scratch, job);
                        job.charge(BYTES_PER_SET + BYTES_PER_LINK * links.size());
                        sets.add(of(node, stored, links, isRetired, since));
                    }
                });
            }
        }
        scratch.close();
        return sets;
    }

    private static SetChanges of(
            Node node, Map<String, Object> stored, List<MemberLink> links, boolean isRetired, Instant since) {
        Predicate<String> hasMoved = key -> isAfter(StoredValues.instant(stored.get(key)), since);
        boolean isNew = hasMoved.test(NodeKind.FIRST_SEEN_AT);
        ZonedDateTime retiredAt = isRetired ? StoredValues.latest(stored.get(History.RETIRED_AT)) : null;
        List<MemberLink> members =
                links.stream().filter(link -> link.leadsToMember(retiredAt)).toList();
        LongList memberIds = ids(members.stream());
        LongList joined = ids(members.stream()
                .filter(link -> !isNew && (isAfter(link.joinedAt(), since) || isAfter(link.rejoinedAt(), since))));
        LongList left = ids(links.stream()
                .filter(link -> !isNew && !isRetired && link.leadsToLeaver() && isAfter(link.leftAt(), since)));
        List<String> changes = new ArrayList<>();
        addIf(isNew, NEW, changes);
        addIf(!joined.isEmpty(), "grew", changes);
        addIf(!left.isEmpty(), "shrank", changes);
        addIf(hasMoved.test(History.RESUMED_AT), "resumed", changes);
        addIf(hasMoved.test(History.RETURNED_AT), "returned", changes);
        addIf(isRetired && hasMoved.test(History.RETIRED_AT), "gone", changes);
        ZonedDateTime firstSeenAt = StoredValues.instant(stored.get(NodeKind.FIRST_SEEN_AT));
        Number pValue = StoredValues.number(stored.get(SetProperties.P_VALUE));
        return new SetChanges(
                node,
                StoredValues.integer(stored.get(NodeKind.ID), 0),
                firstSeenAt == null ? Instant.MIN : firstSeenAt.toInstant(),
                pValue == null ? null : pValue.doubleValue(),
                changes,
                hasMoved.test(History.CHANGED_AT),
                Math.max(memberIds.size(), StoredValues.integer(stored.get(SetProperties.NODE_COUNT), 0)),
                memberIds,
                joined,
                left);
    }

    private static void addIf(boolean applies, String change, List<String> changes) {
        if (applies) {
            changes.add(change);
        }
    }

    private static boolean isAfter(@Nullable ZonedDateTime time, Instant since) {
        return time != null && time.toInstant().isAfter(since);
    }

    private static LongList ids(Stream<MemberLink> links) {
        return LongList.of(links.sorted(HEAVIEST_FIRST)
                .mapToLong(MemberLink::member)
                .distinct()
                .toArray());
    }

    boolean hasChanged() {
        return !changes.isEmpty();
    }

    boolean isNew() {
        return changes.contains(NEW);
    }
}
