package spantruss.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spantruss.advice.LuckWarnings;
import spantruss.graph.IdOrder;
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
import spantruss.mining.significance.Circle;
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
 * @param found the groups before {@code confirmed}, {@code maxPValue} and {@code topN}
 * @param luckWarnings empty unless warnings are wanted
 */
record Groups(Scan scan, List<Group> kept, List<Group> found, PValues pValues, List<String> luckWarnings)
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
        boolean showsLuck = wanted.contains(Column.P_VALUE) || wanted.contains(Column.INCONCLUSIVE);
        Scan scan = load.apply(Needs.of(Part.GRAPH)
                .and(Part.RELATIONSHIPS, wanted.contains(Column.RELATIONSHIPS))
                .and(Part.ITEMS, wanted.contains(Column.ITEMS))
                .and(Part.COPIES, wanted.contains(Column.WARNINGS))
                .and(Part.OCCASIONS, showsLuck || warnsOfLuck || filter.testsLuck()));
        Cohesion cohesion = request.cohesion();
        Predicate<MemberSet> passes = filter.test(scan);
        Predicate<Group> isAskedFor = group -> group.k() >= request.minK() && passes.test(group);
        List<Group> found = GroupMiner.mine(
                new MiningTask(
                        scan.graph(),
                        new MiningRequest(cohesion.leastCommunityK(), 1, ResultDetail.NODES, cohesion),
                        job),
                scan.period().horizon(),
                group -> filter.confirms() || isAskedFor.test(group));
        PValues pValues = new PValues(scan::occasions, job);
        Confirmation confirmation = new Confirmation(found, scan, filter, false, job);
        List<Group> groups = filter.confirms() ? confirmed(found, confirmation, scan, pValues, job) : found;
        List<Group> kept = filter.top(groups.stream().filter(isAskedFor).toList(), pValues);
        pValues.prepare(showsLuck ? kept : List.of());
        List<String> warnings = new ArrayList<>();
        if (wanted.contains(Column.WARNINGS)) {
            List<Group> asked = found.stream().filter(isAskedFor).toList();
            warnings.addAll(warnsOfLuck ? LuckWarnings.ofGroups(scan, asked, pValues) : List.of());
            warnings.addAll(filter.warnings("group", asked, groups, confirmation, scan, pValues));
        }
        return new Groups(scan, kept, found, pValues, warnings);
    }

    private static List<Group> confirmed(
            List<Group> found, Confirmation confirmation, Scan scan, PValues pValues, Job job) {
        IdOrder nodes = scan.occasions().nodes();
        List<Group> narrowed = new ArrayList<>();
        for (Group group : found) {
            for (Circle circle : confirmation.of(group)) {
                job.checkpoint();
                Group part = group.narrowed(node -> circle.holds(nodes.placeOf(node)), job);
                pValues.remember(part, circle);
                narrowed.add(part);
            }
        }
        return GroupMiner.scoreAgain(narrowed, scan.graph(), scan.period().horizon(), job);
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
                .withWarnings(luckWarnings);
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
