package spantruss.store.memberset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import spantruss.job.Job;

/**
 * Finds the sets that share more than half of the smaller one's members with a given set. Erased members count in a set's
 * size, and are shared with no one. It answers for one set at a time, since the pairs can be many more than the sets.
 */
public final class RelatedSets {
    private static final int BYTES_PER_SET = 48;

    private final List<long[]> members;
    private final IntToLongFunction sizes;
    private final SetsByNode all;
    private final long smallestSize;
    private final SetsByNode byTelltale;
    private final Job job;

    /**
     * Indexes the sets, each of which is known by its row in the list.
     *
     * @param members the Neo4j ids of each set's members
     * @param sizes gives the number of a row's members, the erased ones included
     */
    public RelatedSets(List<long[]> members, IntToLongFunction sizes, Job job) {
        job.begin("finding related sets", members.size());
        this.members = members;
        this.sizes = sizes;
        this.job = job;
        this.all = new SetsByNode(members.size(), members::get, job);
        this.smallestSize =
                IntStream.range(0, members.size()).mapToLong(sizes).min().orElse(0);
        List<long[]> telltales = new ArrayList<>();
        for (int row = 0; row < members.size(); row++) {
            job.advance(1);
            job.charge(BYTES_PER_SET + (long) Long.BYTES * members.get(row).length);
            telltales.add(all.telltaleMembers(members.get(row), sizes.applyAsLong(row)));
        }
        this.byTelltale = new SetsByNode(members.size(), telltales::get, job);
    }

    /** The rows before {@code end} that are related to this one. They are found as the stream is read. */
    public IntStream of(int row, int end) {
        // A set that is no smaller holds most of this one, and this one holds a telltale member of a smaller set.
        long size = sizes.applyAsLong(row);
        IntStream noSmaller = all.rowsThatMayHoldMostOf(members.get(row), size, end);
        IntStream smaller = IntStream.range(0, size == smallestSize ? 0 : members.get(row).length)
                .flatMap(place -> byTelltale.rowsBefore(end, members.get(row)[place]));
        return IntStream.concat(noSmaller, smaller).distinct().filter(other -> other != row && areRelated(row, other));
    }

    private boolean areRelated(int one, int other) {
        job.checkpoint();
        long shared = members.get(one).length < members.get(other).length
                ? all.shared(other, members.get(one))
                : all.shared(one, members.get(other));
        return 2 * shared > Math.min(sizes.applyAsLong(one), sizes.applyAsLong(other));
    }
}
