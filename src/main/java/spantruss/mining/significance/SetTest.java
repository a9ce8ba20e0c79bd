package spantruss.mining.significance;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Works out the {@code pValue} of sets of nodes. The members are taken from the one with the most occasions to the one with
 * the fewest, and each is measured against those before it.
 *
 * <p>A hub may be in thousands of sets, and is then the first of each. So the sets are sorted by their members in that
 * order, and a thread keeps what one set has in common with the next instead of starting anew.
 */
final class SetTest {
    private final Occasions occasions;
    private final OccasionsByNode byNode;
    private final Company company;

    /** The members of the company, in the order in which they joined. */
    private final IntArrayList joined = new IntArrayList();

    /** For each of them, the evidence of all up to it. */
    private final DoubleArrayList evidenceUpTo = new DoubleArrayList();

    private SetTest(Occasions occasions, OccasionsByNode byNode, PeakCharge scratch) {
        this.occasions = occasions;
        this.byNode = byNode;
        this.company = occasions.newCompany(byNode, false, scratch);
    }

    /** The {@code pValue} of each set. {@code byNode} must list the occasions of all their members. */
    static double[] pValues(int[][] sets, Occasions occasions, OccasionsByNode byNode, Job job) {
        int[][] ordered = new int[sets.length][];
        job.forEachWithScratch(
                "ordering members", sets.length, unused -> set -> ordered[set] = busiestFirst(sets[set], byNode));
        int[] order = IntStream.range(0, sets.length).toArray();
        IntArrays.mergeSort(order, (one, other) -> {
            job.checkpoint(one + 1L);
            return Arrays.compare(ordered[one], ordered[other]);
        });
        double[] pValues = new double[sets.length];
        job.forEachWithScratch("testing for luck", sets.length, scratch -> {
            SetTest test = new SetTest(occasions, byNode, scratch);
            return i -> pValues[order[i]] = test.pValue(ordered[order[i]]);
        });
        return pValues;
    }

    /** The members that have an occasion. */
    private static int[] busiestFirst(int[] set, OccasionsByNode byNode) {
        return Arrays.stream(set)
                .filter(node -> byNode.size(node) > 0)
                .mapToLong(node -> Pairs.of(Integer.MAX_VALUE - byNode.size(node), node))
                .sorted()
                .mapToInt(Pairs::low)
                .toArray();
    }

    private double pValue(int[] members) {
        int steps = members.length - 1;
        if (steps < 1) {
            return 1;
        }
        int common = 0;
        while (common < Math.min(steps, joined.size()) && joined.getInt(common) == members[common]) {
            common++;
        }
        while (joined.size() > common) {
            company.remove(joined.popInt());
            evidenceUpTo.popDouble();
        }
        for (int i = common; i < steps; i++) {
            evidenceUpTo.add(evidenceWith(members[i]));
            company.add(members[i]);
            joined.add(members[i]);
        }
        return bound(evidenceWith(members[steps]), steps, occasions.activeNodes());
    }

    private double evidenceWith(int node) {
        return joined.isEmpty()
                ? 0
                : evidenceUpTo.topDouble() + company.measure(node, byNode).evidence();
    }

    /**
     * The evidence of a given set is at most a sum of {@code steps} exponential variables, which bounds its tail. The set
     * was picked by a search, so that is multiplied by the number of sets of its size, and by this size's part of all sizes.
     */
    private static double bound(double evidence, int steps, int nodes) {
        if (evidence <= steps) {
            return 1;
        }
        double log =
                steps - evidence + steps * StrictMath.log(evidence / steps) + StrictMath.log(steps * (steps + 1.0));
        for (int member = 0; member <= steps; member++) {
            log += StrictMath.log((nodes - member) / (member + 1.0));
        }
        return Math.min(1, StrictMath.exp(log));
    }
}
