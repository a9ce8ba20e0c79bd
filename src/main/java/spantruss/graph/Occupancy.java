package spantruss.graph;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Bounds how many contacts are alive at once, in little memory: when there are many windows it merges neighbours. */
public final class Occupancy {
    private static final int MOST_BUCKETS = 1 << 14;

    private final long maxGap;
    private Map<Long, long[]> buckets = new HashMap<>(); // how many begin, and how many end, in each
    private int shift;

    public Occupancy(long maxGap) {
        this.maxGap = maxGap;
    }

    public synchronized void add(long firstWindow, long lastWindow, long count) {
        bucket(firstWindow >> shift)[0] += count;
        bucket((Math.min(lastWindow, Long.MAX_VALUE - maxGap) + maxGap) >> shift)[1] += count;
        while (buckets.size() > MOST_BUCKETS) {
            Map<Long, long[]> finer = buckets;
            buckets = new HashMap<>();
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
        for (long[] counts : new TreeMap<>(buckets).values()) {
            most = Math.max(most, alive + counts[0]);
            alive += counts[0] - counts[1];
        }
        return most;
    }

    private long[] bucket(long key) {
        return buckets.computeIfAbsent(key, unused -> new long[2]);
    }
}
