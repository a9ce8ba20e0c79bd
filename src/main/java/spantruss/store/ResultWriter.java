package spantruss.store;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.graph.Evidence;
import spantruss.job.Allowance;
import spantruss.job.Job;
import spantruss.load.Ids;
import spantruss.mining.SpanTruss;
import spantruss.server.Server;

/** Replaces a stored result with a newly mined one, and touches only what differs. */
public final class ResultWriter {
    private final Server server;
    private final Destination destination;
    private final MinedResult result;
    private final Session session;
    private final Job job;
    private final Marks marks;
    private final Remover remover;
    private final Allowance storedTrusses;
    private final Allowance markedIds;
    private final ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
    private long firstNewId;
    private long endOfNewIds = -1;

    private ResultWriter(Server server, Destination destination, MinedResult result, Session session, Job job) {
        this.server = server;
        this.destination = destination;
        this.result = result;
        this.session = session;
        this.job = job;
        this.marks = Marks.of(destination.name());
        this.remover = new Remover(session, marks, job);
        this.storedTrusses = job.allowance();
        this.markedIds = job.allowance();
    }

    public static Changes write(Server server, Destination destination, MinedResult result, Job job) {
        Memberships memberships = new Memberships(result, job);
        try (Session session = Session.open(server, destination.name(), destination.batchSize(), job)) {
            return new ResultWriter(server, destination, result, session, job).write(memberships);
        }
    }

    private Changes write(Memberships memberships) {
        Plan plan = plan();
        while (!isAnnounced(plan)) {
            announce(plan);
            plan = session.publish() ? plan() : plan;
        }
        long[] ids = plan.succession.ids(firstNewId);
        MarkWriter markWriter = new MarkWriter(session, marks, result, ids, job);
        long updated = markWriter.write(memberships) + remover.unmark(plan.marked, memberships::has);
        job.begin("storing trusses", ids.length);
        for (int i = 0; i < ids.length; i++) {
            job.advance(1);
            store(result.trusses().get(i), ids[i], plan.succession.predecessor(i), markWriter.relationshipCount(i));
        }
        remover.removeTrusses(plan.succession.ended());
        ResultNode header = plan.header;
        session.finish(() -> header.complete(result));
        return new Changes(plan.succession.added(), plan.succession.ended().size(), updated);
    }

    // Reads the stored state under the lock, and refuses before anything has changed.
    private Plan plan() {
        job.begin("waiting for the result's lock", 1);
        ResultNode header =
                session.lock(tx -> ResultLock.lockOrMake(tx, server.db().databaseName(), destination.name()));
        Ownership ownership = new Ownership(session.home(), marks, job);
        ownership.checkNames(result.input().properties());
        long[] marked = ownership.findMarked(header, result.types(), markedIds);
        List<TrussNode> stored = TrussNode.find(session.home(), destination.name(), null, storedTrusses, job);
        boolean sameKind =
                header.kind().isEmpty() || header.kind().equals(result.kind().procedure());
        return new Plan(header, marked, new Succession(result, stored, sameKind, job));
    }

    // Another writer's announcement does not undo this one's, so two writers cannot keep each other from starting.
    private boolean isAnnounced(Plan plan) {
        return plan.header.hasAnnounced(result.types())
                && firstNewId + plan.succession.added() <= endOfNewIds
                && endOfNewIds <= plan.header.nextId()
                && !plan.succession.hasIdWithin(firstNewId, endOfNewIds);
    }

    private void announce(Plan plan) {
        firstNewId = plan.header.nextId();
        endOfNewIds = firstNewId + plan.succession.added();
        plan.header.announce(result.types(), endOfNewIds);
    }

    private void store(SpanTruss truss, long id, @Nullable TrussNode predecessor, long relationshipCount) {
        long[] bridged = bridgedMembers(truss);
        AtomicLong nodeId = new AtomicLong();
        session.change(tx -> {
            Node node = predecessor == null ? null : Ids.node(tx, Ids.of(predecessor.node()));
            if (node == null) {
                node = tx.createNode(TrussNode.LABEL);
                node.setProperty(TrussNode.RESULT, destination.name());
                node.setProperty(TrussNode.ID, id);
                node.setProperty(TrussNode.FIRST_SEEN_AT, now);
            }
            nodeId.set(Ids.of(node));
            return TrussNode.describe(node, result.outline().apply(truss), truss, relationshipCount, bridged);
        });
        long[] members = destination.linksMembers() ? truss.nodeIds() : new long[0];
        Set<Long> linked = predecessor == null ? Set.of() : remover.keepLinks(predecessor.node(), members);
        for (long member : members) {
            if (!linked.contains(member)) {
                session.change(tx -> link(tx, nodeId.get(), member));
            }
        }
    }

    private boolean link(Transaction tx, long trussId, long memberId) {
        job.checkpoint();
        Node truss = Ids.node(tx, trussId);
        Node member = Ids.node(tx, memberId);
        if (truss == null || member == null) {
            return false;
        }
        tx.acquireWriteLock(member);
        if (Ids.node(tx, memberId) != null) {
            truss.createRelationshipTo(member, TrussNode.HAS_MEMBER);
        }
        return true;
    }

    private long[] bridgedMembers(SpanTruss truss) {
        if (result.input().rules().maxGap() == 0) {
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

    /** What a write changed. */
    public record Changes(long trussesAdded, long trussesRemoved, long relationshipsUpdated) {}

    private static final class Plan {
        private final ResultNode header;
        private final long[] marked;
        private final Succession succession;

        Plan(ResultNode header, long[] marked, Succession succession) {
            this.header = header;
            this.marked = marked;
            this.succession = succession;
        }
    }
}
