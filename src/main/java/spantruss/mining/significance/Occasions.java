package spantruss.mining.significance;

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
import spantruss.job.PeakCharge;

/** All occasions of a call, numbered from 0, each with its node and its cell. */
public abstract sealed class Occasions permits TieOccasions, StayOccasions {
    final IdOrder nodes;
    final Cells cells;
    final Job job;

    /** For each occasion, its node and its cell, packed by {@link Pairs}. */
    private long[] occasions = new long[0];

    private int activeNodes;

    Occasions(IdOrder nodes, Job job) {
        this.nodes = nodes;
        this.cells = new Cells(job);
        this.job = job;
    }

    public static Occasions ofTies(ContactWalk ties, IdOrder nodes, Kinds kinds, Job job) {
        return new TieOccasions(ties, nodes, kinds, job);
    }

    public static Occasions ofStays(StayFinder stays, IdOrder nodes, Kinds kinds, Job job) {
        return new StayOccasions(stays, nodes, kinds, job);
    }

    /** Takes the finished occasions from a subclass's constructor. */
    final void keep(long[] nodesAndCells) {
        occasions = nodesAndCells;
        job.charge(nodes.size() / 8);
        BitSet active = new BitSet(nodes.size());
        for (int occasion = 0; occasion < occasions.length; occasion++) {
            job.checkpoint(occasion);
            active.set(node(occasion));
        }
        activeNodes = active.cardinality();
    }

    final int size() {
        return occasions.length;
    }

    final int node(int occasion) {
        return Pairs.high(occasions[occasion]);
    }

    final int cell(int occasion) {
        return Pairs.low(occasions[occasion]);
    }

    /** One bit for each occasion, which is set if it belongs to one of these nodes. The caller charges the array. */
    final long[] bitsOf(BitSet some) {
        long[] wanted = Arrays.copyOf(some.toLongArray(), nodes.size() / Long.SIZE + 1);
        long[] words = new long[size() / Long.SIZE + 1];
        job.forEachWithScratch("picking occasions", words.length, unused -> word -> {
            long bits = 0;
            int count = Math.min(Long.SIZE, size() - Long.SIZE * word);
            for (int bit = 0; bit < count; bit++) {
                int node = node(Long.SIZE * word + bit);
                bits |= ((wanted[node / Long.SIZE] >>> (node % Long.SIZE)) & 1) << bit;
            }
            words[word] = bits;
        });
        return words;
    }

    /** How many nodes have an occasion. */
    final int activeNodes() {
        return activeNodes;
    }

    /** An empty company, for use by one thread. {@code members} must list the occasions of every node that will join it. */
    abstract Company newCompany(OccasionsByNode members, boolean allowsForHubs, PeakCharge memory);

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
        return spans(cells.count(), cells::window);
    }

    /** The windows in which these occasions start.  */
    public final Spans windowsOf(int[] some) {
        return spans(some.length, i -> cells.window(cell(some[i])));
    }

    private Spans spans(int count, IntToLongFunction window) {
        try (PeakCharge scratch = job.peakCharge()) {
            int[] order = new RadixSort(scratch, job).order(count, window);
            IntToLongFunction ascending = i -> window.applyAsLong(order[i]);
            return Spans.union(count, ascending, ascending);
        }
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
