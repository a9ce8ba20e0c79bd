package spantruss.graph.collect;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.LatestEnds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.arrays.Sorted;
import spantruss.job.Job;

/**
 * All contacts with their tie numbers, in partitions that are each sorted by key and then by first rank, so that binary
 * search finds them. The key is the pair: two nodes, or an item and a node. A contact's number is its position when the
 * partitions are read one after the other.
 */
public final class TieTable {
    /**
     * These are chunked lists and not plain arrays, because the G1 collector rounds each large array up to whole heap
     * regions, and the memory charged would not include that waste.
     */
    private final RecordList[] partitions = new RecordList[ContactBuffer.PARTITIONS];

    private final @Nullable LatestEnds[] latestEnds = new LatestEnds[ContactBuffer.PARTITIONS];
    private final int[] firstContact = new int[ContactBuffer.PARTITIONS + 1];
    private final boolean hasIntervals;

    TieTable(ContactBuffer contacts) {
        hasIntervals = contacts.hasIntervals();

        for (int p = 0; p < partitions.length; p++) {
            firstContact[p + 1] = firstContact[p] + contacts.partition(p).size();
        }
    }

    /**
     * Copies in the contacts of one partition of the {@link ContactBuffer}, once they are sorted. Threads may copy
     * different partitions at the same time.
     */
    void fill(int partition, ContactSorter sorted, Job job) {
        RecordList records = new RecordList(job, ContactBuffer.TIE_NUMBER + 1);
        for (int i = 0; i < sorted.size(); i++) {
            job.checkpoint(i + 1L);
            records.add(sorted.pair(i), Pairs.of(sorted.first(i), sorted.last(i)));
            records.setLast(ContactBuffer.TIE_NUMBER, sorted.tieNumber(i));
        }
        partitions[partition] = records;
        latestEnds[partition] = hasIntervals
                ? new LatestEnds(records.size(), i -> Pairs.low(records.get(i, ContactBuffer.WINDOWS)), job)
                : null;
    }

    int size() {
        return firstContact[partitions.length];
    }

    Contact contact(int number) {
        int partition = 0;
        for (int step = partitions.length / 2; step > 0; step /= 2) {
            partition += firstContact[partition + step] <= number ? step : 0;
        }
        RecordList records = partitions[partition];
        int i = number - firstContact[partition];
        long ranks = records.get(i, ContactBuffer.WINDOWS);
        return new Contact(
                records.get(i, ContactBuffer.PAIR),
                Pairs.high(ranks),
                Pairs.low(ranks),
                records.get(i, ContactBuffer.TIE_NUMBER));
    }

    /**
     * Visits the contacts of one key that begin at or before {@code last} and end at or after {@code first}. Those that
     * begin within the range lie side by side. Those that begin earlier are found through {@link LatestEnds}, so a key
     * with a long history costs little more than one with a short history.
     */
    void forKey(long key, int first, int last, IntConsumer visitor) {
        int partition = ContactBuffer.partitionOf(Pairs.high(key));
        RecordList records = partitions[partition];
        int from = seek(records, key, first);
        LatestEnds ends = latestEnds[partition];
        if (ends != null) {
            int to = last < first ? seek(records, key, last + 1) : from;
            ends.forEachReaching(seek(records, key, 0), to, first, i -> visitor.accept(firstContact[partition] + i));
        }
        for (int i = from; i < records.size() && key(records, i) == key && firstRank(records, i) <= last; i++) {
            visitor.accept(firstContact[partition] + i);
        }
    }

    /**
     * The smallest key in the table that is at least this key and has the same node in its high half, or -1 if there is
     * none.
     */
    long keyFrom(long key) {
        RecordList records = partitions[ContactBuffer.partitionOf(Pairs.high(key))];
        int i = seek(records, key, 0);
        return i < records.size() && Pairs.high(key(records, i)) == Pairs.high(key) ? key(records, i) : -1;
    }

    private int seek(RecordList records, long key, int first) {
        return Sorted.firstWhere(
                0,
                records.size(),
                i -> key(records, i) > key || (key(records, i) == key && firstRank(records, i) >= first));
    }

    private static long key(RecordList records, int i) {
        return records.get(i, ContactBuffer.PAIR);
    }

    private static int firstRank(RecordList records, int i) {
        return Pairs.high(records.get(i, ContactBuffer.WINDOWS));
    }

    /** A pair, the ranks of its first and last window, and its tie number. */
    record Contact(long pair, int first, int last, long tieNumber) {}
}
