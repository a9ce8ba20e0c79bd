package spantruss.graph.collect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.RecordList;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;

/**
 * The pairs of nodes that share an item, as contacts. To save memory, the pairs are not stored. They are divided into
 * portions called bands, and a thread generates the pairs of one band, merges them into runs, and then takes the next.
 *
 * <p>The pairs are generated from stays, which are the stretches of windows in which a node is at an item. Those
 * windows have been numbered in order of time already, so the contacts hold ranks and need no further conversion.
 *
 * @param around unless null, only the pairs that involve at least one of these nodes are made
 */
record SharedPairs(
        List<SharedStays> stays,
        long size,
        int bandCount,
        boolean hasIntervals,
        boolean weighted,
        @Nullable BitSet around,
        UnaryOperator<MemoryRefusedException> explanation,
        Job job)
        implements ContactBands {
    private static final int LEAST_BANDS = 16;

    /**
     * Chooses into how many bands the pairs are divided. A thread holds the pairs of one band at a time, so more bands
     * need less memory. But generating a band reads all stays, so more bands take more time.
     *
     * <p>The number is doubled, from 16 up to one band for each partition, until an average band has at most half as
     * many pairs as there are stays. An unweighted pair is as large as a stay, so such a band takes at most half the
     * memory that the stays already take, and smaller bands would save little.
     */
    static int bandsFor(long pairs, List<SharedStays> stays) {
        long stayCount = count(stays);
        int bands = LEAST_BANDS;
        while (bands < ContactBuffer.PARTITIONS && pairs / bands > stayCount / 2) {
            bands *= 2;
        }
        return bands;
    }

    private static long count(List<SharedStays> stays) {
        return stays.stream().mapToLong(SharedStays::size).sum();
    }

    long stayCount() {
        return count(stays);
    }

    @Override
    public RecordList[] band(int index) {
        RecordList[] partitions = new RecordList[ContactBuffer.PARTITIONS / bandCount];
        Arrays.setAll(partitions, unused -> new RecordList(job, weighted ? 3 : 2));
        stays.forEach(some -> some.makePairs(index, around, partitions));
        return partitions;
    }

    @Override
    public ContactBands touching(BitSet nodes) {
        SharedStays[] near = new SharedStays[stays.size()];
        job.forEach(near.length, near.length, p -> near[p] = stays.get(p).atItemsOf(nodes));
        return new SharedPairs(List.of(near), size, bandCount, hasIntervals, weighted, nodes, explanation, job);
    }

    @Override
    public void release() {
        stays.forEach(SharedStays::clear);
    }

    @Override
    public MemoryRefusedException explain(MemoryRefusedException refusal) {
        return explanation.apply(refusal);
    }
}
