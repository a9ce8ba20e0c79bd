package spantruss.mining.significance;

import java.util.Arrays;
import java.util.BitSet;
import spantruss.arrays.Pairs;
import spantruss.job.PeakCharge;

/**
 * Some nodes that are taken as given, so that another node can be measured against them. Nodes can join and leave in any
 * order, at a cost of one step for each of their occasions. All state is in whole numbers, so the figures for a company
 * do not depend on how it came about. One company serves one thread.
 */
abstract class Company {
    /** A chance times this, rounded down, is a whole number, and one node's sum of them fits a long. */
    private static final double WHOLE_CHANCE = 0x1p32;

    /** For each cell, how many of its occasions are the members' own or beside one of theirs. */
    final int[] reached;

    /** For each cell, how many of its items or partners are the members'. Empty unless the company allows for hubs. */
    final int[] theirCounterparts;

    private final Occasions all;
    private final OccasionsByNode members;

    /** For each cell, how many of its occasions are the members' own. */
    private final int[] taken;

    /** For each cell, the occasions of the node being measured. It is all zero between uses, or empty. */
    private final int[] own;

    Company(Occasions all, OccasionsByNode members, boolean allowsForHubs, PeakCharge memory) {
        int cells = all.cells.count();
        memory.another().cover((allowsForHubs ? 16L : 8L) * cells);
        this.all = all;
        this.members = members;
        this.reached = new int[cells];
        this.taken = new int[cells];
        this.theirCounterparts = new int[allowsForHubs ? cells : 0];
        this.own = new int[theirCounterparts.length];
    }

    /** Whether an occasion of a node outside the company is beside one of a member. */
    abstract boolean isBeside(int occasion);

    /**
     * Updates {@link #reached} and {@link #theirCounterparts} for an occasion of a node that joins (1) or leaves (-1), and
     * that stands for {@code count} like it.
     */
    abstract void reach(int occasion, int count, int sign);

    final void add(int node) {
        change(node, 1);
    }

    final void remove(int node) {
        change(node, -1);
    }

    void change(int node, int sign) {
        members.forEach(node, (occasion, count) -> {
            taken[all.cell(occasion)] += sign * count;
            reach(occasion, count, sign);
        });
    }

    /** Measures a node that is not in the company. {@code index} must list its occasions. */
    final NodeRecord measure(int node, OccasionsByNode index) {
        int[] together = {0};
        SumOfChances chances = new SumOfChances();
        index.forEach(node, (occasion, count) -> {
            together[0] += isBeside(occasion) ? count : 0;
            chances.add(chance(all.cell(occasion)), count);
        });
        double expected = chances.total();
        return new NodeRecord(
                index.size(node),
                together[0],
                own.length == 0 ? expected : Math.max(expected, expectedOfAHub(node, index)));
    }

    /**
     * For each node outside the company, a figure that its evidence cannot exceed. It takes one pass over the occasions in
     * their order. It rounds each chance down and leaves out the allowance for hubs, both of which only raise the figure.
     */
    final double[] evidenceAtMost(BitSet isMember) {
        int nodes = all.nodes.size();
        all.job.charge(24L * nodes + 8L * reached.length);
        long[] chances = new long[reached.length];
        Arrays.setAll(chances, cell -> (long) (chance(cell) * WHOLE_CHANCE));
        // A node's counts and its sum of chances lie side by side, as the time goes into waiting for memory.
        long[] sums = new long[2 * nodes];
        for (int occasion = 0; occasion < all.size(); occasion++) {
            all.job.checkpoint(occasion);
            int node = all.node(occasion);
            sums[2 * node] += Pairs.of(1, isBeside(occasion) ? 1 : 0);
            sums[2 * node + 1] += chances[all.cell(occasion)];
        }
        double[] figures = new double[nodes];
        for (int node = isMember.nextClearBit(0); node < nodes; node = isMember.nextClearBit(node + 1)) {
            all.job.checkpoint(node);
            long counts = sums[2 * node];
            figures[node] = new NodeRecord(
                            Pairs.high(counts), Pairs.low(counts), (double) sums[2 * node + 1] / WHOLE_CHANCE)
                    .evidence();
        }
        return figures;
    }

    /** The share of a cell's free occasions that are beside one of the company's. */
    private double chance(int cell) {
        return (double) (reached[cell] - taken[cell]) / (all.cells.size(cell) - taken[cell]);
    }

    /**
     * A node that is nearly everywhere has each item or partner once, however large that is. So the more of a cell's
     * counterparts it has, the closer its chance is to the share of those that are the company's.
     */
    private double expectedOfAHub(int node, OccasionsByNode index) {
        index.forEach(node, (occasion, count) -> own[all.cell(occasion)] += count);
        double[] expected = {0};
        index.forEach(node, (occasion, count) -> {
            int cell = all.cell(occasion);
            if (own[cell] > 0) {
                double counterparts = all.cells.counterparts(cell);
                double spread = Math.min(1, own[cell] / counterparts);
                expected[0] +=
                        own[cell] * ((1 - spread) * chance(cell) + spread * theirCounterparts[cell] / counterparts);
                own[cell] = 0;
            }
        });
        return expected[0];
    }
}
