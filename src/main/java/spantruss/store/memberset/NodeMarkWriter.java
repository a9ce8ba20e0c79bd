package spantruss.store.memberset;

import java.util.Arrays;
import java.util.List;
import org.neo4j.graphdb.Node;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.server.EntityIds;
import spantruss.store.format.MemberLabels;
import spantruss.store.session.WriteSession;
import spantruss.store.write.MarkOwnership;
import spantruss.store.write.WritePlan;

/**
 * Brings the marks of a result of sets up to date. The marks are two properties on each member node: the ids of
 * its sets, and their highest score. Nodes that are no longer members lose both.
 */
final class NodeMarkWriter implements WritePlan.MarkChanges {
    private final WriteSession session;
    private final MarkOwnership ownership;
    private final List<? extends MemberSet> sets;
    private final SetsByNode members;
    private final MemberLabels labels;
    private final IdBag outdated;
    private final Job job;

    NodeMarkWriter(
            WriteSession session,
            MarkOwnership ownership,
            List<? extends MemberSet> sets,
            SetsByNode members,
            MemberLabels labels,
            Job job) {
        this.session = session;
        this.ownership = ownership;
        this.sets = sets;
        this.members = members;
        this.labels = labels;
        this.outdated = new IdBag(job);
        this.job = job;
    }

    /**
     * Reads the stored marks, without locks, to find the nodes that have to change. It throws if a user's own value is
     * under one of the two property names.
     *
     * @param setIds the stored id that each new set keeps, or 0 for one that has no id yet
     */
    void compare(long[] setIds) {
        try (DenseIds upToDate = new DenseIds(job, "members")) {
            ownership.forEachNode(labels, (node, values) -> {
                int[] rows = members.rowsOf(EntityIds.of(node));
                long[] ids = ids(rows, setIds);
                if (Arrays.stream(ids).allMatch(id -> id > 0) && values.are(ids, score(rows))) {
                    upToDate.add(EntityIds.of(node));
                } else if (ownership.owns(node, values)) {
                    outdated.add(EntityIds.of(node));
                } else {
                    throw ownership.refusal(node, values);
                }
            });
            members.ids().filter(id -> upToDate.find(id) == DenseIds.ABSENT).forEach(outdated::add);
        }
    }

    @Override
    public boolean isEmpty() {
        return outdated.size() == 0;
    }

    @Override
    public MemberLabels memberLabels() {
        return labels;
    }

    @Override
    public void write(long[] setIds) {
        long[] nodes = outdated.distinct();
        session.begin("writing memberships", nodes.length);
        for (long id : nodes) {
            job.advance(1);
            session.change(id, (tx, tally) -> {
                Node node = EntityIds.node(tx, id);
                int[] rows = members.rowsOf(id);
                if (node == null) {
                    session.missed(caller -> EntityIds.node(caller, id) != null);
                } else {
                    ownership.put(node, ids(rows, setIds), score(rows), tally);
                }
            });
        }
    }

    private static long[] ids(int[] rows, long[] setIds) {
        return Arrays.stream(rows).mapToLong(row -> setIds[row]).toArray();
    }

    /** The mined list is best first, so the first row has the highest score. */
    private double score(int[] rows) {
        return rows.length == 0 ? 0 : sets.get(rows[0]).score();
    }
}
