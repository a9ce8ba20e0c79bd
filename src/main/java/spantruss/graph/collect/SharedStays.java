package spantruss.graph.collect;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.job.Job;

/**
 * The stays at the items of one partition, from which the pairs of sharers are generated on demand. The times in which an
 * item is crowded have been cut out of them. Two stays at one item that overlap make a pair
 * of their nodes, for the ranks that they have in common.
 *
 * <p>The stays of an item are stored in the order of their ends, such as 1..2, 2..4, 5..6, 5..7, 3..8. To find the
 * earlier entries that overlap a given stay, it is enough to read backwards until one ends too soon. The later entries
 * that overlap it need not be adjacent: 2..4 overlaps 3..8, but not the two in between. So each stay has a
 * <em>link</em> to the next stay that begins earlier than itself. When a search finds that 5..6 begins too late, it
 * follows the link to 3..8, because all the stays in between begin too late as well.
 *
 * <p>A link leads to a stay that begins earlier and ends no earlier, so all stays in a chain of links overlap. A chain
 * is therefore never longer than the number of nodes that share the item at once.
 */
final class SharedStays {
    private static final int MEMBER_AND_LINK = 0;
    private static final int RANKS = 1;
    /**
     * The value of the word {@code RANKS} in a <em>border</em>: a record that stands before the stays of each item, and
     * holds that item's weight in its other word. A border's first and last rank both read as -1, so searches in either
     * direction stop at it without a separate test.
     */
    private static final long BORDER = -1;

    private final RecordList records;
    private final Job job;

    SharedStays(Job job) {
        this.records = new RecordList(job, 2);
        this.job = job;
    }

    int size() {
        return records.size();
    }

    void beginItem(double weight) {
        records.add(Double.doubleToRawLongBits(weight), BORDER);
    }

    /** Adds a stay that ends no earlier than the others of its item. */
    void add(int member, int first, int last) {
        Limits.check(records.size(), Limits.MAX_CONTACTS, "stretches in which a node shares an item");
        records.add(Pairs.of(member, 0), Pairs.of(first, last));
    }

    /**
     * Closes the last item with a border, and links each stay to the next stay of its item that begins earlier, or to
     * the border if there is none. Call it after the last {@link #add}.
     */
    void link() {
        if (size() > 0) {
            beginItem(0);
        }
        for (int stay = size() - 1; stay >= 0; stay--) {
            job.checkpoint(stay);
            if (!isBorder(stay)) {
                assert first(stay) <= last(stay) : "a stay covers at least one rank";
                assert isBorder(stay + 1) || last(stay) <= last(stay + 1) : "an item's stays are ordered by their ends";
                records.set(stay, MEMBER_AND_LINK, Pairs.of(member(stay), nextBeginningBy(first(stay) - 1, stay)));
            }
        }
    }

    /** A copy of all stays at the items at which at least one of the nodes has a stay. */
    SharedStays atItemsOf(BitSet nodes) {
        SharedStays near = new SharedStays(job);
        int from = 0;
        boolean shared = false;
        for (int stay = 0; stay < size(); stay++) {
            job.checkpoint(stay);
            if (!isBorder(stay)) {
                shared |= nodes.get(member(stay));
                continue;
            }
            for (int copied = from; shared && copied < stay; copied++) {
                near.records.addFrom(records, copied);
            }
            from = stay;
            shared = false;
        }
        near.link();
        return near;
    }

    /**
     * Generates the pairs whose leading node belongs to one band, and adds each to its partition as a record in the
     * layout of {@link ContactBuffer}.
     *
     * @param around unless null, only the pairs that involve at least one of these nodes are made
     */
    void makePairs(int band, @Nullable BitSet around, RecordList[] partitions) {
        int bands = ContactBuffer.PARTITIONS / partitions.length;
        long weight = 0;
        for (int base = 0; base < size(); base += RecordList.CHUNK_RECORDS) {
            job.checkpoint();
            long[] chunk = records.chunkAt(base);
            int count = Math.min(RecordList.CHUNK_RECORDS, size() - base);
            for (int i = 0; i < count; i++) {
                int leader = Pairs.high(chunk[2 * i + MEMBER_AND_LINK]);
                if (chunk[2 * i + RANKS] == BORDER) {
                    weight = chunk[2 * i + MEMBER_AND_LINK];
                } else if ((leader & (bands - 1)) == band) {
                    BitSet partners = around == null || around.get(leader) ? null : around;
                    pairUp(base + i, weight, partners, partitions[ContactBuffer.partitionOf(leader) / bands]);
                }
            }
        }
    }

    /** Frees the stays and their charge. */
    void clear() {
        records.clear();
    }

    private void pairUp(int stay, long weight, @Nullable BitSet partners, RecordList pairs) {
        int leader = member(stay);
        int first = first(stay);
        int last = last(stay);
        for (int earlier = stay - 1; last(earlier) >= first; earlier--) {
            if (leads(leader, member(earlier), partners)) {
                add(
                        pairs,
                        weight,
                        Pairs.of(leader, member(earlier)),
                        Pairs.of(Math.max(first, first(earlier)), last(earlier)));
            }
        }
        for (int later = nextBeginningBy(last, stay); !isBorder(later); later = nextBeginningBy(last, later)) {
            if (leads(leader, member(later), partners)) {
                add(pairs, weight, Pairs.of(leader, member(later)), Pairs.of(Math.max(first, first(later)), last));
            }
        }
    }

    private static void add(RecordList pairs, long weight, long pair, long ranks) {
        pairs.add(pair, ranks);
        if (pairs.width() > 2) {
            pairs.setLast(2, weight);
        }
    }

    /**
     * Whether the pair is to be made while the stay of the node {@code leader} is being read. Every overlap is found
     * twice, once from each stay. The pair is made only from the stay of the higher-numbered node, which is the node
     * that {@link Pairs#edge} puts first. Unless {@code partners} is null, the other node must also be in it.
     */
    private static boolean leads(int leader, int other, @Nullable BitSet partners) {
        return other < leader && (partners == null || partners.get(other));
    }

    /** The first stay after this one that begins no later than the rank, or else the border of the item. */
    private int nextBeginningBy(int rank, int stay) {
        int next = stay + 1;
        while (first(next) > rank) {
            next = Pairs.low(records.get(next, MEMBER_AND_LINK));
        }
        return next;
    }

    private boolean isBorder(int stay) {
        return records.get(stay, RANKS) == BORDER;
    }

    private int member(int stay) {
        return Pairs.high(records.get(stay, MEMBER_AND_LINK));
    }

    private int first(int stay) {
        return Pairs.high(records.get(stay, RANKS));
    }

    private int last(int stay) {
        return Pairs.low(records.get(stay, RANKS));
    }
}
