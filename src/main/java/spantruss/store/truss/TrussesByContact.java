package spantruss.store.truss;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import spantruss.arrays.Limits;
import spantruss.graph.collect.Evidence;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.SpanTruss;

/**
 * For each contact, the indexes in the mined list of the trusses that it supports. A contact supports a truss if it
 * gives rise to one of the truss's edges within its span. This is built by listing the contacts of each truss in
 * parallel, and inverting the lists with a counting sort.
 */
final class TrussesByContact {
    static final long MOST_MEMBERSHIPS = Integer.MAX_VALUE - 8;
    private static final int MOST_TASKS = 1024;
    private static final long BYTES_PER_ARRAY = 24;

    private final Evidence evidence;
    private final Job job;

    /**
     * For contact c, the truss indexes are in {@link #trusses} from {@code first[c]} to just before {@code first[c +
     * 1]}.
     */
    private final int[] first;

    private final int[] trusses;

    /** Receives the Neo4j id of a relationship, and the number of one contact that came from it. */
    interface EntryVisitor {
        void accept(long relationship, int contact);
    }

    TrussesByContact(List<SpanTruss> result, Evidence evidence, PeakCharge memory, Job job) {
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
        Limits.check(total, MOST_MEMBERSHIPS, "memberships of a relationship in a truss");
        memory.cover(Integer.BYTES * (total + evidence.contactCount()));
        first = new int[evidence.contactCount() + 1];
        trusses = new int[(int) total];
        for (int[] contacts : behind) {
            job.checkpoint();
            for (int contact : contacts) {
                first[contact]++;
            }
        }
        for (int contact = 1; contact < first.length; contact++) {
            first[contact] += first[contact - 1];
        }
        for (int truss = behind.length - 1; truss >= 0; truss--) {
            job.checkpoint();
            for (int contact : behind[truss]) {
                trusses[--first[contact]] = truss;
            }
        }
        job.release(Integer.BYTES * total + BYTES_PER_ARRAY * behind.length);
    }

    private int[] contactsBehind(SpanTruss truss) {
        IntArrayList contacts = new IntArrayList(truss.edgeCount());
        evidence.forEachBehind(truss.edges(), truss.firstWindow(), truss.lastWindow(), contacts::add);
        job.charge((long) Integer.BYTES * contacts.size() + BYTES_PER_ARRAY);
        return contacts.toIntArray();
    }

    int count(int contact) {
        return first[contact + 1] - first[contact];
    }

    void copy(int contact, int[] target, int at) {
        System.arraycopy(trusses, first[contact], target, at, count(contact));
    }

    /**
     * Visits each contact that supports some truss, once for each relationship that the contact came from. A contact
     * from a map can have several relationships, or none.
     */
    void forEachEntry(TieSource source, EntryVisitor visitor) {
        for (int contact = 0; contact + 1 < first.length; contact++) {
            job.checkpoint(contact);
            int member = contact;
            if (count(contact) > 0) {
                source.forEachRelationship(evidence.origin(contact).tieNumber(), id -> visitor.accept(id, member));
            }
        }
    }
}
