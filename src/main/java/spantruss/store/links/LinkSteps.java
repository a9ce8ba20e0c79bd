package spantruss.store.links;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;
import spantruss.store.format.MemberLink;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.session.Change;
import spantruss.store.session.SplitChange;
import spantruss.store.session.WriteSession;

/** Queues the steps for one set. A step is passed over if its set or its member has been deleted when it runs. */
final class LinkSteps implements AutoCloseable {
    private final SplitChange steps;
    private final @Nullable MemberSetNode before;
    private final PeakCharge memory;
    private final Job job;
    private final AtomicLong setId = new AtomicLong(WriteSession.NO_NODE);
    /** The set's links by the node at their end, without those of the nodes that have their step. */
    private final Long2ObjectMap<List<MemberLink>> remaining = new Long2ObjectLinkedOpenHashMap<>();

    /** Reads the links of the set, unless it is null for a new one. */
    LinkSteps(SplitChange steps, @Nullable MemberSetNode before, Job job) {
        this.steps = steps;
        this.before = before;
        this.memory = job.peakCharge();
        this.job = job;
        if (before != null) {
            for (MemberLink link : MemberLink.from(before.node(), before.hasHistory(), memory, job)) {
                remaining
                        .computeIfAbsent(link.member(), unused -> new ArrayList<>(1))
                        .add(link);
            }
        }
    }

    /**
     * Queues the first step, which locks the set.
     *
     * @param toCreate the kind of node to make if there is none, or null to pass over all steps then
     */
    void first(@Nullable NodeKind toCreate, Consumer<Node> step) {
        MemberSetNode known = before;
        AtomicLong id = setId;
        steps.add(WriteSession.NO_NODE, (tx, tally) -> {
            Node set = known == null ? null : EntityIds.lockedNode(tx, EntityIds.of(known.node()));
            set = set == null && toCreate != null ? tx.createNode(toCreate.label()) : set;
            if (set != null) {
                id.set(EntityIds.of(set));
                step.accept(set);
            }
        });
    }

    /** Notes that the links to a node are right as they are. */
    void skip(long member) {
        remaining.remove(member);
    }

    /** Queues the step for one node, which is locked if it may gain or lose a link. */
    void add(long member, boolean relinks, Consumer<SetLinks> step) {
        job.checkpoint(member);
        steps.add(relinks ? member : WriteSession.NO_NODE, change(member, step));
        skip(member);
    }

    /**
     * The nodes without a step that were members, or have a {@code HAS_MEMBER} link that only a member should have.
     */
    long[] others() {
        return remaining
                .keySet()
                .longStream()
                .filter(member -> (before != null && before.has(member))
                        || remaining.get(member).stream().anyMatch(MemberLink::isOnlyForMembers))
                .toArray();
    }

    /**
     * A step for a node that has none yet. It holds only ids, and not this object, since a write without batches keeps
     * the steps of all sets until its end.
     */
    Change change(long member, Consumer<SetLinks> step) {
        long[] linkIds = remaining.getOrDefault(member, List.of()).stream()
                .mapToLong(MemberLink::id)
                .toArray();
        MemberSetNode known = before;
        AtomicLong id = setId;
        return (tx, tally) -> {
            Node set = id.get() == WriteSession.NO_NODE ? null : EntityIds.node(tx, id.get());
            Node node = EntityIds.node(tx, member);
            if (set != null && node != null) {
                step.accept(new SetLinks(tx, set, node, linkIds, known));
            }
        };
    }

    void last(Consumer<Node> step) {
        AtomicLong id = setId;
        steps.finish((tx, tally) -> {
            Node set = id.get() == WriteSession.NO_NODE ? null : EntityIds.lockedNode(tx, id.get());
            if (set != null) {
                step.accept(set);
            }
        });
    }

    @Override
    public void close() {
        memory.close();
    }
}
