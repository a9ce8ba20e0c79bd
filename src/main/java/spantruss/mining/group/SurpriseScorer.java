package spantruss.mining.group;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.mining.WindowPresence;

/**
 * Computes the surprise of each group, which says how much more its members dealt with each other during its episodes
 * than they usually do.
 *
 * <p>Count each pair of members once for every window in which it has an edge. Let x be the count within the episodes,
 * and e the count expected there if the total were spread evenly over all windows that have any edge. The surprise is x
 * ln(x / e) - (x - e), the log-likelihood ratio of a Poisson count, or 0 unless x is above e.
 *
 * <p>All groups are scored in one pass over the runs: a run counts for each group that has both its nodes as members.
 */
final class SurpriseScorer {
    private final Group[] groups;
    private final TemporalGraph graph;
    private final long horizon;
    private final Job job;

    /** For each node, the ascending indexes of the groups that have it as a member. */
    private final KeyIndex groupsOfNodes;

    private final BitSet isMember;
    /**
     * The first and last window of each group. Most runs lie outside these, and need no search through the group's
     * episodes.
     */
    private final long[] bounds;

    SurpriseScorer(Group[] groups, TemporalGraph graph, long horizon, Job job) {
        this.groups = groups;
        this.graph = graph;
        this.horizon = horizon;
        this.job = job;
        // For isMember; and for bounds and the tallies of each thread.
        job.charge(graph.nodeCount() / 8 + 16L * groups.length * (job.concurrency() + 1));
        isMember = new BitSet(graph.nodeCount());
        bounds = Arrays.stream(groups)
                .flatMapToLong(group -> LongStream.of(
                        group.episodes().firstWindow(), group.episodes().lastWindow()))
                .toArray();
        groupsOfNodes = new KeyIndex(
                graph.nodeCount(),
                sink -> {
                    for (int group = 0; group < groups.length; group++) {
                        for (int node : groups[group].members()) {
                            isMember.set(node);
                            sink.add(node, group);
                        }
                    }
                },
                job);
    }

    void score() {
        int starts = graph.axis().floor(horizon) + 1;
        job.begin("scoring groups", graph.firstRun(starts));
        long[][] tallies = new long[job.concurrency()][2 * groups.length];
        AtomicInteger next = new AtomicInteger();
        job.inParallel(starts, worker -> {
            for (int start = next.getAndIncrement(); start < starts; start = next.getAndIncrement()) {
                count(start, tallies[worker]);
                job.advance(graph.newCount(start));
            }
        });
        long occupiedWindows = WindowPresence.occupiedWindows(graph, horizon);
        for (int group = 0; group < groups.length; group++) {
            job.checkpoint(group);
            long inside = 0;
            long all = 0;
            for (long[] tally : tallies) {
                inside = Math.addExact(inside, tally[2 * group]);
                all = Math.addExact(all, tally[2 * group + 1]);
            }
            double expected = (double) all * groups[group].episodes().windowsUpTo(horizon) / (double) occupiedWindows;
            groups[group].setSurprise(
                    (double) inside > expected
                            ? Math.max(0, inside * StrictMath.log(inside / expected) - (inside - expected))
                            : 0);
        }
    }

    /**
     * Adds to the tally the windows of the runs that begin at this start. The tally has two counts for each group: the
     * windows of its members' runs with each other that lie within its episodes, and all such windows up to the
     * horizon.
     */
    private void count(int start, long[] tally) {
        long first = graph.axis().window(start);
        for (int run = graph.firstRun(start); run < graph.firstRun(start + 1); run++) {
            job.checkpoint(run);
            int one = Pairs.high(graph.pair(run));
            int other = Pairs.low(graph.pair(run));
            if (isMember.get(one) && isMember.get(other)) {
                boolean fewer = groupsOfNodes.size(one) <= groupsOfNodes.size(other);
                countForShared(
                        fewer ? one : other,
                        fewer ? other : one,
                        first,
                        Math.min(horizon, graph.axis().window(graph.end(run))),
                        tally);
            }
        }
    }

    private void countForShared(int few, int many, long first, long last, long[] tally) {
        int from = groupsOfNodes.first(many);
        int to = groupsOfNodes.end(many);
        if (groupsOfNodes.size(few) > 256) {
            job.checkpoint();
        }
        for (int i = groupsOfNodes.first(few); i < groupsOfNodes.end(few) && from < to; i++) {
            int group = groupsOfNodes.value(i);
            from = groupsOfNodes.seek(from, to, group);
            if (from < to && groupsOfNodes.value(from) == group) {
                tally[2 * group] += last < bounds[2 * group] || first > bounds[2 * group + 1]
                        ? 0
                        : groups[group].episodes().overlap(first, last);
                tally[2 * group + 1] = Math.addExact(tally[2 * group + 1], last - first + 1);
            }
        }
    }
}
