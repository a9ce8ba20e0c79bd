package spantruss.mining.occasion;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.PeakCharge;

/**
 * The occasions of some nodes, arranged so that sets of those nodes can be tallied. A hub has very many occasions, but few
 * distinct cells, so each node's cells are sorted and read as runs of equal ones.
 */
public abstract sealed class OccasionIndex permits IndexedTies, IndexedStays {
    final Occasions all;

    /** The positions in {@link #cells} of each node that can be measured. */
    final NodeRanges measured;

    /** The cell of each occasion, ascending for each node. */
    final int[] cells;

    private @Nullable KeyIndex nodesOfCells;

    /** The subclass has to fill and sort {@link #cells}. */
    OccasionIndex(Occasions all, BitSet members, boolean withOutsiders) {
        this.all = all;
        this.measured = new NodeRanges(all, withOutsiders ? null : members);
        all.job.charge((long) Integer.BYTES * measured.size());
        this.cells = new int[measured.size()];
    }

    public final Occasions occasions() {
        return all;
    }

    /** An empty tally, for use by one thread. */
    public abstract SetTally newTally(PeakCharge memory);

    /** About how many steps it takes to add the node to a tally. */
    public abstract int costOf(int node);

    /** A node's occasions that are beside those of one other. Both must be among the members of this index. */
    public abstract int[] occasionsBeside(int node, int other);

    /** How many those are. */
    public abstract int timesBeside(int node, int other);

    /** The windows in which those occasions start. */
    public abstract Spans windowsBeside(int node, int other);

    /** Prepares to find the pairs that may have at least this much evidence. All nodes must be members of this index. */
    public abstract PairCandidates pairCandidates(double leastEvidence);

    /**
     * Lists the distinct nodes of each cell, unless that has been done. With items, those with the most occasions come
     * first. The index must have been made with outsiders. Call it before several threads work out a {@link Lift}.
     */
    public final KeyIndex nodesOfCells() {
        if (nodesOfCells == null) {
            all.job.begin("listing the nodes of cells", 1);
            try (PeakCharge scratch = all.job.peakCharge()) {
                int[] order = all.areStays() ? busiestFirst(scratch) : null;
                nodesOfCells = new KeyIndex(all.cells.count(), sink -> listCells(order, sink), all.job);
            }
        }
        return nodesOfCells;
    }

    /** All nodes, from the one with the most occasions down. The array may be longer. */
    final int[] busiestFirst(PeakCharge memory) {
        return new RadixSort(memory, all.job).order(all.nodes().size(), node -> -all.countOf(node));
    }

    private void listCells(int @Nullable [] order, KeyIndex.Sink sink) {
        for (int i = 0; i < all.nodes().size(); i++) {
            int node = order == null ? i : order[i];
            for (int at = measured.first(node);
                    at < measured.end(node);
                    at = Sorted.endOfRun(cells, at, measured.end(node))) {
                sink.add(cells[at], node);
            }
        }
    }
}
