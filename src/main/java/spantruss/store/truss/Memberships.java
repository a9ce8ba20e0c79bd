package spantruss.store.truss;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import spantruss.arrays.Limits;
import spantruss.arrays.RadixSort;
import spantruss.graph.evidence.Evidence;
import spantruss.input.Scan;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;

/** For each relationship behind a result, the trusses that it belongs to, in flat arrays. */
final class Memberships {
    private static final long MOST_MEMBERSHIPS = Integer.MAX_VALUE - 8;

    private final Evidence evidence;
    private final int[] firstTruss; // by contact
    private final int[] trusses;
    private final long[] sources; // the relationship of each member contact, ascending
    private final int[] contacts;
    private final int size;
    private final int[] relationshipCounts; // by truss
    private int relationshipCount;
    private int lastFound;

    Memberships(List<SpanTruss> result, Scan scan, Job job) {
        evidence = scan.builder().evidence();
        job.charge(4L * evidence.contactCount());
        firstTruss = new int[evidence.contactCount() + 1];
        job.begin("finding memberships", 2L * result.size());
        forEach(result, job, (contact, truss) -> firstTruss[contact]++);
        long total = 0;

        for (int contact = 0; contact < firstTruss.length; contact++) {

            total += firstTruss[contact];
            firstTruss[contact] = (int) total;
        }
        Limits.check(total, MOST_MEMBERSHIPS, "memberships of a relationship in a truss");
        job.charge(4 * total);
        trusses = new int[(int) total];
        forEach(result, job, (contact, truss) -> trusses[--firstTruss[contact]] = truss);

        // In the order of ids, writes walk the store once, and all writers take their locks in the same order.
        LongAdder count = new LongAdder();
        forEachRelationship(scan.source(), job, (id, contact) -> count.increment());
        Limits.check(count.sum(), Limits.MAX_CONTACTS, "member relationships");
        size = count.intValue();
        RadixSort sort = new RadixSort(job.allowance(), job);
        long[] keys = sort.keys(size, true);
        IntArrayList unsorted = IntArrayList.wrap(sort.payload(), 0);
        forEachRelationship(scan.source(), job, (id, contact) -> {
            keys[unsorted.size()] = id;
            unsorted.add(contact);
        });
        sources = sort.sort(size, true);
        contacts = sort.payload();
        relationshipCounts = new int[result.size()];
        for (int entry = 0; entry < size; entry = endOfRelationship(entry)) {
            job.checkpoint(++relationshipCount);
            for (int truss : trusses(entry)) {
                relationshipCounts[truss]++;
            }
        }
    }

    private void forEach(List<SpanTruss> result, Job job, Membership visitor) {
        for (int i = 0; i < result.size(); i++) {
            int index = i;
            SpanTruss truss = result.get(i);
            evidence.forEachBehind(
                    truss.edges(), truss.firstWindow(), truss.lastWindow(), contact -> visitor.accept(contact, index));
            job.advance(1);
        }
    }

    private void forEachRelationship(TieSource source, Job job, Entry visitor) {
        for (int contact = 0; contact + 1 < firstTruss.length; contact++) {
            job.checkpoint(contact);
            int member = contact;
            if (firstTruss[contact] < firstTruss[contact + 1]) {
                source.forEachRelationship(evidence.origin(contact).source(), id -> visitor.accept(id, member));
            }
        }
    }

    /** How many entries there are. A relationship with a list of times has several, side by side. */
    int size() {
        return size;
    }

    long relationship(int entry) {
        return sources[entry];
    }

    /** The first entry of a relationship, or -1. It is quickest when the ids ascend, as in a scan. */
    int find(long relationship) {
        int next = lastFound + 1;
        int entry = next < size && sources[next] == relationship
                ? next
                : Arrays.binarySearch(sources, 0, size, relationship);
        while (entry > 0 && sources[entry - 1] == relationship) {
            entry--;
        }
        lastFound = entry < 0 ? lastFound : entry;
        return Math.max(-1, entry);
    }

    int endOfRelationship(int entry) {
        int end = entry + 1;
        while (end < size && sources[end] == sources[entry]) {
            end++;
        }
        return end;
    }

    int relationshipCount() {
        return relationshipCount;
    }

    int relationshipCount(int truss) {
        return relationshipCounts[truss];
    }

    /** The trusses of the entry's relationship, by their place in the result. */
    int[] trusses(int entry) {
        return endOfRelationship(entry) == entry + 1
                ? Arrays.copyOfRange(trusses, firstTruss[contacts[entry]], firstTruss[contacts[entry] + 1])
                : trusses(entry, origin -> true);
    }

    /** The same, of those contacts of the entry's relationship that pass the test. */
    int[] trusses(int entry, Predicate<Evidence.Origin> stillTrue) {
        IntStream.Builder found = IntStream.builder();
        int end = endOfRelationship(entry);
        for (int i = entry; i < end; i++) {
            int contact = contacts[i];
            if (stillTrue.test(evidence.origin(contact))) {
                Arrays.stream(trusses, firstTruss[contact], firstTruss[contact + 1])
                        .forEach(found);
            }
        }
        return (end == entry + 1 ? found.build() : found.build().distinct()).toArray();
    }

    private interface Entry {
        void accept(long relationship, int contact);
    }

    private interface Membership {
        void accept(int contact, int truss);
    }
}
