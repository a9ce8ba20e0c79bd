package spantruss.arrays;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Numbers arranged by a small key, such as the groups of each node. It is a counting sort into one array, which takes
 * far less memory than a list for each key and can be charged before it is made.
 *
 * <p>The values of a key lie at the positions from {@link #first} up to {@link #end}, in the order in which they were
 * given.
 */
public final class KeyIndex implements AutoCloseable {
    /** Gives the entries. It is asked twice, to count them and to place them, and must give the same ones both times. */
    public interface Source {
        void giveTo(Sink sink);
    }

    /** Takes one entry. */
    public interface Sink {
        void add(int key, int value);
    }

    private final PeakCharge memory;
    private final int[] starts;
    private final int[] values;
    private long steps;

    /** Indexes entries whose keys are below {@code keyCount}. */
    public KeyIndex(int keyCount, Source source, Job job) {
        this.memory = job.peakCharge(Integer.BYTES * (keyCount + 2L));
        // A key is counted two places to its right. Placing its values then moves the entry one place to its right
        // from the key's start to its end, which is the start of the next key.
        this.starts = new int[keyCount + 2];
        source.giveTo((key, value) -> {
            job.checkpoint(++steps);
            starts[key + 2]++;
        });
        Limits.check(steps, 2L * Limits.MAX_CONTACTS, "members of all results together");
        Sorted.addUp(starts);
        memory.cover(Integer.BYTES * (starts.length + steps));
        this.values = new int[(int) steps];
        source.giveTo((key, value) -> {
            job.checkpoint(++steps);
            values[starts[key + 1]++] = value;
        });
    }

    /** Indexes the numbers below {@code count} by their keys. A number whose key is negative is left out. */
    public static KeyIndex of(int keyCount, int count, IntUnaryOperator keyOf, Job job) {
        return new KeyIndex(
                keyCount,
                sink -> {
                    for (int value = 0; value < count; value++) {
                        job.checkpoint(value);
                        int key = keyOf.applyAsInt(value);
                        if (key >= 0) {
                            sink.add(key, value);
                        }
                    }
                },
                job);
    }

    public int keyCount() {
        return starts.length - 2;
    }

    public int first(int key) {
        return starts[key];
    }

    public int end(int key) {
        return starts[key + 1];
    }

    public int size(int key) {
        return end(key) - first(key);
    }

    public int value(int position) {
        return values[position];
    }

    public int[] values(int key) {
        return Arrays.copyOfRange(values, first(key), end(key));
    }

    /** Sorts the values of one key. Those that the order takes as equal stay as they were. */
    public void sortValues(int key, IntComparator order) {
        if (size(key) > 1) {
            int[] own = values(key);
            IntArrays.mergeSort(own, order);
            System.arraycopy(own, 0, values, first(key), own.length);
        }
    }

    /** The first position in {@code [from, to)} whose value is at least the wanted one. The values must ascend. */
    public int seek(int from, int to, int wanted) {
        return Sorted.firstAtLeast(values, from, to, wanted);
    }

    /** Whether the key has this value. Its values must ascend. */
    public boolean has(int key, int value) {
        return Arrays.binarySearch(values, first(key), end(key), value) >= 0;
    }

    @Override
    public void close() {
        memory.close();
    }
}
