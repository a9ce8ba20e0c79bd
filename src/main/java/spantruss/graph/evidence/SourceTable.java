package spantruss.graph.evidence;

import java.util.function.IntConsumer;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.runs.ContactBuffer;
import spantruss.graph.runs.ContactSorter;
import spantruss.job.Job;

/** Contacts with the ids of their sources, sorted for look-up by pair. A contact is known by its number here. */
public final class SourceTable {
    // In small chunks: the G1 collector rounds each large array up to whole regions, which no charge would cover.
    private final RecordList[] partitions = new RecordList[ContactBuffer.PARTITIONS];
    private final int[] firstContact = new int[ContactBuffer.PARTITIONS + 1];
    private final boolean hasIntervals;

    public SourceTable(ContactBuffer contacts) {
        hasIntervals = contacts.hasIntervals();
        for (int p = 0; p < partitions.length; p++) {
            firstContact[p + 1] = firstContact[p] + contacts.partition(p).size();
        }
    }

    /** Copies a sorted partition. Threads may fill different partitions at once. */
    public void fill(int partition, ContactSorter sorted, Job job) {
        RecordList records = new RecordList(job, ContactBuffer.SOURCE + 1);
        for (int i = 0; i < sorted.size(); i++) {
            records.add(sorted.pair(i), Pairs.of(sorted.first(i), sorted.last(i)));
            records.setLast(ContactBuffer.SOURCE, sorted.source(i));
        }
        partitions[partition] = records;
    }

    public int size() {
        return firstContact[partitions.length];
    }

    public Contact contact(int number) {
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
                records.get(i, ContactBuffer.SOURCE));
    }

    /** Visits the contacts of one pair that touch the ranks. */
    void forPair(long pair, int first, int last, IntConsumer visitor) {
        visit(pair, pair, first, last, visitor);
    }

    /** Visits the contacts of every pair that the node leads, and that touch the ranks. */
    void forLeader(int node, int first, int last, IntConsumer visitor) {
        visit(Pairs.of(node, 0), Pairs.of(node, Integer.MAX_VALUE), first, last, visitor);
    }

    private void visit(long leastPair, long greatestPair, int first, int last, IntConsumer visitor) {
        int partition = ContactBuffer.partitionOf(Pairs.high(leastPair));
        RecordList records = partitions[partition];
        for (int i = seek(records, leastPair, hasIntervals ? 0 : first); i < records.size(); i++) {
            long pair = records.get(i, ContactBuffer.PAIR);
            long ranks = records.get(i, ContactBuffer.WINDOWS);
            if (pair > greatestPair || (pair == greatestPair && Pairs.high(ranks) > last)) {
                return;
            }
            if (Pairs.high(ranks) <= last && Pairs.low(ranks) >= first) {
                visitor.accept(firstContact[partition] + i);
            }
        }
    }

    private static int seek(RecordList records, long pair, int first) {
        int low = 0;
        int high = records.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            long found = records.get(middle, ContactBuffer.PAIR);
            if (found < pair || (found == pair && Pairs.high(records.get(middle, ContactBuffer.WINDOWS)) < first)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A pair, the ranks of its first and last window, and the id of its source. */
    public record Contact(long pair, int first, int last, long source) {}
}
