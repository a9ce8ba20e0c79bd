package spantruss.mining.significance;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.occasion.NodeRanges;
import spantruss.mining.occasion.NodeRecord;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.SetTally;

/** Explains some given nodes, or any part of them, and finds their circles. It serves one thread. */
public final class Explainer {
    private final long[] given;
    private final DenseIds ids;
    private final OccasionIndex index;
    private final Job job;

    /** All explanations share its tally, so that a list of many circles needs the memory of one. */
    private final SetTest test;

    // The nodes whose occasions are listed, and those occasions.
    private final BitSet listed = new BitSet();
    private @Nullable NodeRanges ranges;
    private int[] listedOccasions = new int[0];

    /**
     * Indexes the occasions.
     *
     * @param given distinct ids of nodes, which need not have been read
     * @param withOutsiders whether outsiders or circles will be asked for
     */
    public Explainer(long[] given, boolean withOutsiders, Occasions occasions, DenseIds ids, Job job) {
        job.charge(8L * given.length + occasions.nodes().size() / 4);
        this.given = Arrays.stream(given).sorted().toArray();
        this.ids = ids;
        this.job = job;
        Arrays.stream(given)
                .mapToInt(ids::find)
                .filter(number -> number != DenseIds.ABSENT)
                .forEach(number -> listed.set(occasions.nodes().placeOf(number)));
        this.index = occasions.index((BitSet) listed.clone(), withOutsiders);
        this.test = new SetTest(index, job.peakCharge());
    }

    /** The circles of all given nodes, from the one that is furthest from luck. */
    public List<Circle> circles(double level) {
        job.begin("confirming members", 1);
        try (PeakCharge scratch = job.peakCharge()) {
            List<Circle> circles = new CircleFinder(index, level, scratch, job)
                    .of(Arrays.stream(given).mapToInt(this::placeOf).toArray());
            job.charge(circles.stream().mapToLong(Circle::bytes).sum());
            return circles;
        }
    }

    /** Measures each of some of the given nodes against the others of them, and lists at most so many of the closest outsiders. */
    public Explanation explain(long[] members, int mostOutsiders) {
        return new Explanation(this, members, new long[0], new Explanation.Outsiders(mostOutsiders, 0), job);
    }

    /**
     * Explains a circle, and measures some other given nodes against it. It lists only outsiders that have more evidence
     * than the circle's weakest member.
     */
    public Explanation explain(Circle circle, long[] apart, int mostOutsiders) {
        return new Explanation(
                this, idsOf(circle), apart, new Explanation.Outsiders(mostOutsiders, circle.weakestEvidence()), job);
    }

    /** How far some of the given nodes are from luck as a set. */
    public SetTest.Outcome test(long[] members) {
        return test.test(Arrays.stream(members)
                .mapToInt(this::placeOf)
                .filter(this::hasOccasions)
                .toArray());
    }

    /** For each of some given nodes outside all these circles, the index of the one against which it has the most evidence. */
    public int[] closest(List<Circle> circles, long[] apart) {
        job.charge(12L * apart.length);
        int[] closest = new int[apart.length];
        double[] most = new double[apart.length];
        for (int circle = 0; circle < circles.size() && circles.size() > 1; circle++) {
            test.test(circles.get(circle).places());
            for (int i = 0; i < apart.length; i++) {
                job.checkpoint(i);
                double evidence = measure(apart[i]).evidence();
                if (Figures.descending(evidence, most[i]) < 0) {
                    most[i] = evidence;
                    closest[i] = circle;
                }
            }
        }
        return closest;
    }

    /** How many occasions of one given node are beside those of another. */
    public int timesBeside(long id, long otherId) {
        int node = placeOf(id);
        int other = placeOf(otherId);
        return hasOccasions(node) && hasOccasions(other) ? index.timesBeside(node, other) : 0;
    }

    /** The node's place in the {@link spantruss.graph.IdOrder}, or a negative number if it was not read. */
    public int placeOf(long id) {
        int number = ids.find(id);
        return number == DenseIds.ABSENT
                ? CircleFinder.UNREAD
                : occasions().nodes().placeOf(number);
    }

    public long idOf(int place) {
        return ids.key(occasions().nodes().numberAt(place));
    }

    public long[] idsOf(Circle circle) {
        return Arrays.stream(circle.places()).mapToLong(this::idOf).toArray();
    }

    Occasions occasions() {
        return index.occasions();
    }

    /** It holds the set that was tested last. */
    SetTally tally() {
        return test.tally();
    }

    boolean isGiven(long id) {
        return Arrays.binarySearch(given, id) >= 0;
    }

    /** Measures a given node against the set that was tested last, or against the rest of it. */
    NodeRecord measure(long id) {
        int node = placeOf(id);
        if (!hasOccasions(node)) {
            return NodeRecord.NONE;
        }
        return tally().contains(node) ? tally().measureMember(node) : tally().measure(node);
    }

    /** Makes sure that {@link #occasionsOf} knows these nodes. That takes a pass over all occasions, unless it knew them. */
    void list(LongStream nodeIds) {
        int before = listed.cardinality();
        nodeIds.mapToInt(this::placeOf).filter(this::hasOccasions).forEach(listed::set);
        if (ranges == null || listed.cardinality() > before) {
            ranges = new NodeRanges(occasions(), listed);
            job.charge((long) Integer.BYTES * (ranges.size() - listedOccasions.length));
            listedOccasions = new int[ranges.size()];
            ranges.fill((occasion, position) -> listedOccasions[position] = occasion);
        }
    }

    /** All occasions of a listed node, ascending, in a new array. */
    int[] occasionsOf(long id) {
        int node = placeOf(id);
        return hasOccasions(node)
                ? Arrays.copyOfRange(listedOccasions, requireNonNull(ranges).first(node), ranges.end(node))
                : new int[0];
    }

    private boolean hasOccasions(int node) {
        return node != CircleFinder.UNREAD && occasions().countOf(node) > 0;
    }
}
