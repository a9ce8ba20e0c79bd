package spantruss.graph.collect;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import spantruss.arrays.RecordList;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;

/**
 * Translates slots to ranks, and sorts contacts with that translation. While contacts are collected, the ranks of their
 * windows are not known yet, so a {@link ContactBuffer} holds <em>slots</em>: numbers given to the windows in the order
 * in which they were first seen.
 */
final class WindowSlots {
    /** Takes one sorted partition. Several threads call it at once. */
    interface PartitionSink {
        void accept(int partition, ContactSorter sorted);
    }

    /** One thread is used for every so many contacts, since sorting fewer takes less time than starting a thread. */
    private static final int CONTACTS_PER_WORKER = 2048;

    private final WindowAxis axis;
    private final int[] rankOfSlot;

    WindowSlots(WindowAxis axis, int[] rankOfSlot) {
        this.axis = axis;
        this.rankOfSlot = rankOfSlot;
    }

    WindowAxis axis() {
        return axis;
    }

    int rank(int slot) {
        return rankOfSlot[slot];
    }

    /** The translation that changes nothing, for contacts that already hold ranks in place of slots. */
    WindowSlots ofRanks(Job job) {
        job.charge((long) Integer.BYTES * axis.size());
        return new WindowSlots(axis, IntStream.range(0, axis.size()).toArray());
    }

    /** Sorts the partitions in parallel, passes each one to the sink, and then frees its contacts. */
    void drain(ContactBands contacts, int nodeCount, Job job, PartitionSink sink) {
        sort(contacts, nodeCount, true, job, sink);
        contacts.release();
    }

    /** Sorts as {@link #drain} does, but leaves the contacts as they are. */
    void sort(ContactBuffer contacts, int nodeCount, Job job, PartitionSink sink) {
        sort(contacts, nodeCount, false, job, sink);
    }

    private void sort(ContactBands contacts, int nodeCount, boolean frees, Job job, PartitionSink sink) {
        job.begin("sorting", contacts.size());
        int bands = contacts.bandCount();
        assert ContactBuffer.PARTITIONS % bands == 0 : "the bands divide the partitions evenly";
        AtomicInteger next = new AtomicInteger();
        job.inParallel((int) (contacts.size() / CONTACTS_PER_WORKER), worker -> {
            try (ContactSorter sorter = new ContactSorter(contacts, rankOfSlot, nodeCount, axis, job)) {
                for (int band = next.getAndIncrement(); band < bands; band = next.getAndIncrement()) {
                    int partition = band;
                    for (RecordList records : contacts.band(band)) {
                        sorter.sort(partition, records);
                        sink.accept(partition, sorter);
                        if (frees) {
                            records.clear();
                        }
                        job.advance(sorter.size());
                        partition += bands;
                    }
                }
            }
        });
    }
}
