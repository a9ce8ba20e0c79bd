package spantruss.mining.significance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import spantruss.job.PeakCharge;
import spantruss.mining.occasion.NodeRecord;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.SetTally;

/**
 * Gives a tally of any set, by changing one that holds much the same. A hub may be in every set that a thread is given, and
 * adding it each time would cost far more than all the rest. So the sets without the hub get a second tally, and the first
 * keeps it. One instance serves one thread.
 */
final class Tallies {
    /** Nodes are worth keeping in a tally if taking them out costs this many steps, and this many times the set that is asked for. */
    private static final int LEAST_COST_TO_KEEP = 2048;

    private static final int FAR_MORE = 8;

    private final OccasionIndex index;
    private final PeakCharge scratch;
    private final SetTally first;
    private @Nullable SetTally second;

    Tallies(OccasionIndex index, PeakCharge scratch) {
        this.index = index;
        this.scratch = scratch;
        this.first = index.newTally(scratch);
    }

    /** A tally of these nodes, which must ascend and have occasions. It is valid until the next call. */
    SetTally holding(int[] set) {
        long cost = costToChange(first, set);
        if (second == null && isFarMore(cost - costOf(set), costOf(set))) {
            second = index.newTally(scratch);
        }
        SetTally tally = second != null && costToChange(second, set) < cost ? second : first;
        for (int node : tally.members()) {
            if (Arrays.binarySearch(set, node) < 0) {
                tally.remove(node);
            }
        }
        for (int node : set) {
            if (!tally.contains(node)) {
                tally.add(node);
            }
        }
        return tally;
    }

    /** The record of each member against the others. */
    NodeRecord[] measureMembers(int[] set) {
        NodeRecord[] records = new NodeRecord[set.length];
        long cost = costOf(set);
        SetTally tally = holding(set);
        int hub = -1;
        for (int i = 0; i < set.length; i++) {
            if (isFarMore(index.costOf(set[i]), cost - index.costOf(set[i]))) {
                hub = i;
            } else {
                records[i] = tally.measureMember(set[i]);
            }
        }
        if (hub >= 0) {
            int node = set[hub];
            records[hub] = holding(
                            Arrays.stream(set).filter(other -> other != node).toArray())
                    .measure(node);
        }
        return records;
    }

    private static boolean isFarMore(long cost, long other) {
        return cost > LEAST_COST_TO_KEEP && cost > FAR_MORE * other;
    }

    private long costOf(int[] set) {
        long cost = 0;
        for (int node : set) {
            cost += index.costOf(node);
        }
        return cost;
    }

    private long costToChange(SetTally tally, int[] set) {
        long cost = costOf(tally.members());
        for (int node : set) {
            cost += tally.contains(node) ? -index.costOf(node) : index.costOf(node);
        }
        return cost;
    }
}
