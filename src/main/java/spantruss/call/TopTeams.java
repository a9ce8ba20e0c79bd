package spantruss.call;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spantruss.advice.ItemWarnings;
import spantruss.mining.significance.PValues;
import spantruss.mining.team.Team;

/**
 * What a suggestion needs to know of the teams at one size of window, copied so that the input can be freed.
 *
 * @param count how many there are, whether or not they stand out from luck
 * @param standingOut the Neo4j ids of the members of the first confirmed teams, or else of the first that stand out
 * @param isConfirmed whether the evidence confirms any
 * @param inconclusive for how many the data cannot tell
 * @param copies the warning that many items may be lots or copies, or null
 */
public record TopTeams(
        int count,
        List<Set<Long>> standingOut,
        boolean isConfirmed,
        long inconclusive,
        @Nullable String copies) {
    /** The teams must have been found with {@code confirmed}, and with their warnings. */
    static TopTeams of(Teams teams) {
        List<Team> found = teams.found().teams();
        PValues pValues = teams.pValues();
        pValues.prepare(found);
        boolean isConfirmed = !teams.kept().isEmpty();
        return new TopTeams(
                found.size(),
                (isConfirmed ? teams.kept() : found)
                        .stream()
                                .filter(team -> pValues.of(team) <= PValues.STANDS_OUT)
                                .limit(WindowSurvey.ROWS_KEPT)
                                .map(team -> WindowSurvey.memberIds(team, teams.scan()))
                                .toList(),
                isConfirmed,
                found.stream().filter(pValues::isInconclusive).count(),
                ItemWarnings.ofCopies(teams.scan()).orElse(null));
    }
}
