package spantruss.graph.collect;

import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import spantruss.arrays.RecordList;
import spantruss.graph.Kinds;
import spantruss.graph.PeakContacts;
import spantruss.graph.items.PairCount;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;

/**
 * Bounds on the number of runs that a call's contacts would make, for the memory estimate.
 *
 * @param pairingBytes the working memory that it takes to turn the sharers of items into runs; 0 without items
 */
public record RunTally(long leastRuns, long mostRuns, long pairingBytes) {
    /** Merging this many pairs already takes seconds. With more, the estimate gives bounds instead of counting runs. */
    private static final long MOST_PAIRS_TO_MERGE = 100_000_000;

    /** A pair in a {@link RecordList}: two longs. */
    private static final long RECORD_BYTES = 16;

    /** The arrays of the {@code ContactSorter} that sorts a partition. */
    private static final long SORTING_BYTES_PER_PAIR = 52;

    /** A stay in the table and in its index by node, and the sorting that makes the index. */
    private static final long BYTES_PER_STAY = 56;

    /**
     * Counts the runs exactly: it makes them, and frees those of each partition as soon as they are counted. If that
     * would take too long or too much memory, it returns bounds instead.
     */
    public static RunTally of(Contacts visits, PeakContacts peak) {
        Job job = visits.job;
        long largestPartition = IntStream.range(0, ContactBuffer.PARTITIONS)
                .map(partition -> visits.buffer.partition(partition).size())
                .max()
                .orElse(0);
        SharedItems items = SharedItems.of(visits, Kinds.NONE);
        items.census().addPairsTo(peak);
        PairCount count = items.census().pairCount();
        long besidesPairs = BYTES_PER_STAY * items.stays().size()
                + items.census().bytes()
                + job.concurrency()
                        * (SORTING_BYTES_PER_PAIR * largestPartition
                                + (long) SharedPairs.BYTES_PER_NODE
                                        * visits.nodes().size());
        RunTally bounds = new RunTally(count.leastRuns(), count.pairs(), besidesPairs);
        if (count.pairs() > MOST_PAIRS_TO_MERGE) {
            return bounds;
        }
        LongAdder runCount = new LongAdder();
        LongAccumulator mostSorted = new LongAccumulator(Math::max, 0);
        try {
            new SharedPairs(items).forEachPartition(null, (partition, runs, sorted) -> {
                runCount.add(runs.size());
                mostSorted.accumulate(sorted);
                runs.clear();
            });
        } catch (MemoryRefusedException tooLargeToTry) {
            return bounds;
        }
        long sorting = job.concurrency() * (RECORD_BYTES + SORTING_BYTES_PER_PAIR) * mostSorted.get();
        return new RunTally(runCount.sum(), runCount.sum(), besidesPairs + sorting);
    }
}
