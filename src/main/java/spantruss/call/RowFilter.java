package spantruss.call;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.Scan;
import spantruss.mining.MemberSet;
import spantruss.mining.significance.PValues;
import spantruss.server.EntityIds;
import spantruss.time.Grid;

/**
 * Applies {@code minWindows}, {@code nodes}, {@code maxPValue} and {@code topN} to groups or teams. These keys only choose among finished
 * groups or teams, and never change one.
 */
final class RowFilter {
    private final long minWindows;
    private final int topN;
    private final long[] nodeIds;

    /** Null if the key is not set. */
    private final @Nullable Double maxPValue;

    RowFilter(Config config) {
        this.minWindows = config.integer(Key.MIN_WINDOWS, 1, 1, Grid.MAX_WINDOW);
        this.topN = config.optionalInt(Key.TOP_N, 1, Integer.MAX_VALUE);
        this.nodeIds = config.has(Key.NODES)
                ? Arguments.nodes(Key.NODES, config.raw(Key.NODES)).stream()
                        .mapToLong(EntityIds::of)
                        .toArray()
                : new long[0];
        this.maxPValue = config.has(Key.MAX_P_VALUE) ? maxPValue(config) : null;
    }

    private static double maxPValue(Config config) {
        Object given = config.raw(Key.MAX_P_VALUE);
        if (!(given instanceof Number number && number.doubleValue() > 0 && number.doubleValue() <= 1)) {
            throw Refusals.expected(Key.MAX_P_VALUE, given, "a number above 0 and at most 1, such as 0.05");
        }
        config.resolve(Key.MAX_P_VALUE, number.doubleValue());
        return number.doubleValue();
    }

    boolean testsLuck() {
        return maxPValue != null;
    }

    /** A test for whether a group or team has at least {@code minWindows} windows and holds all of {@code nodes}. */
    Predicate<MemberSet> test(Scan scan) {
        int[] nodes = Arrays.stream(nodeIds).mapToInt(scan.nodes()::find).toArray();
        return set -> set.episodes().windowCount() >= minWindows
                && Arrays.stream(nodes).allMatch(IntArrayList.wrap(set.members())::contains);
    }

    /** Applies {@code maxPValue}, and then {@code topN}. */
    <T extends MemberSet> List<T> top(List<T> bestFirst, PValues pValues) {
        pValues.prepare(testsLuck() ? bestFirst : List.of());
        return bestFirst.stream()
                .filter(set -> maxPValue == null || pValues.of(set) <= maxPValue)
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
