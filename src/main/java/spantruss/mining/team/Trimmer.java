package spantruss.mining.team;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.mining.Figures;
import spantruss.mining.share.Members;

/**
 * Trims one seed after another down to its team: step 5 of the definition in docs/algorithms.md. The weights of a set of
 * nodes are the same to the last bit whichever seed it was reached from. That is why a set which some thread has seen need
 * not be trimmed again. One trimmer serves one thread.
 *
 * @param isNew tells whether no trimmer has come to this set of nodes before
 */
record Trimmer(SetWeigher weigher, Predicate<int[]> isNew) {
    /**
     * Returns the team within the seed. Returns null if there is none, or if trimming reaches a set of nodes that
     * another seed has reached before and that would give the same team again.
     */
    @Nullable
    TrimmedSeed trim(int[] seed) {
        assert IntStream.range(1, seed.length).allMatch(i -> seed[i - 1] < seed[i]) : "a seed must ascend";
        weigher.start(seed);
        while (true) {
            double[] weights = weigher.weigh();
            double third = SetWeigher.thirdHighest(weights);
            IntPredicate stays = i -> Figures.isAbove(weights[i], 0) && !Figures.isAbove(third / 4, weights[i]);
            Members staying = weigher.members().where(stays);
            if (staying.size() == weights.length) {
                return weigher.team(weights);
            }
            if (staying.size() < SetWeigher.LEAST_MEMBERS || !isNew.test(staying.nodes())) {
                return null;
            }
            weigher.keepOnly(staying, weigher.members().where(stays.negate()));
        }
    }
}
