package spantruss.mining.group;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import spantruss.arrays.KeyIndex;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.job.RefusalException;
import spantruss.mining.MiningTask;
import spantruss.mining.OverlapIndex;
import spantruss.mining.community.CommunityMiner;

/**
 * Finds the groups, as docs/algorithms.md defines them.
 *
 * <p>One set of people usually shows up as many overlapping communities, of different orders and spans. So after all
 * communities are mined, {@link LeadFinder} joins those that overlap, {@link MemberWeigher} picks each group's members,
 * and {@link SurpriseScorer} measures how unusual the group was. Besides the mining, the main costs are the comparisons
 * of communities that share nodes, and one pass over the runs.
 */
public final class GroupMiner {

    private static final Comparator<Group> ORDER = Comparator.comparingDouble(Group::surprise)
            .thenComparingLong(Group::strength)
            .reversed();

    private GroupMiner() {}

    /**
     * The groups that pass the test, most surprising first. The task must ask for all communities, with their nodes.
     *
     * @param horizon the last window in which a contact starts; later windows add nothing to weights and scores
     */
    public static List<Group> mine(MiningTask task, long horizon, Predicate<Group> wanted) {
        Communities communities = new Communities(CommunityMiner.mine(task), task, horizon);
        try {
            Group[] groups =
                    Arrays.stream(groups(communities, task)).filter(wanted).toArray(Group[]::new);
            return inOrder(groups, task.graph(), horizon, task.job());
        } catch (ArithmeticException overflow) {
            throw new RefusalException(
                    "The ties last so many windows that the weight of a group passes the largest integer. Use a longer window.");
        }
    }

    /** Scores groups that were {@linkplain Group#narrowed narrowed}, orders them again, and leaves out those that repeat an earlier one. */
    public static List<Group> scoreAgain(List<Group> narrowed, TemporalGraph graph, long horizon, Job job) {
        List<Group> ordered = inOrder(narrowed.toArray(Group[]::new), graph, horizon, job);
        job.begin("leaving out repeated groups", ordered.size());
        return job.withTemporaryMemory(() -> OverlapIndex.distinct(
                ordered,
                group -> Arrays.stream(group.members()).sorted().toArray(),
                group -> true,
                graph.nodeCount(),
                job));
    }

    private static List<Group> inOrder(Group[] groups, TemporalGraph graph, long horizon, Job job) {
        job.withTemporaryMemory(() -> {
            new SurpriseScorer(groups, graph, horizon, job).score();
            return groups;
        });
        Arrays.sort(groups, job.stoppable(ORDER));
        return List.of(groups);
    }

    /** All groups, not yet scored, in the order in which their leads were chosen. */
    private static Group[] groups(Communities communities, MiningTask task) {
        Job job = task.job();
        // For each community: its entries in groupOf and rows, and the entries that it adds to the other arrays below
        // if it becomes a lead.
        job.charge(32L * communities.size());
        int[] groupOf = new int[communities.size()];
        int[] leads = job.withTemporaryMemory(() -> new LeadFinder(communities, task.graph(), job).join(groupOf));
        Group[] groups = new Group[leads.length];
        try (KeyIndex rows = KeyIndex.of(leads.length, groupOf.length, row -> groupOf[row], job)) {
            job.forEachWithScratch("weighing members", leads.length, scratch -> {
                MemberWeigher weigher = new MemberWeigher(communities, task.graph(), scratch, job);
                return group -> groups[group] = weigher.group(leads[group], rows.values(group));
            });
        }
        return groups;
    }
}
