package spantruss.arrays;

/** Two non-negative ints in one long, ordered by the first and then by the second. */
public final class Pairs {
    private Pairs() {}

    public static long of(int high, int low) {
        return (long) high << 32 | low;
    }

    /** An undirected edge. The later-seen node leads, which spreads the edges of a hub over all partitions. */
    public static long edge(int a, int b) {
        return of(Math.max(a, b), Math.min(a, b));
    }

    public static boolean has(long edge, int node) {
        return high(edge) == node || low(edge) == node;
    }

    public static int high(long pair) {
        return (int) (pair >>> 32);
    }

    public static int low(long pair) {
        return (int) pair;
    }
}
