package spantruss.graph.collect;

import java.util.Arrays;
import java.util.BitSet;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.Contact;
import spantruss.graph.ContactWalk;
import spantruss.job.Job;

/**
 * Unsorted contacts. Each record holds a pair, the slots of its first and last window and, if they are wanted, a tie
 * number, a kind and a weight.
 *
 * <p>Contacts are distributed over partitions by the low bits of the pair's leading node, which is the one in the high
 * half of the long. All contacts of a pair thus land in one partition, so each partition can be sorted and merged on
 * its own, by any thread, and is small enough to make good use of the processor's cache.
 */
final class ContactBuffer {
    static final int PARTITION_BITS = 8;
    static final int PARTITIONS = 1 << PARTITION_BITS;
    static final int PAIR = 0;
    static final int WINDOWS = 1;
    static final int TIE_NUMBER = 2;

    private final Job job;
    private final boolean keepsTieNumbers;
    private final boolean hasKinds;
    private final boolean weighted;
    private final RecordList[] partitions = new RecordList[PARTITIONS];
    private long size;
    private boolean hasIntervals;
    private boolean released;

    ContactBuffer(Job job, boolean keepsTieNumbers, boolean hasKinds, boolean weighted) {
        this.hasKinds = hasKinds;
        this.job = job;
        this.keepsTieNumbers = keepsTieNumbers;
        this.weighted = weighted;
        int width = kindWord() + (hasKinds ? 1 : 0) + (weighted ? 1 : 0);
        Arrays.setAll(partitions, unused -> new RecordList(job, width));
    }

    private int kindWord() {
        return TIE_NUMBER + (keepsTieNumbers ? 1 : 0);
    }

    static int partitionOf(int leadingNode) {
        return leadingNode & (PARTITIONS - 1);
    }

    /** Adds a contact. {@code slots} holds the slots of its first and last window, packed by {@link Pairs#of}. */
    void add(long pair, long slots, long tieNumber, int kind, double weight) {
        Limits.check(++size, Limits.MAX_CONTACTS, "contacts (relationships or listed times)");
        hasIntervals |= Pairs.high(slots) != Pairs.low(slots);
        RecordList partition = partitions[partitionOf(Pairs.high(pair))];
        partition.add(pair, slots);
        if (keepsTieNumbers) {
            partition.setLast(TIE_NUMBER, tieNumber);
        }
        if (hasKinds) {
            partition.setLast(kindWord(), kind);
        }
        if (weighted) {
            partition.setLast(partition.width() - 1, Double.doubleToRawLongBits(Double.isNaN(weight) ? 1 : weight));
        }
    }

    /** A copy of the contacts that involve at least one of the nodes. */
    ContactBuffer touching(BitSet nodes) {
        ContactBuffer selected = new ContactBuffer(job, keepsTieNumbers, hasKinds, weighted);
        selected.hasIntervals = hasIntervals;
        job.forEach(PARTITIONS, PARTITIONS, p -> copyTouching(partition(p), nodes, selected.partitions[p]));
        selected.size =
                Arrays.stream(selected.partitions).mapToLong(RecordList::size).sum();
        return selected;
    }

    private static void copyTouching(RecordList from, BitSet nodes, RecordList to) {
        for (int i = 0; i < from.size(); i++) {
            long pair = from.get(i, PAIR);
            if (nodes.get(Pairs.high(pair)) || nodes.get(Pairs.low(pair))) {
                to.addFrom(from, i);
            }
        }
    }

    void release() {
        released = true;
        Arrays.stream(partitions).forEach(RecordList::clear);
    }

    /** The contacts, with those of each pair in the order in which they were added. */
    ContactWalk walk(WindowRanks ranks) {
        return new ContactWalk(ranks.axis(), size, (slice, slices, visitor) -> {
            Contact contact = new Contact();
            int end = ContactWalk.startOf(slice + 1, slices, PARTITIONS);
            for (int p = ContactWalk.startOf(slice, slices, PARTITIONS); p < end; p++) {
                RecordList records = partition(p);
                for (int i = 0; i < records.size(); i++) {
                    job.checkpoint(i);
                    read(records, i, ranks, contact);
                    visitor.accept(contact);
                }
            }
        });
    }

    private void read(RecordList records, int i, WindowRanks ranks, Contact contact) {
        long pair = records.get(i, PAIR);
        long windows = records.get(i, WINDOWS);
        contact.node = Pairs.high(pair);
        contact.other = Pairs.low(pair);
        contact.first = ranks.rank(Pairs.high(windows));
        contact.last = ranks.rank(Pairs.low(windows));
        if (hasKinds) {
            contact.kind = (int) records.get(i, kindWord());
            contact.otherKind = contact.kind;
        }
        if (weighted) {
            contact.weight = Double.longBitsToDouble(records.get(i, records.width() - 1));
        }
    }

    RecordList partition(int index) {
        if (released) {
            throw new IllegalStateException("The contacts have been freed.");
        }
        return partitions[index];
    }

    long size() {
        return size;
    }

    boolean keepsTieNumbers() {
        return keepsTieNumbers;
    }

    ContactSorter.Layout layout() {
        return new ContactSorter.Layout(hasIntervals, weighted, kindWord());
    }

    boolean hasKinds() {
        return hasKinds;
    }

    boolean hasIntervals() {
        return hasIntervals;
    }
}
