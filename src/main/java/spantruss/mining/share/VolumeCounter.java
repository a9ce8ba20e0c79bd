package spantruss.mining.share;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import spantruss.arrays.Pairs;
import spantruss.graph.KindNumbers;
import spantruss.graph.Kinds;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Adds up the volumes of one window after another, and tells what two nodes would share by chance. One counter serves one thread. */
final class VolumeCounter {
    private static final int NONE = 0;
    private static final int SEVERAL_KINDS = -1;

    /** A presence in the arrays below while they grow, and in the hash map; or a pool in its lists and maps. */
    private static final int BYTES_PER_PRESENCE = 56;

    private static final int BYTES_PER_HASHED = 96;

    private final boolean hasKinds;
    private final PeakCharge memory;
    private final PeakCharge hashedMemory;
    private final Job job;

    /** For each node, its first presence in the window. Presences are numbered from 1, so that 0 means none. */
    private final int[] firstPresence;

    /** The further presences of nodes, by node and pool. Only with controlFor can a node have several. */
    private Long2IntOpenHashMap laterPresences = new Long2IntOpenHashMap();

    private int[] nodes = new int[1];
    private int[] pools = nodes;
    private double[] volumes = new double[1];

    /** The next presence of the same node, and for a node's first presence how many it has. */
    private int[] next = nodes;

    private int[] presenceCounts = nodes;

    /** For a node's first presence, the kind that all of the node's ends have in the window, or {@link #SEVERAL_KINDS}. */
    private int[] soleKinds = nodes;

    private int size;

    private final PeakCharge kindMemory;
    private KindNumbers kindNumbers;
    private Long2IntOpenHashMap poolOfKinds = new Long2IntOpenHashMap();
    private final DoubleArrayList totals = new DoubleArrayList();
    private final IntArrayList opposites = new IntArrayList();
    private final IntArrayList kindsOfPools = new IntArrayList();

    VolumeCounter(int nodeCount, boolean hasKinds, PeakCharge scratch, Job job) {
        scratch.another().cover((long) Integer.BYTES * nodeCount);
        this.hasKinds = hasKinds;
        this.memory = scratch.another();
        this.hashedMemory = scratch.another();
        this.kindMemory = scratch.another();
        this.kindNumbers = new KindNumbers(kindMemory);
        this.job = job;
        this.firstPresence = new int[nodeCount];
    }

    /** The pool of the ends of one kind whose other ends are of the other kind. See {@link Kinds#ofEnd}. */
    int pool(long ownKind, long otherKind) {
        if (!hasKinds && !totals.isEmpty()) {
            return 0;
        }
        int own = kindNumbers.of(ownKind);
        int other = kindNumbers.of(otherKind);
        int pool = poolOfKinds.getOrDefault(Pairs.of(own, other), totals.size());
        if (pool == totals.size()) {
            coverHashed();
            addPool(Pairs.of(own, other), own == other ? pool : pool + 1);
            if (own != other) {
                addPool(Pairs.of(other, own), pool);
            }
        }
        return pool;
    }

    private void addPool(long kinds, int opposite) {
        poolOfKinds.put(kinds, totals.size());
        totals.add(0);
        opposites.add(opposite);
        kindsOfPools.add(Pairs.high(kinds));
    }

    private void coverHashed() {
        hashedMemory.cover(BYTES_PER_HASHED * ((totals.size() + laterPresences.size()) | 63L));
    }

    int opposite(int pool) {
        return opposites.getInt(pool);
    }

    void add(int node, int pool, double share) {
        int presence = find(node, pool);
        presence = presence == NONE ? addPresence(node, pool) : presence;
        volumes[presence] += share;
        totals.elements()[pool] += share;
    }

    private int find(int node, int pool) {
        int first = firstPresence[node];
        return !hasKinds || first == NONE || pools[first] == pool ? first : laterPresences.get(Pairs.of(node, pool));
    }

    private int addPresence(int node, int pool) {
        int presence = ++size;
        if (presence == nodes.length) {
            int capacity = 16 + presence + presence / 2;
            memory.cover((long) BYTES_PER_PRESENCE * capacity);
            nodes = Arrays.copyOf(nodes, capacity);
            pools = Arrays.copyOf(pools, capacity);
            volumes = Arrays.copyOf(volumes, capacity);
            next = Arrays.copyOf(next, capacity);
            presenceCounts = Arrays.copyOf(presenceCounts, capacity);
            soleKinds = Arrays.copyOf(soleKinds, capacity);
        }
        nodes[presence] = node;
        volumes[presence] = 0;
        int first = firstPresence[node];
        firstPresence[node] = first == NONE ? presence : first;
        if (hasKinds) {
            pools[presence] = pool;
            next[presence] = next[first];
            presenceCounts[presence] = 1;
            soleKinds[presence] = kindsOfPools.getInt(pool);
        }
        if (first != NONE) {
            coverHashed();
            laterPresences.put(Pairs.of(node, pool), presence);
            next[first] = presence;
            presenceCounts[first]++;
            soleKinds[first] = soleKinds[first] == soleKinds[presence] ? soleKinds[first] : SEVERAL_KINDS;
        }
        return presence;
    }

    /** The share that the two nodes of a pair would have by chance, once all shares of the window have been added. */
    double expected(int node, int other) {
        if (!hasKinds) {
            return volumes[firstPresence[node]] * volumes[firstPresence[other]] / totals.getDouble(0);
        }
        int kind = soleKinds[firstPresence[node]];
        int otherKind = soleKinds[firstPresence[other]];
        if (kind != SEVERAL_KINDS && otherKind != SEVERAL_KINDS) {
            // They can meet in only one pool, however many kinds of partner each has.
            int pool = poolOfKinds.get(Pairs.of(kind, otherKind));
            return volumes[find(node, pool)] * volumes[find(other, opposite(pool))] / totals.getDouble(pool);
        }
        // The sum is the same from either side, and a hub may be in very many pools.
        boolean isInFewer = presenceCounts[firstPresence[node]] <= presenceCounts[firstPresence[other]];
        double sum = 0;
        for (int presence = firstPresence[isInFewer ? node : other]; presence != NONE; presence = next[presence]) {
            int pool = pools[presence];
            sum += volumes[presence] * volumes[find(isInFewer ? other : node, opposite(pool))] / totals.getDouble(pool);
        }
        return sum;
    }

    /** Returns the volumes, charged, and starts afresh for the next window. */
    WindowVolumes finishWindow() {
        job.charge(WindowVolumes.bytes(size, totals.size(), hasKinds));
        WindowVolumes counted = new WindowVolumes(size, totals.size(), hasKinds);
        System.arraycopy(nodes, 1, counted.nodes, 0, size);
        System.arraycopy(volumes, 1, counted.volumes, 0, size);
        for (int i = 0; i < counted.pools.length; i++) {
            job.checkpoint(i + 1L);
            counted.pools[i] = pools[i + 1];
            counted.oppositeVolumes[i] = volumes[find(nodes[i + 1], opposite(pools[i + 1]))];
        }
        totals.toArray(counted.totals);
        opposites.toArray(counted.oppositePools);
        for (int node : counted.nodes) {
            firstPresence[node] = NONE;
        }
        size = 0;
        totals.clear();
        opposites.clear();
        kindsOfPools.clear();
        // Clearing a hash map costs as much as its largest window did, however small this one was.
        laterPresences = new Long2IntOpenHashMap();
        kindNumbers = new KindNumbers(kindMemory);
        poolOfKinds = new Long2IntOpenHashMap();
        return counted;
    }
}
