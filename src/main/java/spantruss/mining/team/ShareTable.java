package spantruss.mining.team;

import java.util.BitSet;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.job.Job;

/**
 * The shares among some nodes, arranged by node. Only the nodes of seeds are ever trimmed, and in sparse data those are
 * few, so the table leaves all others out. Each pair is listed once, under its higher node, its <em>owner</em>.
 */
final class ShareTable {
    private static final int BYTES_PER_ENTRY = 20;

    final VolumeTable volumes;
    private final long[] windows;

    /** By owner. Its entries are in the order of their partners, and then of their windows. */
    private final int[] firstEntry;

    private final int[] partners;

    /** For each entry, the presence of its owner and that of its partner. */
    private final long[] presences;

    private final double[] shares;

    ShareTable(ShareList all, BitSet nodes, Job job) {
        this.volumes = new VolumeTable(all, nodes, job);
        this.windows = all.windows;
        job.charge(4L * all.nodes.size());
        this.firstEntry = new int[all.nodes.size() + 1];
        PairHistories.Filter isAmongNodes = (window, entry) ->
                nodes.get(Pairs.high(window.pairs[entry])) && nodes.get(Pairs.low(window.pairs[entry]));
        int ranges = PairHistories.rangeCount(all);
        job.forEachWithScratch("counting shares", ranges, scratch -> {
            PairHistories histories = new PairHistories(all, isAmongNodes, scratch, job);
            return range -> {
                histories.gather(range);
                for (int i = 0; i < histories.size(); i++) {
                    firstEntry[histories.higherNode(i) + 1]++;
                }
            };
        });
        Sorted.addUp(firstEntry);
        job.charge((long) BYTES_PER_ENTRY * firstEntry[all.nodes.size()]);
        this.partners = new int[firstEntry[all.nodes.size()]];
        this.presences = new long[partners.length];
        this.shares = new double[partners.length];
        job.forEachWithScratch("arranging shares", ranges, scratch -> {
            PairHistories histories = new PairHistories(all, isAmongNodes, scratch, job);
            return range -> {
                histories.gather(range);
                histories.sort();
                fill(histories, job);
            };
        });
    }

    private void fill(PairHistories histories, Job job) {
        int entry = histories.size() == 0 ? 0 : firstEntry[histories.higherNode(0)];
        for (int i = 0; i < histories.size(); ) {
            int owner = histories.higherNode(i);
            int partner = histories.lowerNode(i);
            int ofOwner = volumes.firstPresence(owner);
            int ofPartner = volumes.firstPresence(partner);
            for (int end = histories.endOfPair(i); i < end; i++, entry++) {
                job.checkpoint(entry);
                ofOwner = volumes.seek(owner, ofOwner, histories.window(i));
                ofPartner = volumes.seek(partner, ofPartner, histories.window(i));
                partners[entry] = partner;
                presences[entry] = Pairs.of(ofOwner, ofPartner);
                shares[entry] = histories.share(i);
            }
        }
    }

    int windowCount() {
        return windows.length;
    }

    /** The window's number counted from the origin, given its index. */
    long window(int index) {
        return windows[index];
    }

    /** The index of the first entry that the node owns. Its entries end where those of {@code owner + 1} begin. */
    int firstEntry(int owner) {
        return firstEntry[owner];
    }

    /** The first of the entries {@code [from, to)} of one owner whose partner is this node or a later one, or {@code to}. */
    int seekPartner(int from, int to, int partner) {
        return Sorted.firstAtLeast(partners, from, to, partner);
    }

    int partner(int entry) {
        return partners[entry];
    }

    double share(int entry) {
        return shares[entry];
    }

    int ownersPresence(int entry) {
        return Pairs.high(presences[entry]);
    }

    int partnersPresence(int entry) {
        return Pairs.low(presences[entry]);
    }
}
