package spantruss.mining.group;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.mining.SpanTruss;

/**
 * One result of {@code spantruss.groups}: a lead community, the communities that joined it, and their weighted members.
 */
public final class Group implements MemberSet {
    private final Communities communities;
    private final int lead;
    private final int[] rows;
    private final int[] members;
    private final long[] weights;
    private final Spans episodes;
    private final long strength;

    /** No k of this group is above this. For a circle that was cut out of a larger group, it is its size. */
    private final int highestK;

    private double surprise;

    Group(Communities communities, int lead, int[] rows, int[] members, long[] weights) {
        this(communities, lead, rows, members, weights, Integer.MAX_VALUE);
    }

    private Group(Communities communities, int lead, int[] rows, int[] members, long[] weights, int highestK) {
        this.highestK = highestK;
        this.communities = communities;
        this.lead = lead;
        this.rows = rows;
        this.members = members;
        this.weights = weights;
        this.episodes =
                Spans.union(rows.length, i -> communities.firstWindow(rows[i]), i -> communities.lastWindow(rows[i]));
        this.strength = Arrays.stream(weights).reduce(0, Math::addExact);
    }

    /**
     * The memory of a group: its objects, a number and a weight for each member, and a row and at most one episode for
     * each community.
     */
    static long bytes(int members, int communities) {
        return 200 + 12L * members + 28L * communities;
    }

    /** The group of just those members that pass the test, with their weights and all its episodes, charged and not yet scored. */
    public Group narrowed(IntPredicate isKept, Job job) {
        int[] kept = IntStream.range(0, members.length)
                .filter(i -> isKept.test(members[i]))
                .toArray();
        job.charge(bytes(kept.length, rows.length));
        return new Group(
                communities,
                lead,
                rows,
                Arrays.stream(kept).map(i -> members[i]).toArray(),
                Arrays.stream(kept).mapToLong(i -> weights[i]).toArray(),
                kept.length);
    }

    void setSurprise(double score) {
        surprise = score;
    }

    public double surprise() {
        return surprise;
    }

    public long strength() {
        return strength;
    }

    public int k() {
        return kOf(communities.get(lead));
    }

    /** The k that one of its communities counts with. */
    public int kOf(SpanTruss community) {
        return Math.min(highestK, community.k());
    }

    @Override
    public double score() {
        return surprise;
    }

    @Override
    public Long weight(int place) {
        return weights[place];
    }

    @Override
    public int[] members() {
        return members;
    }

    /** The weight of each member. The array is shared. */
    public long[] weights() {
        return weights;
    }

    @Override
    public Spans episodes() {
        return episodes;
    }

    /** The group's communities, in the order of their first windows. */
    public List<SpanTruss> communities() {
        return Arrays.stream(rows).mapToObj(communities::get).toList();
    }

    public int communityCount() {
        return rows.length;
    }

    /**
     * How strong one of the group's communities is compared with the lead: 1 if its height is at most a third of the
     * lead's, 2 if at most two thirds, and otherwise 3.
     *
     * @param community an index into {@link #communities()}
     */
    public int third(int community) {
        return (int) ((3L * height(rows[community]) - 1) / height(lead)) + 1;
    }

    private int height(int row) {
        return communities.height(row) - communities.get(row).k() + kOf(communities.get(row));
    }
}
