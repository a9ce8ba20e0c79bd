package spantruss.store.format;

import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectSortedMap;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.config.CypherText;
import spantruss.job.Job;
import spantruss.server.EntityIds;

/**
 * The stored node of a group or a team, with its members as they were before the current write or drop changed
 * anything. For a retired node they are its last members. docs/format.md gives the format.
 *
 * <p>It also settles which link to each member is the write's own, so that a note which a user puts on that link while
 * the write runs does not make the link look like a user's.
 */
public final class MemberSetNode implements StoredNode {
    private static final int BYTES_PER_NODE = 420;
    private static final long BYTES_PER_MEMBER = 24;
    private static final long NO_LINK = -1;

    private final Node node;
    private final Marks marks;
    private final long id;
    private final boolean isRetired;
    private final @Nullable ZonedDateTime firstSeenAt;
    private final @Nullable Object latestSpanEnd;
    private final boolean hasHistory;
    private final boolean hasAnnotatedLinks;
    private final long[] members;
    private final long[] ownLinks;
    private final double[] weights;

    /** False if a write has links to mend, even if the members and their weights stay. */
    private boolean isTidy = true;

    private @Nullable ZonedDateTime firstLeftAt;

    public MemberSetNode(Node node, Marks marks, boolean isRetired, Job job) {
        job.checkpoint();
        Map<String, Object> stored = node.getProperties(NodeKind.ID, NodeKind.FIRST_SEEN_AT, History.LATEST_SPAN_END);
        this.node = node;
        this.marks = marks;
        this.isRetired = isRetired;
        this.id = Math.max(0, StoredValues.integer(stored.get(NodeKind.ID), 0));
        this.firstSeenAt = StoredValues.instant(stored.get(NodeKind.FIRST_SEEN_AT));
        this.hasHistory = stored.containsKey(History.LATEST_SPAN_END);
        this.latestSpanEnd = StoredValues.bound(stored.get(History.LATEST_SPAN_END));
        List<MemberLink> links = MemberLink.from(node, hasHistory);
        this.hasAnnotatedLinks = links.stream().anyMatch(MemberLink::isAnnotated);
        Long2ObjectSortedMap<List<MemberLink>> byMember = new Long2ObjectAVLTreeMap<>();
        for (MemberLink link : toMembers(links)) {
            byMember.computeIfAbsent(link.member(), unused -> new ArrayList<>(1))
                    .add(link);
        }
        job.charge(BYTES_PER_NODE + BYTES_PER_MEMBER * byMember.size());
        this.members = byMember.keySet().toLongArray();
        this.ownLinks = new long[members.length];
        this.weights = new double[members.length];
        int place = 0;
        for (List<MemberLink> toOneMember : byMember.values()) {
            settle(place++, toOneMember);
        }
        for (MemberLink link : links) {
            if (!link.isAnnotated() && !byMember.containsKey(link.member())) {
                noteLinkToOutsider(link);
            }
        }
    }

    /** Reads all live group or team nodes of one result. The marks give the result's name and the kind of node. */
    public static List<MemberSetNode> all(Transaction tx, Marks marks, Job job) {
        List<MemberSetNode> found = new ArrayList<>();
        marks.kind().forEach(tx, marks.idsKey(), false, node -> found.add(new MemberSetNode(node, marks, false, job)));
        return found;
    }

    private List<MemberLink> toMembers(List<MemberLink> links) {
        if (isRetired && hasHistory) {
            return MemberLink.toMembers(links, true);
        }
        return links.stream()
                .filter(link -> isRetired
                        ? link.isFormer() && !link.isAnnotated() && link.weight() != null
                        : !link.isFormer() && leadsToMember(link))
                .toList();
    }

    // A link that looks just as a write makes it leads to a member. Any other may be one that a user made, or one that
    // was kept after its member left, so the node at its end is a member only if its marks hold this set's id.
    private boolean leadsToMember(MemberLink link) {
        if (link.weight() != null && (hasHistory ? link.isDated() : !link.isAnnotated())) {
            return true;
        }
        return !(hasHistory && link.isAnnotated())
                && marks.name(link.relationship().getEndNode(), id);
    }

    private void settle(int place, List<MemberLink> toOneMember) {
        MemberLink own = toOneMember.size() == 1 ? toOneMember.get(0) : madeByWrite(toOneMember);
        Object weight = own == null ? null : own.weight();
        ownLinks[place] = own == null ? NO_LINK : own.id();
        weights[place] = weight instanceof Number number ? number.doubleValue() : Double.NaN;
        isTidy &= toOneMember.size() == 1
                && (weight instanceof Double) == (marks.kind() == NodeKind.TEAM)
                && toOneMember.get(0).isDated() == hasHistory;
    }

    // Of a plain link and an annotated one, a write made the first and a user the second, unless both have the very
    // same weight. Then the plain one is a double, such as release 1.2 made if the other was annotated during a write.
    // If all are annotated and their weights differ, any could be the user's, so none is picked.
    private static @Nullable MemberLink madeByWrite(List<MemberLink> toOneMember) {
        List<MemberLink> weighted =
                toOneMember.stream().filter(link -> link.weight() != null).toList();
        MemberLink plain = toOneMember.stream()
                .filter(link -> !link.isAnnotated())
                .min(Comparator.comparing(link -> link.weight() == null))
                .orElse(null);
        if (plain == null) {
            return weighted.stream().map(MemberLink::weight).distinct().count() == 1 ? weighted.get(0) : null;
        }
        return weighted.stream()
                .filter(link -> link.isAnnotated() && Objects.equals(link.weight(), plain.weight()))
                .findFirst()
                .orElse(plain);
    }

    private void noteLinkToOutsider(MemberLink link) {
        isTidy &= link.isFormer();
        ZonedDateTime leftAt = link.leftAt();
        if (link.leadsToLeaver() && leftAt != null && (firstLeftAt == null || leftAt.isBefore(firstLeftAt))) {
            firstLeftAt = leftAt;
        }
    }

    /** A Cypher query that reads the groups or teams of a result, to be shown to the user in an error message. */
    public static String query(String result, NodeKind kind) {
        return "MATCH (g:" + kind.label().name() + " {result: " + CypherText.literal(result)
                + "})-[link:HAS_MEMBER]->(member WHERE g.id IN member." + CypherText.name(result)
                + ") RETURN g, collect(DISTINCT member) AS members ORDER BY g." + kind.scoreKey() + " DESC";
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public @Nullable ZonedDateTime firstSeenAt() {
        return firstSeenAt;
    }

    @Override
    public long[] linkedMembers() {
        return members;
    }

    @Override
    public boolean owns(Relationship link) {
        int place = Arrays.binarySearch(members, EntityIds.end(link));
        return place >= 0 && ownLinks[place] == EntityIds.of(link);
    }

    @Override
    public boolean isKnownToHave(WantedLinks wanted) {
        return isTidy
                && !isRetired
                && wanted.members().length == members.length
                && IntStream.range(0, members.length).allMatch(i -> {
                    int place = Arrays.binarySearch(members, wanted.members()[i]);
                    Number weight = wanted.weight(i);
                    return place >= 0 && weight != null && weights[place] == weight.doubleValue();
                });
    }

    public boolean isRetired() {
        return isRetired;
    }

    public boolean hasAnnotatedLinks() {
        return hasAnnotatedLinks;
    }

    public boolean hasHistory() {
        return hasHistory;
    }

    /** The latest {@code spanEnd} that the set is known to have had, or null if that cannot be read. */
    public @Nullable Object latestSpanEnd() {
        return hasHistory ? latestSpanEnd : StoredValues.bound(node.getProperty(SetProperties.SPAN_END, null));
    }

    /** The earliest {@code leftAt} among the links to former members that may expire, or null if there is none. */
    public @Nullable ZonedDateTime firstLeftAt() {
        return firstLeftAt;
    }

    public long nodeCount() {
        return StoredValues.integer(node.getProperty(SetProperties.NODE_COUNT, null), 0);
    }

    @Override
    public boolean isDescribedBy(Map<String, Object> description) {
        Map<String, Object> stored = node.getAllProperties();
        return StoredValues.isExactly(stored.get(NodeKind.ID), id)
                && stored.get(NodeKind.FIRST_SEEN_AT) instanceof ZonedDateTime
                && (!hasHistory || stored.get(History.CHANGED_AT) instanceof ZonedDateTime)
                && description.entrySet().stream()
                        .allMatch(wanted -> StoredValues.isExactly(stored.get(wanted.getKey()), wanted.getValue()));
    }
}
