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
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;

/**
 * The stored node of a set, with its members as they were before the current write or drop changed anything. For a
 * retired node they are its last members. docs/format.md gives the format.
 *
 * <p>It also settles which link to each member is the write's own, so that a note which a user puts on that link while
 * the write runs does not make the link look like a user's.
 */
public final class MemberSetNode implements StoredNode {
    private static final int BYTES_PER_NODE = 620;
    private static final long BYTES_PER_MEMBER = 44;
    private static final long NO_LINK = -1;

    private final Node node;
    private final Marks marks;
    private final long id;
    private final boolean isRetired;
    private final @Nullable ZonedDateTime firstSeenAt;
    private final @Nullable ZonedDateTime retiredAt;
    private final @Nullable Object latestSpanEnd;
    private final long nodeCount;
    private final boolean hasHistory;
    private final boolean isMerged;
    private final boolean hasSoundIdAndTimes;
    private final long[] members;
    private final long[] ownLinks;
    /** Null for a member whose links a write has to mend. */
    private final @Nullable Number[] weights;

    private boolean hasAnnotatedLinks;
    private boolean hasRetypedLinks;
    private boolean hasLinkToOutsider;
    private @Nullable ZonedDateTime firstLeftAt;
    /** When the last of its members came, if that was after it was first seen. */
    private @Nullable ZonedDateTime lastJoinedAt;

    private @Nullable ZonedDateTime latestChange;

    /** Reads the node, and charges what it keeps. The {@code scratch} charge is for the links while they are read. */
    public MemberSetNode(Node node, Marks marks, boolean isRetired, PeakCharge scratch, Job job) {
        job.checkpoint();
        Map<String, Object> stored = node.getProperties(
                NodeKind.ID,
                NodeKind.FIRST_SEEN_AT,
                SetProperties.NODE_COUNT,
                History.LATEST_SPAN_END,
                History.CHANGED_AT,
                History.RETURNED_AT,
                History.RETIRED_AT);
        this.node = node;
        this.marks = marks;
        this.isRetired = isRetired;
        this.id = Math.max(0, StoredValues.integer(stored.get(NodeKind.ID), 0));
        this.firstSeenAt = StoredValues.earliest(stored.get(NodeKind.FIRST_SEEN_AT));
        this.nodeCount = StoredValues.integer(stored.get(SetProperties.NODE_COUNT), 0);
        this.hasHistory = stored.containsKey(History.LATEST_SPAN_END);
        this.latestSpanEnd = StoredValues.bound(stored.get(History.LATEST_SPAN_END));
        List<MemberLink> links = MemberLink.from(node, hasHistory, scratch, job);

        boolean hasBothLabels = !isRetired && node.hasLabel(marks.kind().retiredLabel());
        boolean ignoresRetiredAt = !hasHistory || (hasBothLabels && keptLiveId(links));
        this.retiredAt = ignoresRetiredAt ? null : StoredValues.latest(stored.get(History.RETIRED_AT));
        Long2ObjectSortedMap<List<MemberLink>> byMember = byMember(links, hasBothLabels && retiredAt != null);
        job.charge(BYTES_PER_NODE + BYTES_PER_MEMBER * byMember.size());
        this.members = byMember.keySet().toLongArray();
        this.isMerged = hasBothLabels || members.length > nodeCount;
        this.ownLinks = new long[members.length];
        this.weights = new Number[members.length];
        int place = 0;
        for (List<MemberLink> toOneMember : byMember.values()) {
            settle(place++, toOneMember);
        }
        links.forEach(this::note);
        this.hasSoundIdAndTimes = StoredValues.isExactly(stored.get(NodeKind.ID), id)
                && stored.get(NodeKind.FIRST_SEEN_AT) instanceof ZonedDateTime
                && (!hasHistory
                        || (stored.get(History.CHANGED_AT) instanceof ZonedDateTime changedAt
                                && !gainedStrangerAfter(changedAt)));
        if (hasHistory) {
            noteChange(StoredValues.latest(stored.get(History.CHANGED_AT)));
            noteChange(StoredValues.latest(stored.get(History.RETURNED_AT)));
        }
    }

    /** Reads all live sets of one result. The marks give the result's name and the kind of node. */
    public static List<MemberSetNode> all(Transaction tx, Marks marks, Job job) {
        List<MemberSetNode> found = new ArrayList<>();
        try (PeakCharge scratch = job.peakCharge()) {
            marks.kind()
                    .forEach(
                            tx,
                            marks.idsKey(),
                            false,
                            node -> found.add(new MemberSetNode(node, marks, false, scratch, job)));
        }
        return found;
    }

    // A node with both labels is a live and a retired set that someone has merged. It goes on as the one
    // whose id it kept: the live one if that id is in its members' marks, or cannot be read.
    private boolean keptLiveId(List<MemberLink> links) {
        return id == 0 || links.stream().anyMatch(link -> !link.isFormer() && isMarked(link));
    }

    private Long2ObjectSortedMap<List<MemberLink>> byMember(List<MemberLink> links, boolean onlyFormer) {
        Long2ObjectSortedMap<List<MemberLink>> byMember = new Long2ObjectAVLTreeMap<>();
        for (MemberLink link : links) {
            if ((link.isFormer() || !onlyFormer) && leadsToMember(link)) {
                byMember.computeIfAbsent(link.member(), unused -> new ArrayList<>(1))
                        .add(link);
            }
        }
        return byMember;
    }

    // A link that looks just as a write makes it leads to a member. Any other may be one that a user made, or one that
    // was kept after its member left, so the node at its end is a member only if its marks hold this set's id.
    private boolean leadsToMember(MemberLink link) {
        if (link.leadsToMember(retiredAt)) {
            return true;
        }
        boolean isPlain = !link.isDated() && !link.isAnnotated() && link.weight() != null;
        if (isRetired || link.isFormer()) {
            return isRetired && link.isFormer() && isPlain;
        }
        return hasHistory ? !link.isAnnotated() && isMarked(link) : isPlain || isMarked(link);
    }

    private boolean isMarked(MemberLink link) {
        return marks.name(link.relationship().getEndNode(), id);
    }

    private void settle(int place, List<MemberLink> toOneMember) {
        MemberLink own = toOneMember.size() == 1 ? toOneMember.get(0) : madeByWrite(toOneMember);
        ownLinks[place] = own == null ? NO_LINK : own.id();
        boolean isSound = own != null && own.isAsWritten() && own.isDated() == hasHistory;
        for (MemberLink link : toOneMember) {
            isSound &= link.id() == ownLinks[place] || (link.isAnnotated() && !link.isDated());
            if (isAfter(link.joinedAt(), lastJoinedAt == null ? firstSeenAt : lastJoinedAt)) {
                lastJoinedAt = link.joinedAt();
            }
        }
        weights[place] = own != null && isSound ? own.weight() : null;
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

    private void note(MemberLink link) {
        noteChange(link.leftAt());
        noteChange(link.rejoinedAt());
        hasAnnotatedLinks |= link.isAnnotated();
        hasRetypedLinks |= link.isDated() && !link.isAsWritten();
        int place = Arrays.binarySearch(members, link.member());
        hasLinkToOutsider |= place < 0 && link.isOnlyForMembers();
        if (link.leadsToLeaver() && place >= 0 && !returns()) {
            // A member has been merged with a former one.
            weights[place] = null;
        } else if (link.leadsToLeaver() && place < 0 && !link.isAnnotated() && !isAfter(link.leftAt(), firstLeftAt)) {
            firstLeftAt = link.leftAt();
        }
    }

    private void noteChange(@Nullable ZonedDateTime time) {
        latestChange = latestChange == null || isAfter(time, latestChange) ? time : latestChange;
    }

    private static boolean isAfter(@Nullable ZonedDateTime time, @Nullable ZonedDateTime other) {
        return time != null && other != null && time.isAfter(other);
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

    public boolean has(long member) {
        return Arrays.binarySearch(members, member) >= 0;
    }

    /** How many members the last write gave it, the erased ones included, or more if it is linked to more. */
    public long size() {
        return Math.max(nodeCount, members.length);
    }

    /** Whether the marks on this node name the set, though there is no link to it: someone has deleted that. */
    public boolean hasLostLinkTo(Node member) {
        return !has(EntityIds.of(member)) && marks.name(member, id);
    }

    /** Whether this was the write's own link to a member. Writes leave alone any other annotated link without times. */
    public boolean owns(Relationship link) {
        int place = Arrays.binarySearch(members, EntityIds.end(link));
        return place >= 0 && ownLinks[place] == EntityIds.of(link);
    }

    /** Whether this is an annotated link that stayed when its set was retired, and whose weight the write copied. */
    public boolean hasCopied(MemberLink link) {
        int place = Arrays.binarySearch(members, link.member());
        return isRetired && !link.isFormer() && place >= 0 && Objects.equals(weights[place], link.weight());
    }

    /** The weight of a present member whose links are just as a write makes them; null for any other node. */
    public @Nullable Number weightOfSoundLink(long member) {
        int place = returns() ? -1 : Arrays.binarySearch(members, member);
        return place < 0 ? null : weights[place];
    }

    @Override
    public boolean hasLinks(WantedLinks wanted) {
        return !hasLinkToOutsider
                && !isMerged
                && wanted.members().length == members.length
                && IntStream.range(0, members.length).allMatch(place -> {
                    Number weight = weightOfSoundLink(wanted.members()[place]);
                    return weight != null && weight.equals(wanted.weight(place));
                });
    }

    /** Whether it returns if it is found: it is retired, or a write broke off while it retired it or brought it back. */
    public boolean returns() {
        return isRetired || retiredAt != null;
    }

    public @Nullable ZonedDateTime retiredAt() {
        return retiredAt;
    }

    /** The time of the last change that {@code spantruss.changes} can report on a live set, if it has history. */
    public @Nullable ZonedDateTime latestChange() {
        return latestChange;
    }

    /** Whether it has both labels, or more members than were written, as when two sets have been merged. */
    public boolean isMerged() {
        return isMerged;
    }

    /** Whether the write that made this set with history broke off before all of its members were linked. */
    public boolean isHalfMade() {
        return hasHistory && members.length < nodeCount && !node.hasProperty(History.CHANGED_AT);
    }

    /** Whether a member first came after this time. It is after {@code changedAt} only if a write broke off. */
    public boolean gainedStrangerAfter(ZonedDateTime time) {
        return isAfter(lastJoinedAt, time);
    }

    /** Whether a merge or an export has changed the type of a value on a link with times. */
    public boolean hasRetypedLinks() {
        return hasRetypedLinks;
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
        return nodeCount;
    }

    @Override
    public boolean isDescribedBy(Map<String, Object> description) {
        Map<String, Object> stored = node.getProperties(description.keySet().toArray(String[]::new));
        return hasSoundIdAndTimes
                && description.entrySet().stream()
                        .allMatch(wanted -> StoredValues.isExactly(stored.get(wanted.getKey()), wanted.getValue()));
    }
}
