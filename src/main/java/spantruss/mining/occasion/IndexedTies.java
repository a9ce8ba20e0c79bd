package spantruss.mining.occasion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.PeakCharge;

/** The ends of direct ties by node, and for the members also by partner. */
final class IndexedTies extends OccasionIndex {
    /** Takes the positions {@code [from, to)} at which a member has its ends with one partner. */
    interface RunVisitor {
        void visit(int from, int to);
    }

    /** The positions of each member in the three arrays below. */
    final NodeRanges members;

    /** The partner of each end, ascending for each member. */
    final int[] partners;

    /** In the same order, the cell of each end and that of the other end, packed by {@link Pairs}. */
    final long[] cellsOfEnds;

    /** The cells of the other ends, ascending for each member. */
    final int[] facingCells;

    private final TieOccasions ties;

    IndexedTies(TieOccasions ties, BitSet wanted, boolean withOutsiders) {
        super(ties, wanted, withOutsiders);
        this.ties = ties;
        boolean areAllMembers =
                !withOutsiders || wanted.cardinality() == ties.nodes().size();
        this.members = areAllMembers ? measured : new NodeRanges(ties, wanted);
        ties.job.charge(16L * members.size());
        this.partners = new int[members.size()];
        this.cellsOfEnds = new long[members.size()];
        this.facingCells = new int[members.size()];
        members.fill((end, position) -> {
            partners[position] = ties.node(end ^ 1);
            cellsOfEnds[position] = Pairs.of(ties.cell(end), ties.cell(end ^ 1));
        });
        if (!areAllMembers) {
            measured.fill((end, position) -> cells[position] = ties.cell(end));
        }
        ties.job.forEachWithScratch("sorting occasions", ties.nodes().size(), scratch -> {
            RadixSort sort = new RadixSort(scratch, ties.job);
            return node -> sortEnds(node, areAllMembers, sort);
        });
    }

    private void sortEnds(int node, boolean fillsCells, RadixSort sort) {
        int from = members.first(node);
        int count = members.end(node) - from;
        for (int at = from; at < from + count; at++) {
            facingCells[at] = Pairs.low(cellsOfEnds[at]);
            if (fillsCells) {
                cells[at] = Pairs.high(cellsOfEnds[at]);
            }
        }
        if (count > 1) {
            sortByPartner(from, count, fillsCells ? from : measured.first(node), sort);
            sort.sortRange(facingCells, from, from + count);
        }
        if (measured.end(node) - measured.first(node) > 1) {
            sort.sortRange(cells, measured.first(node), measured.end(node));
        }
    }

    /** The two arrays of cells are still in the order of the ends, so the pairs of cells can be put together again from them. */
    private void sortByPartner(int from, int count, int firstCell, RadixSort sort) {
        int indexBits = RadixSort.bitsFor(count - 1);
        long[] keys = sort.keys(count, false);
        for (int i = 0; i < count; i++) {
            keys[i] = (long) partners[from + i] << indexBits | i;
        }
        keys = sort.sortAbove(indexBits, count);
        for (int i = 0; i < count; i++) {
            int index = (int) keys[i] & ((1 << indexBits) - 1);
            partners[from + i] = (int) (keys[i] >>> indexBits);
            cellsOfEnds[from + i] = Pairs.of(cells[firstCell + index], facingCells[from + index]);
        }
    }

    /** Visits the positions of a member's ends with the partner, if it has any. */
    void forRunWith(int member, int partner, RunVisitor visitor) {
        int from = Sorted.firstAtLeast(partners, members.first(member), members.end(member), partner);
        if (from < members.end(member) && partners[from] == partner) {
            visitor.visit(from, Sorted.endOfRun(partners, from, members.end(member)));
        }
    }

    void forEachRun(int member, RunVisitor visitor) {
        int end = members.end(member);
        for (int from = members.first(member), to = from; from < end; from = to) {
            all.job.checkpoint(from);
            to = Sorted.endOfRun(partners, from, end);
            visitor.visit(from, to);
        }
    }

    @Override
    public SetTally newTally(PeakCharge memory) {
        return new TieTally(this, memory);
    }

    @Override
    public int costOf(int node) {
        return Math.min(all.countOf(node), all.cells.count());
    }

    private int[] cellsBeside(int node, int other) {
        IntArrayList found = new IntArrayList();
        forRunWith(
                node,
                other,
                (from, to) -> Arrays.stream(cellsOfEnds, from, to).forEach(both -> found.add(Pairs.high(both))));
        return found.toIntArray();
    }

    @Override
    public int[] occasionsBeside(int node, int other) {
        return Arrays.stream(cellsBeside(node, other))
                .map(cell -> ties.find(node, other, all.cells.window(cell)))
                .toArray();
    }

    @Override
    public int timesBeside(int node, int other) {
        return cellsBeside(node, other).length;
    }

    @Override
    public Spans windowsBeside(int node, int other) {
        return all.windowsOfCells(cellsBeside(node, other));
    }

    /** The candidates are simply the partners of two windows or more. Most nodes have none, and never enter the tally. */
    @Override
    public PairCandidates pairCandidates(double leastEvidence) {
        return (tally, visitor, scratch) -> first -> {
            forEachRun(first, (from, to) -> {
                if (to - from > 1 && all.busiestFirst(partners[from]) > all.busiestFirst(first)) {
                    if (tally.size() == 0) {
                        tally.add(first);
                    }
                    visitor.visit(partners[from], to - from);
                }
            });
            if (tally.size() > 0) {
                tally.remove(first);
            }
        };
    }
}
