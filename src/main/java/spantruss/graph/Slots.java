package spantruss.graph;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import spantruss.job.Job;

/** Translates the window slots in a {@link ContactBuffer}, numbered as they were seen, to ranks on the axis. */
final class Slots {
    /** Takes one sorted partition. Several threads call it at once. */
    interface PartitionSink {
        void accept(int partition, ContactSorter sorted);
    }

    /** Fewer contacts than this are sorted before a thread would have started. */
    private static final int CONTACTS_PER_WORKER = 2048;

    private final WindowAxis axis;
    private final int[] rankOfSlot;

    Slots(WindowAxis axis, int[] rankOfSlot) {
        this.axis = axis;
        this.rankOfSlot = rankOfSlot;
    }

    WindowAxis axis() {
        return axis;
    }

    /** For a buffer that holds ranks already. */
    Slots ofRanks(Job job) {
        job.charge(4L * axis.size());
        return new Slots(axis, IntStream.range(0, axis.size()).toArray());
    }

    /** Sorts each partition, hands it over and frees it. */
    void drain(ContactBuffer contacts, int nodeCount, Job job, PartitionSink sink) {
        job.begin("sorting", contacts.size());
        AtomicInteger next = new AtomicInteger();
        job.inParallel((int) (contacts.size() / CONTACTS_PER_WORKER), worker -> {
            try (ContactSorter sorter = new ContactSorter(contacts, rankOfSlot, nodeCount, axis, job)) {
                for (int p = next.getAndIncrement(); p < ContactBuffer.PARTITIONS; p = next.getAndIncrement()) {
                    sorter.sort(p);
                    sink.accept(p, sorter);
                    contacts.partition(p).clear();
                    job.advance(sorter.size());
                }
            }
        });
    }
}
