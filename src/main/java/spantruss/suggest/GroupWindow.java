package spantruss.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import spantruss.call.WindowSurvey;
import spantruss.call.WindowSurvey.TopGroups;
import spantruss.time.WindowSize;

/**
 * Chooses the window for groups: the shortest that still shows them. The search begins at the size whose best truss
 * has the highest {@link #lastingScore}, which suits groups that meet again and again. With items, it begins at the best
 * such size at which a group stands out from luck. {@link ShorterWindows} goes on from there.
 */
final class GroupWindow {
    /** If no size gives a group, the one suggested is this many places before the longest. */
    private static final int SIZES_BELOW_THE_LONGEST = 3;

    /** A truss that lasts this many windows is not there by chance. */
    private static final int LASTING = 8;

    private static final double NEARLY = 2.0 / 3;
    private static final int SIZES_TESTED = 3;

    /** The score and the number of windows of the best truss at one size. */
    private record Peak(WindowSize size, double score, long windows) {}

    private GroupWindow() {}

    /**
     * The groups at the chosen size, or empty if even the longest size gives no edge. {@code isComplete} says whether the
     * survey read all ties of the model, and not a sample.
     */
    static Optional<TopGroups> choose(WindowSurvey survey, boolean isComplete) {
        List<WindowSize> sizes = survey.sizes();
        // From the longest size down, trusses get weaker but last more windows, until no triangle is left.
        List<Peak> peaks = new ArrayList<>();
        boolean hasEdge = false;
        for (int i = sizes.size() - 1; i >= 0 && peaks.size() == sizes.size() - 1 - i; i--) {
            WindowSize size = sizes.get(i);
            Optional<Peak> peak = survey.extents(size).stream()
                    .map(extent -> new Peak(
                            size, lastingScore(extent.k() - survey.leastK(), extent.windows()), extent.windows()))
                    .max(Comparator.comparingDouble(Peak::score));
            hasEdge |= peak.isPresent();
            peak.filter(found -> found.score > 0).ifPresent(peaks::add);
        }
        if (!peaks.isEmpty()) {
            return Optional.of(among(peaks, survey, isComplete));
        }
        int middling = Math.max(0, sizes.size() - 1 - SIZES_BELOW_THE_LONGEST);
        return hasEdge ? Optional.of(new TopGroups(sizes.get(middling), List.of(), false)) : Optional.empty();
    }

    private static TopGroups among(List<Peak> peaks, WindowSurvey survey, boolean isComplete) {
        List<Peak> ranked = new ArrayList<>(peaks);
        ranked.sort(Comparator.comparingDouble(peak -> -peak.score));
        Peak best = ranked.get(0);
        // In a sample, fragments of a large lasting group look like small brief groups, which would lead ShorterWindows
        // astray. So the shortest size that scores nearly as well as the best is taken as it is.
        boolean isSettled = !isComplete && best.windows >= LASTING;
        Peak first = isSettled
                ? peaks.stream()
                        .filter(peak -> peak.score >= NEARLY * best.score)
                        .reduce((longer, shorter) -> shorter)
                        .orElseThrow()
                : best;
        TopGroups groups = survey.topGroups(first.size);
        if (survey.hasItems() && !groups.standOut()) {
            groups = ranked.stream()
                    .filter(peak -> !peak.equals(first))
                    .limit(SIZES_TESTED - 1)
                    .map(peak -> survey.topGroups(peak.size))
                    .filter(TopGroups::standOut)
                    .findFirst()
                    .orElse(groups);
        }
        // For groups that span days a date is exact enough, and windows of some hours would cut a day's activity in
        // two.
        WindowSize longest = groups.size();
        List<WindowSize> shorter = peaks.stream()
                .map(Peak::size)
                .filter(size -> size.length() < longest.length() && size.isUnderADay() == longest.isUnderADay())
                .toList();
        return isSettled ? groups : new ShorterWindows(survey).shortest(groups, shorter);
    }

    /**
     * The number of windows counts for more than the height of k above that of a lone edge, because a long window gives
     * a high k by chance. Two windows count no more than one, because a single burst may lie across their boundary.
     */
    private static double lastingScore(int height, long windows) {
        return Math.sqrt(height) * ((windows == 2 ? 1 : windows) - 0.9);
    }
}
