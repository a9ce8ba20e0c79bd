package spantruss.store.memberset;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.ExistingNodes;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberSetNode;

/**
 * Settles who the members of a live set are if it has more or fewer links than it was written with. Someone has then erased a
 * member, deleted a link, or merged another set into it, and only the marks tell which.
 */
final class MarkedMembers {
    private static final int BYTES_PER_SET = 100;
    private static final int BYTES_PER_MEMBER = 16;

    /** For the id of each such set, the newly mined members whose marks hold it. */
    private final Long2ObjectMap<LongList> byId = new Long2ObjectOpenHashMap<>();

    /** Reads the marks of each newly mined member once, since those of a hub are long. If no set is in doubt, it reads none. */
    MarkedMembers(List<MemberSetNode> live, SetsByNode mined, Marks marks, Transaction tx, Job job) {
        live.stream().filter(MarkedMembers::isInDoubt).forEach(set -> byId.put(set.id(), new LongArrayList(0)));
        if (byId.isEmpty()) {
            return;
        }
        job.charge((long) BYTES_PER_SET * byId.size());
        mined.ids()
                .forEach(member -> ExistingNodes.visit(EntityIds.node(tx, member), node -> {
                    job.checkpoint();
                    for (long id : marks.ids(node)) {
                        if (byId.containsKey(id)) {
                            job.charge(BYTES_PER_MEMBER);
                            byId.get(id).add(member);
                        }
                    }
                }));
    }

    // A node without any link may be a user's copy of a set, which must not take the place of the original.
    private static boolean isInDoubt(MemberSetNode set) {
        return !set.returns()
                && set.id() > 0
                && set.linkedMembers().length > 0
                && set.linkedMembers().length != set.nodeCount();
    }

    /** The members by which a stored set is matched. */
    Members of(MemberSetNode set) {
        long[] linked = set.linkedMembers();
        if (!isInDoubt(set)) {
            return new Members(linked, set.size());
        }
        LongList marked = byId.get(set.id());
        LongStream members = linked.length < set.nodeCount()
                ? LongStream.concat(Arrays.stream(linked), marked.longStream())
                : marked.longStream().filter(set::has);
        long[] ids = members.distinct().toArray();
        return new Members(ids, Math.max(ids.length, set.nodeCount()));
    }

    /** The Neo4j ids of some members, and the size of their set, in which erased members count too. */
    @SuppressWarnings("ArrayRecordComponent")
    record Members(long[] ids, long size) {}
}
