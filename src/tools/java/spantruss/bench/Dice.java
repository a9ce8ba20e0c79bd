package spantruss.bench;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded draws from the distributions that the generators use. */
final class Dice {
    private final SplittableRandom random = new SplittableRandom(1);

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Below the bound, and the more often low the higher the power. */
    int favouringLow(int bound, double power) {
        return (int) (bound * Math.pow(random.nextDouble(), power));
    }

    int exponential(double mean) {
        return (int) (mean * random.nextExponential());
    }

    int logNormal(double mean, double spread) {
        return (int) Math.exp(random.nextGaussian(mean, spread));
    }

    /** At least 1, and above x with the chance x to the power of minus {@code shape}. */
    double pareto(double shape) {
        return Math.pow(1 - random.nextDouble(), -1 / shape);
    }

    /** An index, drawn by weights that are given as their running totals. */
    int weighted(double[] totals) {
        int found = Arrays.binarySearch(totals, random.nextDouble(totals[totals.length - 1]));
        return found < 0 ? -found - 1 : found;
    }

    /** At least 1, with a tail that falls as the cube. */
    int heavyTailed() {
        return (int) Math.min(1e6, 0.35 + 0.65 / Math.sqrt(1 - random.nextDouble()));
    }

    /** By Jöhnk's method. */
    double beta(double a, double b) {
        while (true) {
            double x = Math.pow(random.nextDouble(), 1 / a);
            double y = Math.pow(random.nextDouble(), 1 / b);
            if (x + y <= 1 && x + y > 0) {
                return x / (x + y);
            }
        }
    }
}
