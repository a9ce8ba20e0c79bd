package spantruss.mining.team;

import java.util.BitSet;
import spantruss.arrays.Sorted;
import spantruss.job.Job;

/**
 * The volumes of some nodes, arranged by node. The presences of a node lie side by side in the order of their windows.
 * With {@code controlFor} it may have several in one window, and the first of those then stands for the window.
 */
final class VolumeTable {
    private final int[] firstPresence;
    private final int[] windows;
    private final double[] volumes;

    // Without controlFor a pool is a window and its own opposite, so these are the two arrays above.
    private final int[] pools;
    private final int[] oppositePools;
    private final double[] oppositeVolumes;

    // By pool, numbered through all windows.
    private final double[] totals;

    VolumeTable(ShareList shares, BitSet nodes, Job job) {
        job.begin("arranging volumes", 2L * shares.windows.length);
        job.charge(4L * shares.nodes.size());
        // As in KeyIndex, a node is counted two places to its right, and filling moves its start into place.
        this.firstPresence = new int[shares.nodes.size() + 2];
        int poolCount = 0;
        boolean hasKinds = false;
        for (WindowShares some : shares.byWindow) {
            for (int node : some.volumes.nodes) {
                if (nodes.get(node)) {
                    firstPresence[node + 2]++;
                }
            }
            poolCount += some.volumes.totals.length;
            hasKinds |= some.volumes.pools.length > 0;
            job.advance(1);
        }
        Sorted.addUp(firstPresence);
        int count = firstPresence[firstPresence.length - 1];
        job.charge(WindowVolumes.bytes(count, poolCount, hasKinds) + (hasKinds ? 4L * count : 0));
        this.windows = new int[count];
        this.volumes = new double[count];
        this.pools = hasKinds ? new int[count] : windows;
        this.oppositePools = hasKinds ? new int[count] : windows;
        this.oppositeVolumes = hasKinds ? new double[count] : volumes;
        this.totals = new double[poolCount];
        for (int window = 0, firstPool = 0; window < shares.byWindow.length; window++) {
            firstPool += fill(shares.byWindow[window].volumes, window, firstPool, nodes);
            job.advance(1);
        }
    }

    /** Returns how many pools the window has. */
    private int fill(WindowVolumes some, int window, int firstPool, BitSet nodes) {
        for (int i = 0; i < some.nodes.length; i++) {
            if (nodes.get(some.nodes[i])) {
                int presence = firstPresence[some.nodes[i] + 1]++;
                windows[presence] = window;
                volumes[presence] = some.volumes[i];
                if (some.pools.length > 0) {
                    pools[presence] = firstPool + some.pools[i];
                    oppositePools[presence] = firstPool + some.oppositePools[some.pools[i]];
                    oppositeVolumes[presence] = some.oppositeVolumes[i];
                }
            }
        }
        System.arraycopy(some.totals, 0, totals, firstPool, some.totals.length);
        return some.totals.length;
    }

    int poolCount() {
        return totals.length;
    }

    /** The index of the node's first presence. Its presences end where those of {@code node + 1} begin. */
    int firstPresence(int node) {
        return firstPresence[node];
    }

    /** The node's first presence in the window. The search begins at {@code from}, which must not be after it. */
    int seek(int node, int from, int window) {
        return Sorted.firstAtLeast(windows, from, firstPresence[node + 1], window);
    }

    int windowOf(int presence) {
        return windows[presence];
    }

    /** A number that no node's shares in one window add up to more than. */
    double volumeBound() {
        double highest = 1;
        for (int node = 0; node + 2 < firstPresence.length; node++) {
            double sum = 0;
            for (int presence = firstPresence[node]; presence < firstPresence[node + 1]; presence++) {
                boolean continues = presence > firstPresence[node] && windows[presence] == windows[presence - 1];
                sum = (continues ? sum : 0) + volumes[presence];
                highest = Math.max(highest, sum);
            }
        }
        return highest;
    }

    /** Adds the node's volume in each pool to that pool's sum, and returns in how many pools it has one. */
    int addVolumesOf(int node, double[] sums) {
        int end = firstPresence[node + 1];
        for (int presence = firstPresence[node]; presence < end; presence++) {
            sums[pools[presence]] += volumes[presence];
        }
        return end - firstPresence[node];
    }

    void clearPoolsOf(int node, double[] sums) {
        for (int presence = firstPresence[node]; presence < firstPresence[node + 1]; presence++) {
            sums[pools[presence]] = 0;
        }
    }

    /**
     * What a node would share by chance, in one window, with the other nodes of a set that it is in.
     *
     * @param presence the node's first in that window
     * @param sums for each pool, the volume of the whole set
     */
    double expected(int node, int presence, double[] sums) {
        double expected = 0;
        int at = presence;
        do {
            // With many kinds, the others are in few of the node's pools.
            double ofOthers = sums[oppositePools[at]] - oppositeVolumes[at];
            expected += ofOthers == 0 ? 0 : volumes[at] * ofOthers / totals[pools[at]];
            at++;
        } while (at < firstPresence[node + 1] && windows[at] == windows[presence]);
        return expected;
    }
}
