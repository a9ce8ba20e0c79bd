package spantruss.graph.items;

/**
 * Visits to items, numbered from 0, with what it takes to join them into stays. Their times are windows or, with the key
 * {@code within}, as they were read. Nodes are given by their numbers in the graph.
 */
public interface Visits {
    int size();

    int node(int visit);

    /** Items are numbered from 0. */
    int itemCount();

    long itemId(int item);

    /** The visits to the item in the order of their starts, in a new array. */
    int[] visitsOf(int item);

    /** See {@link spantruss.graph.Kinds}. */
    int kind(int visit);

    /** The window in which the visit starts. */
    long window(int visit);

    /** The start as one number, for putting visits to different items in order. */
    double start(int visit);

    int compareStarts(int one, int other);

    /** Whether two visits, of which the first starts no later than the second, are at the item together. */
    boolean reaches(int earlier, int later);

    /** Whether a visit that another does not reach continues it all the same, as few enough windows lie between them. */
    boolean follows(int earlier, int later, long maxGap);

    /** The whole units of time from the start of one visit to the end of another, or the largest long if that has none. */
    long length(int from, int to);

    /**
     * Whether the times are as they were read. {@code maxGroupSize} and an item's popularity then count only the nodes
     * that start a visit in a window, and not all that are there.
     */
    boolean hasExactTimes();
}
