package spantruss.store.group;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Node;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.job.Job;
import spantruss.mining.group.Group;
import spantruss.server.EntityIds;
import spantruss.store.session.WriteSession;
import spantruss.store.write.MarkOwnership;

/** Gives each member node the ids of its groups and their highest surprise, and takes those off all other nodes. */
final class MemberMarkWriter {
    private final WriteSession session;
    private final MarkOwnership ownership;
    private final List<Group> groups;
    private final GroupMembers members;
    private final IdBag outdated;
    private final Job job;

    MemberMarkWriter(WriteSession session, MarkOwnership ownership, List<Group> groups, GroupMembers members, Job job) {
        this.session = session;
        this.ownership = ownership;
        this.groups = groups;
        this.members = members;
        this.outdated = new IdBag(job);
        this.job = job;
    }

    /** Finds, without locks, the marks that differ. It refuses if a user's values are in the way. */
    void compare(long[] groupIds) {
        try (DenseIds right = new DenseIds(job, "members")) {
            ownership.forEachHolder(Set.of(), (node, values) -> {
                int[] rows = members.rowsOf(EntityIds.of(node));
                long[] ids = ids(rows, groupIds);
                if (Arrays.stream(ids).allMatch(id -> id > 0) && values.are(ids, surprise(rows))) {
                    right.add(EntityIds.of(node));
                } else if (ownership.owns(node, values)) {
                    outdated.add(EntityIds.of(node));
                } else {
                    throw ownership.marks().collision(node);
                }
            });
            members.ids().filter(id -> right.find(id) == DenseIds.ABSENT).forEach(outdated::add);
        }
    }

    boolean isEmpty() {
        return outdated.size() == 0;
    }

    void write(long[] groupIds) {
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
                    ownership.put(node, ids(rows, groupIds), surprise(rows), tally);
                }
            });
        }
    }

    private static long[] ids(int[] rows, long[] groupIds) {
        return Arrays.stream(rows).mapToLong(row -> groupIds[row]).toArray();
    }

    private double surprise(int[] rows) {
        return rows.length == 0 ? 0 : groups.get(rows[0]).surprise();
    }
}
