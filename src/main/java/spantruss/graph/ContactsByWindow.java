package spantruss.graph;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;
import spantruss.time.Grid;

/**
 * The contacts of each window that has any. It is a counting sort by window, in which each thread takes a slice of the
 * contacts and has its own counters. Within a window, the contacts keep the order of the walk, whatever the number of
 * threads.
 */
public final class ContactsByWindow implements AutoCloseable {
    /** What the caller will need for a window however few its contacts: several objects and their arrays. */
    public static final int BYTES_PER_WINDOW = 256;

    /** With fewer contacts than this for each rank, counters for several threads would cost more than the contacts. */
    private static final int LEAST_CONTACTS_PER_RANK_FOR_THREADS = 16;

    /**
     * How contacts are listed.
     *
     * @param items null if the contacts join two nodes
     * @param lastWindow an interval is listed in each of its windows up to this one, and always in its first
     */
    public record Layout(IdOrder nodes, @Nullable IdOrder items, boolean weighted, Kinds kinds, long lastWindow) {
        /** Lists each direct contact only in the window in which it starts. */
        public static Layout ofStarts(IdOrder nodes, Kinds kinds) {
            return new Layout(nodes, null, false, kinds, Long.MIN_VALUE);
        }
    }

    private final Layout layout;
    private final WindowAxis axis;
    private final long contactCount;
    private final int lastRank;
    private final int slices;
    private final PeakCharge memory;
    private final Job job;
    private long[] windows = new long[0];
    private int[] start = new int[1];
    private long[] pairs = new long[0];
    private double[] weights = new double[0];
    private long[] kinds = new long[0];
    private long count;

    public ContactsByWindow(ContactWalk contacts, Layout layout, Job job) {
        this.layout = layout;
        this.axis = contacts.axis();
        this.contactCount = contacts.size();
        this.lastRank = axis.floor(layout.lastWindow);
        this.slices = contacts.size() / LEAST_CONTACTS_PER_RANK_FOR_THREADS > axis.size() ? job.concurrency() : 1;
        this.memory = job.peakCharge();
        this.job = job;
        job.begin("dealing ties into windows", 2L * slices);
        try (PeakCharge counters = job.peakCharge()) {
            long counterBytes = (8L * slices + 4) * axis.size();
            counters.cover(counterBytes);
            int[][] starting = new int[slices][axis.size()];
            int[][] ending = new int[slices][axis.size()];
            job.forEach(slices, slices, slice -> {
                contacts.slices().forEach(slice, slices, contact -> {
                    starting[slice][contact.first]++;
                    ending[slice][last(contact)]++;
                });
                job.advance(1);
            });
            int[] windowOfRank = listWindows(starting, ending);
            counters.cover(counterBytes + 4L * slices * windows.length);
            int[][] next = firstPositions(starting, ending, windowOfRank);
            job.forEach(slices, slices, slice -> {
                contacts.slices().forEach(slice, slices, contact -> place(contact, windowOfRank, next[slice]));
                job.advance(1);
            });
        } catch (MemoryRefusedException e) {
            throw withAdvice(e);
        }
    }

    private int last(Contact contact) {
        return Math.max(contact.first, Math.min(contact.last, lastRank));
    }

    /**
     * Finds the windows that have a contact, and returns the index among them of each rank's window. The windows
     * between two ranks are counted by a subtraction before any is listed, so a call whose intervals could never fit
     * the memory is refused at once.
     */
    private int[] listWindows(int[][] starting, int[][] ending) {
        int[] windowOfRank = new int[axis.size() + 1];
        long windowCount = 0;
        long present = 0;
        for (int rank = 0; rank < axis.size(); rank++) {
            job.checkpoint(rank);
            present += sum(starting, rank);
            long atRank = present;
            present -= sum(ending, rank);
            long between = present == 0 ? 0 : axis.window(rank + 1) - axis.window(rank) - 1;
            count = (long) Math.min(Grid.MAX_WINDOW, count + atRank + (double) present * between);
            windowCount += Math.min(1, atRank) + between;
            windowOfRank[rank + 1] = (int) windowCount;
        }
        allocate(windowCount);
        for (int rank = 0; rank < axis.size(); rank++) {
            for (int window = windowOfRank[rank]; window < windowOfRank[rank + 1]; window++) {
                job.checkpoint(window);
                windows[window] = axis.window(rank) + window - windowOfRank[rank];
            }
        }
        return windowOfRank;
    }

    private static long sum(int[][] bySlice, int rank) {
        long sum = 0;
        for (int[] counts : bySlice) {
            sum += counts[rank];
        }
        return sum;
    }

    private void allocate(long windowCount) {
        if (count > Limits.MAX_CONTACTS) {
            throw new MemoryRefusedException(
                    "The ties fill too many windows",
                    String.format(
                            Locale.ROOT,
                            "one call takes at most %,d ties in all windows together",
                            Limits.MAX_CONTACTS),
                    "");
        }
        boolean hasKinds = layout.kinds.areUsed();
        long bytes = 8 * count * (1 + (layout.weighted ? 1 : 0) + (hasKinds ? 1 : 0));
        job.peakCharge(bytes + BYTES_PER_WINDOW * windowCount).close();
        job.charge(12 * windowCount);
        memory.cover(bytes);
        windows = new long[(int) windowCount];
        start = new int[windows.length + 1];
        pairs = new long[(int) count];
        weights = new double[layout.weighted ? pairs.length : 0];
        kinds = new long[hasKinds ? pairs.length : 0];
    }

    /** For each slice and window, the position of the slice's first contact in that window. */
    private int[][] firstPositions(int[][] starting, int[][] ending, int[] windowOfRank) {
        int[][] next = new int[slices][windows.length];
        int[] present = new int[slices];
        int position = 0;
        for (int rank = 0; rank < axis.size(); rank++) {
            for (int window = windowOfRank[rank]; window < windowOfRank[rank + 1]; window++) {
                job.checkpoint(window);
                boolean isAtRank = window == windowOfRank[rank];
                for (int slice = 0; slice < slices; slice++) {
                    present[slice] += isAtRank ? starting[slice][rank] : 0;
                    next[slice][window] = position;
                    position += present[slice];
                    present[slice] -= isAtRank ? ending[slice][rank] : 0;
                }
                start[window + 1] = position;
            }
        }
        assert position == count : "every contact has a position in each of its windows";
        return next;
    }

    private void place(Contact contact, int[] windowOfRank, int[] next) {
        int node = layout.nodes.placeOf(contact.node);
        int other = (layout.items == null ? layout.nodes : layout.items).placeOf(contact.other);
        boolean nodeLeads = layout.items == null && node > other;
        long pair = nodeLeads ? Pairs.of(node, other) : Pairs.of(other, node);
        int first = windowOfRank[contact.first];
        int last = windowOfRank[last(contact)];
        for (int window = first; window <= last; window++) {
            job.checkpoint(window - first + 1L);
            int position = next[window]++;
            pairs[position] = pair;
            if (weights.length > 0) {
                weights[position] = contact.weight;
            }
            if (kinds.length > 0) {
                kinds[position] = nodeLeads
                        ? Pairs.of(contact.kind, contact.otherKind)
                        : Pairs.of(contact.otherKind, contact.kind);
            }
        }
    }

    /** If long intervals are the reason why memory ran out, adds advice about them to the error. */
    public MemoryRefusedException withAdvice(MemoryRefusedException refusal) {
        return count <= 2 * contactCount
                ? refusal
                : refusal.advisingFirst(String.format(
                        Locale.ROOT,
                        "For teams an interval counts in each of its windows, which makes %,d ties. Take a longer window, or a shorter period with from and to.",
                        count));
    }

    /** The windows that have a contact, ascending. The array is shared. */
    public long[] windows() {
        return windows;
    }

    /** The contacts of a window, given its index in {@link #windows}. */
    public PairMerger.Range of(int window) {
        assert pairs.length == count : "the contacts have not been freed";
        return new PairMerger.Range(pairs, weights, kinds, start[window], start[window + 1]);
    }

    /** Frees the contacts. The list of windows stays. */
    @Override
    public void close() {
        pairs = new long[0];
        weights = new double[0];
        kinds = pairs;
        memory.close();
    }
}
