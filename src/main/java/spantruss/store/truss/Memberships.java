package spantruss.store.truss;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import spantruss.arrays.Limits;
import spantruss.arrays.RadixSort;
import spantruss.graph.collect.TieFinder;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;

/**
 * Says, for each member relationship of a mined result, which trusses it belongs to. The data is in flat arrays,
 * because there may be millions of members.
 *
 * <p>An <em>entry</em> pairs a relationship with one of the contacts that it gave rise to. Entries are sorted by
 * relationship id. A truss is known by its index in the mined list.
 */
final class Memberships {

    private final TieFinder evidence;

    /** The relationship id of each entry, ascending. */
    private final long[] relationships;

    private final int[] contacts;
    private final int size;

    /**
     * For entry e, the truss indexes are in {@link #trusses} from {@code firstTruss[e]} to just before {@code
     * firstTruss[e + 1]}.
     */
    private final int[] firstTruss;

    private final int[] trusses;

    /** For each truss, how many distinct relationships belong to it. */
    private final int[] relationshipCounts;

    private int relationshipCount;
    private int lastFound;

    Memberships(List<SpanTruss> result, Scan scan, Job job) {
        this.evidence = scan.tieFinder();
        try (TrussesByContact byContact = new TrussesByContact(result, evidence, job)) {
            // The entries are counted, and then sorted by relationship id. A write that follows this order passes
            // through Neo4j's relationship file once, and takes its locks in the same order as every other writer.
            long[] total = new long[2];
            byContact.forEachEntry(scan.source(), (id, contact) -> {
                total[0]++;
                total[1] += byContact.count(contact);
            });
            Limits.check(total[0], Limits.MAX_CONTACTS, "member relationships");
            Limits.check(total[1], Integer.MAX_VALUE - 8, "memberships of a relationship in a truss");
            size = (int) total[0];
            RadixSort sort = new RadixSort(job.peakCharge(), job);
            long[] keys = sort.keys(size, true);
            IntArrayList unsorted = IntArrayList.wrap(sort.payload(), 0);
            byContact.forEachEntry(scan.source(), (id, contact) -> {
                keys[unsorted.size()] = id;
                unsorted.add(contact);
            });
            relationships = sort.sort(size, true);
            contacts = sort.payload();
            // This pays for the arrays trusses, firstTruss and relationshipCounts.
            job.charge(Integer.BYTES * (total[1] + size + result.size()));
            firstTruss = new int[size + 1];
            trusses = new int[(int) total[1]];
            for (int entry = 0; entry < size; entry++) {
                firstTruss[entry + 1] = firstTruss[entry] + byContact.count(contacts[entry]);
            }
            for (int entry = 0; entry < size; entry++) {
                job.checkpoint(entry);
                byContact.copy(contacts[entry], trusses, firstTruss[entry]);
            }
        }
        relationshipCounts = new int[result.size()];
        for (int entry = 0; entry < size; entry = endOfRelationship(entry)) {
            job.checkpoint(++relationshipCount);
            for (int truss : trusses(entry)) {
                relationshipCounts[truss]++;
            }
        }
    }

    /** How many entries there are. A relationship with a list of times can have several, which are adjacent. */
    int size() {
        return size;
    }

    long relationship(int entry) {
        return relationships[entry];
    }

    /**
     * The first entry of the relationship with this id, or -1 if it is no member. The entry after the last one found is
     * tried before a binary search, because a scan mostly asks for ascending ids.
     */
    int find(long relationship) {
        int next = lastFound + 1;
        if (next < size && relationships[lastFound] < relationship && relationship < relationships[next]) {
            return -1;
        }
        int entry = next < size && relationships[next] == relationship
                ? next
                : Arrays.binarySearch(relationships, 0, size, relationship);
        while (entry > 0 && relationships[entry - 1] == relationship) {
            entry--;
        }
        lastFound = entry < 0 ? lastFound : entry;
        return Math.max(-1, entry);
    }

    /** The entry just after the last one that has the same relationship as the given entry. */
    int endOfRelationship(int entry) {
        int end = entry + 1;
        while (end < size && relationships[end] == relationships[entry]) {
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

    /** The indexes of all trusses that a relationship belongs to, given the relationship's first entry. */
    int[] trusses(int entry) {
        int end = endOfRelationship(entry);
        int[] all = Arrays.copyOfRange(trusses, firstTruss[entry], firstTruss[end]);
        return end == entry + 1 ? all : new IntOpenHashSet(all).toIntArray();
    }

    /** Like {@link #trusses(int)}, but counts only the relationship's contacts that pass the test. */
    int[] trusses(int entry, Predicate<TieFinder.Origin> stillTrue) {
        int end = endOfRelationship(entry);
        IntArrayList found = new IntArrayList();
        for (int i = entry; i < end; i++) {
            if (stillTrue.test(evidence.origin(contacts[i]))) {
                found.addElements(found.size(), trusses, firstTruss[i], firstTruss[i + 1] - firstTruss[i]);
            }
        }
        return (end == entry + 1 ? found : new IntOpenHashSet(found)).toIntArray();
    }
}
