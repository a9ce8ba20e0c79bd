package spantruss.mining.significance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import spantruss.arrays.DenseIds;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;

/** Explains some given nodes, or any part of them, and finds their circles. It serves one thread. */
public final class Explainer {
    private final long[] given;
    private final DenseIds ids;
    private final OccasionIndex index;
    private final Job job;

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
        BitSet members = new BitSet();
        Arrays.stream(given)
                .mapToInt(ids::find)
                .filter(number -> number != DenseIds.ABSENT)
                .forEach(number -> members.set(occasions.nodes().placeOf(number)));
        this.index = occasions.index(members, withOutsiders);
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
        return new Explanation(this, index, members, mostOutsiders, job);
    }

    /** The node's place in the {@link spantruss.graph.IdOrder}, or a negative number if it was not read. */
    public int placeOf(long id) {
        int number = ids.find(id);
        return number == DenseIds.ABSENT
                ? CircleFinder.UNREAD
                : index.occasions().nodes().placeOf(number);
    }

    public long idOf(int place) {
        return ids.key(index.occasions().nodes().numberAt(place));
    }
}
