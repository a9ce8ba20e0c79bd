package spantruss.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spantruss.call.WindowSurvey;
import spantruss.call.WindowSurvey.Extent;
import spantruss.call.WindowSurvey.TopGroup;
import spantruss.time.WindowSize;

/**
 * The window to suggest for groups: the shortest that still shows them.
 *
 * <p>The search begins at the size whose best truss has the highest {@link #lastingScore}, which suits groups that meet
 * again and again. {@link ShorterWindows} may then find a shorter size that shows the same groups.
 *
 * @param example the strongest group at {@code size}, or null if no size has one
 * @param recurs whether at some size a truss lasts more than one window
 */
record GroupWindow(WindowSize size, @Nullable TopGroup example, boolean recurs) {
    /**
     * If no window size gives a group, the size suggested is this many places before the longest in the list of sizes.
     */
    private static final int SIZES_BELOW_THE_LONGEST = 3;

    /** A truss that lasts this many windows is not there by chance. */
    private static final int LASTING = 8;

    private static final double NEARLY = 2.0 / 3;

    /**
     * The {@link #lastingScore} and the number of windows of the best truss at one window size. {@code place} is the
     * index of that size in the survey's list of sizes.
     */
    private record Peak(int place, double score, long windows) {}

    /**
     * Chooses the size, or returns empty if even the longest size gives no edge. {@code isComplete} says whether the
     * survey read all ties of the model, and not a sample.
     */
    static Optional<GroupWindow> choose(WindowSurvey survey, boolean isComplete, boolean hasItems) {
        List<WindowSize> sizes = survey.sizes();
        List<Peak> peaks = new ArrayList<>();
        // Goes from the longest size down. Trusses get weaker but last more windows on the way, and the loop ends at
        // the first size that has no triangle left.
        for (int i = sizes.size() - 1; i >= 0 && peaks.size() == sizes.size() - 1 - i; i--) {
            int place = i;
            Optional<Peak> peak = survey.extents(sizes.get(i)).stream()
                    .map(extent -> new Peak(place, lastingScore(extent, survey.leastK()), extent.windows()))
                    .max(Comparator.comparingDouble(Peak::score));
            if (peaks.isEmpty() && peak.isEmpty()) {
                return Optional.empty();
            }
            peak.filter(found -> found.score > 0).ifPresent(peaks::add);
        }
        if (peaks.isEmpty()) {
            WindowSize middling = sizes.get(Math.max(0, sizes.size() - 1 - SIZES_BELOW_THE_LONGEST));
            return Optional.of(new GroupWindow(middling, null, false));
        }
        Peak best = Collections.max(peaks, Comparator.comparingDouble(Peak::score));
        List<WindowSize> candidates =
                wholeDaysIfLonger(sizes.subList(peaks.get(peaks.size() - 1).place, best.place + 1));
        if (!isComplete && best.windows >= LASTING) {
            // In a sample, fragments of a large lasting group look like small brief groups, which would lead
            // ShorterWindows astray. So take the shortest size whose best truss scores nearly as well as the best of
            // all.
            int shortest = peaks.stream()
                    .filter(peak -> peak.score >= NEARLY * best.score)
                    .mapToInt(Peak::place)
                    .min()
                    .orElseThrow();
            candidates = List.of(sizes.get(shortest));
        }
        ShorterWindows.GroupsAtSize view = new ShorterWindows(survey, hasItems).shortest(candidates);
        return Optional.of(new GroupWindow(
                view.size(),
                view.groups().stream()
                        .max(Comparator.comparingLong(TopGroup::strength))
                        .orElse(null),
                peaks.stream().anyMatch(peak -> peak.windows > 1)));
    }

    /**
     * Rates a truss by how long it lasts. The number of windows counts for more than k, because a long window gives a
     * high k by chance. Two windows count no more than one, because a single burst may lie across their boundary. A
     * truss with the k of a lone edge, {@code leastK}, scores 0.
     */
    private static double lastingScore(Extent extent, int leastK) {
        long windows = extent.windows() == 2 ? 1 : extent.windows();
        return Math.sqrt(extent.k() - leastK) * (windows - 0.9);
    }

    /**
     * Leaves out the sizes under a day, unless no other size would remain. For groups that span days a date is exact
     * enough, and windows of some hours would cut a day's activity in two.
     */
    private static List<WindowSize> wholeDaysIfLonger(List<WindowSize> sizes) {
        List<WindowSize> days =
                sizes.stream().filter(size -> !WindowLengths.isUnderADay(size)).toList();
        return days.isEmpty() ? sizes : days;
    }
}
