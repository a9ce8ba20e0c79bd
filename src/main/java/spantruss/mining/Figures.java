package spantruss.mining;

/**
 * Compares floating-point sums with a tolerance. Sums that are mathematically equal can differ in their last bits,
 * depending on the order in which their terms were added, and results must not depend on that order.
 */
public final class Figures {
    private static final double TOLERANCE = 1e-9;

    private Figures() {}

    public static boolean isAbove(double one, double other) {
        return one > other + TOLERANCE * Math.max(1, other);
    }

    /**
     * A comparison that sorts the higher number first, and treats numbers as equal if they round to the same six
     * decimals.
     */
    public static int descending(double one, double other) {
        return Double.compare(Math.rint(other * 1e6), Math.rint(one * 1e6));
    }

    /** A bound on a chance, given its logarithm. It is at most 1, and never 0, so that rounding it up shows it as small and not as impossible. */
    public static double chance(double logarithm) {
        return logarithm >= 0 ? 1 : Math.max(Double.MIN_VALUE, Math.exp(logarithm));
    }
}
