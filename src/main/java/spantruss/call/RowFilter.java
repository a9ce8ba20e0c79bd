package spantruss.call;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import spantruss.advice.LuckWarnings;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.Scan;
import spantruss.mining.MemberSet;
import spantruss.mining.pair.PairMiner;
import spantruss.mining.significance.PValues;
import spantruss.server.EntityIds;
import spantruss.time.Grid;

/**
 * The keys that choose among finished sets: {@code minWindows}, {@code nodes}, {@code maxPValue} and {@code topN}, which
 * never change a set, and {@code confirmed}, which comes before them.
 */
final class RowFilter {
    private final long minWindows;
    private final int topN;
    private final long[] nodeIds;

    /** Null if the key is not set. */
    private final @Nullable Double maxPValue;

    private final boolean confirms;

    RowFilter(Config config) {
        this(config, config.integer(Key.MIN_WINDOWS, 1, 1, Grid.MAX_WINDOW));
    }

    /** For pairs, which have no {@code minWindows}, and so must not show it among their settings. */
    static RowFilter withoutMinWindows(Config config) {
        return new RowFilter(config, 1);
    }

    private RowFilter(Config config, long minWindows) {
        this.confirms = config.has(Key.CONFIRMED) && config.flag(Key.CONFIRMED);
        this.minWindows = minWindows;
        this.topN = config.optionalInt(Key.TOP_N, 1, Integer.MAX_VALUE);
        this.nodeIds = config.has(Key.NODES)
                ? Arguments.nodes(Key.NODES, config.raw(Key.NODES)).stream()
                        .mapToLong(EntityIds::of)
                        .toArray()
                : new long[0];
        this.maxPValue = maxPValue(config);
    }

    static @Nullable Double maxPValue(Config config) {
        Object given = config.raw(Key.MAX_P_VALUE);
        if (given == null) {
            return null;
        }
        if (!(given instanceof Number number && number.doubleValue() > 0 && number.doubleValue() <= 1)) {
            throw Refusals.expected(Key.MAX_P_VALUE, given, "a number above 0 and at most 1, such as 0.05");
        }
        config.resolve(Key.MAX_P_VALUE, number.doubleValue());
        return number.doubleValue();
    }

    boolean testsLuck() {
        return maxPValue != null || confirms;
    }

    /** Whether each set is replaced by its circles. */
    boolean confirms() {
        return confirms;
    }

    /** The {@code pValue} that each member of a circle needs. */
    double level() {
        return level(maxPValue);
    }

    static double level(@Nullable Double maxPValue) {
        return maxPValue == null ? PValues.STANDS_OUT : Math.min(PValues.STANDS_OUT, maxPValue);
    }

    /**
     * The warnings about the sets that {@code maxPValue} or {@code confirmed} left out.
     *
     * @param noun what one such set is called
     * @param confirmed the sets that took the place of those that were found
     */
    List<String> warnings(
            String noun,
            List<? extends MemberSet> found,
            List<? extends MemberSet> confirmed,
            Confirmation confirmation,
            Scan scan,
            PValues pValues) {
        List<? extends MemberSet> asked = testsLuck()
                ? found.stream()
                        .filter(test(scan))
                        .filter(set -> !confirmation.hasCircle(set))
                        .toList()
                : List.of();
        pValues.prepare(asked);
        long inconclusive = asked.stream()
                .filter(set -> pValues.isInconclusive(set) && (confirms || !isSignificant(set, pValues)))
                .count();
        List<String> warnings = new ArrayList<>();
        if (inconclusive > 0) {
            warnings.add(LuckWarnings.ofInconclusive(noun, inconclusive, confirms ? Key.CONFIRMED : Key.MAX_P_VALUE));
        }
        if (confirms && confirmed.isEmpty() && pValues.anyStandsOut(asked)) {
            warnings.add(LuckWarnings.ofNoneConfirmed(noun));
        }
        return warnings;
    }

    private boolean isSignificant(MemberSet set, PValues pValues) {
        return maxPValue == null || pValues.of(set) <= maxPValue;
    }

    /** A test for whether a group or team has at least {@code minWindows} windows and holds all of {@code nodes}. */
    Predicate<MemberSet> test(Scan scan) {
        int[] nodes = Arrays.stream(nodeIds).mapToInt(scan.nodes()::find).toArray();
        return set -> set.episodes().windowCount() >= minWindows
                && Arrays.stream(nodes).allMatch(IntArrayList.wrap(set.members())::contains);
    }

    /** The same keys for pairs, of which {@code nodes} keeps those that hold any of them. */
    PairMiner.Request ofPairs(Scan scan) {
        IntSet nodes = IntOpenHashSet.toSet(Arrays.stream(nodeIds).mapToInt(scan.nodes()::find));
        return new PairMiner.Request(
                maxPValue == null ? 1 : maxPValue,
                pair -> nodeIds.length == 0 || Arrays.stream(pair.members()).anyMatch(nodes::contains),
                topN);
    }

    /** Whether {@code nodes} or a strict {@code maxPValue} may have left out all pairs that stand out from luck. */
    boolean mayHidePairs() {
        return nodeIds.length > 0 || level() < PValues.STANDS_OUT;
    }

    /** Applies {@code maxPValue}, and then {@code topN}. */
    <T extends MemberSet> List<T> top(List<T> bestFirst, PValues pValues) {
        pValues.prepare(testsLuck() ? bestFirst : List.of());
        return bestFirst.stream()
                .filter(set -> isSignificant(set, pValues))
                .limit(topN)
                .toList();
    }

    static long mostWindows(List<? extends MemberSet> sets) {
        return sets.stream()
                .mapToLong(set -> set.episodes().windowCount())
                .max()
                .orElse(0);
    }
}
