package spantruss.mining.occasion;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.ContactWalk;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.Spans;
import spantruss.job.Job;

/** All occasions of a call, numbered from 0, each with its node and its cell. */
public abstract sealed class Occasions permits TieOccasions, StayOccasions {
    /** What a subclass has made: for each occasion its node and its cell, packed by {@link Pairs}; and the cells. */
    @SuppressWarnings("ArrayRecordComponent")
    record InCells(long[] occasions, ComparisonCells cells) {}

    final ComparisonCells cells;
    final Job job;
    private final IdOrder nodes;
    private final long[] occasions;
    private final int[] countOfNode;
    private final int activeNodes;

    Occasions(InCells made, IdOrder nodes, Job job) {
        this.occasions = made.occasions;
        this.cells = made.cells;
        this.nodes = nodes;
        this.job = job;
        job.charge((long) Integer.BYTES * nodes.size());
        this.countOfNode = new int[nodes.size()];
        for (int occasion = 0; occasion < occasions.length; occasion++) {
            job.checkpoint(occasion);
            countOfNode[Pairs.high(occasions[occasion])]++;
        }
        this.activeNodes =
                (int) Arrays.stream(countOfNode).filter(count -> count > 0).count();
    }

    public static Occasions ofTies(ContactWalk ties, IdOrder nodes, Kinds kinds, Job job) {
        return new TieOccasions(ties, nodes, kinds, job);
    }

    public static Occasions ofStays(StayFinder finder, IdOrder nodes, Kinds kinds, Job job) {
        return new StayOccasions(finder.find(nodes), nodes, kinds, job);
    }

    /**
     * Indexes the occasions, so that sets of some nodes can be tallied.
     *
     * @param members the nodes that may be in such a set
     * @param withOutsiders whether other nodes will be measured too
     */
    public abstract OccasionIndex index(BitSet members, boolean withOutsiders);

    public final IdOrder nodes() {
        return nodes;
    }

    public final int size() {
        return occasions.length;
    }

    public final int node(int occasion) {
        return Pairs.high(occasions[occasion]);
    }

    final int cell(int occasion) {
        return Pairs.low(occasions[occasion]);
    }

    /** The window in which the occasion starts. */
    public final long window(int occasion) {
        return cells.window(cell(occasion));
    }

    /** How many occasions the node has. */
    public final int countOf(int node) {
        return countOfNode[node];
    }

    /** How many nodes have an occasion. */
    public final int activeNodes() {
        return activeNodes;
    }

    /** The node as a number that puts the one with the most occasions first, and equals in the order of their ids. */
    public final long busiestFirst(int node) {
        return Pairs.of(Integer.MAX_VALUE - countOfNode[node], node);
    }

    /** Whether the occasions are stays at items, and not ends of pairs. */
    public abstract boolean areStays();

    /** Whether any two nodes were ever together. */
    public boolean anyTogether() {
        return size() > 0;
    }

    /** Whether most occasions are in cells in which luck could have dealt them nothing else. */
    public final boolean leaveNoChoice() {
        return 2 * cells.occasionsWithoutChoice() > size();
    }

    /** Whether most occasions are in cells with fewer items or partners than this. */
    public final boolean mostHaveFewerChoicesThan(int choices) {
        return 2
                        * IntStream.range(0, cells.count())
                                .filter(cell -> cells.counterparts(cell) < choices)
                                .mapToLong(cells::size)
                                .sum()
                > size();
    }

    /** The windows in which any occasion starts. */
    public final Spans windows() {
        job.charge(24L * cells.count());
        return Spans.union(cells.count(), cells::window, cells::window);
    }

    /** The windows in which these occasions start. */
    public final Spans windowsOf(int[] some) {
        return windowsOfCells(Arrays.stream(some).map(this::cell).toArray());
    }

    /** Sorts the array. */
    final Spans windowsOfCells(int[] some) {
        RadixSort.sortInPlace(some, some.length, job);
        IntToLongFunction window = i -> cells.window(some[i]);
        return Spans.union(some.length, window, window);
    }

    /** The other node of an end of a pair, by its number in the graph. The two ends of a pair are side by side. */
    public final int partnerOf(int end) {
        return nodes.numberAt(node(end ^ 1));
    }

    /** The distinct partners of these occasions, by their numbers in the graph. Stays have none. */
    public int[] partnersOf(int[] some) {
        return new int[0];
    }

    /** The ids of the distinct items of these occasions, in order of time. Direct ties have none. */
    public long[] itemsOf(int[] some) {
        return new long[0];
    }

    /** Visits the visits that make up these occasions, if they are stays. */
    public void forEachVisitOf(int[] some, IntConsumer visits) {}
}
