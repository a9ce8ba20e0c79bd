package spantruss.store.truss;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import spantruss.arrays.KeyIndex;
import spantruss.graph.collect.TieFinder;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;

/**
 * For each contact, the indexes in the mined list of the trusses that it supports. A contact supports a truss if it
 * gives rise to one of the truss's edges within its span. This is built by listing the contacts of each truss in
 * parallel, and inverting the lists.
 */
final class TrussesByContact implements AutoCloseable {

    private static final int MOST_TASKS = 1024;
    private static final long BYTES_PER_ARRAY = 24;

    private final TieFinder evidence;
    private final Job job;

    private final KeyIndex trusses;

    /** Receives the Neo4j id of a relationship, and the number of one contact that came from it. */
    interface EntryVisitor {
        void accept(long relationship, int contact);
    }

    TrussesByContact(List<SpanTruss> result, TieFinder evidence, Job job) {
        this.evidence = evidence;
        this.job = job;
        job.begin("finding memberships", result.size());
        int[][] behind = new int[result.size()][];
        int tasks = Math.min(MOST_TASKS, result.size());
        job.forEach(tasks, tasks, task -> {
            for (int truss = (int) ((long) task * behind.length / tasks);
                    truss < (task + 1L) * behind.length / tasks;
                    truss++) {
                behind[truss] = contactsBehind(result.get(truss));
                job.advance(1);
            }
        });
        long total =
                Arrays.stream(behind).mapToLong(contacts -> contacts.length).sum();
        this.trusses = new KeyIndex(
                evidence.contactCount(),
                sink -> {
                    for (int truss = 0; truss < behind.length; truss++) {
                        for (int contact : behind[truss]) {
                            sink.add(contact, truss);
                        }
                    }
                },
                job);
        job.release(Integer.BYTES * total + BYTES_PER_ARRAY * behind.length);
    }

    private int[] contactsBehind(SpanTruss truss) {
        IntArrayList contacts = new IntArrayList(truss.edgeCount());
        evidence.forEachBehind(truss.edges(), truss.firstWindow(), truss.lastWindow(), contacts::add);
        job.charge((long) Integer.BYTES * contacts.size() + BYTES_PER_ARRAY);
        return contacts.toIntArray();
    }

    int count(int contact) {
        return trusses.size(contact);
    }

    void copy(int contact, int[] target, int at) {
        for (int i = 0; i < count(contact); i++) {
            target[at + i] = trusses.value(trusses.first(contact) + i);
        }
    }

    /**
     * Visits each contact that supports some truss, once for each relationship that the contact came from. A contact
     * from a map can have several relationships, or none.
     */
    void forEachEntry(TieSource source, EntryVisitor visitor) {
        for (int contact = 0; contact < trusses.keyCount(); contact++) {
            job.checkpoint(contact);
            int member = contact;
            if (count(contact) > 0) {
                source.forEachRelationship(evidence.origin(contact).tieNumber(), id -> visitor.accept(id, member));
            }
        }
    }

    @Override
    public void close() {
        trusses.close();
    }
}
