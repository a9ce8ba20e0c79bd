package spantruss.graph.collect;

import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.RecordList;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Sorts one partition at a time by pair and then by first rank, and gives access to the sorted contacts by index. Its
 * arrays are reused for the next partition, so each thread needs its own sorter.
 */
final class ContactSorter {
    /** What the records hold. {@code kindWord} is the word with the kind, if they have one. */
    record Layout(boolean hasIntervals, boolean weighted, int kindWord) {}

    private final Layout contacts;
    private final int[] rankOfSlot;
    private final RunPacking contactPacking;
    private final RunPacking runPacking;
    private final Job job;

    private final PeakCharge columnMemory;
    private final RadixSort radix;
    private RecordList records;
    private long[] pairs = new long[0];
    private int[] firsts = new int[0];
    private int[] lasts = firsts;
    private int partition;
    private int size;

    /**
     * Prepares to sort the partitions of one buffer.
     *
     * @param rankOfSlot translates the contacts' window slots to ranks on the axis
     * @param nodeCount an upper bound on the numbers of the nodes and items in the pairs
     */
    ContactSorter(Layout contacts, int[] rankOfSlot, int nodeCount, WindowAxis axis, PeakCharge scratch, Job job) {
        this.contacts = contacts;
        this.rankOfSlot = rankOfSlot;
        this.contactPacking = new RunPacking(nodeCount, axis.size(), contacts.hasIntervals());
        this.runPacking = new RunPacking(nodeCount, axis.size(), true);
        this.job = job;
        this.columnMemory = scratch.another();
        this.radix = new RadixSort(scratch.another(), job);
        this.records = new RecordList(job, 2);
    }

    void sort(int index, RecordList unsorted) {
        partition = index;
        records = unsorted;
        size = records.size();
        assert allBelongToPartition() : "a partition holds only its own leading nodes, whose low bits packing drops";
        if (firsts.length < size) {
            columnMemory.cover(2L * Integer.BYTES * (size + size / 8));
            firsts = new int[size + size / 8];
            lasts = contacts.hasIntervals() ? new int[firsts.length] : firsts;
        }
        if (contactPacking.fits() && records.width() == 2) {
            sortPacked();
        } else {
            sortIndirectly();
        }
        assert isSorted() : "contacts are sorted by pair and first rank, and none ends before it starts";
    }

    private boolean allBelongToPartition() {
        return IntStream.range(0, size)
                .allMatch(i -> ContactBuffer.partitionOf(Pairs.high(records.get(i, ContactBuffer.PAIR))) == partition);
    }

    private boolean isSorted() {
        return IntStream.range(0, size)
                .allMatch(i -> firsts[i] <= lasts[i]
                        && (i == 0
                                || pairs[i - 1] < pairs[i]
                                || (pairs[i - 1] == pairs[i] && firsts[i - 1] <= firsts[i])));
    }

    /** An empty list for the runs of this partition. */
    RunList newRunList() {
        return new RunList(partition, runPacking, job);
    }

    int size() {
        return size;
    }

    long pair(int index) {
        return pairs[index];
    }

    int first(int index) {
        return firsts[index];
    }

    int last(int index) {
        return lasts[index];
    }

    long tieNumber(int index) {
        return records.get(radix.payload()[index], ContactBuffer.TIE_NUMBER);
    }

    int kind(int index) {
        return (int) records.get(radix.payload()[index], contacts.kindWord());
    }

    double weight(int index) {
        return contacts.weighted()
                ? Double.longBitsToDouble(records.get(radix.payload()[index], records.width() - 1))
                : 1;
    }

    /** The index after the last contact with the same pair as this one. */
    int endOfPair(int index) {
        int end = index + 1;
        while (end < size && pairs[end] == pairs[index]) {
            end++;
        }
        return end;
    }

    /**
     * Sorts contacts that have neither tie number nor weight, and whose pair and ranks fit in one long. That long is
     * both the sort key and the whole contact, so one sort is enough and the records need not be read again.
     */
    private void sortPacked() {
        long[] keys = radix.keys(size, false);
        for (int base = 0; base < size; base += RecordList.CHUNK_RECORDS) {
            long[] chunk = records.chunkAt(base);
            int count = Math.min(RecordList.CHUNK_RECORDS, size - base);
            for (int i = 0; i < count; i++) {
                long slots = chunk[2 * i + 1];
                keys[base + i] =
                        contactPacking.pack(chunk[2 * i], rankOfSlot[Pairs.high(slots)], rankOfSlot[Pairs.low(slots)]);
            }
        }
        keys = radix.sort(size, false);
        for (int i = 0; i < size; i++) {
            firsts[i] = contactPacking.first(keys[i]);
            lasts[i] = contactPacking.last(keys[i]);
            keys[i] = contactPacking.pair(keys[i], partition);
        }
        pairs = keys;
    }

    /**
     * Sorts the indexes of the records, first by rank and then by pair. The radix sort is stable, so the contacts of a
     * pair stay in the order of their ranks.
     */
    private void sortIndirectly() {
        long[] keys = radix.keys(size, true);
        int[] order = radix.payload();
        for (int i = 0; i < size; i++) {
            keys[i] = rankOfSlot[Pairs.high(records.get(i, ContactBuffer.WINDOWS))];
            order[i] = i;
        }
        keys = radix.sort(size, true);
        order = radix.payload();
        for (int i = 0; i < size; i++) {
            keys[i] = contactPacking.packPair(records.get(order[i], ContactBuffer.PAIR));
        }
        pairs = radix.sort(size, true);
        order = radix.payload();
        for (int i = 0; i < size; i++) {
            long windows = records.get(order[i], ContactBuffer.WINDOWS);
            pairs[i] = contactPacking.unpackPair(pairs[i], partition);
            firsts[i] = rankOfSlot[Pairs.high(windows)];
            lasts[i] = rankOfSlot[Pairs.low(windows)];
        }
    }
}
