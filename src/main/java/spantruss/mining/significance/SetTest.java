package spantruss.mining.significance;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.SetTally;

/**
 * Works out the {@code pValue} of one set after another. The members are taken from the one with the most occasions to the
 * one with the fewest, and each is measured against those before it. One test serves one thread.
 *
 * <p>A hub may be in thousands of sets, and is then the first of each. So the test keeps what one set has in common with the
 * next instead of starting anew, and {@link #inOrder} puts such sets side by side.
 */
public final class SetTest {
    /**
     * How far a set is from luck.
     *
     * @param logPValue the natural logarithm, which does not underflow
     * @param inconclusive whether the set does not stand out, and was compared mainly with itself
     */
    public record Outcome(double logPValue, boolean inconclusive) {
        public double pValue() {
            return Figures.chance(logPValue);
        }
    }

    private final Occasions occasions;
    private final SetTally tally;

    /** The members of the tally, in the order in which they joined. */
    private final IntArrayList joined = new IntArrayList();

    /** For each of them, the evidence of all up to it. */
    private final DoubleArrayList evidenceUpTo = new DoubleArrayList();

    SetTest(OccasionIndex index, PeakCharge scratch) {
        this.occasions = index.occasions();
        this.tally = index.newTally(scratch);
    }

    /** The tally, which holds the members of the set that was tested last. */
    SetTally tally() {
        return tally;
    }

    /** The members that have an occasion, in the order in which they are tested. */
    static int[] busiestFirst(int[] set, Occasions occasions) {
        long[] keys = new long[set.length];
        int count = 0;
        for (int node : set) {
            keys[count] = occasions.busiestFirst(node);
            count += occasions.countOf(node) > 0 ? 1 : 0;
        }
        Arrays.sort(keys, 0, count);
        int[] members = new int[count];
        Arrays.setAll(members, i -> Pairs.low(keys[i]));
        return members;
    }

    /** The indexes of the sets, such that those with the same busiest members follow each other. */
    static int[] inOrder(int[][] sets, Occasions occasions, Job job) {
        int[][] ordered = new int[sets.length][];
        job.forEachWithScratch(
                "ordering members", sets.length, unused -> set -> ordered[set] = busiestFirst(sets[set], occasions));
        int[] order = IntStream.range(0, sets.length).toArray();
        IntArrays.mergeSort(order, (one, other) -> {
            job.checkpoint(one + 1L);
            return Arrays.compare(ordered[one], ordered[other]);
        });
        return order;
    }

    Outcome test(int[] set) {
        int[] members = busiestFirst(set, occasions);
        int common = 0;
        while (common < Math.min(members.length, joined.size()) && joined.getInt(common) == members[common]) {
            common++;
        }
        while (joined.size() > common) {
            tally.remove(joined.popInt());
            evidenceUpTo.popDouble();
        }
        for (int i = common; i < members.length; i++) {
            evidenceUpTo.add(
                    i == 0
                            ? 0
                            : evidenceUpTo.topDouble()
                                    + tally.measure(members[i]).evidence());
            tally.add(members[i]);
            joined.add(members[i]);
        }
        double logPValue =
                members.length < 2 ? 0 : logBound(evidenceUpTo.topDouble(), members.length, occasions.activeNodes());
        return new Outcome(
                logPValue, Figures.chance(logPValue) > PValues.STANDS_OUT && tally.hasMostOccasionsOfItsCells());
    }

    /**
     * The logarithm of the {@code pValue} of a set with this much evidence. That of a given set is at most a sum of one
     * exponential variable for each member but the first, which bounds its tail. The set was picked by a search, so that is
     * multiplied by the number of sets of its size, and by this size's part of all sizes.
     */
    public static double logBound(double evidence, int members, int nodes) {
        int steps = members - 1;
        if (evidence <= steps) {
            return 0;
        }
        double log = steps - evidence + steps * Math.log(evidence / steps) + Math.log(steps * (steps + 1.0));
        for (int member = 0; member < members; member++) {
            log += Math.log((nodes - member) / (member + 1.0));
        }
        return Math.min(0, log);
    }
}
