package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.RadixSort;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.share.Members;
import spantruss.mining.share.ShareTable;
import spantruss.mining.share.VolumeTable;

/**
 * Weighs the members of one set after another: steps 4 and 6 of the definition in docs/algorithms.md. Each member's shares
 * with the others are gathered once for a set, and those of dropped members are subtracted. One weigher serves one thread.
 *
 * <p>Weighing costs one step for each window of each member. A member whose history is far longer than those of the others
 * may be in thousands of sets, so such members are weighed only in the windows of the others. {@link LongHistories} has
 * what they weigh among themselves in all the rest.
 */
final class SetWeigher {
    static final int LEAST_MEMBERS = 3;
    private static final int BYTES_PER_WINDOW = 32;
    private static final int BYTES_PER_MEMBER = 96;

    private final ShareTable table;
    private final VolumeTable volumes;
    private final ShareTable.Adder adder;
    private final double scale;
    private final LongHistories.Cache cache;
    private final PeakCharge scratch;
    private final Job job;

    /** For each pool, the volume of all members together. It is zero between uses. */
    private final double[] volumeOfAll;

    // For each window, how many members were loyal in it when they were last weighed; and the windows in which any was.
    private final int[] loyalCount;
    private final IntArrayList loyalWindows = new IntArrayList();

    /**
     * For each member and each window in which it is active, the sum of its shares with the other members, times {@link
     * #scale}. Shares between two long histories are left out. Whatever belongs to no member is zero.
     */
    private long[] inside = new long[0];

    private Members members = new Members(new int[0], new int[0]);

    /** The members whose histories are not long, and the windows in which they are active if there are others. */
    private Members ordinary = members;

    private final BitSet isOrdinaryWindow = new BitSet();
    private final IntArrayList ordinaryWindows = new IntArrayList();

    /** The members with long histories, and for each its presences in the windows of the ordinary ones. */
    private Members lasting = members;

    private int[][] lastingPresences = new int[0][];
    private LongHistories longHistories = LongHistories.NONE;

    /** {@code scale} is that of {@link #scaleFor}. */
    SetWeigher(ShareTable table, double scale, PeakCharge scratch, Job job) {
        scratch.another()
                .cover((long) BYTES_PER_WINDOW * table.windowCount()
                        + 8L * table.volumes().poolCount());
        this.table = table;
        this.volumes = table.volumes();
        this.adder = table.newAdder(scale, scratch);
        this.scale = scale;
        this.cache = new LongHistories.Cache(scratch.another());
        this.scratch = scratch;
        this.job = job;
        this.volumeOfAll = new double[volumes.poolCount()];
        this.loyalCount = new int[table.windowCount()];
    }

    /** The highest power of two that shares can be multiplied by, so that no node's volume overflows a long. */
    static double scaleFor(ShareTable table) {
        return Math.scalb(1.0, Long.SIZE - 3 - Math.getExponent(table.volumes().volumeBound()));
    }

    Members members() {
        return members;
    }

    /** Takes another set, whose nodes must ascend. */
    void start(int[] nodes) {
        clearSums(ordinary);
        for (int i = 0; i < lasting.size(); i++) {
            for (int presence : lastingPresences[i]) {
                inside[presence + lasting.offsets()[i]] = 0;
            }
        }
        while (!ordinaryWindows.isEmpty()) {
            isOrdinaryWindow.clear(ordinaryWindows.popInt());
        }
        members = layOut(nodes);
        int leastLong = LongHistories.leastLength(nodes, table);
        ordinary = members.where(i -> table.historyOf(nodes[i]) < leastLong);
        lasting = members.where(i -> table.historyOf(nodes[i]) >= leastLong);
        longHistories = lasting.size() == 0 ? LongHistories.NONE : cache.of(lasting.nodes(), volumes, this::weighAlone);
        adder.addAmong(ordinary, inside);
        if (lasting.size() > 0) {
            adder.addBetween(ordinary, lasting, 1, inside);
            findLastingPresences();
        }
    }

    private Members layOut(int[] nodes) {
        int[] offsets = new int[nodes.length];
        int size = 0;
        for (int i = 0; i < nodes.length; i++) {
            offsets[i] = size - volumes.firstPresence(nodes[i]);
            size += volumes.firstPresence(nodes[i] + 1) - volumes.firstPresence(nodes[i]);
        }
        // Eight bytes for each sum, and four for a presence of a long history.
        scratch.cover((long) BYTES_PER_MEMBER * nodes.length + 12L * Math.max(size, inside.length));
        inside = inside.length < size ? new long[size] : inside;
        return new Members(nodes, offsets);
    }

    private void clearSums(Members some) {
        for (int i = 0; i < some.size(); i++) {
            int node = some.nodes()[i];
            int offset = some.offsets()[i];
            Arrays.fill(inside, volumes.firstPresence(node) + offset, volumes.firstPresence(node + 1) + offset, 0);
        }
    }

    private void findLastingPresences() {
        for (int node : ordinary.nodes()) {
            for (int presence = volumes.firstPresence(node); presence < volumes.firstPresence(node + 1); presence++) {
                if (!isOrdinaryWindow.get(volumes.windowOf(presence))) {
                    isOrdinaryWindow.set(volumes.windowOf(presence));
                    ordinaryWindows.add(volumes.windowOf(presence));
                }
            }
        }
        lastingPresences = Arrays.stream(lasting.nodes())
                .mapToObj(node -> ordinaryWindows
                        .intStream()
                        .map(window -> volumes.find(node, window))
                        .filter(presence -> presence >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Fills in what the long histories weigh without the other members. */
    private void weighAlone(LongHistories histories) {
        Members alone = histories.members;
        adder.addAmong(alone, histories.inside);
        Arrays.stream(alone.nodes()).forEach(node -> volumes.addVolumesOf(node, volumeOfAll));
        forgetLoyalWindows();
        for (int i = 0; i < alone.size(); i++) {
            int node = alone.nodes()[i];
            for (int presence = volumes.firstPresence(node); presence < volumes.firstPresence(node + 1); presence++) {
                job.checkpoint(presence);
                int index = presence + alone.offsets()[i];
                histories.loyalties[index] = loyalty(node, presence, histories.inside[index]);
            }
        }
        Arrays.stream(alone.nodes()).forEach(node -> volumes.clearPoolsOf(node, volumeOfAll));
        histories.finish(loyalWindows, loyalCount, job);
    }

    /** Drops some members. Where most are dropped, gathering the shares of the few that stay is less work than subtracting. */
    void keepOnly(Members staying, Members dropped) {
        if (2 * dropped.size() >= staying.size()
                || lasting.size() > 0
                || LongHistories.leastLength(staying.nodes(), table) < Integer.MAX_VALUE) {
            start(staying.nodes());
            return;
        }
        adder.addBetween(dropped, staying, -1, inside);
        clearSums(dropped);
        members = staying;
        ordinary = staying;
    }

    /** Each member's loyalties added up, without the highest. */
    double[] weigh() {
        job.checkpoint();
        forgetLoyalWindows();
        long presences = 0;
        for (int node : ordinary.nodes()) {
            presences += volumes.addVolumesOf(node, volumeOfAll);
        }
        forEachLastingPresence((node, presence) -> volumes.addVolumesIn(node, presence, volumeOfAll));
        double[] weights = new double[members.size()];
        for (int i = 0, nextLasting = 0; i < weights.length; i++) {
            int node = members.nodes()[i];
            boolean isLasting = nextLasting < lasting.size() && lasting.nodes()[nextLasting] == node;
            weights[i] = isLasting ? weightOfLasting(nextLasting++) : weight(node, members.offsets()[i]);
        }
        // Filling an array is far quicker for each entry than visiting entries one by one.
        if (presences > volumeOfAll.length / 8) {
            Arrays.fill(volumeOfAll, 0);
        } else {
            Arrays.stream(ordinary.nodes()).forEach(node -> volumes.clearPoolsOf(node, volumeOfAll));
            forEachLastingPresence((node, presence) -> volumes.clearPoolsIn(node, presence, volumeOfAll));
        }
        return weights;
    }

    private void forEachLastingPresence(KeyIndex.Sink visitor) {
        for (int i = 0; i < lasting.size(); i++) {
            for (int presence : lastingPresences[i]) {
                visitor.add(lasting.nodes()[i], presence);
            }
        }
    }

    private void forgetLoyalWindows() {
        while (!loyalWindows.isEmpty()) {
            loyalCount[loyalWindows.popInt()] = 0;
        }
    }

    private double weight(int node, int offset) {
        double sum = 0;
        double highest = 0;
        int end = volumes.firstPresence(node + 1);
        job.checkpoint(end - volumes.firstPresence(node) > 1024 ? 0 : node + 1);
        for (int presence = volumes.firstPresence(node); presence < end; presence++) {
            double loyalty = loyalty(node, presence, inside[presence + offset]);
            sum += loyalty;
            highest = loyalty > highest ? loyalty : highest;
        }
        return sum - highest;
    }

    private double weightOfLasting(int member) {
        double sum = longHistories.sums[member];
        double highest = longHistories.highestOutside(member, isOrdinaryWindow, volumes);
        for (int presence : lastingPresences[member]) {
            int alone = presence + longHistories.members.offsets()[member];
            double loyalty = loyalty(
                    lasting.nodes()[member],
                    presence,
                    inside[presence + lasting.offsets()[member]] + longHistories.inside[alone]);
            sum += loyalty - longHistories.loyalties[alone];
            highest = Math.max(highest, loyalty);
        }
        return Math.max(0, sum - highest);
    }

    /** A member's loyalty in one window, given its scaled shares with the others there. It is counted if it is above 0. */
    private double loyalty(int node, int presence, long shares) {
        if (shares == 0) {
            return 0;
        }
        double actual = (double) shares / scale;
        double expected = volumes.expected(node, presence, volumeOfAll, true);
        if (!Figures.isAbove(actual, expected)) {
            return 0;
        }
        if (loyalCount[volumes.windowOf(presence)]++ == 0) {
            loyalWindows.add(volumes.windowOf(presence));
        }
        return actual * Math.log(actual / expected) - (actual - expected);
    }

    static double thirdHighest(double[] weights) {
        double[] sorted = weights.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length - LEAST_MEMBERS];
    }

    /** The members as a team, with the weights that {@link #weigh} has just given; or null if it lacks two windows. */
    @Nullable
    TrimmedSeed team(double[] weights) {
        int leastLoyal = Math.max(LEAST_MEMBERS, members.size() / 2 + 1);
        IntArrayList windows = longHistories.windowsOutside(isOrdinaryWindow, leastLoyal);
        for (int i = 0; i < loyalWindows.size(); i++) {
            if (loyalCount[loyalWindows.getInt(i)] >= leastLoyal) {
                windows.add(loyalWindows.getInt(i));
            }
        }
        if (windows.size() < 2) {
            return null;
        }
        RadixSort.sortInPlace(windows.elements(), windows.size(), job);
        IntToLongFunction window = i -> table.window(windows.getInt(i));
        Spans episodes = Spans.union(windows.size(), window, window);
        double third = thirdHighest(weights);
        double capped = 0;
        for (double weight : weights) {
            capped += Math.min(weight, third);
        }
        job.charge(TrimmedSeed.bytes(members.size(), episodes.size()));
        return new TrimmedSeed(capped / Math.sqrt(members.size()), members.nodes(), weights, episodes);
    }
}
