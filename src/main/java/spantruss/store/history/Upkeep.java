package spantruss.store.history;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.ExistingNodes;
import spantruss.store.format.History;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberLink;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.RetiredSet;
import spantruss.store.format.SetProperties;
import spantruss.store.session.WriteSession;

/**
 * What a write does to the stored groups or teams of one kind before it stores what it found: it starts their history,
 * removes what has expired, or ends their history. The steps are first noted, which changes nothing, and later queued.
 */
public final class Upkeep {
    private static final int BYTES_PER_STEP = 64;

    private final Marks marks;
    private final WriteTime time;
    private final Job job;
    private final List<Step> steps = new ArrayList<>();
    private final List<Node> mayReturn = new ArrayList<>();

    public Upkeep(Marks marks, WriteTime time, Job job) {
        this.marks = marks;
        this.time = time;
        this.job = job;
    }

    /**
     * Notes what a set needs. It is a live one, or one that was retired before history began.
     *
     * @param dropsPValue whether the last write stored a {@code pValue} and this one does not
     */
    public void look(MemberSetNode set, boolean dropsPValue) {
        if (!time.keepsHistory() && set.hasHistory()) {
            note(set.node(), (tx, node) -> endHistory(tx, node, false));
        } else if (time.keepsHistory() && !set.hasHistory()) {
            note(set.node(), (tx, node) -> startHistory(tx, node, set));
        } else if (time.hasExpired(set.firstLeftAt())) {
            note(set.node(), (tx, node) -> forgetLeavers(tx, node, set));
        }
        if (dropsPValue) {
            note(set.node(), (tx, node) -> node.removeProperty(SetProperties.P_VALUE));
        }
        if (set.isRetired() && time.keepsHistory()) {
            mayReturn.add(set.node());
        }
    }

    /** Notes what a retired set with history needs. */
    public void look(RetiredSet set) {
        boolean hasExpired = set.retiredAt() == null || time.hasExpired(set.retiredAt());
        if (!time.keepsHistory()) {
            note(set.node(), (tx, node) -> endHistory(tx, node, true));
        } else if (hasExpired && !marks.kind().holdsUsersData(set.node(), true)) {
            note(set.node(), this::deleteUnlessUsed);
        } else if (hasExpired || set.hasEarlierLeavers()) {
            look(new MemberSetNode(set.node(), marks, true, job), false);
        } else {
            mayReturn.add(set.node());
        }
    }

    /** Reads the last members of the retired sets that stay, for matching them with what the write found. */
    public List<MemberSetNode> setsThatMayReturn() {
        List<MemberSetNode> sets = new ArrayList<>();
        mayReturn.forEach(
                each -> ExistingNodes.visit(each, node -> sets.add(new MemberSetNode(node, marks, true, job))));
        return sets;
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    public void apply(WriteSession session) {
        session.begin("keeping up the history", steps.size());
        for (Step step : steps) {
            job.advance(1);
            ExistingNodes.visit(step.set, set -> {
                long[] linked = MemberLink.from(set, false).stream()
                        .mapToLong(MemberLink::member)
                        .toArray();
                session.change(linked, 1 + linked.length, (tx, tally) -> {
                    Node locked = EntityIds.lockedNode(tx, EntityIds.of(set));
                    if (locked != null) {
                        step.change.accept(tx, locked);
                    }
                });
            });
        }
    }

    private void note(Node set, BiConsumer<Transaction, Node> change) {
        job.charge(BYTES_PER_STEP);
        steps.add(new Step(set, change));
    }

    // Nothing tells when a set was retired before history began. It gets the time of the last write, so that it is not
    // reported as gone now.
    private void startHistory(Transaction tx, Node node, MemberSetNode set) {
        ZonedDateTime firstSeenAt = Objects.requireNonNullElse(set.firstSeenAt(), time.lastWrite());
        node.setProperty(History.LATEST_SPAN_END, Objects.requireNonNullElse(set.latestSpanEnd(), ""));
        node.setProperty(
                History.CHANGED_AT, Objects.requireNonNullElse(History.time(node, History.CHANGED_AT), firstSeenAt));
        if (set.isRetired()) {
            node.setProperty(History.RETIRED_AT, time.lastWrite());
        }
        List<MemberLink> links = MemberLink.from(node, true);
        for (MemberLink link : links) {
            boolean isOwn = set.owns(link.relationship()) || (set.isRetired() && isRepeatedByOwn(link, links, set));
            Relationship locked = isOwn && !link.isDated() ? EntityIds.lockedRelationship(tx, link.id()) : null;
            if (locked != null) {
                locked.setProperty(History.JOINED_AT, firstSeenAt);
                if (link.isFormer()) {
                    locked.setProperty(History.LEFT_AT, time.lastWrite());
                }
            }
        }
    }

    /** Whether this is an annotated link that stayed when its set was retired, and whose weight the write copied. */
    private static boolean isRepeatedByOwn(MemberLink link, List<MemberLink> links, MemberSetNode set) {
        return !link.isFormer()
                && links.stream()
                        .anyMatch(other -> other.member() == link.member()
                                && Objects.equals(other.weight(), link.weight())
                                && set.owns(other.relationship()));
    }

    private void forgetLeavers(Transaction tx, Node node, MemberSetNode set) {
        MemberLink.from(node, true).stream()
                .filter(link -> link.leadsToLeaver()
                        && time.hasExpired(link.leftAt())
                        && Arrays.binarySearch(set.linkedMembers(), link.member()) < 0)
                .forEach(link -> DatedLinks.deleteUnlessAnnotated(tx, link));
    }

    /** Leaves the set as a write without history would have. */
    private void endHistory(Transaction tx, Node node, boolean isRetired) {
        if (isRetired && deleteUnlessUsed(tx, node)) {
            return;
        }
        List<MemberLink> links = MemberLink.from(node, true);
        Predicate<MemberLink> leadsToMember = Set.copyOf(MemberLink.toMembers(links, isRetired))::contains;
        for (MemberLink link : links) {
            if (link.isDated()) {
                Relationship kept = leadsToMember.test(link)
                        ? EntityIds.lockedRelationship(tx, link.id())
                        : DatedLinks.deleteUnlessAnnotated(tx, link);
                if (kept != null) {
                    History.LINK_KEYS.forEach(kept::removeProperty);
                }
            }
        }
        History.NODE_KEYS.forEach(node::removeProperty);
        if (isRetired) {
            node.removeProperty(SetProperties.P_VALUE);
        }
    }

    /** Deletes a retired set with its links, unless it holds a user's data. Returns whether it did. */
    private boolean deleteUnlessUsed(Transaction tx, Node node) {
        List<Relationship> links = MemberLink.from(node, true).stream()
                .map(link -> EntityIds.lockedRelationship(tx, link.id()))
                .filter(Objects::nonNull)
                .toList();
        if (marks.kind().holdsUsersData(node, true)) {
            return false;
        }
        links.forEach(Relationship::delete);
        node.delete();
        return true;
    }

    private record Step(Node set, BiConsumer<Transaction, Node> change) {}
}
