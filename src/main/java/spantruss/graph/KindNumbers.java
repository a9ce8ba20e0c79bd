package spantruss.graph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import spantruss.job.PeakCharge;

/** Gives the kinds of ends that occur in one window the numbers 0, 1, 2 and so on, so that two of them fit in a long. */
public final class KindNumbers {
    private static final int BYTES_PER_KIND = 48;

    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final PeakCharge memory;

    public KindNumbers(PeakCharge memory) {
        this.memory = memory;
    }

    /** The number of a kind from {@link Kinds#ofEnd}. */
    public int of(long kind) {
        int number = numbers.getOrDefault(kind, numbers.size());
        if (number == numbers.size()) {
            memory.cover(BYTES_PER_KIND * (number | 63L));
            numbers.put(kind, number);
        }
        return number;
    }
}
