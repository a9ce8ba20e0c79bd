package spantruss.mining.significance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.occasion.NodeRecord;

/**
 * Each of some members measured against the others; some further given nodes, which stand apart, measured against the
 * members; and the outsiders that are closest to the members. It does not change once it is made.
 */
public final class Explanation {
    /** A line with its record, which has figures for several companies. */
    private static final int BYTES_PER_LINE = 400;

    /** The figures of one node. {@code member} is false for an outsider, and for a node that stands apart. */
    public record Line(long nodeId, boolean member, NodeRecord record, double pValue) {
        private static final Comparator<Line> ORDER = ((Comparator<Line>)
                        (one, other) -> Figures.descending(one.record.evidence(), other.record.evidence()))
                .thenComparingLong(Line::nodeId);
    }

    /** How many nodes that were not given are listed at most, and the evidence that they have to exceed. */
    record Outsiders(int most, double aboveEvidence) {}

    private final Explainer explainer;
    private final Job job;
    private final SetTest.Outcome outcome;
    private final List<Line> members;
    private final List<Line> apart;
    private final List<Line> outsiders;

    /** For the node of each line, how many of the other members each of its occasions is beside. */
    private final Map<Long, int[]> companies = new HashMap<>();

    Explanation(Explainer explainer, long[] memberIds, long[] apartIds, Outsiders wanted, Job job) {
        this.explainer = explainer;
        this.job = job;
        job.charge((long) BYTES_PER_LINE * (memberIds.length + apartIds.length));
        job.begin("measuring members", memberIds.length + apartIds.length);
        this.outcome = explainer.test(memberIds);
        this.members = measure(memberIds, true);
        this.apart = measure(apartIds, false);
        this.outsiders = wanted.most > 0 ? closestOutsiders(wanted) : List.of();
        explainer.list(lines().stream().mapToLong(Line::nodeId));
        for (Line line : lines()) {
            job.checkpoint();
            job.charge((long) Integer.BYTES * line.record.occasions());
            int[] values = explainer.occasionsOf(line.nodeId);
            Arrays.setAll(values, i -> explainer.tally().companyAt(values[i]));
            companies.put(line.nodeId, values);
        }
    }

    private List<Line> measure(long[] ids, boolean areMembers) {
        List<Line> lines = new ArrayList<>();
        for (long id : ids) {
            lines.add(line(id, areMembers, explainer.measure(id)));
            job.advance(1);
        }
        lines.sort(job.stoppable(Line.ORDER));
        return lines;
    }

    private Line line(long id, boolean member, NodeRecord record) {
        return new Line(id, member, record, record.pValue(explainer.occasions().activeNodes()));
    }

    private List<Line> closestOutsiders(Outsiders wanted) {
        job.begin("measuring outsiders", 1);
        PeakCharge memory = job.peakCharge();
        PriorityQueue<Line> weakestFirst = new PriorityQueue<>(Line.ORDER.reversed());
        explainer.tally().forEachNeighbour((node, together) -> {
            double least = weakestFirst.size() < wanted.most
                    ? wanted.aboveEvidence
                    : weakestFirst.element().record.evidence();
            NodeRecord record = explainer.tally().measureNeighbour(node, together, least);
            if (record != null
                    && Figures.isAbove(record.evidence(), wanted.aboveEvidence)
                    && Figures.descending(record.evidence(), least) <= 0
                    && !explainer.isGiven(explainer.idOf(node))) {
                memory.cover(BYTES_PER_LINE * (weakestFirst.size() + 1L));
                weakestFirst.add(line(explainer.idOf(node), false, record));
                if (weakestFirst.size() > wanted.most) {
                    weakestFirst.remove();
                }
            }
        });
        return weakestFirst.stream().sorted(job.stoppable(Line.ORDER)).toList();
    }

    /** The members, those that stand apart and the outsiders, each with the most evidence first. */
    public List<Line> lines() {
        return Stream.of(members, apart, outsiders).flatMap(List::stream).toList();
    }

    public List<Line> members() {
        return members;
    }

    public List<Line> apart() {
        return apart;
    }

    public List<Line> outsiders() {
        return outsiders;
    }

    /** How far the members are from luck as a set. */
    public SetTest.Outcome outcome() {
        return outcome;
    }

    /** The ascending occasions of a line's node that are beside at least so many of the other members, for the methods of {@link Occasions}. */
    public int[] occasionsOf(Line line, int leastCompany) {
        int[] all = explainer.occasionsOf(line.nodeId);
        int[] company = requireNonNull(companies.get(line.nodeId));
        return IntStream.range(0, all.length)
                .filter(i -> company[i] >= leastCompany)
                .map(i -> all[i])
                .toArray();
    }
}
