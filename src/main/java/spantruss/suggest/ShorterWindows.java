package spantruss.suggest;

import java.util.List;
import java.util.stream.DoubleStream;
import spantruss.call.WindowSurvey;
import spantruss.call.WindowSurvey.TopGroup;
import spantruss.call.WindowSurvey.TopGroups;
import spantruss.time.WindowSize;

/**
 * Looks for the shortest window that still shows the same top groups. A ring that acts on one day is then dated to that
 * day, and is not merged with bystanders from the rest of the year.
 */
record ShorterWindows(WindowSurvey survey) {
    private static final int GROUPS_COMPARED = 5;

    /** A top group with more episodes than this meets regularly, and the window is too short to join its meetings. */
    private static final int MOST_EPISODES = 3;

    /** Once the top group has this many episodes, no shorter window is tried. */
    private static final int SCATTERED = 10;

    /** Goes through the shorter sizes, which must be descending, and returns the groups at the last that will do. */
    TopGroups shortest(TopGroups longest, List<WindowSize> shorter) {
        TopGroups best = longest;
        TopGroups tried = longest;
        for (int i = 0; i < shorter.size() && episodesOfTop(tried) < SCATTERED; i++) {
            tried = survey.topGroups(shorter.get(i));
            best = canReplace(tried, best) ? tried : best;
        }
        return best;
    }

    private static int episodesOfTop(TopGroups groups) {
        return groups.shown().isEmpty() ? 0 : groups.shown().get(0).episodes().size();
    }

    private boolean canReplace(TopGroups shorter, TopGroups longer) {
        if (shorter.shown().isEmpty() || episodesOfTop(shorter) > MOST_EPISODES) {
            return false;
        }
        if (survey.hasItems() && !(longer.standOut() && shorter.standOut())) {
            // Where luck explains all groups, a longer window only gathers larger crowds at the popular items.
            return !longer.standOut();
        }
        // A group may vanish at the shorter size only if it is less than half as surprising as the first one there.
        double comparable = surprises(shorter).findFirst().orElseThrow() / 2;
        return 2 * surprises(shorter).sum() > surprises(longer).sum()
                && longer.shown().stream()
                        .limit(GROUPS_COMPARED)
                        .filter(group -> group.surprisePerMember() >= comparable)
                        .allMatch(group -> shorter.shown().stream().anyMatch(other -> isStillShown(group, other)));
    }

    private static DoubleStream surprises(TopGroups groups) {
        return groups.shown().stream().limit(GROUPS_COMPARED).mapToDouble(TopGroup::surprisePerMember);
    }

    /** Whether a group of a shorter size has most of the members and two thirds of the k, and has not broken up. */
    private boolean isStillShown(TopGroup group, TopGroup shorter) {
        long shared =
                group.members().stream().filter(shorter.members()::contains).count();
        return 2 * shared > Math.min(group.members().size(), shorter.members().size())
                && 3 * (shorter.k() - survey.leastK()) >= 2 * (group.k() - survey.leastK())
                && !(lasts(group)
                        && shorter.episodes().size() > group.episodes().size());
    }

    /** Whether some episode has several windows, and the average member weighs as much as 1.5 windows at the group's k. */
    private boolean lasts(TopGroup group) {
        return group.windows() > group.episodes().size()
                && group.strength() >= 1.5 * group.members().size() * (group.k() - survey.leastK());
    }
}
