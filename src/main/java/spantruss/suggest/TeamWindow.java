package spantruss.suggest;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spantruss.call.WindowSurvey;
import spantruss.call.WindowSurvey.Occupancy;
import spantruss.mining.team.Shares;
import spantruss.suggest.property.Spelling;
import spantruss.time.WindowSize;

/**
 * The window to suggest for teams. A team shows when its members could have chosen other partners or items, but chose
 * the same again. So each window needs several items or ties to choose from, and there have to be enough windows for
 * the choice to be repeated.
 *
 * @param timesChance the {@code timesChance} of the top team at this size; empty if teams were not mined
 */
record TeamWindow(WindowSize size, OptionalDouble timesChance) {
    /**
     * A team whose {@code timesChance} is at most this may well be luck, as the warning of {@code
     * spantruss.teams.stats} also says.
     */
    private static final double CHANCE = 2;

    private static final double CLEAR = 5;
    private static final double CLEARER = 1.5;
    private static final int ENOUGH_WINDOWS = 16;
    private static final int LEAST_WINDOWS = 4;

    /**
     * If the shortest window size gives at most this many windows, the times are probably seasons or rounds, and the
     * search starts from that size.
     */
    private static final int FEW_STEPS = 120;

    /**
     * Limits the time that a suggestion takes. The cost of a size is the number of its contacts, each counted once for
     * every window that it covers. Teams are mined only at sizes that cost at most this much. The number of nearby
     * sizes that are also tried is at most this limit divided by the cost of the size first chosen.
     */
    private static final long MOST_MINED = 60_000;

    boolean standsOut() {
        return timesChance.orElse(0) > CHANCE;
    }

    /**
     * Chooses the size by how well the ties fill its windows. With {@code minesTeams}, it also mines teams at that size
     * and nearby, and may move to a size at which they stand out more.
     */
    static TeamWindow choose(WindowSurvey survey, Spelling.Scale scale, boolean minesTeams) {
        List<WindowSize> sizes = survey.sizes();
        Map<Integer, Occupancy> known = new HashMap<>();
        IntFunction<Occupancy> occupancy =
                place -> known.computeIfAbsent(place, unused -> survey.occupancy(sizes.get(place)));
        IntPredicate comesInBursts = place -> WindowLengths.of(sizes.get(place)) < scale.year()
                && 4L * occupancy.apply(place).occupied()
                        < occupancy.apply(place).windows();

        // Start with the longest size that leaves enough windows to recur in, but at most a year: longer windows would
        // merge teams of different eras.
        int place = occupancy.apply(0).windows() <= FEW_STEPS ? 0 : sizes.size() - 1;
        while (place > 0
                && (WindowLengths.of(sizes.get(place)) > scale.year()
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
        if (!minesTeams || occupancy.apply(place).contactWindows() > MOST_MINED) {
            return new TeamWindow(sizes.get(place), OptionalDouble.empty());
        }
        Stream<WindowSize> nearby = IntStream.of(place - 1, place + 1, place - 2)
                .filter(other -> other >= 0 && other < sizes.size())
                .filter(other ->
                        !comesInBursts.test(other) && occupancy.apply(other).contactWindows() <= MOST_MINED)
                .limit(MOST_MINED / Math.max(1, occupancy.apply(place).contactWindows()))
                .mapToObj(sizes::get);
        return clearest(survey, sizes.get(place), nearby);
    }

    /**
     * Keeps {@code usual}, the size that was chosen without mining, unless its top team has a low {@code timesChance}
     * and the top team at a nearby size has a much higher one.
     */
    private static TeamWindow clearest(WindowSurvey survey, WindowSize usual, Stream<WindowSize> nearby) {
        WindowSize best = usual;
        double contrast = survey.timesChanceOfTopTeam(usual);
        for (Iterator<WindowSize> sizes = nearby.iterator(); contrast < CLEAR && sizes.hasNext(); ) {
            WindowSize size = sizes.next();
            double own = survey.timesChanceOfTopTeam(size);
            if (own > CHANCE && own > CLEARER * contrast) {
                best = size;
                contrast = own;
            }
        }
        return new TeamWindow(best, OptionalDouble.of(contrast));
    }
}
