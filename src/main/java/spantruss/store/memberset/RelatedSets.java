package spantruss.store.memberset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import spantruss.job.Job;

/** Finds the pairs of sets that share more than half of the smaller one's members. */
public final class RelatedSets {
    private static final int BYTES_PER_SET = 48;
    private static final int BYTES_PER_RELATION = 8;

    private RelatedSets() {}

    /**
     * For each set, the indexes of those that are related to it. The list is empty unless the set is wanted, since the
     * pairs can be many more than the sets.
     *
     * @param sets the Neo4j ids of each set's members
     */
    public static List<IntList> of(List<long[]> sets, IntPredicate isWanted, Job job) {
        job.begin("finding related sets", sets.size());
        job.charge((long) BYTES_PER_SET * sets.size());
        List<IntList> related =
                Stream.<IntList>generate(IntArrayList::new).limit(sets.size()).toList();
        SetsByNode all = new SetsByNode(sets.size(), sets::get, job);
        SetsByNode wanted = new SetsByNode(sets.size(), row -> isWanted.test(row) ? sets.get(row) : new long[0], job);
        for (int row = 0; row < sets.size(); row++) {
            job.advance(1);
            // Each pair is found once, from its smaller set, or from the first of two that are equally large.
            int smaller = row;
            long[] members = sets.get(row);
            (isWanted.test(row) ? all : wanted).mayHoldMostOf(members).forEach(larger -> {
                job.checkpoint();
                int more = sets.get(larger).length - members.length;
                if ((more > 0 || (more == 0 && larger > smaller)) && 2 * all.shared(larger, members) > members.length) {
                    job.charge(2 * BYTES_PER_RELATION);
                    if (isWanted.test(smaller)) {
                        related.get(smaller).add(larger);
                    }
                    if (isWanted.test(larger)) {
                        related.get(larger).add(smaller);
                    }
                }
            });
        }
        return related;
    }
}
