package spantruss.graph;

import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;

/**
 * Computes an upper bound on the number of contacts that cover any one window, for the memory estimate.
 *
 * <p>It counts the starts and ends of contacts in buckets of 2^shift windows. Whenever there are too many buckets it
 * doubles their width, so its own memory is bounded. All contacts that touch a bucket are taken to be simultaneous, and
 * each contact is extended by {@code maxGap}, so the bound can be too high but never too low.
 */
public final class PeakContacts {
    private static final int MOST_BUCKETS = 1 << 14;

    private final long maxGap;

    /** For each bucket, how many contacts begin in it and how many end in it. */
    private Long2ObjectMap<long[]> buckets = new Long2ObjectAVLTreeMap<>();

    private int shift;

    public PeakContacts(long maxGap) {
        this.maxGap = maxGap;
    }

    public synchronized void add(long firstWindow, long lastWindow, long count) {
        bucket(firstWindow >> shift)[0] += count;
        bucket((Math.min(lastWindow, Long.MAX_VALUE - maxGap) + maxGap) >> shift)[1] += count;
        while (buckets.size() > MOST_BUCKETS) {
            Long2ObjectMap<long[]> finer = buckets;
            buckets = new Long2ObjectAVLTreeMap<>();
            shift++;
            finer.forEach((key, counts) -> {
                bucket(key >> 1)[0] += counts[0];
                bucket(key >> 1)[1] += counts[1];
            });
        }
    }

    public synchronized long mostAtOnce() {
        long alive = 0;
        long most = 0;
        for (long[] counts : buckets.values()) {
            most = Math.max(most, alive + counts[0]);
            alive += counts[0] - counts[1];
        }
        return most;
    }

    private long[] bucket(long key) {
        return buckets.computeIfAbsent(key, unused -> new long[2]);
    }
}
