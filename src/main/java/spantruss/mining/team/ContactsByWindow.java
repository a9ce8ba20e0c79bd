package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Limits;
import spantruss.arrays.RadixSort;
import spantruss.graph.ContactWalk;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;
import spantruss.time.Grid;

/** The contacts of each window that has any. An interval is listed once in each of its windows. */
final class ContactsByWindow implements AutoCloseable {
    private final long lastWindow;
    private final PeakCharge memory;
    private final long[] windows;
    private final int[] start;
    private long[] keys;
    private double[] weights;
    private long count;
    private long repeats;

    /** Packs the two nodes of a contact, or its node and its item, into one long. */
    interface Key {
        long of(int node, int other);
    }

    /** Intervals are cut at {@code lastWindow}. */
    ContactsByWindow(ContactWalk contacts, Key key, boolean keepsWeights, long lastWindow, Job job) {
        this.lastWindow = lastWindow;
        this.memory = job.peakCharge();
        job.begin("dealing ties into windows", 2);
        refuseUnlessTheyFit(contacts, job);
        try (DenseIds seen = new DenseIds(job, "windows");
                PeakCharge counters = job.peakCharge()) {
            IntArrayList counts = new IntArrayList();
            contacts.forEach((node, other, first, last, weight) -> {
                for (long window = first; window <= Math.min(last, lastWindow); window++) {
                    job.checkpoint(window - first + 1);
                    int id = seen.idOf(window);
                    if (id == counts.size()) {
                        counters.cover(36L * (id | 255));
                        counts.add(0);
                    }
                    counts.elements()[id]++;
                }
            });
            job.advance(1);
            job.charge(12L * seen.size());
            windows = new long[seen.size()];
            start = new int[seen.size() + 1];
            int[] order = new RadixSort(counters, job).order(seen.size(), seen::key);
            int[] next = counts.elements();
            for (int i = 0; i < windows.length; i++) {
                windows[i] = seen.key(order[i]);
                start[i + 1] = start[i] + next[order[i]];
                next[order[i]] = start[i];
            }
            memory.cover((keepsWeights ? 16 : 8) * count);
            keys = new long[(int) count];
            weights = new double[keepsWeights ? keys.length : 0];
            contacts.forEach((node, other, first, last, weight) -> {
                for (long window = first; window <= Math.min(last, lastWindow); window++) {
                    job.checkpoint(window - first + 1);
                    int at = next[seen.find(window)]++;
                    keys[at] = key.of(node, other);
                    if (keepsWeights) {
                        weights[at] = weight;
                    }
                }
            });
        } catch (MemoryRefusedException e) {
            throw explain(e);
        }
    }

    // The number of windows in an interval is a subtraction, so the total is known before any is listed. A call whose
    // intervals could never fit the memory is thus refused at once.
    private void refuseUnlessTheyFit(ContactWalk contacts, Job job) {
        long[] longest = {0};
        contacts.forEach((node, other, first, last, weight) -> {
            long length = Math.max(0, Math.min(last, lastWindow) - first + 1);
            longest[0] = Math.max(longest[0], length);
            count = Math.min(Grid.MAX_WINDOW, count + length);
            repeats = Math.min(Grid.MAX_WINDOW, repeats + Math.max(0, length - 1));
        });
        if (count > Limits.MAX_CONTACTS) {
            throw explain(new MemoryRefusedException(
                    "The ties fill too many windows",
                    String.format(
                            Locale.ROOT,
                            "one call takes at most %,d ties in all windows together",
                            Limits.MAX_CONTACTS),
                    ""));
        }
        try {
            job.peakCharge(8 * count + WindowShares.FIXED_BYTES * longest[0]).close();
        } catch (MemoryRefusedException e) {
            throw explain(e);
        }
    }

    /** If long intervals are the reason why memory ran out, adds advice about them to the error. */
    MemoryRefusedException explain(MemoryRefusedException refusal) {
        return 2 * repeats <= count
                ? refusal
                : refusal.advisingFirst(String.format(
                        Locale.ROOT,
                        "For teams an interval counts in each of its windows, which makes %,d ties. Take a longer window, or a shorter period with from and to.",
                        count));
    }

    /** The windows that have a contact, ascending. The other methods name a window by its index in this array. */
    long[] windows() {
        return windows;
    }

    int size(int window) {
        return start[window + 1] - start[window];
    }

    long key(int window, int contact) {
        return keys[start[window] + contact];
    }

    double weight(int window, int contact) {
        return weights.length == 0 ? 1 : weights[start[window] + contact];
    }

    @Override
    public void close() {
        keys = new long[0];
        weights = new double[0];
        memory.close();
    }
}
