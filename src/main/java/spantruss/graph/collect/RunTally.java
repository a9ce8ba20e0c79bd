package spantruss.graph.collect;

import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import spantruss.arrays.RecordList;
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

    /** A stay or a pair in a {@link RecordList}: two longs. */
    private static final long RECORD_BYTES = 16;

    /** The arrays of the {@code ContactSorter} that sorts a partition. */
    private static final long SORTING_BYTES_PER_PAIR = 52;

    /** The arrays of the {@link SharerSweep} over an item, and the sorting of them. */
    private static final long SWEEPING_BYTES_PER_STAY = 66;

    /**
     * Counts the runs exactly: it generates the pairs, merges them into runs, and frees each partition's runs as soon
     * as they are counted. If that would take too long or too much memory, it returns bounds instead.
     */
    public static RunTally of(Contacts visits, PeakContacts peak) {
        SharedItems shared = visits.shareItems(true, peak);
        WindowSlots slots = visits.slots;
        Job job = visits.job;
        SharedPairs pairs = shared.pairs(String::valueOf);
        long unusedInChunks = Math.min(pairs.stayCount(), (long) ContactBuffer.PARTITIONS * RecordList.CHUNK_RECORDS);
        long besidesSorting = RECORD_BYTES * (pairs.stayCount() + unusedInChunks)
                + shared.bytesOfCrowdedRanges()
                + job.concurrency()
                        * (RECORD_BYTES * pairs.size() / pairs.bandCount()
                                + SWEEPING_BYTES_PER_STAY * shared.mostStays());
        RunTally bounds = new RunTally(shared.count().leastRuns(), pairs.size(), besidesSorting);
        if (pairs.size() > MOST_PAIRS_TO_MERGE) {
            return bounds;
        }
        LongAdder runCount = new LongAdder();
        LongAccumulator largestPartition = new LongAccumulator(Math::max, 0);
        try {
            slots.ofRanks(job).drain(pairs, visits.nodes().size(), job, (partition, sorted) -> {
                RunList runs = RunMerger.merge(sorted, slots.axis(), visits.rules, job);
                runCount.add(runs.size());
                largestPartition.accumulate(sorted.size());
                runs.clear();
            });
        } catch (MemoryRefusedException tooLargeToTry) {
            return bounds;
        }
        long sorting = job.concurrency() * SORTING_BYTES_PER_PAIR * largestPartition.get();
        return new RunTally(runCount.sum(), runCount.sum(), besidesSorting + sorting);
    }
}
