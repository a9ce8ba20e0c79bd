package spantruss.suggest;

import java.util.List;
import spantruss.call.WindowSurvey;
import spantruss.call.WindowSurvey.TopGroup;
import spantruss.time.WindowSize;

/**
 * Looks for the shortest window that still shows the same top groups. A ring that acts on one day is then dated to that
 * day, and is not merged with bystanders from the rest of the year.
 *
 * <p>The top groups of a long window are often {@link Crowds}, which a shorter window need not show.
 *
 * @param hasItems whether the ties go through items; without items there are no crowds
 */
record ShorterWindows(WindowSurvey survey, boolean hasItems) {
    private static final int GROUPS_COMPARED = 5;
    private static final int GROUPS_KEPT = 200;

    /**
     * A size is not chosen if its top group has more episodes than this. Such a group meets regularly, and the window
     * is too short to join its meetings into one episode.
     */
    private static final int MOST_EPISODES = 3;

    /** Once the top group has this many episodes, no shorter window is tried. */
    private static final int SCATTERED = 10;

    /** A window counts as much shorter than another if it fits into it this many times. */
    private static final int MUCH_SHORTER = 10;

    /**
     * The groups at one size, in the order in which {@code spantruss.groups} returns them.
     *
     * @param notCrowds the groups, among the first {@link #GROUPS_COMPARED}, that do not seem to be crowds
     */
    record GroupsAtSize(WindowSize size, List<TopGroup> groups, List<TopGroup> notCrowds) {
        private int episodesOfTop() {
            return groups.isEmpty() ? 0 : groups.get(0).episodes().size();
        }

        private double surprisePerMember() {
            return notCrowds.stream()
                    .mapToDouble(ShorterWindows::surprisePerMember)
                    .sum();
        }
    }

    /**
     * Goes through the sizes, which must be ascending, from the longest down. Returns the groups at the shortest size
     * that still shows the top groups of the longer ones.
     */
    GroupsAtSize shortest(List<WindowSize> sizes) {
        GroupsAtSize best = view(sizes.get(sizes.size() - 1));
        GroupsAtSize view = best;
        for (int i = sizes.size() - 2; i >= 0 && view.episodesOfTop() < SCATTERED; i--) {
            view = view(sizes.get(i));
            best = canReplace(view, best) ? view : best;
        }
        return best;
    }

    private GroupsAtSize view(WindowSize size) {
        List<TopGroup> groups = survey.topGroups(size, GROUPS_KEPT);
        List<TopGroup> first = groups.subList(0, Math.min(GROUPS_COMPARED, groups.size()));
        if (!hasItems) {
            return new GroupsAtSize(size, groups, first);
        }
        Crowds crowds = new Crowds(survey.visits(size));
        List<TopGroup> held = first.stream()
                .filter(group -> lasts(group) || !crowds.includes(group))
                .toList();

        // If half or more of the top groups are crowds, the others may have passed the filter above by chance. Then
        // only the groups that last several windows are trusted.
        return new GroupsAtSize(
                size,
                groups,
                2 * held.size() > first.size()
                        ? held
                        : held.stream().filter(this::lasts).toList());
    }

    /**
     * Whether the group lasts clearly more than one window: some episode has several windows, and the average member
     * weighs as much as if it had been in the group for 1.5 windows at the group's k.
     */
    private boolean lasts(TopGroup group) {
        return group.windows() > group.episodes().size()
                && group.strength() >= 1.5 * group.members().size() * (group.k() - survey.leastK());
    }

    private boolean canReplace(GroupsAtSize shorter, GroupsAtSize longer) {
        if (shorter.episodesOfTop() > MOST_EPISODES || 2 * shorter.surprisePerMember() <= longer.surprisePerMember()) {
            return false;
        }
        // A group of the longer size may vanish at the shorter one only if it is weak: it has less than half the
        // surprise per member of the first group at the shorter size that is no crowd.
        double comparable = surprisePerMember(shorter.notCrowds.get(0)) / 2;
        boolean isMuchShorter = WindowLengths.of(longer.size) >= MUCH_SHORTER * WindowLengths.of(shorter.size);
        return longer.notCrowds.stream()
                .filter(group -> surprisePerMember(group) >= comparable)
                .allMatch(
                        group -> shorter.groups.stream().anyMatch(other -> isStillShown(group, other, isMuchShorter)));
    }

    /**
     * Whether a group of the shorter size stands for a group of the longer one. It has to keep two thirds of the k,
     * counted from the k of a lone edge. Half is enough for a brief group at an item if the window is much shorter,
     * because the long window has added bystanders to it, and so many members would not meet that closely by chance.
     */
    private boolean isStillShown(TopGroup group, TopGroup shorter, boolean isMuchShorter) {
        boolean breaksUp =
                lasts(group) && shorter.episodes().size() > group.episodes().size();
        double shareToKeep = hasItems && isMuchShorter && !lasts(group) ? 1.0 / 2 : 2.0 / 3;
        boolean staysTight = shorter.k() - survey.leastK() >= shareToKeep * (group.k() - survey.leastK());
        return areAlike(group, shorter) && staysTight && !breaksUp;
    }

    private static boolean areAlike(TopGroup one, TopGroup other) {
        long shared = one.members().stream().filter(other.members()::contains).count();
        return 2 * shared > Math.min(one.members().size(), other.members().size());
    }

    /** Surprise grows with the size of a group, so it is divided among the members. */
    private static double surprisePerMember(TopGroup group) {
        return group.surprise() / group.members().size();
    }
}
