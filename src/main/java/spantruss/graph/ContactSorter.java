package spantruss.graph;

import spantruss.job.Allowance;
import spantruss.job.Job;

/** Holds one partition at a time, sorted by pair and then by first window. One sorter serves one thread. */
final class ContactSorter implements AutoCloseable {
    private final ContactBuffer contacts;
    private final int[] rankOfSlot;
    private final int nodeBits;
    private final int rankBits;
    private final Allowance sortMemory;
    private final Allowance columnMemory;
    private final RadixSort radix;
    private RecordList records;
    private long[] pairs = new long[0];
    private int[] firsts = new int[0];
    private int[] lasts = firsts;
    private int size;

    /**
     * Prepares to sort the partitions of one buffer.
     *
     * @param rankOfSlot translates the buffer's window slots to ranks on the axis
     * @param nodeCount an upper bound on both halves of every pair
     */
    ContactSorter(ContactBuffer contacts, int[] rankOfSlot, int nodeCount, WindowAxis axis, Job job) {
        this.contacts = contacts;
        this.rankOfSlot = rankOfSlot;
        this.nodeBits = RadixSort.bitsFor(nodeCount);
        this.rankBits = RadixSort.bitsFor(axis.size());
        this.sortMemory = job.allowance();
        this.columnMemory = job.allowance();
        this.radix = new RadixSort(sortMemory, job);
        this.records = contacts.partition(0);
    }

    void sort(int partition) {
        records = contacts.partition(partition);
        size = records.size();
        if (firsts.length < size) {
            columnMemory.cover(8L * (size + size / 8));
            firsts = new int[size + size / 8];
            lasts = contacts.hasIntervals() ? new int[firsts.length] : firsts;
        }
        boolean fitsOneKey = 2 * nodeBits - ContactBuffer.PARTITION_BITS + rankBits < Long.SIZE;
        if (fitsOneKey && records.width() == 2 && !contacts.hasIntervals()) {
            sortPacked(partition);
        } else {
            sortIndirectly(partition);
        }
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

    long source(int index) {
        return records.get(radix.payload()[index], ContactBuffer.SOURCE);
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

    // A plain contact is all key, so nothing has to be carried along or looked up afterwards.
    private void sortPacked(int partition) {
        long[] keys = radix.keys(size, false);
        for (int base = 0; base < size; base += RecordList.CHUNK_RECORDS) {
            long[] chunk = records.chunkAt(base);
            int count = Math.min(RecordList.CHUNK_RECORDS, size - base);
            for (int i = 0; i < count; i++) {
                keys[base + i] = squeeze(chunk[2 * i]) << rankBits | rankOfSlot[Pairs.low(chunk[2 * i + 1])];
            }
        }
        keys = radix.sort(size, false);
        for (int i = 0; i < size; i++) {
            firsts[i] = (int) keys[i] & ((1 << rankBits) - 1);
            keys[i] = widen(keys[i] >>> rankBits, partition);
        }
        pairs = keys;
    }

    private void sortIndirectly(int partition) {
        long[] keys = radix.keys(size, true);
        int[] order = radix.payload();
        for (int i = 0; i < size; i++) {
            keys[i] = rankOfSlot[Pairs.high(records.get(i, ContactBuffer.WINDOWS))];
            order[i] = i;
        }
        keys = radix.sort(size, true);
        order = radix.payload();
        for (int i = 0; i < size; i++) {
            keys[i] = squeeze(records.get(order[i], ContactBuffer.PAIR));
        }
        pairs = radix.sort(size, true);
        order = radix.payload();
        for (int i = 0; i < size; i++) {
            long windows = records.get(order[i], ContactBuffer.WINDOWS);
            pairs[i] = widen(pairs[i], partition);
            firsts[i] = rankOfSlot[Pairs.high(windows)];
            lasts[i] = rankOfSlot[Pairs.low(windows)];
        }
    }

    // Drops the bits that are zero, or equal, throughout a partition.
    private long squeeze(long pair) {
        return (long) (Pairs.high(pair) >>> ContactBuffer.PARTITION_BITS) << nodeBits | Pairs.low(pair);
    }

    private long widen(long key, int partition) {
        int high = (int) (key >>> nodeBits) << ContactBuffer.PARTITION_BITS | partition;
        return Pairs.of(high, (int) key & ((1 << nodeBits) - 1));
    }

    @Override
    public void close() {
        sortMemory.close();
        columnMemory.close();
    }
}
