package spantruss.arrays;

/**
 * Packs two non-negative ints into one long. Sorting such longs orders them by the high int, and then by the low one.
 */
public final class Pairs {
    private Pairs() {}

    public static long of(int high, int low) {
        return (long) high << 32 | low;
    }

    /**
     * An undirected edge, with the higher node number in the high half. Why the higher: contacts are divided into lists
     * ("partitions") by the node in the high half, and the lists should be of similar size. A node with very many edges
     * tends to be seen early and so to have a low number. Its edges then go to the lists of its many neighbours,
     * instead of all to one list.
     */
    public static long edge(int a, int b) {
        return of(Math.max(a, b), Math.min(a, b));
    }

    public static boolean has(long edge, int node) {
        return high(edge) == node || low(edge) == node;
    }

    /** The node at the other end of an edge. */
    public static int other(long edge, int node) {
        return high(edge) ^ low(edge) ^ node;
    }

    public static int high(long pair) {
        return (int) (pair >>> 32);
    }

    public static int low(long pair) {
        return (int) pair;
    }
}
