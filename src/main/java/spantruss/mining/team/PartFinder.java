package spantruss.mining.team;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import spantruss.arrays.KeyIndex;
import spantruss.job.Job;
import spantruss.mining.Figures;

/**
 * Finds the teams that are really several. A <em>part</em> of a trimmed seed is another one that lies within it, and in
 * which each member weighs more than it does in the whole. Two crews that met twice are one seed, but each is a part
 * of it.
 */
final class PartFinder {
    private final List<TrimmedSeed> all;

    /**
     * Each trimmed seed, listed under the one of its members that is in the fewest. A part is thus found through some
     * member of the whole, and a hub's list stays short.
     */
    private final KeyIndex byRarestMember;

    private final Job job;

    PartFinder(List<TrimmedSeed> all, int nodeCount, Job job) {
        this.all = all;
        this.job = job;
        job.charge(4L * nodeCount + 4L * all.size());
        int[] counts = new int[nodeCount];
        for (TrimmedSeed seed : all) {
            for (int node : seed.places) {
                counts[node]++;
            }
        }
        int[] rarest = new int[all.size()];
        for (int i = 0; i < rarest.length; i++) {
            job.checkpoint(i);
            int[] places = all.get(i).places;
            rarest[i] = places[0];
            for (int node : places) {
                rarest[i] = counts[node] < counts[rarest[i]] ? node : rarest[i];
            }
        }
        this.byRarestMember = KeyIndex.of(nodeCount, rarest.length, i -> rarest[i], job);
    }

    /** Whether more than half of the members are in parts of it. */
    boolean fallsApart(TrimmedSeed whole) {
        BitSet inParts = new BitSet();
        for (int member : whole.places) {
            for (int i = byRarestMember.first(member); i < byRarestMember.end(member); i++) {
                job.checkpoint(16L * i);
                TrimmedSeed part = all.get(byRarestMember.value(i));
                if (isPart(part, whole)) {
                    Arrays.stream(part.places).forEach(node -> inParts.set(Arrays.binarySearch(whole.places, node)));
                }
            }
        }
        return 2 * inParts.cardinality() > whole.places.length;
    }

    private static boolean isPart(TrimmedSeed part, TrimmedSeed whole) {
        if (part.places.length >= whole.places.length) {
            return false;
        }
        for (int i = 0; i < part.places.length; i++) {
            int found = Arrays.binarySearch(whole.places, part.places[i]);
            if (found < 0 || !Figures.isAbove(part.weights[i], whole.weights[found])) {
                return false;
            }
        }
        return true;
    }
}
