package spantruss.call;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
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

/**
 * The groups of one input. {@link #find} is the one way to them, for the procedures and for {@code suggest} alike.
 *
 * @param kept those that pass the call's filters, most surprising first
 * @param found the same, before {@code maxPValue} and {@code topN} were applied
 */
record Groups(Scan scan, List<Group> kept, List<Group> found, PValues pValues) {
    /**
     * Loads what the wanted columns need, and finds the groups. They are built from all communities, whatever
     * {@code minK} and {@code minWindows} say. Those keys only filter the finished groups, so that a group has the same
     * members and scores with or without them.
     *
     * @param isWanted tells, given the name of a column of any procedure for groups, whether it will be read
     * @param warnsOfLuck whether the warnings will need the test for luck
     */
    static Groups find(
            Function<Needs, Scan> load,
            Predicate<String> isWanted,
            boolean warnsOfLuck,
            MiningRequest wanted,
            RowFilter filter,
            Job job) {
        Scan scan = load.apply(Needs.of(Part.GRAPH)
                .and(Part.RELATIONSHIPS, isWanted.test("relationships"))
                .and(Part.ITEMS, isWanted.test("items"))
                .and(Part.OCCASIONS, isWanted.test("pValue") || warnsOfLuck || filter.testsLuck()));
        Cohesion cohesion = wanted.cohesion();
        Predicate<MemberSet> passes = filter.test(scan);
        List<Group> found = GroupMiner.mine(
                new MiningTask(
                        scan.graph(),
                        new MiningRequest(cohesion.leastCommunityK(), 1, ResultDetail.NODES, cohesion),
                        job),
                scan.period().horizon(),
                group -> group.k() >= wanted.minK() && passes.test(group));
        PValues pValues = new PValues(scan::occasions, job);
        List<Group> kept = filter.top(found, pValues);
        pValues.prepare(isWanted.test("pValue") ? kept : List.of());
        return new Groups(scan, kept, found, pValues);
    }
}
