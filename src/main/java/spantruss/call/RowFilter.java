package spantruss.call;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.input.Scan;
import spantruss.mining.MemberSet;
import spantruss.server.EntityIds;
import spantruss.time.Grid;

/**
 * Applies {@code minWindows}, {@code nodes} and {@code topN} to groups or teams. These keys only choose among finished
 * groups or teams, and never change one.
 */
final class RowFilter {
    private final long minWindows;
    private final int topN;
    private final long[] nodeIds;

    RowFilter(Config config) {
        this.minWindows = config.integer(Key.MIN_WINDOWS, 1, 1, Grid.MAX_WINDOW);
        this.topN = config.optionalInt(Key.TOP_N, 1, Integer.MAX_VALUE);
        this.nodeIds = config.has(Key.NODES)
                ? Arguments.nodes(Key.NODES, config.raw(Key.NODES)).stream()
                        .mapToLong(EntityIds::of)
                        .toArray()
                : new long[0];
    }

    /** A test for whether a group or team has at least {@code minWindows} windows and holds all of {@code nodes}. */
    Predicate<MemberSet> test(Scan scan) {
        int[] nodes = Arrays.stream(nodeIds).mapToInt(scan.nodes()::find).toArray();
        return set -> set.episodes().windowCount() >= minWindows
                && Arrays.stream(nodes).allMatch(IntArrayList.wrap(set.members())::contains);
    }

    <T> List<T> top(List<T> bestFirst) {
        return bestFirst.subList(0, Math.min(topN, bestFirst.size()));
    }

    static long mostWindows(List<? extends MemberSet> sets) {
        return sets.stream()
                .mapToLong(set -> set.episodes().windowCount())
                .max()
                .orElse(0);
    }
}
