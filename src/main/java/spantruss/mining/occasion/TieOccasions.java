package spantruss.mining.occasion;

import java.util.Arrays;
import java.util.BitSet;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.graph.ContactWalk;
import spantruss.graph.ContactsByWindow;
import spantruss.graph.IdOrder;
import spantruss.graph.KindNumbers;
import spantruss.graph.Kinds;
import spantruss.graph.PairMerger;
import spantruss.job.Job;

/**
 * The occasions of direct ties, in the order of their windows and then of their pairs. The two ends of a pair have the
 * numbers 2n and 2n + 1, so the one that is beside an occasion is found by flipping the lowest bit.
 */
final class TieOccasions extends Occasions {
    TieOccasions(ContactWalk ties, IdOrder nodes, Kinds kinds, Job job) {
        super(inCells(ties, nodes, kinds, job), nodes, job);
    }

    private static InCells inCells(ContactWalk ties, IdOrder nodes, Kinds kinds, Job job) {
        try (ContactsByWindow starts =
                new ContactsByWindow(ties, ContactsByWindow.Layout.ofStarts(nodes, kinds), job)) {
            int windows = starts.windows().length;
            job.charge(8L * windows);
            int[] firstPair = new int[windows + 1];
            job.forEachWithScratch("listing occasions", windows, scratch -> {
                PairMerger merger = new PairMerger(nodes.size(), kinds, scratch, job);
                return window -> firstPair[window + 1] = merger.keepDistinct(starts.of(window));
            });
            Sorted.addUp(firstPair);
            job.charge(2L * Long.BYTES * firstPair[windows]);
            long[] ends = new long[2 * firstPair[windows]];
            ComparisonCells.OfWindow[] byWindow = new ComparisonCells.OfWindow[windows];
            job.forEachWithScratch("comparing like with like", windows, scratch -> {
                CellMaker maker = new CellMaker(nodes.size(), nodes.size(), 2, scratch, job);
                return window -> {
                    PairMerger.Range pairs = starts.of(window);
                    int count = firstPair[window + 1] - firstPair[window];
                    addEnds(pairs, count, kinds, maker, new KindNumbers(scratch), job);
                    byWindow[window] = maker.finishWindow();
                    for (int i = 0, end = 2 * firstPair[window]; i < count; i++, end += 2) {
                        ends[end] = Pairs.of(Pairs.high(pairs.pair(i)), maker.cellOf(2 * i));
                        ends[end + 1] = Pairs.of(Pairs.low(pairs.pair(i)), maker.cellOf(2 * i + 1));
                    }
                };
            });
            ComparisonCells cells = new ComparisonCells(starts.windows(), byWindow, job);
            job.forEachWithScratch("numbering cells", windows, unused -> window -> {
                for (int end = 2 * firstPair[window]; end < 2 * firstPair[window + 1]; end++) {
                    ends[end] += cells.firstOfWindow(window);
                }
            });
            return new InCells(ends, cells);
        }
    }

    /** Ends are alike if they are of one kind, and their other ends are of one kind too. */
    private static void addEnds(
            PairMerger.Range pairs, int count, Kinds kinds, CellMaker maker, KindNumbers numbers, Job job) {
        maker.beginWindow(2 * count);
        for (int i = 0; i < count; i++) {
            job.checkpoint(i);
            int high = Pairs.high(pairs.pair(i));
            int low = Pairs.low(pairs.pair(i));
            int ofHigh = kinds.areUsed() ? numbers.of(kinds.ofEnd(pairs.kind(i), high)) : 0;
            int ofLow = kinds.areUsed() ? numbers.of(kinds.ofEnd(pairs.kind(i), low)) : 0;
            maker.add(high, low, Pairs.of(ofHigh, ofLow), 0);
            maker.add(low, high, Pairs.of(ofLow, ofHigh), 0);
        }
    }

    /** The node's end of its pair with the partner in this window, which must exist. */
    int find(int node, int partner, long window) {
        long wanted = Pairs.edge(node, partner);
        int pair = Sorted.firstWhere(
                0,
                size() / 2,
                i -> window(2 * i) == window
                        ? Pairs.of(node(2 * i), node(2 * i + 1)) >= wanted
                        : window(2 * i) > window);
        return 2 * pair + (node > partner ? 0 : 1);
    }

    @Override
    public OccasionIndex index(BitSet members, boolean withOutsiders) {
        return new IndexedTies(this, members, withOutsiders);
    }

    @Override
    public boolean areStays() {
        return false;
    }

    @Override
    public int[] partnersOf(int[] some) {
        return Arrays.stream(some).map(this::partnerOf).distinct().toArray();
    }
}
