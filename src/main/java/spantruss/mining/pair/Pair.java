package spantruss.mining.pair;

import java.util.Comparator;
import java.util.List;
import spantruss.graph.IdOrder;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.mining.Figures;
import spantruss.mining.MemberSet;
import spantruss.mining.occasion.NodeRecord;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.significance.SetTest;

/** A row of {@code spantruss.pairs}. There can be millions, so it holds only a few numbers, and looks up the rest when asked. */
public final class Pair implements MemberSet {
    /** The object, and its entries in a growing list and in the sort of that list. */
    static final int BYTES = 64;

    /** The order of the rows. */
    static final Comparator<Pair> BEST_FIRST = (one, other) -> {
        int byEvidence = Figures.descending(one.evidence, other.evidence);
        return byEvidence != 0
                ? byEvidence
                : one.first != other.first
                        ? Integer.compare(one.first, other.first)
                        : Integer.compare(one.second, other.second);
    };

    // The two nodes, by their places in the order of ids.
    final int first;
    final int second;

    private final OccasionIndex index;
    private final int together;
    private final double expected;
    private final double evidence;

    Pair(OccasionIndex index, int first, int second, NodeRecord ofSecond) {
        this.index = index;
        this.first = first;
        this.second = second;
        this.together = ofSecond.together();
        this.expected = ofSecond.expected();
        this.evidence = ofSecond.evidence();
    }

    static void sort(List<Pair> pairs, Job job) {
        Figures.sort(pairs, Pair::score, BEST_FIRST, job);
    }

    /** The busier node, and then the other. */
    @Override
    public int[] members() {
        IdOrder nodes = index.occasions().nodes();
        return new int[] {nodes.numberAt(first), nodes.numberAt(second)};
    }

    /** Both members have the pair's evidence for their weight. */
    @Override
    public Double weight(int place) {
        return evidence;
    }

    /** Its evidence. */
    @Override
    public double score() {
        return evidence;
    }

    /** The windows in which the second node's occasions together start. Each call looks them up anew. */
    @Override
    public Spans episodes() {
        return index.windowsBeside(second, first);
    }

    public double pValue() {
        return Figures.chance(logPValue());
    }

    double logPValue() {
        return SetTest.logBound(evidence, 2, index.occasions().activeNodes());
    }

    /** How many occasions each of the members has. */
    public List<Long> occasions() {
        return List.of((long) index.occasions().countOf(first), (long)
                index.occasions().countOf(second));
    }

    /** How many of the second node's occasions are beside the first. */
    public int together() {
        return together;
    }

    public double expected() {
        return expected;
    }

    /** The occasions of the member at this place of {@link #members} that are beside the other's. */
    public int[] occasionsTogether(int place) {
        return place == 0 ? index.occasionsBeside(first, second) : index.occasionsBeside(second, first);
    }
}
