package spantruss.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.advice.TeamWarnings;
import spantruss.config.Key;
import spantruss.input.Needs;
import spantruss.input.Needs.Part;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.mining.share.Shares;
import spantruss.mining.significance.Circle;
import spantruss.mining.significance.PValues;
import spantruss.mining.team.AssociateFinder;
import spantruss.mining.team.Team;
import spantruss.mining.team.TeamMiner;
import spantruss.peeling.Cohesion;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.TeamRow;
import spantruss.rows.TeamSummaryRow;
import spantruss.rows.TeamWriteRow;
import spantruss.rows.Timeline;
import spantruss.rows.Written;
import spantruss.server.Column;
import spantruss.store.format.SetProperties;

/**
 * The teams of one input. {@link #find} is the one way to them, for the procedures and for {@code suggest} alike.
 *
 * @param found all teams, and what is known of the search
 * @param luckWarnings what the test for luck has to say about the teams that were left out; empty unless warnings are wanted
 * @param chanceBond 0 unless a column needs it
 * @param associates null unless that column is wanted
 */
record Teams(
        Scan scan,
        List<Team> kept,
        TeamMiner.Found found,
        List<String> luckWarnings,
        double chanceBond,
        PValues pValues,
        @Nullable AssociateFinder associates)
        implements FoundSets<Team, TeamRow, TeamSummaryRow, TeamWriteRow> {

    /** Loads what the wanted columns need, and finds the teams. */
    static Teams find(Function<Needs, Scan> load, Set<Column> wanted, Cohesion cohesion, RowFilter filter, Job job) {
        boolean showsLuck = wanted.contains(Column.P_VALUE) || wanted.contains(Column.INCONCLUSIVE);
        boolean warns = wanted.contains(Column.WARNINGS);
        Scan scan = load.apply(Needs.of(Part.SHARES)
                .and(Part.RELATIONSHIPS, wanted.contains(Column.RELATIONSHIPS))
                .and(Part.ITEMS, wanted.contains(Column.ITEMS))
                .and(Part.COPIES, wanted.contains(Column.WARNINGS))
                .and(Part.OCCASIONS, showsLuck || warns || filter.testsLuck()));
        TeamMiner miner = new TeamMiner(scan.input().rules().maxGap(), cohesion, job);
        Shares shares = scan.shares();
        try {
            boolean shuffles = wanted.contains(Column.TIMES_CHANCE) || wanted.contains(Column.CHANCE_BOND);
            double chanceBond = shuffles ? miner.chanceBond(shares) : 0;
            TeamMiner.Found found = miner.mine(shares);
            PValues pValues = new PValues(scan::occasions, job);
            Confirmation confirmation =
                    new Confirmation(found.teams(), scan, filter, scan.input().hasItems(), job);
            List<Team> teams =
                    filter.confirms() ? confirmed(found.teams(), confirmation, miner, shares, pValues) : found.teams();
            if (!wanted.contains(Column.ASSOCIATES)) {
                shares.release();
            }
            List<Team> kept =
                    filter.top(teams.stream().filter(filter.test(scan)).toList(), pValues);
            pValues.prepare(showsLuck ? kept : List.of());
            List<String> luckWarnings =
                    warns ? filter.warnings("team", found.teams(), teams, confirmation, scan, pValues) : List.of();
            AssociateFinder associates =
                    wanted.contains(Column.ASSOCIATES) ? new AssociateFinder(shares, kept, job) : null;
            return new Teams(scan, kept, found, luckWarnings, chanceBond, pValues, associates);
        } catch (MemoryRefusedException e) {
            throw shares.withAdvice(e);
        }
    }

    private static List<Team> confirmed(
            List<Team> found, Confirmation confirmation, TeamMiner miner, Shares shares, PValues pValues) {
        // A team keeps the very array of places that it was weighed from, which leads back to its circle.
        IdentityHashMap<int[], Circle> circles = new IdentityHashMap<>();
        List<int[]> sets = new ArrayList<>();
        found.stream().flatMap(team -> confirmation.of(team).stream()).forEach(circle -> {
            circles.put(circle.places(), circle);
            sets.add(circle.places());
        });
        List<Team> teams = miner.weighAgain(sets, shares);
        teams.forEach(team -> pValues.remember(team, requireNonNull(circles.get(team.places()))));
        return teams;
    }

    @Override
    public double pValue(Team team) {
        return pValues.of(team);
    }

    @Override
    public Stream<TeamRow> rows(Call call) {
        RowMaker maker = new RowMaker(call.server(), scan.periodWithoutFarEnds(), call.job());
        return kept.stream()
                .map(team -> maker.row(
                        team,
                        scan,
                        activity(team),
                        chanceBond,
                        associates == null ? new int[0] : associates.of(team),
                        pValues));
    }

    @Override
    public SummaryRow summary(LoadedInput loaded) {
        int crowdSize = scan.shares().crowdSize();
        boolean hasUnaskedCrowds =
                crowdSize != Shares.NO_CROWDS && !loaded.call().config().has(Key.CROWD_SIZE);
        if (hasUnaskedCrowds) {
            loaded.call().config().resolve(Key.CROWD_SIZE, (long) crowdSize);
        }
        return loaded.summary(
                        kept.size(),
                        0,
                        RowFilter.mostWindows(kept),
                        () -> loaded.call().server().yielded().has(Column.WARNINGS)
                                ? new TeamWarnings(loaded.shapeWarnings(), found, pValues).all()
                                : List.of())
                .withWarnings(luckWarnings)
                .withWarnings(hasUnaskedCrowds ? List.of(TeamWarnings.ofUnaskedCrowds(crowdSize)) : List.of());
    }

    @Override
    public TeamSummaryRow statsRow(SummaryRow summary) {
        return TeamSummaryRow.of(summary, found.seedCount(), chanceBond);
    }

    @Override
    public TeamWriteRow writeRow(SummaryRow summary, Written written) {
        return TeamWriteRow.of(summary, found.seedCount(), chanceBond, written);
    }

    @Override
    public Map<String, Object> properties(Team team) {
        return SetProperties.of(team, scan, activity(team), chanceBond);
    }

    private String activity(Team team) {
        return Timeline.activity(team.episodes(), scan.periodWithoutFarEnds(), found.nonEmpty());
    }
}
