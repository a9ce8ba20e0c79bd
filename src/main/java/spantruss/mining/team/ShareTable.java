package spantruss.mining.team;

import java.util.Arrays;
import java.util.stream.IntStream;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * All shares and volumes, arranged by node. Nodes are known by their places in the {@link IdOrder}, and windows by their
 * places among those that have a share.
 *
 * <p>A <em>presence</em> is one node in one window, and has its volume. An <em>entry</em> is one pair in one window, and
 * has its share. Each pair is listed only with the node that has fewer entries, its <em>owner</em>. So a hub's list is
 * short, and looking for the pairs within a set of nodes never walks all the partners of a hub.
 */
public final class ShareTable {
    private static final int BYTES_PER_ENTRY = 20;
    private static final int BYTES_PER_PRESENCE = 12;
    private static final int BYTES_PER_NODE = 8;

    private final IdOrder nodes;
    private final Job job;
    private final long[] windows;
    private final double[] totals;

    private final int[] firstPresence; // by node; its presences are in the order of their windows
    private final int[] windowOfPresence;
    private final double[] volumes;

    private final int[]
            firstEntry; // by owner; its entries are in the order of their partners, and then of their windows
    private final int[] partners;
    private final long[] presences; // of the owner and of the partner
    private final double[] shares;

    /**
     * Builds the table from the shares of each window, given in order of time. It frees those as it goes, to keep the
     * peak memory low.
     */
    ShareTable(long[] allWindows, WindowShares[] byWindow, IdOrder nodes, Job job) {
        this.nodes = nodes;
        this.job = job;
        long entryCount =
                Arrays.stream(byWindow).mapToLong(some -> some.pairs.length).sum();
        Limits.check(entryCount, Limits.MAX_CONTACTS, "pairs in all windows together");
        job.begin("arranging shares", 3L * entryCount);
        job.charge(BYTES_PER_ENTRY * entryCount + (long) BYTES_PER_NODE * nodes.size() + 16L * allWindows.length);
        this.windows = IntStream.range(0, byWindow.length)
                .filter(i -> byWindow[i].pairs.length > 0)
                .mapToLong(i -> allWindows[i])
                .toArray();
        this.totals = new double[windows.length];
        this.firstPresence = new int[nodes.size() + 1];
        this.firstEntry = new int[nodes.size() + 1];
        try (PeakCharge counters = job.peakCharge()) {
            counters.cover(12L * nodes.size());
            int[] degree = countPresences(byWindow);
            countEntries(byWindow, degree);
            job.charge((long) BYTES_PER_PRESENCE * firstPresence[nodes.size()]);
            this.windowOfPresence = new int[firstPresence[nodes.size()]];
            this.volumes = new double[windowOfPresence.length];
            this.partners = new int[(int) entryCount];
            this.presences = new long[partners.length];
            this.shares = new double[partners.length];
            fill(byWindow, degree);
        }
        job.forEachWithScratch("sorting shares", nodes.size(), scratch -> owner -> sortByPartner(owner, scratch));
    }

    /** Returns how many entries each node has. */
    private int[] countPresences(WindowShares[] byWindow) {
        int[] degree = new int[nodes.size()];
        int[] seenUntil = new int[nodes.size()];
        for (int window = 0; window < byWindow.length; window++) {
            long[] pairs = byWindow[window].pairs;
            for (int end = 0; end < 2 * pairs.length; end++) {
                job.checkpoint(end + 1L);
                int node = (end & 1) == 0 ? Pairs.high(pairs[end >> 1]) : Pairs.low(pairs[end >> 1]);
                degree[node]++;
                firstPresence[node + 1] += seenUntil[node] <= window ? 1 : 0;
                seenUntil[node] = window + 1;
            }
            job.advance(pairs.length);
        }
        Sorted.addUp(firstPresence);
        return degree;
    }

    private void countEntries(WindowShares[] byWindow, int[] degree) {
        for (WindowShares some : byWindow) {
            for (long pair : some.pairs) {
                firstEntry[owner(pair, degree) + 1]++;
            }
            job.advance(some.pairs.length);
        }
        Sorted.addUp(firstEntry);
    }

    private static int owner(long pair, int[] degree) {
        return degree[Pairs.high(pair)] <= degree[Pairs.low(pair)] ? Pairs.high(pair) : Pairs.low(pair);
    }

    private void fill(WindowShares[] byWindow, int[] degree) {
        int[] nextEntry = firstEntry.clone();
        int[] nextPresence = firstPresence.clone();
        int window = 0;
        for (int given = 0; given < byWindow.length; given++) {
            WindowShares some = byWindow[given];
            for (int i = 0; i < some.pairs.length; i++) {
                job.checkpoint(i + 1L);
                int owner = owner(some.pairs[i], degree);
                int partner = Pairs.high(some.pairs[i]) ^ Pairs.low(some.pairs[i]) ^ owner;
                double share = some.shares[i];
                int entry = nextEntry[owner]++;
                partners[entry] = partner;
                shares[entry] = share;
                presences[entry] = Pairs.of(
                        addVolume(owner, window, share, nextPresence), addVolume(partner, window, share, nextPresence));
                totals[window] += 2 * share;
            }
            window += some.pairs.length > 0 ? 1 : 0;
            byWindow[given] = WindowShares.NONE;
            job.release(some.bytes());
            job.advance(some.pairs.length);
        }
    }

    /** Returns the node's presence in the window, which is its latest or a new one. */
    private int addVolume(int node, int window, double share, int[] nextPresence) {
        int presence = nextPresence[node] - 1;
        if (presence < firstPresence[node] || windowOfPresence[presence] != window) {
            presence = nextPresence[node]++;
            windowOfPresence[presence] = window;
        }
        volumes[presence] += share;
        return presence;
    }

    private void sortByPartner(int owner, PeakCharge scratch) {
        int from = firstEntry[owner];
        int count = firstEntry[owner + 1] - from;
        if (count < 2) {
            return;
        }
        scratch.cover(24L * count);
        job.checkpoint(count > 256 ? 0 : 1);
        long[] order = new long[count];
        for (int i = 0; i < count; i++) {
            order[i] = Pairs.of(partners[from + i], i);
        }
        RadixSort.sortInPlace(order, count, job);
        long[] oldPresences = Arrays.copyOfRange(presences, from, from + count);
        double[] oldShares = Arrays.copyOfRange(shares, from, from + count);
        for (int i = 0; i < count; i++) {
            partners[from + i] = Pairs.high(order[i]);
            presences[from + i] = oldPresences[Pairs.low(order[i])];
            shares[from + i] = oldShares[Pairs.low(order[i])];
        }
    }

    /** The charge for its entries and presences, to be released once it is no longer held. */
    public long bytes() {
        return (long) BYTES_PER_ENTRY * partners.length + (long) BYTES_PER_PRESENCE * volumes.length;
    }

    public IdOrder nodes() {
        return nodes;
    }

    public int nodeCount() {
        return nodes.size();
    }

    /** How many nodes have a share in some window. */
    public int activeNodeCount() {
        return (int) IntStream.range(0, nodes.size())
                .filter(node -> firstPresence[node] < firstPresence[node + 1])
                .count();
    }

    public int windowCount() {
        return windows.length;
    }

    /** The window's number counted from the origin, given its index among the windows that have a share. */
    public long window(int place) {
        return windows[place];
    }

    /** The sum of all volumes in a window. */
    public double total(int window) {
        return totals[window];
    }

    /** The index of the node's first presence. Its presences end where those of {@code node + 1} begin. */
    public int firstPresence(int node) {
        return firstPresence[node];
    }

    public int windowOf(int presence) {
        return windowOfPresence[presence];
    }

    public double volume(int presence) {
        return volumes[presence];
    }

    /** Adds the node's volume in each window to that window's sum, and returns in how many windows it has one. */
    public int addVolumesOf(int node, double[] sums) {
        int end = firstPresence[node + 1];
        for (int presence = firstPresence[node]; presence < end; presence++) {
            sums[windowOfPresence[presence]] += volumes[presence];
        }
        return end - firstPresence[node];
    }

    /** The index of the first entry that the node owns. Its entries end where those of {@code owner + 1} begin. */
    public int firstEntry(int owner) {
        return firstEntry[owner];
    }

    /** The first of the entries {@code [from, to)} of one owner whose partner is this node or a later one, or {@code to}. */
    public int seekPartner(int from, int to, int partner) {
        return Sorted.firstAtLeast(partners, from, to, partner);
    }

    public int partner(int entry) {
        return partners[entry];
    }

    public double share(int entry) {
        return shares[entry];
    }

    public int ownersPresence(int entry) {
        return Pairs.high(presences[entry]);
    }

    public int partnersPresence(int entry) {
        return Pairs.low(presences[entry]);
    }
}
