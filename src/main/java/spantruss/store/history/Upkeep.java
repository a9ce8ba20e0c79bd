package spantruss.store.history;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;
import spantruss.store.format.ExistingNodes;
import spantruss.store.format.History;
import spantruss.store.format.Links;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberLink;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.RetiredSet;
import spantruss.store.format.SetProperties;
import spantruss.store.session.Change;
import spantruss.store.session.SplitChange;
import spantruss.store.session.WriteSession;

/**
 * What a write does to the stored sets of one kind before it stores what it found: it starts their history,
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
            note(set.node(), (session, links) -> endHistory(session, set.node(), links, set.retiredAt(), false));
        } else if (time.keepsHistory() && !set.hasHistory()) {
            note(set.node(), (session, links) -> startHistory(session, set, links));
        } else if (set.hasRetypedLinks() || time.hasExpired(set.firstLeftAt())) {
            note(set.node(), (session, links) -> tidyLinks(session, set, links));
        }
        if (dropsPValue) {
            removePValue(set.node());
        }
        if (set.isRetired() && time.keepsHistory()) {
            mayReturn.add(set.node());
        }
    }

    /**
     * Notes what a retired set with history needs.
     *
     * @param dropsPValue whether this write stores no {@code pValue}
     */
    public void look(RetiredSet set, boolean dropsPValue) {
        if (dropsPValue) {
            removePValue(set.node());
        }
        boolean hasExpired = set.retiredAt() == null || time.hasExpired(set.retiredAt());
        if (!time.keepsHistory()) {
            note(set.node(), (session, links) -> endHistory(session, set.node(), links, set.retiredAt(), true));
        } else if (hasExpired && !marks.kind().holdsUsersData(set.node(), true)) {
            note(set.node(), (session, links) -> expire(session, set.node(), links));
        } else if (hasExpired || !set.hasOneLinkPerLastMember()) {
            look(readRetired(set.node()), false);
        } else {
            mayReturn.add(set.node());
        }
    }

    /** Reads the last members of the retired sets that stay, for matching them with what the write found. */
    public List<MemberSetNode> setsThatMayReturn() {
        List<MemberSetNode> sets = new ArrayList<>();
        mayReturn.forEach(each -> ExistingNodes.visit(each, node -> sets.add(readRetired(node))));
        // The number of links does not show that a last member was merged with the only earlier leaver, but this does.
        sets.stream()
                .filter(MemberSetNode::hasRetypedLinks)
                .forEach(set -> note(set.node(), (session, links) -> tidyLinks(session, set, links)));
        return sets;
    }

    public MemberSetNode readRetired(Node set) {
        try (PeakCharge scratch = job.peakCharge()) {
            return new MemberSetNode(set, marks, true, scratch, job);
        }
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    public void apply(WriteSession session) {
        session.begin("keeping up the history", steps.size());
        for (Step step : steps) {
            job.advance(1);
            try (PeakCharge memory = job.peakCharge()) {
                List<MemberLink> links = new ArrayList<>();
                ExistingNodes.visit(step.set, set -> links.addAll(MemberLink.from(set, true, memory, job)));
                step.queue.accept(session, links);
            }
        }
    }

    private void note(Node set, BiConsumer<WriteSession, List<MemberLink>> queue) {
        job.charge(BYTES_PER_STEP);
        steps.add(new Step(set, queue));
    }

    private void removePValue(Node set) {
        note(
                set,
                (session, links) -> session.change(
                        WriteSession.NO_NODE, on(set, node -> node.removeProperty(SetProperties.P_VALUE))));
    }

    // Nothing tells when a set was retired before history began. It gets the time of the last write, so that it is not
    // reported as gone now. The annotated links come first: under history, one without times is a user's.
    private void startHistory(WriteSession session, MemberSetNode set, List<MemberLink> links) {
        ZonedDateTime firstSeenAt = Objects.requireNonNullElse(set.firstSeenAt(), time.lastWrite());
        SplitChange change = new SplitChange(session, SplitChange.LARGE_PARTS);
        change.add(WriteSession.NO_NODE, on(set.node(), node -> {
            node.setProperty(History.LATEST_SPAN_END, Objects.requireNonNullElse(set.latestSpanEnd(), ""));
            node.setProperty(
                    History.CHANGED_AT,
                    Objects.requireNonNullElse(History.time(node, History.CHANGED_AT), firstSeenAt));
            if (set.isRetired()) {
                node.setProperty(History.RETIRED_AT, time.lastWrite());
            }
        }));
        links.stream()
                .filter(link -> !link.isDated() && (set.owns(link.relationship()) || set.hasCopied(link)))
                .sorted(Comparator.comparing(link -> !link.isAnnotated()))
                .forEach(link -> change.add(link.member(), on(link, locked -> {
                    locked.setProperty(History.JOINED_AT, firstSeenAt);
                    if (link.isFormer()) {
                        locked.setProperty(History.LEFT_AT, time.lastWrite());
                    }
                })));
        change.finish((tx, tally) -> {});
    }

    /** Forgets the former members that have expired, and gives each value on the other links its proper type. */
    private void tidyLinks(WriteSession session, MemberSetNode set, List<MemberLink> links) {
        for (MemberLink link : links) {
            if (link.isDated() && !link.isAsWritten()) {
                session.change(
                        link.member(),
                        on(
                                link,
                                locked -> MemberLink.put(
                                        locked,
                                        true,
                                        link.weight(),
                                        link.joinedAt(),
                                        link.rejoinedAt(),
                                        link.leftAt())));
            }
            if (link.leadsToLeaver() && time.hasExpired(link.leftAt()) && !set.has(link.member())) {
                session.change(link.member(), (tx, tally) -> Links.deleteUnlessAnnotated(tx, link.id(), true));
            }
        }
    }

    /** Deletes a retired set with its links, unless a user has put data on it since it was read. */
    private void expire(WriteSession session, Node set, List<MemberLink> links) {
        SplitChange change = new SplitChange(session, SplitChange.LARGE_PARTS);
        AtomicBoolean isUsed = checkUse(change, set, links);
        for (MemberLink link : links) {
            change.add(link.member(), (tx, tally) -> {
                if (!isUsed.get()) {
                    Links.deleteUnlessAnnotated(tx, link.id(), true);
                }
            });
        }
        change.finish(on(set, this::deleteUnlessUsed));
    }

    /** Leaves the set as a write without history would have. The annotated links lose their times last. */
    private void endHistory(
            WriteSession session,
            Node set,
            List<MemberLink> links,
            @Nullable ZonedDateTime retiredAt,
            boolean isRetired) {
        SplitChange change = new SplitChange(session, SplitChange.LARGE_PARTS);
        AtomicBoolean stays = isRetired ? checkUse(change, set, links) : new AtomicBoolean(true);
        links.stream()
                .filter(link -> link.isDated() || (isRetired && !link.isFormer()))
                .sorted(Comparator.comparing(MemberLink::isAnnotated))
                .forEach(link -> change.add(link.member(), (tx, tally) -> {
                    Relationship kept = stays.get() && link.leadsToMember(retiredAt)
                            ? EntityIds.lockedRelationship(tx, link.id())
                            : Links.deleteUnlessAnnotated(tx, link.id(), true);
                    if (kept != null && link.isDated()) {
                        History.LINK_KEYS.forEach(kept::removeProperty);
                    }
                }));
        change.finish(on(set, node -> {
            if (stays.get() || !deleteUnlessUsed(node)) {
                History.NODE_KEYS.forEach(node::removeProperty);
            }
        }));
    }

    /** Adds a step that finds out whether the set holds a user's data, once the links of the first part are locked. */
    private AtomicBoolean checkUse(SplitChange change, Node set, List<MemberLink> links) {
        AtomicBoolean isUsed = new AtomicBoolean();
        long[] linkIds = links.stream()
                .limit(SplitChange.LARGE_PARTS)
                .mapToLong(MemberLink::id)
                .toArray();
        change.add(WriteSession.NO_NODE, (tx, tally) -> {
            Node node = EntityIds.lockedNode(tx, EntityIds.of(set));
            Arrays.stream(linkIds).forEach(id -> EntityIds.lockedRelationship(tx, id));
            isUsed.set(node != null && marks.kind().holdsUsersData(node, true));
        });
        return isUsed;
    }

    private boolean deleteUnlessUsed(Node set) {
        boolean isUnused = !set.hasRelationship() && !marks.kind().holdsUsersData(set, true);
        if (isUnused) {
            set.delete();
        }
        return isUnused;
    }

    /** A change to the locked node, unless that has been deleted. */
    private static Change on(Node set, Consumer<Node> change) {
        return (tx, tally) ->
                Optional.ofNullable(EntityIds.lockedNode(tx, EntityIds.of(set))).ifPresent(change);
    }

    private static Change on(MemberLink link, Consumer<Relationship> change) {
        return (tx, tally) ->
                Optional.ofNullable(EntityIds.lockedRelationship(tx, link.id())).ifPresent(change);
    }

    /** What to queue for a set, given its links. */
    private record Step(Node set, BiConsumer<WriteSession, List<MemberLink>> queue) {}
}
