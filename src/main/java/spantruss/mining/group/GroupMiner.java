package spantruss.mining.group;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import spantruss.job.Job;
import spantruss.mining.MiningTask;
import spantruss.mining.community.CommunityMiner;

/** Mines all communities, joins them into groups, and ranks those. docs/reference.md has the definition. */
public final class GroupMiner {
    private static final int GROUPS_PER_TASK = 16;
    private static final Comparator<Group> ORDER = Comparator.comparingDouble(Group::surprise)
            .thenComparingLong(Group::strength)
            .reversed();

    private GroupMiner() {}

    /**
     * The groups that pass the test, most surprising first. The task must ask for all communities, with their nodes.
     *
     * @param horizon the last window that counts
     */
    public static List<Group> mine(MiningTask task, long horizon, Predicate<Group> wanted) {
        Communities communities = new Communities(CommunityMiner.mine(task), task, horizon);
        Job job = task.job();
        try {
            Group[] groups =
                    Arrays.stream(groups(communities, task)).filter(wanted).toArray(Group[]::new);
            job.withTemporaryMemory(() -> {
                new SurpriseScorer(groups, task.graph(), horizon, job).score();
                return groups;
            });
            Arrays.sort(groups, job.stoppable(ORDER));
            return List.of(groups);
        } catch (ArithmeticException overflow) {
            throw new IllegalArgumentException(
                    "The ties last so many windows that the weight of a group passes the largest integer. Use a longer window.");
        }
    }

    /** In the order of their leads. */
    private static Group[] groups(Communities communities, MiningTask task) {
        Job job = task.job();
        job.charge(32L * communities.size());
        int[] groupOf = new int[communities.size()];
        int[] leads = job.withTemporaryMemory(
                () -> new LeadFinder(communities, task.graph().nodeCount(), job).join(groupOf));
        int[] left = new int[leads.length];
        for (int group : groupOf) {
            left[group]++;
        }
        int[][] rows = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = groupOf.length - 1; row >= 0; row--) {
            rows[groupOf[row]][--left[groupOf[row]]] = row;
        }

        job.begin("weighing members", leads.length);
        Group[] groups = new Group[leads.length];
        AtomicInteger next = new AtomicInteger();
        job.inParallel(leads.length / GROUPS_PER_TASK, worker -> {
            try (MemberWeigher weigher = new MemberWeigher(communities, task.graph(), job)) {
                for (int from = next.getAndAdd(GROUPS_PER_TASK);
                        from < leads.length;
                        from = next.getAndAdd(GROUPS_PER_TASK)) {
                    for (int group = from; group < Math.min(leads.length, from + GROUPS_PER_TASK); group++) {
                        groups[group] = weigher.group(leads[group], rows[group]);
                    }
                    job.advance(GROUPS_PER_TASK);
                }
            }
        });
        return groups;
    }
}
