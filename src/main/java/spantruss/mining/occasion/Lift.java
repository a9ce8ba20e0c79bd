package spantruss.mining.occasion;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spantruss.arrays.DenseSet;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Works out how much closer to a set than expected the nodes around it are. If four firms keep apart, the other 26 seem to
 * choose each other, and so does any part of them. So the members of a circle have to be closer than that. The
 * <em>outsiders</em> are all other nodes that have an occasion in the members' cells. One instance serves one thread.
 */
public final class Lift {
    /** What an outsider has to be expected at least in a higher company, less a margin for rounding. */
    private static final double BUSY_ENOUGH = 1 - 1e-9;

    /** Showing that the lift is below this is quick, so no higher bound is worth trying. */
    private static final double HIGHEST_TRIED = 16;

    private final OccasionIndex index;
    private final ComparisonCells cells;
    private final DenseSet nodes;
    private final PeakCharge memory;
    private final Job job;

    /** The index must have been made with outsiders. */
    public Lift(OccasionIndex index, PeakCharge scratch) {
        scratch.another()
                .cover((long) DenseSet.BYTES_PER_NUMBER * index.all.nodes().size());
        this.index = index;
        this.cells = index.all.cells;
        this.nodes = new DenseSet(index.all.nodes().size());
        this.memory = scratch.another();
        this.job = index.all.job;
    }

    /**
     * The lift of each level, which is 1 at least. Where all members pass with room to spare, its exact value decides nothing,
     * and a lower one may be returned. That spares measuring most outsiders.
     *
     * @param allPass tells whether all members pass with the given lifts
     */
    public double[] of(SetTally set, Predicate<double[]> allPass) {
        double[] ofBusy = mediansOfBusy(set);
        double harmless = 1;
        while (harmless < HIGHEST_TRIED && allPass.test(atLeast(2 * harmless, ofBusy))) {
            harmless *= 2;
        }
        return atLeast(Math.max(1, medianOfAll(set, harmless)), ofBusy);
    }

    private static double[] atLeast(double least, double[] lifts) {
        double[] higher = new double[lifts.length];
        Arrays.setAll(higher, level -> Math.max(least, lifts[level]));
        return higher;
    }

    /** For each company above 1, the lower median of x / e over the outsiders whose e is 1 or more. It is 0 where there are none. */
    private double[] mediansOfBusy(SetTally set) {
        double[] lifts = new double[set.levels()];
        List<DoubleArrayList> ratios =
                Stream.generate(DoubleArrayList::new).limit(lifts.length).toList();
        if (lifts.length > 1) {
            findBusyOutsiders(set);
            memory.cover(20L * lifts.length * nodes.size());
            nodes.stream()
                    .filter(node -> isOutsider(node, set))
                    .mapToObj(set::measure)
                    .forEach(record -> {
                        for (int level = 1; level < lifts.length && record.expected(level) >= BUSY_ENOUGH; level++) {
                            ratios.get(level).add(record.ratio(level));
                        }
                    });
            nodes.clear();
        }
        for (int level = 1; level < lifts.length; level++) {
            DoubleArrayList some = ratios.get(level);
            lifts[level] = some.isEmpty() ? 0 : smallest(some, (some.size() - 1) / 2);
        }
        return lifts;
    }

    /**
     * The lower median of x / e in company 1, or 0 if that is at most {@code harmless}. It costs next to nothing unless most
     * outsiders met the members.
     */
    private double medianOfAll(SetTally set, double harmless) {
        int[] ownCells =
                set.reachedCells.stream().filter(cell -> set.taken[cell] > 0).toArray();
        long inOneCell = Arrays.stream(ownCells)
                .map(cell -> cells.nodes(cell) - set.membersIn[cell])
                .max()
                .orElse(0);
        if (2 * set.besideMembers() <= inOneCell) {
            return 0;
        }
        LongArrayList met = new LongArrayList();
        set.forEachNeighbour((node, together) -> {
            memory.cover(40L * (met.size() | 255));
            met.add(Pairs.of(node, together));
        });
        if (2L * met.size() <= inOneCell) {
            return 0;
        }
        KeyIndex nodesOfCells = index.nodesOfCells();
        // Once twice as many outsiders are known as met the members, the median is 0.
        for (int i = 0;
                i < ownCells.length && nodes.size() < Math.min(index.all.activeNodes(), 2L * met.size() + set.size());
                i++) {
            for (int at = nodesOfCells.first(ownCells[i]); at < nodesOfCells.end(ownCells[i]); at++) {
                job.checkpoint(at);
                nodes.add(nodesOfCells.value(at));
            }
        }
        met.removeIf(entry -> !nodes.contains(Pairs.high(entry)));
        int outsiders = (int) nodes.stream().filter(node -> !set.contains(node)).count();
        nodes.clear();
        int rank = (outsiders - 1) / 2 - (outsiders - met.size());
        if (rank < 0 || outsiders == 0) {
            return 0;
        }
        return ratioAt(rank, met, set, harmless);
    }

    /** The ratio that has so many below it among the outsiders that met the set, or 0 if it is at most {@code harmless}. */
    private double ratioAt(int rank, LongArrayList met, SetTally set, double harmless) {
        DoubleArrayList above = new DoubleArrayList(met.size());
        int below = 0;
        for (int i = 0; i < met.size() && below <= rank; i++) {
            double ratio = set.ratioAbove(harmless, Pairs.high(met.getLong(i)), Pairs.low(met.getLong(i)));
            if (ratio > harmless) {
                above.add(ratio);
            } else {
                below++;
            }
        }
        return below > rank ? 0 : smallest(above, rank - below);
    }

    /**
     * Puts into {@link #nodes} all that luck could put beside two members once or more. Such a node has a cell in which it
     * would get that much if all its occasions lay there, and each cell lists its busiest nodes first.
     */
    private void findBusyOutsiders(SetTally set) {
        set.reachedCells.stream().forEach(cell -> {
            double chance = set.highestChance(1, cell);
            if (chance == 0) {
                return;
            }
            KeyIndex nodesOfCells = index.nodesOfCells();
            for (int at = nodesOfCells.first(cell);
                    at < nodesOfCells.end(cell) && chance * index.all.countOf(nodesOfCells.value(at)) > 0.999;
                    at++) {
                job.checkpoint(at);
                nodes.add(nodesOfCells.value(at));
            }
        });
    }

    private boolean isOutsider(int node, SetTally set) {
        if (set.contains(node)) {
            return false;
        }
        int from = index.measured.first(node);
        int end = index.measured.end(node);
        if (end - from > (long) SetTally.FAR_MORE * set.reachedCells.size()) {
            return set.reachedCells.stream()
                    .anyMatch(cell -> set.taken[cell] > 0 && Arrays.binarySearch(index.cells, from, end, cell) >= 0);
        }
        return Arrays.stream(index.cells, from, end).anyMatch(cell -> set.taken[cell] > 0);
    }

    /** The value with so many before it in ascending order. The bits of doubles that are not negative are in that order too. */
    private double smallest(DoubleArrayList values, int rank) {
        long[] bits = values.doubleStream().mapToLong(Double::doubleToLongBits).toArray();
        RadixSort.sortInPlace(bits, bits.length, job);
        return Double.longBitsToDouble(bits[rank]);
    }
}
