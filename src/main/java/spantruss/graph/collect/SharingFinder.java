package spantruss.graph.collect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongPredicate;
import spantruss.arrays.IdBag;
import spantruss.arrays.Pairs;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Finds the node-to-item contacts that a result's edges were made from. A contact qualifies if it has a
 * <em>partner</em>: a contact of another node at the same item, such that the result has an edge between the two nodes
 * and the two contacts overlap within the given windows. An overlap does not count if the item had more
 * than {@code maxGroupSize} sharers for the whole of it.
 *
 * <p>The contacts at each item are taken in the order of their starts. One partner is enough to qualify. So each
 * contact is compared with all earlier ones that still lack a partner, but with the remaining earlier ones only until
 * it has a partner itself.
 */
final class SharingFinder {
    /** A {@link Candidate} object, its contact, and its entries in the arrays and lists that are used for one item. */
    private static final long BYTES_PER_CANDIDATE = 96;

    private final TieTable table;
    private final SharedItems items;
    private final Spans windows;
    private final int first;
    private final int last;
    private final LongPredicate isEdge;
    private final Job job;
    /** The contacts at the current item that have begun. Those that have ended are removed when next come across. */
    private final List<Candidate> present = new ArrayList<>();
    /** The contacts at the current item that have begun and have found no partner yet. */
    private final List<Candidate> withoutPartner = new ArrayList<>();

    private long steps;

    SharingFinder(TieTable table, SharedItems items, long firstWindow, long lastWindow, LongPredicate isEdge, Job job) {
        this.table = table;
        this.items = items;
        this.windows = Spans.union(1, unused -> firstWindow, unused -> lastWindow);
        this.first = items.stays().axis().ceiling(firstWindow);
        this.last = items.stays().axis().floor(lastWindow);
        this.isEdge = isEdge;
        this.job = job;
    }

    void forEach(int[] nodes, IntConsumer visitor) {
        items.index().forEachSharedItem(nodes, windows, (item, stays) -> {
            try (IdBag byTime = new IdBag(job);
                    PeakCharge memory = job.peakCharge()) {
                Arrays.stream(stays)
                        .map(items.stays()::node)
                        .distinct()
                        .forEach(node -> table.forKey(
                                Pairs.of(item, node),
                                first,
                                last,
                                contact -> byTime.add(
                                        Pairs.of(table.contact(contact).first(), contact))));
                memory.cover(BYTES_PER_CANDIDATE * byTime.size());
                sweep(byTime.sorted(), visitor);
            }
        });
    }

    /** Takes the contacts at one item, each packed behind its first rank, in ascending order. */
    private void sweep(long[] byTime, IntConsumer visitor) {
        present.clear();
        withoutPartner.clear();
        Candidate[] candidates = new Candidate[byTime.length];
        for (int i = 0; i < candidates.length; i++) {
            TieTable.Contact contact = table.contact(Pairs.low(byTime[i]));
            // Contacts with the same node and ranks get the same answer, so they share one candidate. Otherwise many
            // repeats would all be compared with each other.
            boolean repeats = i > 0 && candidates[i - 1].isSameAs(contact);
            candidates[i] = repeats ? candidates[i - 1] : arrive(new Candidate(contact));
        }
        for (int i = 0; i < candidates.length; i++) {
            if (candidates[i].shares) {
                visitor.accept(Pairs.low(byTime[i]));
            }
        }
    }

    private Candidate arrive(Candidate candidate) {
        withoutPartner.removeIf(
                earlier -> earlier.contact.last() < candidate.contact.first() || meet(earlier, candidate));
        for (int i = present.size() - 1; i >= 0 && !candidate.shares; i--) {
            if (present.get(i).contact.last() < candidate.contact.first()) {
                present.set(i, present.get(present.size() - 1));
                present.remove(present.size() - 1);
            } else {
                meet(present.get(i), candidate);
            }
        }
        present.add(candidate);
        if (!candidate.shares) {
            withoutPartner.add(candidate);
        }
        return candidate;
    }

    /** If the two overlapping contacts are partners, records that in both and returns true. */
    private boolean meet(Candidate earlier, Candidate later) {
        job.checkpoint(++steps);
        int one = Pairs.low(earlier.contact.pair());
        int other = Pairs.low(later.contact.pair());
        int end = Math.min(last, Math.min(earlier.contact.last(), later.contact.last()));
        boolean met = one != other
                && isEdge.test(Pairs.edge(one, other))
                && !items.census()
                        .isOversizedThroughout(
                                Pairs.high(later.contact.pair()), Math.max(first, later.contact.first()), end);
        earlier.shares |= met;
        later.shares |= met;
        return met;
    }

    private static final class Candidate {
        final TieTable.Contact contact;
        boolean shares;

        Candidate(TieTable.Contact contact) {
            this.contact = contact;
        }

        boolean isSameAs(TieTable.Contact other) {
            return contact.pair() == other.pair() && contact.first() == other.first() && contact.last() == other.last();
        }
    }
}
