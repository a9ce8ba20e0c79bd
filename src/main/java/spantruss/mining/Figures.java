package spantruss.mining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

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

    /**
     * Sorts a list by an order that begins with {@link #descending} on a figure. Comparing objects that
     * lie all over the heap is slow, so a radix sort goes by the figure, and the order decides only among those that are close.
     */
    public static <T> void sort(List<T> all, ToDoubleFunction<T> figure, Comparator<T> order, Job job) {
        try (PeakCharge scratch = job.peakCharge()) {
            scratch.another().cover(8L * all.size());
            RadixSort sort = new RadixSort(scratch, job);
            long[] keys = sort.keys(all.size(), true);
            for (int i = 0; i < all.size(); i++) {
                job.checkpoint(i);
                // The bits of floats that are not negative are in the order of their values.
                float rounded = (float) Math.rint(Math.max(0, figure.applyAsDouble(all.get(i))) * 1e6);
                keys[i] = (long) Integer.MAX_VALUE - Float.floatToIntBits(rounded);
                sort.payload()[i] = i;
            }
            keys = sort.sort(all.size(), true);
            List<T> unsorted = new ArrayList<>(all);
            Comparator<T> stoppable = job.stoppable(order);
            for (int from = 0, to = 0; from < all.size(); from = to) {
                for (; to < all.size() && keys[to] == keys[from]; to++) {
                    job.checkpoint(to);
                    all.set(to, unsorted.get(sort.payload()[to]));
                }
                if (to - from > 1) {
                    all.subList(from, to).sort(stoppable);
                }
            }
        }
    }

    /** A bound on a chance, given its logarithm. It is at most 1, and never 0, so that rounding it up shows it as small and not as impossible. */
    public static double chance(double logarithm) {
        return logarithm >= 0 ? 1 : Math.max(Double.MIN_VALUE, Math.exp(logarithm));
    }
}
