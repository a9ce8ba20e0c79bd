package spantruss.mining.share;

/** The presences and pools of one window. Pools are numbered from 0 within the window. */
final class WindowVolumes {
    static final WindowVolumes NONE = new WindowVolumes(0, 1, false);

    // By presence. Without controlFor there is one pool, which is its own opposite, so two of the arrays are spared.
    final int[] nodes;
    final double[] volumes;
    final int[] pools;

    /** The same node's volume in the opposite pool. */
    final double[] oppositeVolumes;

    // By pool.
    final double[] totals;
    final int[] oppositePools;

    WindowVolumes(int presences, int poolCount, boolean hasKinds) {
        this.nodes = new int[presences];
        this.volumes = new double[presences];
        this.pools = new int[hasKinds ? presences : 0];
        this.oppositeVolumes = hasKinds ? new double[presences] : volumes;
        this.totals = new double[poolCount];
        this.oppositePools = new int[poolCount];
    }

    static long bytes(int presences, int poolCount, boolean hasKinds) {
        return (hasKinds ? 24L : 12L) * presences + 12L * poolCount;
    }

    long bytes() {
        return bytes(nodes.length, totals.length, pools.length > 0);
    }
}
