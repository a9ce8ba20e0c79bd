package spantruss.arrays;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * A stable sort of non-negative longs, each of which may carry an int, its <em>payload</em>. An instance keeps its
 * buffers from one sort to the next.
 *
 * <p>It sorts by the least significant digit first, and makes passes only over the bits that the keys use, so it takes
 * linear time. The JDK's sorts of primitives gain nothing from keys that use few bits, and are not stable. With them,
 * sorting would take most of a call's computing time.
 */
public final class RadixSort {
    private static final int MAX_DIGIT_BITS = 12;

    private static final int LIBRARY_SORT_BELOW = 1 << 20;

    private static final int LIBRARY_SORT_OF_A_RANGE_BELOW = 64;

    private final PeakCharge peakCharge;
    private final Job job;
    private int[] counts = new int[0];
    private long[] keys = new long[0];
    private long[] spareKeys = keys;
    private int[] payload = new int[0];
    private int[] sparePayload = payload;

    public RadixSort(PeakCharge peakCharge, Job job) {
        this.peakCharge = peakCharge;
        this.job = job;
    }

    public static int bitsFor(long greatest) {
        return 64 - Long.numberOfLeadingZeros(greatest);
    }

    /**
     * Sorts the first {@code count} keys. Only short arrays go to {@link Arrays#sort}, because that method cannot be
     * interrupted when the user stops the call.
     */
    public static void sortInPlace(long[] keys, int count, Job job) {
        if (count < LIBRARY_SORT_BELOW) {
            Arrays.sort(keys, 0, count);
            return;
        }
        try (PeakCharge scratch = job.peakCharge()) {
            RadixSort sort = new RadixSort(scratch, job);
            System.arraycopy(keys, 0, sort.keys(count, false), 0, count);
            System.arraycopy(sort.sort(count, false), 0, keys, 0, count);
        }
    }

    /** Sorts the first {@code count} keys, which must not be negative. */
    public static void sortInPlace(int[] keys, int count, Job job) {
        if (count < LIBRARY_SORT_BELOW) {
            Arrays.sort(keys, 0, count);
            return;
        }
        try (IdBag wide = new IdBag(job)) {
            Arrays.stream(keys, 0, count).forEach(wide::add);
            long[] sorted = wide.sorted();
            for (int i = 0; i < count; i++) {
                keys[i] = (int) sorted[i];
            }
        }
    }

    /** Sorts the values in {@code [from, to)}, which must not be negative, with this instance's buffers. */
    public void sortRange(int[] values, int from, int to) {
        if (to - from < LIBRARY_SORT_OF_A_RANGE_BELOW) {
            Arrays.sort(values, from, to);
            return;
        }
        long[] wide = keys(to - from, false);
        for (int i = from; i < to; i++) {
            wide[i - from] = values[i];
        }
        wide = sort(to - from, false);
        for (int i = from; i < to; i++) {
            values[i] = (int) wide[i - from];
        }
    }

    /**
     * Returns the numbers from 0 to {@code count - 1} in the order of their keys. The keys may be negative, but must
     * lie within 2^63 of each other. The returned array may be longer than {@code count}, and is valid until the next
     * sort.
     */
    public int[] order(int count, IntToLongFunction key) {
        keys(count, true);
        long least = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            keys[i] = key.applyAsLong(i);
            payload[i] = i;
            least = Math.min(least, keys[i]);
        }
        for (int i = 0; i < count; i++) {
            keys[i] -= least;
        }
        sort(count, true);
        return payload;
    }

    /**
     * Returns the array that the caller fills with {@code count} keys before sorting. If the buffers have to grow for
     * that, the keys and the payload that they held are lost.
     */
    public long[] keys(int count, boolean withPayload) {
        if (keys.length < count || (withPayload && payload.length < count)) {
            int capacity = count + count / 8;
            // Two arrays of longs for the keys, and two of ints for the payload.
            peakCharge.cover((withPayload ? 24L : 16L) * capacity);
            keys = new long[capacity];
            spareKeys = new long[capacity];
            payload = new int[withPayload ? capacity : 0];
            sparePayload = new int[payload.length];
        }
        return keys;
    }

    /**
     * The int that goes with each key. Fill the array before sorting, and call this method again afterwards, because
     * sorting swaps the array with a spare one.
     */
    public int[] payload() {
        return payload;
    }

    /** Sorts the first {@code count} keys, and returns the array that now holds them. */
    public long[] sort(int count, boolean withPayload) {
        return sort(0, count, withPayload);
    }

    /** As {@link #sort}, for keys without a payload whose lowest bits ascend already, such as an index. That spares passes. */
    public long[] sortAbove(int lowestBits, int count) {
        if (count >= LIBRARY_SORT_OF_A_RANGE_BELOW) {
            return sort(lowestBits, count, false);
        }
        Arrays.sort(keys, 0, count);
        return keys;
    }

    private long[] sort(int skippedBits, int count, boolean withPayload) {
        long used = 0;
        for (int i = 0; i < count; i++) {
            used |= keys[i];
        }
        int bits = bitsFor(used >>> skippedBits);
        int widest = Math.min(MAX_DIGIT_BITS, bitsFor(count | 15));
        int passes = (bits + widest - 1) / widest;
        for (int pass = 0; pass < passes; pass++) {
            job.checkpoint();
            int width = (bits + passes - 1) / passes;
            distribute(count, skippedBits + pass * width, (1 << width) - 1, withPayload);
        }
        return keys;
    }

    private void distribute(int count, int shift, int mask, boolean withPayload) {
        long[] from = keys;
        long[] to = spareKeys;
        int[] next = digitOffsets(count, shift, mask);
        if (withPayload) {
            int[] fromPayload = payload;
            int[] toPayload = sparePayload;
            for (int i = 0; i < count; i++) {
                int target = next[(int) (from[i] >>> shift) & mask]++;
                to[target] = from[i];
                toPayload[target] = fromPayload[i];
            }
            payload = toPayload;
            sparePayload = fromPayload;
        } else {
            for (int i = 0; i < count; i++) {
                long key = from[i];
                to[next[(int) (key >>> shift) & mask]++] = key;
            }
        }
        keys = to;
        spareKeys = from;
    }

    private int[] digitOffsets(int count, int shift, int mask) {
        if (counts.length <= mask) {
            counts = new int[mask + 1];
        }
        int[] offsets = counts;
        long[] from = keys;
        Arrays.fill(offsets, 0, mask + 1, 0);
        for (int i = 0; i < count; i++) {
            offsets[(int) (from[i] >>> shift) & mask]++;
        }
        int before = 0;
        for (int digit = 0; digit <= mask; digit++) {
            int here = offsets[digit];
            offsets[digit] = before;
            before += here;
        }
        return offsets;
    }
}
