package spantruss.mining.occasion;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.IdOrder;
import spantruss.graph.KindNumbers;
import spantruss.graph.Kinds;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** The occasions of a call with items: its stays, in the order of their items and then of their starts. */
final class StayOccasions extends Occasions {
    private static final int BITS_OF_A_CLASS_OF_LENGTH = 7;

    final Cohorts cohorts;

    /** Whether one can be at an item with others and yet miss them, as with the key {@code within}. */
    final boolean hasExactTimes;

    private final int[] items;
    private final double[] starts;
    /** Empty if no stay has a length. */
    private final long[] lengths;

    private final long[] itemIds;
    private final @Nullable KeyIndex visitsOfStays;

    /** Takes over the stays, and frees them. */
    StayOccasions(FoundStays stays, IdOrder nodes, Kinds kinds, Job job) {
        super(inCells(stays, nodes, kinds, job), nodes, job);
        job.charge(12L * stays.size());
        this.hasExactTimes = stays.visits.hasExactTimes();
        this.itemIds = stays.itemIds;
        this.visitsOfStays = stays.visitsOfStays;
        this.items = new int[stays.size()];
        this.starts = new double[stays.size()];
        for (int stay = 0; stay < stays.size(); stay++) {
            job.checkpoint(stay);
            items[stay] = stays.item(stay);
            starts[stay] = stays.visits.start(stays.firstVisit(stay));
        }
        boolean hasLengths = IntStream.range(0, stays.size()).anyMatch(stay -> stays.length(stay) > 0);
        job.charge(hasLengths ? (long) Long.BYTES * stays.size() : 0);
        this.lengths = new long[hasLengths ? stays.size() : 0];
        Arrays.setAll(lengths, stays::length);
        this.cohorts = new Cohorts(stays, this::cell, cells.count(), job);
        stays.clear();
    }

    private static InCells inCells(FoundStays stays, IdOrder nodes, Kinds kinds, Job job) {
        job.charge((long) Long.BYTES * stays.size());
        long[] occasions = new long[stays.size()];
        IntToLongFunction windowOf = stay -> stays.visits.window(stays.firstVisit(stay));
        try (PeakCharge memory = job.peakCharge()) {
            int[] order = new RadixSort(memory.another(), job).order(stays.size(), windowOf);
            int[] firsts = IntStream.rangeClosed(0, stays.size())
                    .filter(i -> i == 0
                            || i == stays.size()
                            || windowOf.applyAsLong(order[i]) != windowOf.applyAsLong(order[i - 1]))
                    .toArray();
            memory.cover(16L * firsts.length);
            long[] windows = Arrays.stream(firsts, 0, firsts.length - 1)
                    .mapToLong(i -> windowOf.applyAsLong(order[i]))
                    .toArray();
            ComparisonCells.OfWindow[] byWindow = new ComparisonCells.OfWindow[windows.length];
            job.forEachWithScratch("comparing like with like", windows.length, scratch -> {
                CellMaker maker = new CellMaker(nodes.size(), stays.itemIds.length, 1, scratch, job);
                return window -> {
                    KindNumbers numbers = new KindNumbers(scratch);
                    maker.beginWindow(firsts[window + 1] - firsts[window]);
                    for (int i = firsts[window]; i < firsts[window + 1]; i++) {
                        job.checkpoint(i);
                        int stay = order[i];
                        long kind = kinds.areUsed()
                                ? numbers.of(kinds.ofEnd(stays.visits.kind(stays.firstVisit(stay)), stays.node(stay)))
                                : 0;
                        maker.add(
                                stays.node(stay),
                                stays.item(stay),
                                kind << BITS_OF_A_CLASS_OF_LENGTH | stays.classOfLength(stay),
                                stays.stillThere(stay));
                    }
                    byWindow[window] = maker.finishWindow();
                    for (int i = firsts[window]; i < firsts[window + 1]; i++) {
                        occasions[order[i]] = Pairs.of(stays.node(order[i]), maker.cellOf(i - firsts[window]));
                    }
                };
            });
            ComparisonCells cells = new ComparisonCells(windows, byWindow, job);
            job.forEachWithScratch("numbering cells", windows.length, unused -> window -> {
                for (int i = firsts[window]; i < firsts[window + 1]; i++) {
                    occasions[order[i]] += cells.firstOfWindow(window);
                }
            });
            return new InCells(occasions, cells);
        }
    }

    @Override
    public OccasionIndex index(BitSet members, boolean withOutsiders) {
        return new IndexedStays(this, members, withOutsiders);
    }

    @Override
    public boolean areStays() {
        return true;
    }

    @Override
    public boolean anyTogether() {
        return cohorts.anyBeside();
    }

    /** Among items that are reached at the same time, nodes come first, by id, and then values, as they were first seen. */
    @Override
    public long[] itemsOf(int[] some) {
        Comparator<Integer> byTime = Comparator.<Integer>comparingDouble(stay -> starts[stay])
                .thenComparing(stay -> itemIds[items[stay]] < 0)
                .thenComparingLong(stay -> Math.abs(itemIds[items[stay]]));
        return Arrays.stream(some)
                .boxed()
                .sorted(job.stoppable(byTime))
                .mapToLong(stay -> itemIds[items[stay]])
                .distinct()
                .toArray();
    }

    @Override
    public void forEachVisitOf(int[] some, IntConsumer visitor) {
        for (int stay : some) {
            job.checkpoint(stay);
            Arrays.stream(requireNonNull(visitsOfStays).values(stay)).forEach(visitor);
        }
    }

    long itemId(int stay) {
        return itemIds[items[stay]];
    }

    /** The exact start if there is one, and otherwise the first window. */
    double start(int stay) {
        return hasExactTimes ? starts[stay] : (double) window(stay);
    }

    /** In whole units of {@link #start}. */
    long length(int stay) {
        return lengths.length == 0 ? 0 : lengths[stay];
    }
}
