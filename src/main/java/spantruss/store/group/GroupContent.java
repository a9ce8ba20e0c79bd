package spantruss.store.group;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.group.Group;
import spantruss.rows.GroupOutline;
import spantruss.store.format.GroupNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.session.WriteSession;
import spantruss.store.write.Lineage;
import spantruss.store.write.MarkOwnership;
import spantruss.store.write.NodeWriter;
import spantruss.store.write.ResultContent;
import spantruss.store.write.StoredResult;
import spantruss.store.write.WriteSettings;

/** Groups on their way into the database. */
public record GroupContent(List<Group> groups, Scan scan, WriteSettings settings, Job job) implements ResultContent {
    @Override
    public ResultNode.Contents contents() {
        return new ResultNode.Contents(ResultKind.GROUPS, 2, groups.size(), Set.of(), scan.period());
    }

    @Override
    public Plan plan(WriteSession session, StoredResult stored) {
        job.charge(100L * stored.groups().size() + 40L * groups.size());
        GroupMembers members = new GroupMembers(groups, scan, job);
        Lineage<GroupNode> lineage =
                new Lineage<>(GroupMatcher.predecessors(groups, members, stored.groups(), job), stored.groups());
        MemberMarkWriter marks =
                new MemberMarkWriter(session, new MarkOwnership(stored, NodeKind.GROUP, job), groups, members, job);
        marks.compare(lineage.keptIds());
        NodeWriter nodes = new NodeWriter(session, settings.name(), NodeKind.GROUP, job);
        BitSet outdated = new BitSet();
        for (int i = 0; i < groups.size(); i++) {
            job.checkpoint();
            GroupNode old = lineage.predecessor(i);
            Group group = groups.get(i);
            outdated.set(
                    i,
                    old == null
                            || lineage.keptIds()[i] == 0
                            || !old.isDescribedBy(description(group))
                            || !nodes.isLinkedTo(old, scan.nodeIds(group), group.weights()));
        }
        // Marks come after the new nodes and before the old ones go, so that a write which breaks off leaves none
        // without.
        return new Plan(
                lineage.added(),
                lineage.ended().size(),
                marks.isEmpty() && outdated.isEmpty() && lineage.ended().isEmpty(),
                firstNewId -> {
                    long[] ids = lineage.ids(firstNewId);
                    session.begin("storing groups", outdated.cardinality());
                    outdated.stream().forEach(i -> {
                        job.advance(1);
                        Group group = groups.get(i);
                        nodes.store(
                                lineage.predecessor(i),
                                ids[i],
                                () -> description(group),
                                scan.nodeIds(group),
                                group.weights());
                    });
                    marks.write(ids);
                    nodes.remove(lineage.ended());
                });
    }

    private Map<String, Object> description(Group group) {
        return GroupNode.description(GroupOutline.of(group, scan));
    }
}
