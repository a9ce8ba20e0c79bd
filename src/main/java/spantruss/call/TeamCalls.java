package spantruss.call;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spantruss.advice.TeamWarnings;
import spantruss.mining.team.AssociateFinder;
import spantruss.peeling.Cohesion;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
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
    private final Cohesion cohesion;
    private final YieldedColumns yielded;

    public TeamCalls(Call call, InputArguments arguments) {
        this.call = call;
        this.loader = new InputLoader(call, arguments, true);
        this.filter = new RowFilter(call.config());
        this.cohesion = call.cohesion();
        this.yielded = call.server().yielded();
    }

    public Stream<TeamRow> rows() {
        Teams teams = find(yielded::has);
        RowMaker maker = new RowMaker(call.server(), teams.scan().periodWithoutFarEnds(), call.job());
        AssociateFinder associates = teams.associates();
        return teams.kept().stream()
                .map(team -> maker.row(
                        team,
                        teams.scan(),
                        teams.activity(team),
                        teams.chanceBond(),
                        associates == null ? new int[0] : associates.of(team),
                        teams.pValues()));
    }

    public Stream<TeamSummaryRow> stats() {
        Teams teams = find(yielded::has);
        return Stream.of(TeamSummaryRow.of(summary(teams), teams.found().seedCount(), teams.chanceBond()));
    }

    public Stream<TeamWriteRow> write() {
        WriteSettings settings = StorageCalls.settings(call, ResultKind.TEAMS, loader.input());
        Teams teams = find(column -> column.equals("timesChance")
                || (column.equals("pValue") && settings.storesPValue())
                || yielded.has(column));
        SummaryRow summary = summary(teams).withWarnings(settings.warnings(call.config()));
        Written written = StorageCalls.write(
                call,
                settings,
                new LoadedInput(call, teams.scan()),
                summary,
                made -> new MemberSetContent<>(
                        teams.kept(),
                        team -> SetProperties.of(team, teams.scan(), teams.activity(team), teams.chanceBond()),
                        teams.pValues(),
                        teams.scan(),
                        settings,
                        made,
                        call.job()));
        return Stream.of(TeamWriteRow.of(summary, teams.found().seedCount(), teams.chanceBond(), written));
    }

    private Teams find(Predicate<String> isWanted) {
        return Teams.find(loader::load, isWanted, cohesion, filter, call.job());
    }

    private SummaryRow summary(Teams teams) {
        LoadedInput loaded = new LoadedInput(call, teams.scan());
        return loaded.summary(
                teams.kept().size(),
                0,
                RowFilter.mostWindows(teams.kept()),
                () -> yielded.has("warnings")
                        ? new TeamWarnings(loaded.shapeWarnings(), teams.found(), teams.pValues()).all()
                        : List.of());
    }
}
