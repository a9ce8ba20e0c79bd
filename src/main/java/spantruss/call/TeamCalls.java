package spantruss.call;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.advice.TeamWarnings;
import spantruss.advice.TimeWarnings;
import spantruss.graph.Spans;
import spantruss.input.ReadPeriod;
import spantruss.input.Scan;
import spantruss.job.MemoryRefusedException;
import spantruss.mining.ResultDetail;
import spantruss.mining.team.AssociateFinder;
import spantruss.mining.team.ShareTable;
import spantruss.mining.team.Shares;
import spantruss.mining.team.Team;
import spantruss.mining.team.TeamMiner;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.TeamBackground;
import spantruss.rows.TeamRow;
import spantruss.rows.TeamSummaryRow;
import spantruss.rows.TeamWriteRow;
import spantruss.rows.Written;
import spantruss.server.YieldedColumns;
import spantruss.store.format.ResultKind;
import spantruss.store.format.SetProperties;
import spantruss.store.memberset.MemberSetContent;
import spantruss.store.write.WriteSettings;

/** The calls that find teams: as rows, as a summary, or to be stored. */
public final class TeamCalls {
    private final Call call;
    private final InputLoader loader;
    private final RowFilter filter;
    private final TeamMiner miner;

    public TeamCalls(Call call, InputArguments arguments) {
        this.call = call;
        this.loader = new InputLoader(call, arguments, true);
        this.filter = new RowFilter(call.config());
        this.miner = new TeamMiner(loader.input().rules().maxGap(), call.cohesion(), call.job());
        loader.keepItems();
    }

    public Stream<TeamRow> rows() {
        YieldedColumns yielded = call.server().yielded();
        Mined mined = mine(call.yieldedDetail(), yielded.has("timesChance"), yielded.has("associates"));
        RowMaker maker = new RowMaker(call.server(), mined.background.period(), call.job());
        AssociateFinder associates = mined.associates;
        TeamBackground background = mined.background;
        return mined.teams.stream()
                .map(team -> maker.row(team, background, associates == null ? new int[0] : associates.of(team)));
    }

    public Stream<TeamSummaryRow> stats() {
        YieldedColumns yielded = call.server().yielded();
        Mined mined = mine(ResultDetail.NODES, yielded.has("chanceBond") || yielded.has("warnings"), false);
        return Stream.of(TeamSummaryRow.of(mined.summary(), mined.seedCount, mined.background.chanceBond()));
    }

    public Stream<TeamWriteRow> write() {
        WriteSettings settings = StorageCalls.settings(call, ResultKind.TEAMS, loader.input());
        Mined mined = mine(ResultDetail.NODES, true, false);
        SummaryRow summary = mined.summary().withWarnings(settings.warnings(call.config()));
        Written written = StorageCalls.write(
                call,
                settings,
                mined.loaded,
                summary,
                made -> new MemberSetContent<>(
                        mined.teams,
                        team -> SetProperties.of(
                                team,
                                mined.loaded.scan(),
                                mined.background.activity(team),
                                mined.background.chanceBond()),
                        mined.loaded.scan(),
                        settings,
                        made,
                        call.job()));
        return Stream.of(TeamWriteRow.of(summary, mined.seedCount, mined.background.chanceBond(), written));
    }

    private Mined mine(ResultDetail detail, boolean wantsChance, boolean wantsAssociates) {
        LoadedInput loaded = loader.load(detail);
        Scan scan = loaded.scan();
        ReadPeriod period = new ReadPeriod(scan.period().firstWindow(), TimeWarnings.lastWindowBeforeFarEnds(scan));
        Shares shares =
                Shares.of(scan.builder(), scan.itemLog(), scan.input().rules(), period.lastWindow(), call.job());
        if (detail == ResultDetail.EDGES && !scan.input().rules().throughItems()) {
            // Teams are mined from the shares, not from this graph. It is built only because that also builds the
            // Evidence, which finds the relationships behind a pair with direct ties.
            scan.builder().build();
        }
        scan.builder().discard();
        try {
            double chanceBond = wantsChance ? miner.chanceBond(shares) : 0;
            ShareTable table = shares.table();
            TeamMiner.Found found = miner.mine(table);
            call.job().charge(24L * table.windowCount());
            Spans nonEmpty = Spans.union(table.windowCount(), table::window, table::window);
            Mined mined = new Mined(
                    loaded,
                    filter.top(found.teams().stream().filter(filter.test(scan)).toList()),
                    found.seedCount(),
                    new TeamBackground(scan, period, nonEmpty, chanceBond),
                    wantsAssociates ? new AssociateFinder(table, call.job()) : null,
                    new TeamWarnings(loaded.shapeWarnings(), shares, found, chanceBond));
            if (!wantsAssociates) {
                call.job().release(table.bytes());
            }
            return mined;
        } catch (MemoryRefusedException e) {
            throw shares.explain(e);
        }
    }

    /**
     * The teams that pass the call's filters, with what their rows and the summary need. {@code associates} is null
     * unless that column is yielded.
     */
    private record Mined(
            LoadedInput loaded,
            List<Team> teams,
            int seedCount,
            TeamBackground background,
            @Nullable AssociateFinder associates,
            TeamWarnings warnings) {
        SummaryRow summary() {
            return loaded.summary(teams.size(), 0, RowFilter.mostWindows(teams), warnings::all);
        }
    }
}
