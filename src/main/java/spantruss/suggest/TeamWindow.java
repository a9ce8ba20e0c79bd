package spantruss.suggest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.call.TopTeams;
import spantruss.call.WindowSurvey;
import spantruss.call.WindowSurvey.Occupancy;
import spantruss.mining.share.Shares;
import spantruss.suggest.property.Spelling;
import spantruss.time.WindowSize;

/**
 * The window to suggest for teams. A team shows when its members could have chosen other partners or items, but chose
 * the same again. So each window needs several items or ties to choose from, and there have to be enough windows for
 * the choice to be repeated.
 *
 * @param found what {@code spantruss.teams} gives at this size, or null if mining them would have taken too long
 */
record TeamWindow(WindowSize size, @Nullable TopTeams found) {
    private static final int ENOUGH_WINDOWS = 16;
    private static final int LEAST_WINDOWS = 4;

    /**
     * If the shortest window size gives at most this many windows, the times are probably seasons or rounds, and the
     * search starts from that size.
     */
    private static final int FEW_STEPS = 120;

    /** Limits the time of a trial: the most contacts to mine at all sizes together, each counted in every window that it covers. */
    private static final long MOST_MINED = 250_000;

    /**
     * Chooses the size by how well the ties fill its windows. If no team stands out there, but one does nearby, that size is taken.
     * A sample holds close partners on purpose, so there only a confirmed team counts.
     */
    static TeamWindow choose(WindowSurvey survey, Spelling.Scale scale, boolean isComplete) {
        List<WindowSize> sizes = survey.sizes();
        Map<Integer, Occupancy> known = new HashMap<>();
        IntFunction<Occupancy> occupancy =
                place -> known.computeIfAbsent(place, unused -> survey.occupancy(sizes.get(place)));
        IntPredicate comesInBursts = place -> sizes.get(place).length() < scale.year()
                && 4L * occupancy.apply(place).occupied()
                        < occupancy.apply(place).windows();

        int place = wellFilled(sizes, scale, occupancy, comesInBursts);
        IntStream nearby = IntStream.of(place - 1, place + 1, place - 2)
                .filter(near -> near >= 0 && near < sizes.size() && !comesInBursts.test(near));
        long mined = 0;
        TopTeams atFirstChoice = null;
        for (int near : IntStream.concat(IntStream.of(place), nearby).toArray()) {
            mined += occupancy.apply(near).contactWindows();
            TopTeams teams = mined <= MOST_MINED ? survey.topTeams(sizes.get(near)) : null;
            if (teams != null && (isComplete ? !teams.standingOut().isEmpty() : teams.isConfirmed())) {
                return new TeamWindow(sizes.get(near), teams);
            }
            atFirstChoice = near == place ? teams : atFirstChoice;
        }
        return new TeamWindow(sizes.get(place), atFirstChoice);
    }

    /** The place among the sizes of the one whose windows the ties fill best. */
    private static int wellFilled(
            List<WindowSize> sizes,
            Spelling.Scale scale,
            IntFunction<Occupancy> occupancy,
            IntPredicate comesInBursts) {
        // Start with the longest size that leaves enough windows to recur in, but at most a year: longer windows would
        // merge teams of different eras.
        int place = occupancy.apply(0).windows() <= FEW_STEPS ? 0 : sizes.size() - 1;
        while (place > 0
                && (sizes.get(place).length() > scale.year()
                        || occupancy.apply(place).occupied() < ENOUGH_WINDOWS)) {
            place--;
        }
        // Then lengthen the window while the median window has too few items or ties to choose from, or while most
        // windows are empty. Empty windows mean that activity comes in bursts, and one burst cut into many windows
        // would look like a team that met many times.
        while (place + 1 < sizes.size()
                && (occupancy.apply(place).medianCount() < Shares.FEW_CHOICES || comesInBursts.test(place))
                && occupancy.apply(place + 1).occupied() >= LEAST_WINDOWS) {
            place++;
        }
        return place;
    }

    boolean isTried() {
        return found != null;
    }

    /** The ids of the members of the first teams that stand out from luck. */
    List<Set<Long>> standingOut() {
        return found == null ? List.of() : found.standingOut();
    }

    boolean isConfirmed() {
        return found != null && found.isConfirmed();
    }

    boolean standOut() {
        return !standingOut().isEmpty();
    }
}
