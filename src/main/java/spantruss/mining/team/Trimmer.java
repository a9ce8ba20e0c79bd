package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;

/**
 * Trims one seed after another down to its team: steps 4 to 6 of the definition in docs/algorithms.md. One trimmer serves
 * one thread.
 *
 * <p>Each member's shares with the others are gathered once for a seed, and those of dropped members are subtracted. They
 * are added as integers, so subtracting leaves no rounding error, and the result for a set of nodes is the same to the
 * last bit whichever seed it was reached from. That is why a set which some thread has seen need not be trimmed again.
 *
 * <p>A round costs one step for each window of each member, and a seed one more for each share within it.
 */
final class Trimmer {
    private static final int LEAST_MEMBERS = 3;
    private static final int BYTES_PER_WINDOW = 20;
    private static final int BYTES_PER_MEMBER = 64;

    private final ShareTable table;
    private final VolumeTable volumes;
    private final double scale;
    private final Predicate<int[]> isNew;
    private final PeakCharge scratch;
    private final Job job;

    /** For each pool, the volume of all members together. It is zero between uses. */
    private final double[] volumeOfAll;

    // For each window, how many members were loyal in it in the latest round; and the windows in which any was.
    private final int[] loyalCount;
    private final IntArrayList loyalWindows = new IntArrayList();

    /**
     * For each node of the seed and each window in which it is active: the sum of its shares with the other members,
     * multiplied by {@link #scale} to make an integer.
     */
    private long[] inside = new long[0];

    /**
     * Starts a trimmer.
     *
     * @param scale see {@link #scaleFor}
     * @param isNew tells whether no trimmer has come to this set of nodes before
     */
    Trimmer(ShareTable table, double scale, Predicate<int[]> isNew, PeakCharge scratch, Job job) {
        scratch.another().cover((long) BYTES_PER_WINDOW * table.windowCount() + 8L * table.volumes.poolCount());
        this.table = table;
        this.volumes = table.volumes;
        this.scale = scale;
        this.isNew = isNew;
        this.scratch = scratch;
        this.job = job;
        this.volumeOfAll = new double[volumes.poolCount()];
        this.loyalCount = new int[table.windowCount()];
    }

    /** The highest power of two that shares can be multiplied by, so that no node's volume overflows a long. */
    static double scaleFor(ShareTable table) {
        return Math.scalb(1.0, Long.SIZE - 3 - Math.getExponent(table.volumes.volumeBound()));
    }

    /**
     * Returns the team within the seed. Returns null if there is none, or if trimming reaches a set of nodes that
     * another seed has reached before and that would give the same team again.
     */
    @Nullable
    TrimmedSeed trim(int[] seed) {
        assert IntStream.range(1, seed.length).allMatch(i -> seed[i - 1] < seed[i]) : "a seed must ascend";
        Members members = start(seed);
        addShares(members, members, 1);
        while (true) {
            double[] weights = weigh(members);
            double third = thirdHighest(weights);
            IntPredicate stays = i -> Figures.isAbove(weights[i], 0) && !Figures.isAbove(third / 4, weights[i]);
            Members staying = members.where(stays);
            if (staying.size() == members.size()) {
                return team(members, weights, third);
            }
            if (staying.size() < LEAST_MEMBERS || !isNew.test(staying.nodes)) {
                return null;
            }
            keepOnly(staying, members.where(stays.negate()));
            members = staying;
        }
    }

    private Members start(int[] seed) {
        int[] offsets = new int[seed.length];
        int size = 0;
        for (int i = 0; i < seed.length; i++) {
            offsets[i] = size - volumes.firstPresence(seed[i]);
            size += volumes.firstPresence(seed[i] + 1) - volumes.firstPresence(seed[i]);
        }
        scratch.cover((long) BYTES_PER_MEMBER * seed.length + 8L * Math.max(size, inside.length));
        inside = inside.length < size ? new long[size] : inside;
        Arrays.fill(inside, 0, size, 0);
        return new Members(seed, offsets);
    }

    // Where most are dropped, gathering the shares of the few that stay is less work than subtracting.
    private void keepOnly(Members staying, Members dropped) {
        if (2 * dropped.size() < staying.size()) {
            addShares(staying, dropped, -1);
            addShares(dropped, staying, -1);
            return;
        }
        for (int i = 0; i < staying.size(); i++) {
            int node = staying.nodes[i];
            Arrays.fill(
                    inside,
                    volumes.firstPresence(node) + staying.offsets[i],
                    volumes.firstPresence(node + 1) + staying.offsets[i],
                    0);
        }
        addShares(staying, staying, 1);
    }

    /**
     * For each pair of one of the {@code owners} and one of the {@code partners}, adds its shares to the sums of both
     * nodes, or subtracts them if the sign is -1. Only pairs that the table lists under the first node are found.
     */
    private void addShares(Members owners, Members partners, int sign) {
        double signedScale = sign * scale;
        for (int i = 0; i < owners.size(); i++) {
            int entry = table.firstEntry(owners.nodes[i]);
            int end = table.firstEntry(owners.nodes[i] + 1);
            job.checkpoint(end - entry > 1024 ? 0 : i + 1);
            int ownOffset = owners.offsets[i];
            // Both lists ascend, and each skips ahead to the other, so the shorter one bounds the work.
            for (int j = 0; entry < end && j < partners.size(); j++) {
                j = Sorted.firstAtLeast(partners.nodes, j, partners.size(), table.partner(entry));
                if (j == partners.size()) {
                    break;
                }
                int partner = partners.nodes[j];
                int partnersOffset = partners.offsets[j];
                for (entry = table.seekPartner(entry, end, partner);
                        entry < end && table.partner(entry) == partner;
                        entry++) {
                    long share = (long) (table.share(entry) * signedScale);
                    inside[table.ownersPresence(entry) + ownOffset] += share;
                    inside[table.partnersPresence(entry) + partnersOffset] += share;
                }
            }
        }
    }

    /** Each member's loyalties added up, without the highest. It also counts the loyal members of each window. */
    private double[] weigh(Members members) {
        job.checkpoint();
        while (!loyalWindows.isEmpty()) {
            loyalCount[loyalWindows.popInt()] = 0;
        }
        long presences = 0;
        for (int node : members.nodes) {
            presences += volumes.addVolumesOf(node, volumeOfAll);
        }
        double[] weights = new double[members.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weight(members.nodes[i], members.offsets[i]);
        }
        clearVolumes(members, presences);
        return weights;
    }

    // Filling an array is far quicker for each cell than visiting cells one by one, so the members' own pools are
    // visited only when those are few.
    private void clearVolumes(Members members, long presences) {
        if (presences > volumeOfAll.length / 8) {
            Arrays.fill(volumeOfAll, 0);
            return;
        }
        for (int node : members.nodes) {
            volumes.clearPoolsOf(node, volumeOfAll);
        }
    }

    private double weight(int node, int offset) {
        double sum = 0;
        double highest = 0;
        int end = volumes.firstPresence(node + 1);
        job.checkpoint(end - volumes.firstPresence(node) > 1024 ? 0 : node + 1);
        for (int presence = volumes.firstPresence(node); presence < end; presence++) {
            if (inside[presence + offset] == 0) {
                continue;
            }
            int window = volumes.windowOf(presence);
            double actual = (double) inside[presence + offset] / scale;
            double expected = volumes.expected(node, presence, volumeOfAll);
            if (Figures.isAbove(actual, expected)) {
                double loyalty = actual * Math.log(actual / expected) - (actual - expected);
                sum += loyalty;
                highest = Math.max(highest, loyalty);
                if (loyalCount[window]++ == 0) {
                    loyalWindows.add(window);
                }
            }
        }
        return sum - highest;
    }

    private static double thirdHighest(double[] weights) {
        double[] sorted = weights.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length - LEAST_MEMBERS];
    }

    private @Nullable TrimmedSeed team(Members members, double[] weights, double third) {
        IntArrayList windows = new IntArrayList();
        loyalWindows.forEach((int window) -> {
            if (loyalCount[window] >= LEAST_MEMBERS && 2 * loyalCount[window] > members.size()) {
                windows.add(window);
            }
        });
        if (windows.size() < 2) {
            return null;
        }
        RadixSort.sortInPlace(windows.elements(), windows.size(), job);
        IntToLongFunction window = i -> table.window(windows.getInt(i));
        Spans episodes = Spans.union(windows.size(), window, window);
        double capped = 0;
        for (double weight : weights) {
            capped += Math.min(weight, third);
        }
        job.charge(TrimmedSeed.bytes(members.size(), episodes.size()));
        return new TrimmedSeed(capped / Math.sqrt(members.size()), members.nodes, weights, episodes);
    }

    /**
     * Some nodes of the seed, ascending. Each has an offset: added to the index that one of the node's presences has in
     * the table, it gives that presence's index in {@link #inside}.
     */
    private static final class Members {
        final int[] nodes;
        final int[] offsets;

        Members(int[] nodes, int[] offsets) {
            this.nodes = nodes;
            this.offsets = offsets;
        }

        int size() {
            return nodes.length;
        }

        Members where(IntPredicate isKept) {
            int[] kept = IntStream.range(0, nodes.length).filter(isKept).toArray();
            int[] keptNodes = new int[kept.length];
            int[] keptOffsets = new int[kept.length];
            for (int i = 0; i < kept.length; i++) {
                keptNodes[i] = nodes[kept[i]];
                keptOffsets[i] = offsets[kept[i]];
            }
            return new Members(keptNodes, keptOffsets);
        }
    }
}
