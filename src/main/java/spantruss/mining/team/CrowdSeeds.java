package spantruss.mining.team;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import spantruss.arrays.DisjointSets;
import spantruss.arrays.IdBag;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.job.Job;
import spantruss.mining.OverlapIndex;
import spantruss.mining.share.ShareList;

/**
 * Makes seeds of crowds, whose pairs are too many to look at. Two crowds are alike if they have more than half of the
 * smaller one's nodes in common. Each connected set of alike crowds gives the nodes that are in it in two windows or more,
 * so a thousand accounts that repost the same posts are still found.
 */
final class CrowdSeeds {
    private CrowdSeeds() {}

    /** Gives each seed of three nodes or more to the sink, ascending. The caller releases the memory that this charges. */
    static void forEach(List<ShareList.Crowd> crowds, int nodeCount, Consumer<int[]> sink, Job job) {
        if (crowds.isEmpty()) {
            return;
        }
        job.begin("comparing crowds", crowds.size());
        job.charge(4L * crowds.size());
        DisjointSets alike = new DisjointSets(crowds.size());
        OverlapIndex overlaps = new OverlapIndex(
                nodeCount,
                crowds.size(),
                (crowd, node) -> Arrays.binarySearch(crowds.get(crowd).nodes(), node) >= 0,
                job);
        for (int i = 0; i < crowds.size(); i++) {
            int crowd = i;
            overlaps.forEachLike(crowds.get(crowd).nodes(), (other, common, size) -> alike.join(crowd, other));
            overlaps.add(crowds.get(crowd).nodes());
            job.advance(1);
        }
        KeyIndex connected = KeyIndex.of(crowds.size(), crowds.size(), alike::find, job);
        for (int set = 0; set < crowds.size(); set++) {
            if (connected.size(set) > 1) {
                int[] seed = regulars(
                        Arrays.stream(connected.values(set))
                                .mapToObj(crowds::get)
                                .toList(),
                        job);
                if (seed.length >= SetWeigher.LEAST_MEMBERS) {
                    sink.accept(seed);
                }
            }
        }
    }

    private static int[] regulars(List<ShareList.Crowd> crowds, Job job) {
        try (IdBag nodesAndWindows = new IdBag(job)) {
            for (ShareList.Crowd crowd : crowds) {
                job.checkpoint();
                Arrays.stream(crowd.nodes()).forEach(node -> nodesAndWindows.add(Pairs.of(node, crowd.window())));
            }
            long[] sorted = nodesAndWindows.distinct();
            IntPredicate repeats = i -> i > 0 && Pairs.high(sorted[i]) == Pairs.high(sorted[i - 1]);
            return IntStream.range(1, sorted.length)
                    .filter(i -> repeats.test(i) && !repeats.test(i - 1))
                    .map(i -> Pairs.high(sorted[i]))
                    .toArray();
        }
    }
}
