package spantruss.mining.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.occasion.NodeRanges;
import spantruss.mining.occasion.NodeRecord;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.SetTally;

/** Each of some members measured against the others, and the outsiders that are closest to them all. It does not change once it is made. */
public final class Explanation {
    /** A line with its record, which has figures for several companies. */
    private static final int BYTES_PER_LINE = 320;

    /** The figures of one node. {@code member} tells whether it was given. */
    public record Line(long nodeId, boolean member, NodeRecord record, double pValue) {
        private static final Comparator<Line> ORDER = ((Comparator<Line>)
                        (one, other) -> Figures.descending(one.record.evidence(), other.record.evidence()))
                .thenComparingLong(Line::nodeId);
    }

    private final Explainer explainer;
    private final Occasions occasions;
    private final Job job;
    private final SetTally tally;
    private final SetTest.Outcome outcome;
    private final List<Line> lines = new ArrayList<>();

    // The occasions of the nodes that have a line.
    private final NodeRanges ranges;
    private final int[] ofLines;

    Explanation(Explainer explainer, OccasionIndex index, long[] memberIds, int mostOutsiders, Job job) {
        this.explainer = explainer;
        this.occasions = index.occasions();
        this.job = job;
        job.charge((long) BYTES_PER_LINE * memberIds.length + occasions.nodes().size() / 4);
        int[] members = Arrays.stream(memberIds)
                .mapToInt(explainer::placeOf)
                .filter(this::hasOccasions)
                .toArray();
        job.begin("measuring members", memberIds.length);
        SetTest test = new SetTest(index, job.peakCharge());
        this.outcome = test.test(members);
        this.tally = test.tally();
        for (long id : memberIds) {
            int node = explainer.placeOf(id);
            lines.add(line(id, true, hasOccasions(node) ? tally.measureMember(node) : NodeRecord.NONE));
            job.advance(1);
        }
        lines.sort(job.stoppable(Line.ORDER));
        if (mostOutsiders > 0) {
            lines.addAll(closestOutsiders(mostOutsiders));
        }
        BitSet listed = new BitSet();
        lines.stream()
                .mapToInt(line -> explainer.placeOf(line.nodeId))
                .filter(this::hasOccasions)
                .forEach(listed::set);
        this.ranges = new NodeRanges(occasions, listed);
        job.charge((long) Integer.BYTES * ranges.size());
        this.ofLines = new int[ranges.size()];
        ranges.fill((occasion, position) -> ofLines[position] = occasion);
    }

    private boolean hasOccasions(int node) {
        return node != CircleFinder.UNREAD && occasions.countOf(node) > 0;
    }

    private Line line(long id, boolean member, NodeRecord record) {
        return new Line(id, member, record, record.pValue(occasions.activeNodes()));
    }

    private List<Line> closestOutsiders(int most) {
        job.begin("measuring outsiders", 1);
        PeakCharge memory = job.peakCharge();
        PriorityQueue<Line> weakestFirst = new PriorityQueue<>(Line.ORDER.reversed());
        tally.forEachNeighbour((node, together) -> {
            double least = weakestFirst.size() < most
                    ? 0
                    : weakestFirst.element().record.evidence();
            NodeRecord record = tally.measureNeighbour(node, together, least);
            if (record != null && record.evidence() > 0 && Figures.descending(record.evidence(), least) <= 0) {
                memory.cover(BYTES_PER_LINE * (weakestFirst.size() + 1L));
                weakestFirst.add(line(explainer.idOf(node), false, record));
                if (weakestFirst.size() > most) {
                    weakestFirst.remove();
                }
            }
        });
        return weakestFirst.stream().sorted(job.stoppable(Line.ORDER)).toList();
    }

    /** The members and then the outsiders, each with the most evidence first. */
    public List<Line> lines() {
        return lines;
    }

    /** How far the members are from luck as a set. */
    public SetTest.Outcome outcome() {
        return outcome;
    }

    /** The occasions of a line's node that are beside at least so many of the other members, for the methods of {@link Occasions}. */
    public int[] occasionsOf(Line line, int leastCompany) {
        int node = explainer.placeOf(line.nodeId);
        return hasOccasions(node)
                ? Arrays.stream(ofLines, ranges.first(node), ranges.end(node))
                        .filter(occasion -> tally.companyAt(occasion) >= leastCompany)
                        .toArray()
                : new int[0];
    }
}
