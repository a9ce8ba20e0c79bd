package spantruss.call;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spantruss.advice.LuckWarnings;
import spantruss.input.Needs;
import spantruss.input.Needs.Part;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.group.Group;
import spantruss.mining.group.GroupMiner;
import spantruss.mining.significance.PValues;
import spantruss.peeling.Cohesion;
import spantruss.rows.GroupRow;
import spantruss.rows.GroupSummaryRow;
import spantruss.rows.GroupWriteRow;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.Timeline;
import spantruss.rows.Written;
import spantruss.server.Column;
import spantruss.store.format.SetProperties;

/**
 * The groups of one input. {@link #find} is the one way to them, for the procedures and for {@code suggest} alike.
 *
 * @param found the groups before {@code maxPValue} and {@code topN} were applied
 * @param warnsOfLuck whether the warnings need the test for luck
 */
record Groups(Scan scan, List<Group> kept, List<Group> found, PValues pValues, boolean warnsOfLuck)
        implements FoundSets<Group, GroupRow, GroupSummaryRow, GroupWriteRow> {
    /**
     * Loads what the wanted columns need, and finds the groups. They are built from all communities, whatever
     * {@code minK} and {@code minWindows} say. Those keys only filter the finished groups, so that a group has the same
     * members and scores with or without them.
     */
    static Groups find(
            Function<Needs, Scan> load,
            Set<Column> wanted,
            boolean warnsOfLuck,
            MiningRequest request,
            RowFilter filter,
            Job job) {
        Scan scan = load.apply(Needs.of(Part.GRAPH)
                .and(Part.RELATIONSHIPS, wanted.contains(Column.RELATIONSHIPS))
                .and(Part.ITEMS, wanted.contains(Column.ITEMS))
                .and(Part.COPIES, wanted.contains(Column.WARNINGS))
                .and(Part.OCCASIONS, wanted.contains(Column.P_VALUE) || warnsOfLuck || filter.testsLuck()));
        Cohesion cohesion = request.cohesion();
        Predicate<MemberSet> passes = filter.test(scan);
        List<Group> found = GroupMiner.mine(
                new MiningTask(
                        scan.graph(),
                        new MiningRequest(cohesion.leastCommunityK(), 1, ResultDetail.NODES, cohesion),
                        job),
                scan.period().horizon(),
                group -> group.k() >= request.minK() && passes.test(group));
        PValues pValues = new PValues(scan::occasions, job);
        List<Group> kept = filter.top(found, pValues);
        pValues.prepare(wanted.contains(Column.P_VALUE) ? kept : List.of());
        return new Groups(scan, kept, found, pValues, warnsOfLuck);
    }

    @Override
    public double pValue(Group group) {
        return pValues.of(group);
    }

    @Override
    public Stream<GroupRow> rows(Call call) {
        RowMaker maker = new RowMaker(call.server(), scan.period(), call.job());
        return kept.stream().map(group -> maker.row(group, scan, pValues));
    }

    @Override
    public SummaryRow summary(LoadedInput loaded) {
        return loaded.summary(
                        kept.size(), kept.stream().mapToLong(Group::k).max().orElse(0), RowFilter.mostWindows(kept))
                .withWarnings(
                        kept.isEmpty() ? List.of() : loaded.shapeWarnings().ofTopGroup(kept.get(0)))
                .withWarnings(warnsOfLuck ? LuckWarnings.ofGroups(scan, found, pValues) : List.of());
    }

    @Override
    public GroupSummaryRow statsRow(SummaryRow summary) {
        return GroupSummaryRow.of(summary, communityCount());
    }

    @Override
    public GroupWriteRow writeRow(SummaryRow summary, Written written) {
        return GroupWriteRow.of(summary, communityCount(), written);
    }

    @Override
    public Map<String, Object> properties(Group group) {
        return SetProperties.of(group, scan, Timeline.activity(group, scan.period()));
    }

    private long communityCount() {
        return kept.stream().mapToLong(Group::communityCount).sum();
    }
}
