package spantruss.mining.share;

import java.util.List;
import java.util.function.IntPredicate;
import spantruss.arrays.Sorted;
import spantruss.job.Job;

/**
 * The volumes of some nodes, arranged by node. The presences of a node lie side by side in the order of their windows.
 * With {@code controlFor} it may have several in one window, and the first of those then stands for the window.
 */
public final class VolumeTable {
    private final int[] firstPresence;
    private final int[] windows;
    private final double[] volumes;

    // Without controlFor a pool is a window and its own opposite, so these are the two arrays above.
    private final int[] pools;
    private final int[] oppositePools;
    private final double[] oppositeVolumes;

    // By pool, numbered through all windows.
    private final double[] totals;

    VolumeTable(List<WindowVolumes> byWindow, int nodeCount, IntPredicate nodes, Job job) {
        job.begin("arranging volumes", 2L * byWindow.size());
        job.charge(4L * nodeCount);
        // As in KeyIndex, a node is counted two places to its right, and filling moves its start into place.
        this.firstPresence = new int[nodeCount + 2];
        int poolCount = 0;
        boolean hasKinds = false;
        for (WindowVolumes some : byWindow) {
            for (int node : some.nodes) {
                if (nodes.test(node)) {
                    firstPresence[node + 2]++;
                }
            }
            poolCount += some.totals.length;
            hasKinds |= some.pools.length > 0;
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
        for (int window = 0, firstPool = 0; window < byWindow.size(); window++) {
            firstPool += fill(byWindow.get(window), window, firstPool, nodes);
            job.advance(1);
        }
    }

    /** Returns how many pools the window has. */
    private int fill(WindowVolumes some, int window, int firstPool, IntPredicate nodes) {
        for (int i = 0; i < some.nodes.length; i++) {
            if (nodes.test(some.nodes[i])) {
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

    public int poolCount() {
        return totals.length;
    }

    /** The index of the node's first presence. Its presences end where those of {@code node + 1} begin. */
    public int firstPresence(int node) {
        return firstPresence[node];
    }

    /** The node's first presence in the window. The search begins at {@code from}, which must not be after it. */
    public int seek(int node, int from, int window) {
        return Sorted.firstAtLeast(windows, from, firstPresence[node + 1], window);
    }

    /** The node's first presence in the window, or -1 if it is not active there. */
    public int find(int node, int window) {
        int presence = seek(node, firstPresence[node], window);
        return presence < firstPresence[node + 1] && windows[presence] == window ? presence : -1;
    }

    public int windowOf(int presence) {
        return windows[presence];
    }

    /** A number that no node's shares in one window add up to more than. */
    public double volumeBound() {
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
    public int addVolumesOf(int node, double[] sums) {
        int end = firstPresence[node + 1];
        for (int presence = firstPresence[node]; presence < end; presence++) {
            sums[pools[presence]] += volumes[presence];
        }
        return end - firstPresence[node];
    }

    /** As {@link #addVolumesOf}, but only in one window, given the node's first presence there. */
    public void addVolumesIn(int node, int presence, double[] sums) {
        for (int at = presence; at < firstPresence[node + 1] && windows[at] == windows[presence]; at++) {
            sums[pools[at]] += volumes[at];
        }
    }

    public void clearPoolsIn(int node, int presence, double[] sums) {
        for (int at = presence; at < firstPresence[node + 1] && windows[at] == windows[presence]; at++) {
            sums[pools[at]] = 0;
        }
    }

    public void clearPoolsOf(int node, double[] sums) {
        for (int presence = firstPresence[node]; presence < firstPresence[node + 1]; presence++) {
            sums[pools[presence]] = 0;
        }
    }

    /**
     * What a node would share by chance, in one window, with the other nodes of a set.
     *
     * @param presence the node's first in that window
     * @param sums for each pool, the volume of the whole set
     */
    public double expected(int node, int presence, double[] sums, boolean isInSet) {
        double expected = 0;
        int at = presence;
        do {
            // With many kinds, the others are in few of the node's pools.
            double ofOthers = sums[oppositePools[at]] - (isInSet ? oppositeVolumes[at] : 0);
            expected += ofOthers == 0 ? 0 : volumes[at] * ofOthers / totals[pools[at]];
            at++;
        } while (at < firstPresence[node + 1] && windows[at] == windows[presence]);
        return expected;
    }
}
