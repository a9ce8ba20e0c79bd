package spantruss.mining.significance;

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
import spantruss.job.PeakCharge;

/**
 * The occasions of direct ties. The two ends of a pair have the numbers 2n and 2n + 1, so the one that is beside an
 * occasion is found by flipping the lowest bit.
 */
final class TieOccasions extends Occasions {
    TieOccasions(ContactWalk ties, IdOrder nodes, Kinds kinds, Job job) {
        super(nodes, job);
        try (ContactsByWindow starts =
                new ContactsByWindow(ties, ContactsByWindow.Layout.ofStarts(nodes, kinds), job)) {
            int windows = starts.windows().length;
            job.charge(4L * windows);
            int[] firstPair = new int[windows + 1];
            job.forEachWithScratch("listing occasions", windows, scratch -> {
                PairMerger merger = new PairMerger(nodes.size(), kinds, scratch, job);
                return window -> firstPair[window + 1] = merger.keepDistinct(starts.of(window));
            });
            Sorted.addUp(firstPair);
            job.charge(2L * Long.BYTES * firstPair[windows]);
            long[] ends = new long[2 * firstPair[windows]];
            job.forEachWithScratch("comparing like with like", windows, scratch -> {
                CellMaker maker = new CellMaker(cells, nodes.size(), nodes.size(), 2, scratch, job);
                return window -> {
                    PairMerger.Range pairs = starts.of(window);
                    int count = firstPair[window + 1] - firstPair[window];
                    addEnds(pairs, count, kinds, maker, scratch);
                    int[] cellOf = maker.finishWindow(starts.windows()[window]);
                    for (int i = 0, end = 2 * firstPair[window]; i < count; i++, end += 2) {
                        ends[end] = Pairs.of(Pairs.high(pairs.pair(i)), cellOf[2 * i]);
                        ends[end + 1] = Pairs.of(Pairs.low(pairs.pair(i)), cellOf[2 * i + 1]);
                    }
                };
            });
            keep(ends);
        }
    }

    /** Ends are alike if they are of one kind, and their other ends are of one kind too. */
    private void addEnds(PairMerger.Range pairs, int count, Kinds kinds, CellMaker maker, PeakCharge scratch) {
        KindNumbers numbers = new KindNumbers(scratch);
        maker.beginWindow(2 * count);
        for (int i = 0; i < count; i++) {
            job.checkpoint(i);
            int high = Pairs.high(pairs.pair(i));
            int low = Pairs.low(pairs.pair(i));
            int ofHigh = kinds.areUsed() ? numbers.of(kinds.ofEnd(pairs.kind(i), high)) : 0;
            int ofLow = kinds.areUsed() ? numbers.of(kinds.ofEnd(pairs.kind(i), low)) : 0;
            maker.add(high, low, Pairs.of(ofHigh, ofLow));
            maker.add(low, high, Pairs.of(ofLow, ofHigh));
        }
    }

    @Override
    public int[] partnersOf(int[] some) {
        return Arrays.stream(some)
                .map(end -> nodes.numberAt(node(end ^ 1)))
                .distinct()
                .toArray();
    }

    @Override
    Company newCompany(OccasionsByNode members, boolean allowsForHubs, PeakCharge memory) {
        return new OfPartners(members, allowsForHubs, memory);
    }

    /** A company in which an end is beside a member's if its partner is a member. */
    private final class OfPartners extends Company {
        private final BitSet isMember;

        /** For each cell, the last change in which it was found to have the changing node as a partner. */
        private final int[] lastChange;

        private int changes;

        OfPartners(OccasionsByNode members, boolean allowsForHubs, PeakCharge memory) {
            super(TieOccasions.this, members, allowsForHubs, memory);
            memory.another().cover(nodes.size() / 8 + 4L * theirCounterparts.length);
            this.isMember = new BitSet(nodes.size() + 1);
            // BitSet.get first asks whether any higher bit is set, which the processor would often guess wrongly.
            isMember.set(nodes.size());
            this.lastChange = new int[theirCounterparts.length];
        }

        @Override
        void change(int node, int sign) {
            changes++;
            super.change(node, sign);
            isMember.set(node, sign > 0);
        }

        @Override
        void reach(int occasion, int count, int sign) {
            int facing = cell(occasion ^ 1);
            // If the partner is a member, both ends are reached already and stay so.
            if (!isBeside(occasion)) {
                reached[cell(occasion)] += sign * count;
                reached[facing] += sign * count;
            }
            if (lastChange.length > 0 && lastChange[facing] != changes) {
                lastChange[facing] = changes;
                theirCounterparts[facing] += sign;
            }
        }

        @Override
        boolean isBeside(int occasion) {
            return isMember.get(node(occasion ^ 1));
        }
    }
}
