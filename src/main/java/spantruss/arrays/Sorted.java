package spantruss.arrays;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Helpers for ascending arrays that may hold a value more than once. The library's binary search is of no use for
 * finding the first of such values, because it may return any of them.
 */
public final class Sorted {
    private Sorted() {}

    /** The first index in {@code [from, to)} that passes the test, or {@code to}. All after it must pass too. */
    public static int firstWhere(int from, int to, IntPredicate test) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The first index in {@code [from, to)} whose value is at least the wanted one, or {@code to}. */
    public static int firstAtLeast(long[] values, int from, int to, long wanted) {
        return firstWhere(from, to, i -> values[i] >= wanted);
    }

    /**
     * The first index in {@code [from, to)} whose value is at least the wanted one, or {@code to}. It searches from
     * {@code from} in doubling strides, and so is quickest when the answer is near {@code from}.
     */
    public static int firstAtLeast(int[] values, int from, int to, int wanted) {
        int low = from;
        int stride = 1;
        while (stride < to - low && values[low + stride] < wanted) {
            low += stride;
            stride *= 2;
        }
        int high = low + Math.min(stride, to - low);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The index after the last value that equals the one at {@code from}, and at most {@code to}. */
    public static int endOfRun(int[] values, int from, int to) {
        return from + 1 == to || values[from + 1] != values[from]
                ? from + 1
                : firstAtLeast(values, from + 1, to, values[from] + 1);
    }

    /**
     * Replaces each count by the running total up to and including it. If {@code counts[key]} was the number of entries
     * with that key, it becomes the index at which those entries end in an array sorted by key.
     */
    public static void addUp(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    /** A copy of the ascending values without their repeats. */
    public static long[] distinct(long[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> i == 0 || values[i] != values[i - 1])
                .mapToLong(i -> values[i])
                .toArray();
    }
}
