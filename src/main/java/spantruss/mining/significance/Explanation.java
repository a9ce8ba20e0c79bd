package spantruss.mining.significance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import spantruss.arrays.DenseIds;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.mining.Figures;

/** Measures each of some given nodes against the others, and finds the outsiders that are closest to them all. */
public final class Explanation {
    private static final int BYTES_PER_LINE = 96;
    private static final int MEASURED_PER_LINE = 16;

    /** The figures of one node. {@code member} tells whether it was given. */
    public record Line(long nodeId, boolean member, NodeRecord tally, double evidence, double pValue) {
        private static final Comparator<Line> ORDER = ((Comparator<Line>)
                        (one, other) -> Figures.descending(one.evidence, other.evidence))
                .thenComparingLong(Line::nodeId);
    }

    private final Occasions occasions;
    private final DenseIds ids;
    private final Job job;
    private final OccasionsByNode ofMembers;
    private final Company company;
    private final double setPValue;
    private final List<Line> lines = new ArrayList<>();
    private OccasionsByNode ofOutsiders;

    /** {@code given} are distinct ids of nodes, which need not have been read. */
    public Explanation(long[] given, int mostOutsiders, Occasions occasions, DenseIds ids, Job job) {
        this.occasions = occasions;
        this.ids = ids;
        this.job = job;
        job.charge((long) BYTES_PER_LINE * given.length + occasions.nodes.size() / 4);
        int[] members = Arrays.stream(given)
                .mapToInt(this::placeOf)
                .filter(place -> place != DenseIds.ABSENT)
                .toArray();
        BitSet isMember = new BitSet();
        Arrays.stream(members).forEach(isMember::set);
        this.ofMembers = OccasionsByNode.ofMembers(occasions, isMember);
        this.setPValue = SetTest.pValues(new int[][] {members}, occasions, ofMembers, job)[0];
        this.company = occasions.newCompany(ofMembers, true, job.peakCharge());
        Arrays.stream(members).forEach(company::add);

        job.begin("measuring members", given.length);
        for (long id : given) {
            int node = placeOf(id);
            lines.add(line(
                    id,
                    true,
                    node == DenseIds.ABSENT ? NodeRecord.NONE : without(node, () -> company.measure(node, ofMembers))));
            job.advance(1);
        }
        lines.sort(job.stoppable(Line.ORDER));
        this.ofOutsiders = ofMembers;
        if (mostOutsiders > 0) {
            lines.addAll(closestOutsiders(isMember, mostOutsiders));
        }
    }

    private int placeOf(long id) {
        int number = ids.find(id);
        return number == DenseIds.ABSENT ? number : occasions.nodes.placeOf(number);
    }

    private <T> T without(int member, Supplier<T> work) {
        company.remove(member);
        T result = work.get();
        company.add(member);
        return result;
    }

    /** The node was picked from all that have an occasion, so the bound is multiplied by their number. One occasion together is never evidence. */
    private Line line(long id, boolean member, NodeRecord tally) {
        double evidence = tally.evidence();
        double bound = occasions.activeNodes() * StrictMath.exp(-evidence);
        return new Line(id, member, tally, evidence, tally.together() < 2 ? 1 : Math.min(1, bound));
    }

    /**
     * Measuring a node takes a list of its occasions, and most nodes may be beside a large team. So only those are measured
     * whose evidence could be high enough, and more of them if the rest might still beat the weakest that was kept.
     */
    private List<Line> closestOutsiders(BitSet isMember, int most) {
        job.begin("measuring outsiders", 1);
        double[] atMost = company.evidenceAtMost(isMember);
        job.charge(4L * atMost.length);
        int[] candidates = IntStream.range(0, atMost.length)
                .filter(node -> atMost[node] > 0)
                .toArray();
        // The bits of positive doubles are in the same order as the numbers.
        int[] order = new RadixSort(job.peakCharge(), job)
                .order(candidates.length, i -> Long.MAX_VALUE - Double.doubleToLongBits(atMost[candidates[i]]));
        job.charge((long) BYTES_PER_LINE * Math.min(most, candidates.length));
        for (long count = (long) MEASURED_PER_LINE * most; ; count *= MEASURED_PER_LINE) {
            BitSet measured = new BitSet();
            Arrays.stream(order, 0, candidates.length).limit(count).forEach(i -> measured.set(candidates[i]));
            ofOutsiders = new OccasionsByNode(occasions, measured);
            List<Line> closest = closest(measured, most);
            if (count >= candidates.length
                    || (closest.size() == most
                            && Figures.descending(
                                            closest.get(most - 1).evidence, atMost[candidates[order[(int) count]]])
                                    < 0)) {
                return closest;
            }
            ofOutsiders.close();
        }
    }

    private List<Line> closest(BitSet outsiders, int most) {
        PriorityQueue<Line> weakestFirst = new PriorityQueue<>(Line.ORDER.reversed());
        outsiders.stream().forEach(node -> {
            Line line = line(ids.key(occasions.nodes.numberAt(node)), false, company.measure(node, ofOutsiders));
            if (line.evidence > 0) {
                weakestFirst.add(line);
            }
            if (weakestFirst.size() > most) {
                weakestFirst.remove();
            }
        });
        return weakestFirst.stream().sorted(job.stoppable(Line.ORDER)).toList();
    }

    /** The given nodes and then the outsiders, each with the most evidence first. */
    public List<Line> lines() {
        return lines;
    }

    /** The {@code pValue} of the given nodes as a set. */
    public double setPValue() {
        return setPValue;
    }

    /** The occasions that a line counts as together, for the methods of {@link Occasions} that describe them. */
    public int[] together(Line line) {
        if (line.tally.together() == 0) {
            return new int[0];
        }
        int node = placeOf(line.nodeId);
        // The occasions in a bundle are never beside a member's, so none is missed.
        Supplier<int[]> beside = () -> {
            IntArrayList found = new IntArrayList();
            (line.member ? ofMembers : ofOutsiders).forEach(node, (occasion, count) -> {
                if (company.isBeside(occasion)) {
                    found.add(occasion);
                }
            });
            return found.toIntArray();
        };
        return line.member ? without(node, beside) : beside.get();
    }
}
