package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.share.Members;
import spantruss.mining.share.ShareTable;
import spantruss.mining.share.VolumeTable;

/**
 * What some nodes with long histories weigh as a set of their own. In any window in which no other member of a larger set
 * is active, they weigh just the same in that set.
 */
final class LongHistories {
    static final LongHistories NONE = new LongHistories(new Members(new int[0], new int[0]), new int[1]);

    /** A shorter history is weighed whole, which costs less than looking it up. */
    private static final int LEAST_LENGTH = 256;

    /** A history is long if it is over this many times all shorter ones in the set together. */
    private static final int FAR_LONGER = 8;

    final Members members;

    // For each presence of each member: its scaled shares with the others, and its loyalty.
    final long[] inside;
    final double[] loyalties;

    /** For each member, its loyalties added up. */
    final double[] sums;

    /** Where each member's part of the arrays begins. */
    private final int[] firstIndex;

    /** In each member's part, the indexes of its loyalties, highest first. */
    private final int[] highestFirst;

    /** The windows in which any member is loyal, each packed behind the number of those, ascending. */
    private long[] loyalWindows = new long[0];

    private LongHistories(Members members, int[] firstIndex) {
        this.members = members;
        this.firstIndex = firstIndex;
        this.inside = new long[firstIndex[members.size()]];
        this.loyalties = new double[inside.length];
        this.highestFirst = new int[inside.length];
        this.sums = new double[members.size()];
    }

    /** The length from which a history is long in this set, or the largest int if none is. It depends on the set alone. */
    static int leastLength(int[] nodes, ShareTable table) {
        int longest = 0;
        for (int node : nodes) {
            longest = Math.max(longest, table.historyOf(node));
        }
        int[] lengths = longest < LEAST_LENGTH
                ? new int[0]
                : Arrays.stream(nodes).map(table::historyOf).sorted().toArray();
        long shorter = 0;
        for (int length : lengths) {
            if (shorter > 0 && length >= LEAST_LENGTH && length > FAR_LONGER * shorter) {
                return length;
            }
            shorter += length;
        }
        return Integer.MAX_VALUE;
    }

    /** Call it once the loyalties are filled in. {@code counts} has, for each window, how many members are loyal in it. */
    void finish(IntArrayList windows, int[] counts, Job job) {
        loyalWindows = windows.intStream()
                .mapToLong(window -> Pairs.of(counts[window], window))
                .toArray();
        RadixSort.sortInPlace(loyalWindows, loyalWindows.length, job);
        for (int member = 0; member < members.size(); member++) {
            for (int index = firstIndex[member]; index < firstIndex[member + 1]; index++) {
                sums[member] += loyalties[index];
                highestFirst[index] = index;
            }
            IntArrays.mergeSort(highestFirst, firstIndex[member], firstIndex[member + 1], (one, other) -> {
                job.checkpoint(one + 1L);
                return Double.compare(loyalties[other], loyalties[one]);
            });
        }
    }

    /** A member's highest loyalty in any window but these. */
    double highestOutside(int member, BitSet windows, VolumeTable volumes) {
        for (int i = firstIndex[member]; i < firstIndex[member + 1] && loyalties[highestFirst[i]] > 0; i++) {
            if (!windows.get(volumes.windowOf(highestFirst[i] - members.offsets()[member]))) {
                return loyalties[highestFirst[i]];
            }
        }
        return 0;
    }

    /** The windows, other than these, in which at least so many members are loyal. */
    IntArrayList windowsOutside(BitSet windows, int leastLoyal) {
        IntArrayList found = new IntArrayList();
        for (int i = loyalWindows.length - 1; i >= 0 && Pairs.high(loyalWindows[i]) >= leastLoyal; i--) {
            if (!windows.get(Pairs.low(loyalWindows[i]))) {
                found.add(Pairs.low(loyalWindows[i]));
            }
        }
        return found;
    }

    /** The long histories that one thread has weighed lately. It starts afresh when it holds several times the largest. */
    static final class Cache {
        private static final int BYTES_PER_PRESENCE = 32;
        private static final int FIXED_BYTES = 256;
        private static final long LEAST_CAPACITY = 4 << 20;

        private final Map<IntArrayList, LongHistories> known = new HashMap<>();
        private final PeakCharge memory;
        private long bytes;
        private long capacity = LEAST_CAPACITY;

        Cache(PeakCharge memory) {
            this.memory = memory;
        }

        /** The histories of these nodes. Unless they are known, {@code weigher} is asked to fill them in. */
        LongHistories of(int[] nodes, VolumeTable volumes, Consumer<LongHistories> weigher) {
            LongHistories histories = known.get(IntArrayList.wrap(nodes));
            if (histories != null) {
                return histories;
            }
            int[] firstIndex = new int[nodes.length + 1];
            int[] offsets = new int[nodes.length];
            for (int i = 0; i < nodes.length; i++) {
                offsets[i] = firstIndex[i] - volumes.firstPresence(nodes[i]);
                firstIndex[i + 1] = offsets[i] + volumes.firstPresence(nodes[i] + 1);
            }
            long needed = FIXED_BYTES + (long) BYTES_PER_PRESENCE * firstIndex[nodes.length];
            capacity = Math.max(capacity, 4 * needed);
            if (bytes + needed > capacity) {
                known.clear();
                bytes = 0;
            }
            bytes += needed;
            memory.cover(bytes);
            histories = new LongHistories(new Members(nodes, offsets), firstIndex);
            weigher.accept(histories);
            known.put(IntArrayList.wrap(nodes), histories);
            return histories;
        }
    }
}
