package spantruss.store.links;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;
import spantruss.store.format.History;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.WantedLinks;
import spantruss.store.history.WriteTime;
import spantruss.store.session.Change;
import spantruss.store.session.SplitChange;
import spantruss.store.session.WriteSession;

/**
 * Makes, updates, retires and brings back the stored sets of one kind.
 *
 * <p>A set with history changes in one commit, unless it is very large. While it is being retired or brought back it has
 * both its live label and {@code retiredAt}, and its members are found by either type of link. Its {@code changedAt}
 * moves last, so that no review can cover a stranger who is not yet linked.
 */
public final class SetWriter {
    /** The heap for one postponed removal of a link: three lambdas, its id, and an entry in {@link #unlinking}. */
    private static final int BYTES_PER_UNLINKING = 120;

    private final WriteSession session;
    private final Marks marks;
    private final NodeKind kind;
    private final boolean keepsHistory;
    private final ZonedDateTime now;
    private final Job job;
    private final List<Runnable> unlinking = new ArrayList<>();
    private final PeakCharge unlinkingMemory;

    public SetWriter(WriteSession session, Marks marks, WriteTime time, Job job) {
        this.session = session;
        this.marks = marks;
        this.kind = marks.kind();
        this.keepsHistory = time.keepsHistory();
        this.now = time.now();
        this.job = job;
        this.unlinkingMemory = job.peakCharge();
    }

    /** Queues the changes that store one set, on the node of its live or retired predecessor if it has one. */
    public void store(
            @Nullable MemberSetNode before, long id, Supplier<Map<String, Object>> description, WantedLinks wanted) {
        ZonedDateTime firstSeenAt = Objects.requireNonNullElse(before == null ? null : before.firstSeenAt(), now);
        try (LinkSteps steps = steps(before, keepsHistory)) {
            steps.first(kind, set -> {
                // A known set is described last, since its nodeCount has to go with the links that it has so far.
                if (before == null || !set.equals(before.node())) {
                    NodeKind.update(set, description.get());
                }
                NodeKind.identify(set, marks.idsKey(), id, firstSeenAt);
                takeUp(set, before);
            });
            AtomicBoolean gainedStranger = relink(steps, before, wanted, firstSeenAt);
            steps.last(set -> {
                if (before != null) {
                    NodeKind.update(set, description.get());
                }
                if (keepsHistory && before != null && before.returns()) {
                    set.removeProperty(History.RETIRED_AT);
                    set.setProperty(History.RETURNED_AT, now);
                }
                if (keepsHistory) {
                    moveChangedAt(set, before, gainedStranger.get());
                }
            });
        }
    }

    /** Queues a step for each node whose links differ. Once they have run, the answer tells whether a stranger came. */
    private AtomicBoolean relink(
            LinkSteps steps, @Nullable MemberSetNode before, WantedLinks wanted, ZonedDateTime firstSeenAt) {
        AtomicBoolean gainedStranger = new AtomicBoolean();
        for (int place = 0; place < wanted.members().length; place++) {
            long member = wanted.members()[place];
            Number weight = wanted.weight(place);
            Number stored = before == null ? null : before.weightOfSoundLink(member);
            if (stored != null && stored.equals(weight)) {
                steps.skip(member);
            } else {
                steps.add(member, stored == null, links -> {
                    if (join(links, weight, before, firstSeenAt)) {
                        gainedStranger.set(true);
                    }
                });
            }
        }
        for (long other : steps.others()) {
            dismiss(steps, other, before != null && before.has(other));
        }
        return gainedStranger;
    }

    /** Links a member, and returns whether it is a stranger: one that the set is not known to have had. */
    private boolean join(
            SetLinks links, @Nullable Number weight, @Nullable MemberSetNode before, ZonedDateTime firstSeenAt) {
        boolean wasMember = before != null && before.has(EntityIds.of(links.member()));
        ZonedDateTime joinedAt = links.joinedAt();
        if (joinedAt != null) {
            links.join(weight, joinedAt, wasMember ? links.rejoinedAt() : now);
            return false;
        }
        boolean isStranger = before == null || !(wasMember || before.hasLostLinkTo(links.member()));
        links.join(weight, isStranger ? now : firstSeenAt, null);
        return isStranger;
    }

    // Without history, a link goes in two steps, one on each side of the change to its member's marks. Only the marks
    // tell an annotated link of the write's from a user's, so it has to lose its weight while they are still there. And
    // a link may be all that leads to the marks, so it is deleted only when they are gone.
    private void dismiss(LinkSteps steps, long node, boolean wasMember) {
        if (keepsHistory) {
            steps.add(node, true, links -> leave(links, wasMember));
            return;
        }
        unlinkingMemory.cover(BYTES_PER_UNLINKING * (unlinking.size() | 255L));
        Change unlink = steps.change(node, SetLinks::deletePlain);
        unlinking.add(() -> session.change(node, unlink));
        steps.add(node, true, SetLinks::removeWeights);
    }

    // A merged set may also be linked to the members of the other one. They are remembered as former members.
    private void leave(SetLinks links, boolean wasMember) {
        if (wasMember || links.leadToPresentMember()) {
            links.leave(now);
        } else {
            links.releasePresent();
        }
    }

    /** Queues the removal of the links to members that have left. Call it after the changes to their marks. */
    public void unlinkLeavers() {
        session.begin("removing links to former members", 1);
        unlinking.forEach(Runnable::run);
    }

    /** Queues the changes that retire a set with history which is no longer found. */
    public void retire(MemberSetNode before) {
        ZonedDateTime retiredAt = Objects.requireNonNullElse(before.retiredAt(), now);
        try (LinkSteps steps = steps(before, true)) {
            steps.first(null, set -> {
                takeUp(set, before);
                set.setProperty(History.RETIRED_AT, retiredAt);
            });
            for (long node : steps.others()) {
                steps.add(
                        node, true, before.has(node) ? links -> links.retire(retiredAt) : links -> leave(links, false));
            }
            steps.last(set -> {
                moveChangedAt(set, before, false);
                kind.retire(set);
            });
        }
    }

    /**
     * Queues the removal of the links from a set that has no place in a history. If it holds a user's data when its turn
     * comes, it is retired with links to its last members, so that the notes still show whom they are about.
     */
    public void unlinkOrRetire(MemberSetNode before, boolean storesPValue) {
        AtomicBoolean stays = new AtomicBoolean();
        try (LinkSteps steps = steps(before, kind.holdsUsersData(before.node(), storesPValue))) {
            steps.first(null, set -> stays.set(kind.holdsUsersData(set, storesPValue)));
            for (long node : steps.others()) {
                steps.add(node, true, links -> {
                    if (stays.get() && before.has(node) && links.weight() != null) {
                        links.retire(null);
                    } else {
                        links.deletePlain();
                    }
                });
            }
            steps.last(set -> {
                if (stays.get()) {
                    kind.retire(set);
                }
            });
        }
    }

    private LinkSteps steps(@Nullable MemberSetNode before, boolean inOneCommit) {
        return new LinkSteps(new SplitChange(session, inOneCommit ? SplitChange.LARGE_PARTS : 1), before, job);
    }

    // Nothing tells which of two merged sets a verdict was given on, so the merged one has to be reviewed again.
    private void takeUp(Node set, @Nullable MemberSetNode before) {
        kind.bringBack(set);
        if (keepsHistory && before != null && before.isMerged()) {
            set.setProperty(History.CHANGED_AT, now);
        }
        if (keepsHistory && before != null && !before.returns()) {
            set.removeProperty(History.RETIRED_AT);
        }
    }

    private void moveChangedAt(Node set, @Nullable MemberSetNode before, boolean gainedStranger) {
        ZonedDateTime changedAt = History.time(set, History.CHANGED_AT);
        if (changedAt == null && before != null) {
            changedAt = before.firstSeenAt();
        }
        boolean moves =
                gainedStranger || changedAt == null || (before != null && before.gainedStrangerAfter(changedAt));
        NodeKind.update(set, Map.of(History.CHANGED_AT, moves ? now : Objects.requireNonNull(changedAt)));
    }
}
