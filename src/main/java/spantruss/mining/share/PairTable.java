package spantruss.mining.share;

import java.util.Arrays;
import java.util.BitSet;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * The shares among some nodes, arranged by node. Only the nodes of seeds are ever trimmed, and in sparse data those are
 * few, so the table leaves all others out. Each pair is listed once, under its higher node, its <em>owner</em>.
 */
final class PairTable implements ShareTable {
    private static final int BYTES_PER_ENTRY = 20;

    private final VolumeTable volumes;
    private final Job job;
    private final long[] windows;

    /** By owner. Its entries are in the order of their partners, and then of their windows. */
    private final int[] firstEntry;

    private final int[] partners;

    /** For each entry, the presence of its owner and that of its partner. */
    private final long[] presences;

    private final double[] shares;

    PairTable(ListedPairs all, BitSet nodes, Job job) {
        this.volumes = new VolumeTable(
                Arrays.stream(all.byWindow).map(some -> some.volumes).toList(), all.nodes.size(), nodes::get, job);
        this.job = job;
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
                fill(histories);
            };
        });
    }

    private void fill(PairHistories histories) {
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

    @Override
    public VolumeTable volumes() {
        return volumes;
    }

    @Override
    public int windowCount() {
        return windows.length;
    }

    @Override
    public long window(int index) {
        return windows[index];
    }

    @Override
    public int historyOf(int node) {
        return volumes.firstPresence(node + 1) - volumes.firstPresence(node);
    }

    @Override
    public Adder newAdder(double scale, PeakCharge scratch) {
        return new Adder() {
            @Override
            public void addAmong(Members members, long[] sums) {
                add(members, members, scale, sums);
            }

            @Override
            public void addBetween(Members few, Members others, int sign, long[] sums) {
                add(few, others, sign * scale, sums);
                add(others, few, sign * scale, sums);
            }
        };
    }

    /** Adds the shares of each pair of an owner and one of the others to the sums of both nodes. */
    private void add(Members owners, Members others, double scale, long[] sums) {
        for (int i = 0; i < owners.size(); i++) {
            int entry = firstEntry[owners.nodes()[i]];
            int end = firstEntry[owners.nodes()[i] + 1];
            job.checkpoint(end - entry > 1024 ? 0 : i + 1);
            int ownOffset = owners.offsets()[i];
            // Both lists ascend, and each skips ahead to the other, so the shorter one bounds the work.
            for (int j = 0; entry < end && j < others.size(); j++) {
                j = Sorted.firstAtLeast(others.nodes(), j, others.size(), partners[entry]);
                if (j == others.size()) {
                    break;
                }
                int partner = others.nodes()[j];
                int partnersOffset = others.offsets()[j];
                for (entry = Sorted.firstAtLeast(partners, entry, end, partner);
                        entry < end && partners[entry] == partner;
                        entry++) {
                    long share = (long) (shares[entry] * scale);
                    sums[Pairs.high(presences[entry]) + ownOffset] += share;
                    sums[Pairs.low(presences[entry]) + partnersOffset] += share;
                }
            }
        }
    }
}
