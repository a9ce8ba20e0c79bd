package spantruss.mining;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.RecordList;
import spantruss.job.Job;

/**
 * Holds sets of nodes, and finds those that are much the same as another set: that share with it more than half of the
 * smaller of the two.
 *
 * <p>Each node has a list of the sets that hold it, so a set is compared only with those that share a node with it.
 * The cost is the total length of the lists that are read.
 */
public final class OverlapIndex {
    /** Tells whether a set that was added holds a node. Sets are numbered from 0 in the order in which they were added. */
    public interface Sets {
        boolean holds(int set, int node);
    }

    /** Takes a set that is much the same, how many nodes the two have in common, and that set's size. */
    public interface Visitor {
        void visit(int set, int common, int size);
    }

    /** A node that is in more sets than this is a hub. Its list is long, so {@link #countShared} avoids it where it can. */
    private static final int MANY_SETS = 64;

    private final Sets sets;
    private final Job job;

    // For each node, a linked list of the sets that hold it. The entries of all lists are stored here, and each packs a
    // set's number with the index of the same node's previous entry. A node's list is read backwards from
    // lastEntry[node], and has setCount[node] entries.
    private final RecordList entries;
    private final int[] lastEntry;
    private final int[] setCount;

    /** For each set, how many nodes it shares with the one being looked up. It is all zero between look-ups. */
    private final int[] shared;

    private final IntArrayList sizes = new IntArrayList();
    private final IntArrayList candidates = new IntArrayList();

    /** The hubs of the set being looked up, each packed behind its number of sets, so that sorting puts the longest lists last. */
    private final LongArrayList hubs = new LongArrayList();

    private int smallestSize = Integer.MAX_VALUE;
    private long steps;

    public OverlapIndex(int nodeCount, int mostSets, Sets sets, Job job) {
        // For each node: lastEntry and setCount. For each set: shared, and its entries in the growing lists.
        job.charge(8L * nodeCount + 20L * mostSets);
        this.sets = sets;
        this.job = job;
        this.entries = new RecordList(job, 1);
        this.lastEntry = new int[nodeCount];
        this.setCount = new int[nodeCount];
        this.shared = new int[mostSets];
    }

    /**
     * Keeps, in their order, the sets that pass the test and are not much the same as one that was kept. It advances the
     * job by one step for each.
     *
     * @param nodesOf gives a set's nodes, ascending
     */
    public static <T> List<T> distinct(
            List<T> all, Function<T, int[]> nodesOf, Predicate<T> test, int nodeCount, Job job) {
        List<T> kept = new ArrayList<>();
        List<int[]> keptNodes = new ArrayList<>();
        OverlapIndex overlaps = new OverlapIndex(
                nodeCount, all.size(), (set, node) -> Arrays.binarySearch(keptNodes.get(set), node) >= 0, job);
        for (int i = 0; i < all.size(); i++) {
            int[] nodes = nodesOf.apply(all.get(i));
            boolean[] repeats = {false};
            overlaps.forEachLike(nodes, (other, common, size) -> repeats[0] = true);
            if (!repeats[0] && test.test(all.get(i))) {
                overlaps.add(nodes);
                kept.add(all.get(i));
                keptNodes.add(nodes);
            }
            if (i % 256 == 255) {
                job.advance(256);
            }
        }
        return kept;
    }

    public void add(int[] nodes) {
        Limits.check((long) entries.size() + nodes.length, Limits.MAX_CONTACTS, "members of all results together");
        for (int node : nodes) {
            entries.add(Pairs.of(sizes.size(), lastEntry[node]));
            lastEntry[node] = entries.size() - 1;
            setCount[node]++;
        }
        smallestSize = Math.min(smallestSize, nodes.length);
        sizes.add(nodes.length);
    }

    /** Visits the sets that are much the same as these nodes, in no order. */
    public void forEachLike(int[] nodes, Visitor visitor) {
        int skippedHubs = countShared(nodes);
        for (int i = 0; i < candidates.size(); i++) {
            int set = candidates.getInt(i);
            int common = shared[set];
            shared[set] = 0;
            int half = Math.min(nodes.length, sizes.getInt(set)) / 2;
            // The count lacks the hubs that were skipped. The set is asked for each of them, until the remaining ones
            // could no longer lift the count above a half.
            for (int hub = 1; hub <= skippedHubs && common + skippedHubs - hub + 1 > half; hub++) {
                job.checkpoint(++steps);
                common += sets.holds(set, Pairs.low(hubs.getLong(hubs.size() - hub))) ? 1 : 0;
            }
            if (common > half) {
                visitor.visit(set, common, sizes.getInt(set));
            }
        }
    }

    /**
     * Lists in {@link #candidates} the sets that might be much the same, and counts in {@link #shared} the nodes that
     * they have in common. It reads each node's list of sets, except that it skips the hubs with the longest lists.
     *
     * <p>No set is missed that way. Let s be the size of the smaller of the two sets. They must share more than s / 2
     * nodes, and at most s / 2 nodes are skipped, so at least one shared node has its list read.
     *
     * @return how many hubs were skipped; they are the last ones in {@link #hubs}
     */
    private int countShared(int[] nodes) {
        candidates.clear();
        hubs.clear();
        for (int node : nodes) {
            if (setCount[node] > MANY_SETS) {
                hubs.add(Pairs.of(setCount[node], node));
            } else {
                countSetsOf(node);
            }
        }
        RadixSort.sortInPlace(hubs.elements(), hubs.size(), job);
        int skippedHubs = Math.min(hubs.size(), Math.min(nodes.length, smallestSize) / 2);
        for (int hub = 0; hub < hubs.size() - skippedHubs; hub++) {
            countSetsOf(Pairs.low(hubs.getLong(hub)));
        }
        return skippedHubs;
    }

    private void countSetsOf(int node) {
        int entry = lastEntry[node];
        for (int left = setCount[node]; left > 0; left--) {
            job.checkpoint(++steps);
            long link = entries.get(entry, 0);
            if (shared[Pairs.high(link)]++ == 0) {
                candidates.add(Pairs.high(link));
            }
            entry = Pairs.low(link);
        }
    }
}
