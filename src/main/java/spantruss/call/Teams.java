package spantruss.call;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import spantruss.input.Needs;
import spantruss.input.Needs.Part;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.mining.significance.PValues;
import spantruss.mining.team.AssociateFinder;
import spantruss.mining.team.Shares;
import spantruss.mining.team.Team;
import spantruss.mining.team.TeamMiner;
import spantruss.peeling.Cohesion;
import spantruss.rows.Timeline;

/**
 * The teams of one input. {@link #find} is the one way to them, for the procedures and for {@code suggest} alike.
 *
 * @param kept those that pass the call's filters, strongest first
 * @param found all teams, and what is known of the search
 * @param chanceBond 0 unless a column needs it
 * @param associates null unless that column is wanted
 */
record Teams(
        Scan scan,
        List<Team> kept,
        TeamMiner.Found found,
        double chanceBond,
        PValues pValues,
        @Nullable AssociateFinder associates) {
    /**
     * Loads what the wanted columns need, and finds the teams.
     *
     * @param isWanted tells, given the name of a column of any procedure for teams, whether it will be read
     */
    static Teams find(
            Function<Needs, Scan> load, Predicate<String> isWanted, Cohesion cohesion, RowFilter filter, Job job) {
        Scan loaded = load.apply(Needs.of(Part.SHARES)
                .and(Part.RELATIONSHIPS, isWanted.test("relationships"))
                .and(Part.OCCASIONS, isWanted.test("pValue") || isWanted.test("warnings") || filter.testsLuck()));
        TeamMiner miner = new TeamMiner(loaded.input().rules().maxGap(), cohesion, job);
        Shares shares = loaded.shares();
        try {
            double chanceBond =
                    isWanted.test("timesChance") || isWanted.test("chanceBond") ? miner.chanceBond(shares) : 0;
            TeamMiner.Found found = miner.mine(shares);
            Scan scan = isWanted.test("associates") ? loaded : loaded.withoutShares();
            PValues pValues = new PValues(scan::occasions, job);
            List<Team> kept =
                    filter.top(found.teams().stream().filter(filter.test(scan)).toList(), pValues);
            pValues.prepare(isWanted.test("pValue") ? kept : List.of());
            return new Teams(
                    scan,
                    kept,
                    found,
                    chanceBond,
                    pValues,
                    isWanted.test("associates") ? new AssociateFinder(shares, kept, job) : null);
        } catch (MemoryRefusedException e) {
            throw shares.explain(e);
        }
    }

    /** The strip of a team's column {@code activity}. */
    String activity(Team team) {
        return Timeline.activity(team.episodes(), scan.periodWithoutFarEnds(), found.nonEmpty());
    }
}
