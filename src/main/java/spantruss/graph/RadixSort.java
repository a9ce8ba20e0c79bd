package spantruss.graph;

import java.util.Arrays;
import spantruss.job.Allowance;
import spantruss.job.Job;

/**
 * A stable sort of non-negative longs, with an optional int beside each, in buffers that are used again.
 *
 * <p>It sorts least significant digit first and reads only the bits in use. The library sorts work in place on all 64
 * bits, are not stable, and would take most of a call's computing time.
 */
public final class RadixSort {
    private static final int MAX_DIGIT_BITS = 12;
    private static final int INSERTION_SORT_BELOW = 32;
    private static final int LIBRARY_SORT_BELOW = 1 << 20;

    private final Allowance allowance;
    private final Job job;
    private int[] counts = new int[0];
    private long[] keys = new long[0];
    private long[] spareKeys = keys;
    private int[] payload = new int[0];
    private int[] sparePayload = payload;

    public RadixSort(Allowance allowance, Job job) {
        this.allowance = allowance;
        this.job = job;
    }

    static int bitsFor(long greatest) {
        return 64 - Long.numberOfLeadingZeros(greatest);
    }

    /** Sorts the first {@code count} keys. The library's sort cannot be stopped, so it gets only what it ends quickly. */
    public static void sortInPlace(long[] keys, int count, Job job) {
        if (count < LIBRARY_SORT_BELOW) {
            Arrays.sort(keys, 0, count);
            return;
        }
        try (Allowance scratch = job.allowance()) {
            RadixSort sort = new RadixSort(scratch, job);
            System.arraycopy(keys, 0, sort.keys(count, false), 0, count);
            System.arraycopy(sort.sort(count, false), 0, keys, 0, count);
        }
    }

    /** The array to fill with keys. Growing it discards both keys and payload. */
    public long[] keys(int count, boolean withPayload) {
        if (keys.length < count || (withPayload && payload.length < count)) {
            int capacity = count + count / 8;
            allowance.cover((withPayload ? 24L : 16L) * capacity);
            keys = new long[capacity];
            spareKeys = new long[capacity];
            payload = new int[withPayload ? capacity : 0];
            sparePayload = new int[payload.length];
        }
        return keys;
    }

    /** The payload: fill it before sorting, and ask for it again afterwards. */
    public int[] payload() {
        return payload;
    }

    /** Sorts the first {@code count} keys, and returns the array that now holds them. */
    public long[] sort(int count, boolean withPayload) {
        if (count < INSERTION_SORT_BELOW) {
            insertionSort(count, withPayload);
            return keys;
        }
        long used = 0;
        for (int i = 0; i < count; i++) {
            used |= keys[i];
        }
        int bits = bitsFor(used);
        int widest = Math.min(MAX_DIGIT_BITS, bitsFor(count));
        int passes = (bits + widest - 1) / widest;
        for (int pass = 0; pass < passes; pass++) {
            job.checkpoint();
            int width = (bits + passes - 1) / passes;
            distribute(count, pass * width, (1 << width) - 1, withPayload);
        }
        return keys;
    }

    /** Sorts keys without payload, and returns a new array that has each once. */
    long[] distinct(int count) {
        long[] sorted = sort(count, false);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || sorted[i] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[i];
            }
        }
        return Arrays.copyOf(sorted, distinct);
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

    private void insertionSort(int count, boolean withPayload) {
        for (int i = 1; i < count; i++) {
            for (int j = i; j > 0 && keys[j - 1] > keys[j]; j--) {
                long key = keys[j];
                keys[j] = keys[j - 1];
                keys[j - 1] = key;
                if (withPayload) {
                    int carried = payload[j];
                    payload[j] = payload[j - 1];
                    payload[j - 1] = carried;
                }
            }
        }
    }
}
