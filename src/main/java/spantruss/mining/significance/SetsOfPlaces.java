package spantruss.mining.significance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.mining.occasion.Occasions;

/**
 * Teams or groups in the form in which they are tested.
 *
 * @param sets the places of each one's members, ascending
 * @param members all of those places
 * @param order the indexes of the sets, in the order in which it is quickest to test them
 */
@SuppressWarnings("ArrayRecordComponent")
record SetsOfPlaces(int[][] sets, BitSet members, int[] order) {
    /** The arrays of a set while it is tested. */
    private static final int BYTES_PER_SET = 64;

    /** The caller releases the memory that this charges. */
    static SetsOfPlaces of(List<? extends MemberSet> found, Occasions all, Job job) {
        job.charge(all.nodes().size() / 4
                + found.stream()
                        .mapToLong(set -> BYTES_PER_SET + 8L * set.members().length)
                        .sum());
        BitSet members = new BitSet();
        int[][] sets = new int[found.size()][];
        for (int i = 0; i < sets.length; i++) {
            job.checkpoint(i);
            sets[i] = found.get(i).members().clone();
            for (int member = 0; member < sets[i].length; member++) {
                sets[i][member] = all.nodes().placeOf(sets[i][member]);
                members.set(sets[i][member]);
            }
            Arrays.sort(sets[i]);
        }
        return new SetsOfPlaces(sets, members, SetTest.inOrder(sets, all, job));
    }
}
