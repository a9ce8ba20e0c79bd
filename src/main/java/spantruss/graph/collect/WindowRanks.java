package spantruss.graph.collect;

import java.util.concurrent.atomic.AtomicInteger;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Translates slots to ranks, and sorts contacts with that translation. While contacts are collected, the ranks of their
 * windows are not known yet, so a {@link ContactBuffer} holds <em>slots</em>: numbers given to the windows in the order
 * in which they were first seen.
 */
final class WindowRanks {
    /** Takes one sorted partition. Several threads call it at once. */
    interface PartitionSink {
        void accept(int partition, ContactSorter sorted);
    }

    /** One thread is used for every so many contacts, since sorting fewer takes less time than starting a thread. */
    private static final int CONTACTS_PER_WORKER = 2048;

    private final WindowAxis axis;
    private final int[] rankOfSlot;

    WindowRanks(WindowAxis axis, int[] rankOfSlot) {
        this.axis = axis;
        this.rankOfSlot = rankOfSlot;
    }

    WindowAxis axis() {
        return axis;
    }

    int rank(int slot) {
        return rankOfSlot[slot];
    }

    /** Sorts the partitions in parallel, passes each one to the sink, and then frees its contacts. */
    void drain(ContactBuffer contacts, int nodeCount, Job job, PartitionSink sink) {
        job.begin("sorting", contacts.size());
        AtomicInteger next = new AtomicInteger();
        job.inParallel((int) (contacts.size() / CONTACTS_PER_WORKER), worker -> {
            try (PeakCharge scratch = job.peakCharge()) {
                ContactSorter sorter = new ContactSorter(contacts.layout(), rankOfSlot, nodeCount, axis, scratch, job);
                for (int p = next.getAndIncrement(); p < ContactBuffer.PARTITIONS; p = next.getAndIncrement()) {
                    sorter.sort(p, contacts.partition(p));
                    sink.accept(p, sorter);
                    contacts.partition(p).clear();
                    job.advance(sorter.size());
                }
            }
        });
        contacts.release();
    }
}
