package spantruss.mining.occasion;

import java.util.Arrays;
import spantruss.arrays.RadixSort;
import spantruss.mining.Figures;

/** How often a node was with some others, and how often luck would have put it there, for each company that is counted. */
public final class NodeRecord {
    /** The record of a node that has no occasion. */
    public static final NodeRecord NONE = new NodeRecord(0, new int[1], new double[1]);

    private static final double ROUNDING = 1e-9;

    private final int occasions;
    private final int[] together;
    private final double[] expected;
    private final int bestLevel;
    private final double bestEvidence;

    /** The two arrays go by level, and are not copied. */
    NodeRecord(int occasions, int[] together, double[] expected) {
        this.occasions = occasions;
        this.together = together;
        this.expected = expected;
        int best = 0;
        double most = evidence(occasions, together[0], expected[0]);
        // A higher company tells only if it happened twice.
        for (int level = 1; level < together.length && together[level] >= 2; level++) {
            double evidence = evidence(occasions, together[level], expected[level]);
            if (Figures.descending(evidence, most) < 0) {
                best = level;
                most = evidence;
            }
        }
        this.bestLevel = best;
        this.bestEvidence = most;
    }

    /** Luck gives so many occasions together with a chance of at most exp(-evidence), by Hoeffding's bound. */
    static double evidence(int occasions, int together, double expected) {
        if (together <= expected + ROUNDING) {
            return 0;
        }
        int apart = occasions - together;
        return together * Math.log(together / expected)
                + (apart == 0 ? 0 : apart * Math.log(apart / (occasions - expected)));
    }

    /** How many of the companies 1, 2, 3, 4, 8, 16, … are at most this number. */
    static int levelsUpTo(int company) {
        return company <= 4 ? company : 1 + RadixSort.bitsFor(company);
    }

    public int occasions() {
        return occasions;
    }

    /** How many of its occasions are beside at least one of the others. */
    public int together() {
        return together[0];
    }

    public double expected() {
        return expected[0];
    }

    /** The company that tells most, and the smallest of equals. */
    public int company() {
        return bestLevel < 4 ? bestLevel + 1 : 1 << (bestLevel - 1);
    }

    /** How many of its occasions are beside at least so many of the others. */
    public int inCompany() {
        return together[bestLevel];
    }

    public double expectedInCompany() {
        return expected[bestLevel];
    }

    /** The evidence in that company, without the price of having tried several. */
    public double evidenceInCompany() {
        return bestEvidence;
    }

    /** The evidence, less the price of having tried several companies. */
    public double evidence() {
        return together.length == 1 ? Math.max(0, bestEvidence) : Math.max(0, bestEvidence - Math.log(together.length));
    }

    /** The node was picked from so many, so the bound is multiplied by their number. One occasion together is never evidence. */
    public double pValue(int nodes) {
        return together[0] < 2 ? 1 : Figures.chance(Math.log(nodes) - evidence());
    }

    /** How many times as often as expected it was in the company of this level. */
    double ratio(int level) {
        return together[level] == 0 ? 0 : together[level] / expected[level];
    }

    double expected(int level) {
        return expected[level];
    }

    /** The record of the same node if luck gave so many times as much, by level. */
    public NodeRecord lifted(double[] lifts) {
        double[] higher = new double[expected.length];
        Arrays.setAll(higher, level -> Math.min(occasions, lifts[level] * expected[level]));
        return new NodeRecord(occasions, together, higher);
    }
}
