package spantruss.load;

import java.util.Arrays;
import spantruss.graph.EdgeRules;
import spantruss.job.Bytes;
import spantruss.peeling.EdgeList;

/** Counts contacts without keeping them, and bounds the heap that mining them would take. */
public final class Census implements Windowing.Sink {
    private static final int WINDOW_BUCKETS = 1 << 14;
    private static final long CONTACT_BYTES = 16;
    private static final long RUN_BYTES = 12;
    private static final long NODE_BYTES = 36;
    private static final long WINDOW_BYTES = 240; // its index, its counters, and a result that starts in it
    private static final long LIVE_RUN_BYTES = EdgeList.WORKING_BYTES_PER_EDGE + 40;
    private static final long FIXED_BYTES = 1 << 20;

    private final long[] contactsByWindow = new long[WINDOW_BUCKETS]; // windows that share a bucket add up
    private long contacts;
    private long intervals;
    private long leastId = Long.MAX_VALUE;
    private long greatestId;

    @Override
    public void add(long source, long node, long other, long first, long last, double weight) {
        contacts++;
        intervals += first == last ? 0 : 1;
        contactsByWindow[(int) first & (WINDOW_BUCKETS - 1)]++;
        leastId = Math.min(leastId, Math.min(node, other));
        greatestId = Math.max(greatestId, Math.max(node, other));
    }

    /**
     * Bounds the peak.
     *
     * @param pairs the pairs that co-occurrence makes of the contacts; unused without it
     * @param members how many nodes those pairs join
     * @param keepsSources whether the relationships behind the results are wanted
     */
    public Range bytes(EdgeRules rules, Extent extent, long pairs, long members, boolean keepsSources, int threads) {
        long edges = rules.throughItems() ? pairs : contacts;
        long nodes = contacts == 0 ? 0 : Math.min(2 * contacts, greatestId - leastId + 1);
        long busiest = rules.throughItems()
                ? Math.min(pairs, members * members / 2)
                : (long) Math.min(
                        (double) contacts,
                        intervals
                                + (rules.maxGap() + 1.0)
                                        * Arrays.stream(contactsByWindow).max().orElse(0));
        long recordBytes = CONTACT_BYTES + (rules.weighted() ? 8 : 0) + (keepsSources ? 8 : 0);
        long least = Math.max(recordBytes * contacts, CONTACT_BYTES * edges);
        long building =
                (CONTACT_BYTES + RUN_BYTES + 2) * edges + (rules.throughItems() ? 2 * recordBytes * contacts : 0);
        long mining = RUN_BYTES * edges + threads * (LIVE_RUN_BYTES * busiest + 4 * nodes);
        long windows = Math.min(extent.windowCount(), contacts + intervals);
        long kept = FIXED_BYTES + NODE_BYTES * nodes + WINDOW_BYTES * windows + (keepsSources ? 24 * contacts : 0);
        return new Range(least, kept + Math.max(building, mining));
    }

    /** Bounds on a number of bytes. */
    public record Range(long least, long most) {
        public String readable() {
            return Bytes.readable(least) + " to " + Bytes.readable(most);
        }
    }
}
