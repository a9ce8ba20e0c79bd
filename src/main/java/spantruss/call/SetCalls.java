package spantruss.call;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import spantruss.advice.LuckWarnings;
import spantruss.config.InputSettings;
import spantruss.mining.MemberSet;
import spantruss.mining.MiningRequest;
import spantruss.mining.ResultDetail;
import spantruss.mining.group.Group;
import spantruss.mining.pair.Pair;
import spantruss.mining.team.Team;
import spantruss.peeling.Cohesion;
import spantruss.rows.GroupRow;
import spantruss.rows.GroupSummaryRow;
import spantruss.rows.GroupWriteRow;
import spantruss.rows.PairRow;
import spantruss.rows.PairWriteRow;
import spantruss.rows.SummaryRow;
import spantruss.rows.TeamRow;
import spantruss.rows.TeamSummaryRow;
import spantruss.rows.TeamWriteRow;
import spantruss.rows.Written;
import spantruss.server.Column;
import spantruss.store.format.ResultKind;
import spantruss.store.memberset.MemberSetContent;
import spantruss.store.write.WriteSettings;

/** The calls that find sets of nodes of one kind: as rows, as a summary, or to be stored. The type parameters are those of {@link FoundSets}. */
public final class SetCalls<T extends MemberSet, R, S, W> {
    private final Call call;
    private final ResultKind kind;
    private final InputLoader loader;

    /** Finds the sets, given the costly columns that will be read. */
    private final Function<Set<Column>, FoundSets<T, R, S, W>> finder;

    private SetCalls(
            Call call, ResultKind kind, InputLoader loader, Function<Set<Column>, FoundSets<T, R, S, W>> finder) {
        this.call = call;
        this.kind = kind;
        this.loader = loader;
        this.finder = finder;
    }

    public static SetCalls<Team, TeamRow, TeamSummaryRow, TeamWriteRow> ofTeams(Call call, InputArguments arguments) {
        InputLoader loader = new InputLoader(call, arguments, true);
        RowFilter filter = new RowFilter(call.config());
        Cohesion cohesion = call.cohesion();
        OptionalInt crowdSize = InputSettings.crowdSize(call.config());
        return new SetCalls<>(
                call,
                ResultKind.TEAMS,
                loader,
                wanted -> Teams.find(
                        needs -> loader.load(needs.withCrowdSize(crowdSize)), wanted, cohesion, filter, call.job()));
    }

    public static SetCalls<Group, GroupRow, GroupSummaryRow, GroupWriteRow> ofGroups(
            Call call, InputArguments arguments) {
        InputLoader loader = new InputLoader(call, arguments);
        MiningRequest request = call.request(true, ResultDetail.NODES);
        RowFilter filter = new RowFilter(call.config());
        return new SetCalls<>(
                call,
                ResultKind.GROUPS,
                loader,
                wanted -> Groups.find(
                        loader::load,
                        wanted,
                        wanted.contains(Column.WARNINGS) && LuckWarnings.applyToGroups(loader.input()),
                        request,
                        filter,
                        call.job()));
    }

    public static SetCalls<Pair, PairRow, SummaryRow, PairWriteRow> ofPairs(Call call, InputArguments arguments) {
        InputLoader loader = new InputLoader(call, arguments, true);
        RowFilter filter = RowFilter.withoutMinWindows(call.config());
        return new SetCalls<>(
                call, ResultKind.PAIRS, loader, wanted -> NodePairs.find(loader::load, wanted, filter, call.job()));
    }

    public Stream<R> rows() {
        return finder.apply(call.server().yielded().all()).rows(call);
    }

    public Stream<S> stats() {
        FoundSets<T, R, S, W> found = finder.apply(call.server().yielded().all());
        return Stream.of(found.statsRow(found.summary(new LoadedInput(call, found.scan()))));
    }

    public Stream<W> write() {
        WriteSettings settings = StorageCalls.settings(call, kind, loader.input());
        // A stored set has these columns as properties, where its kind has them at all.
        Set<Column> wanted = call.server().yielded().all();
        wanted.add(Column.TIMES_CHANCE);
        if (settings.storesPValue()) {
            wanted.add(Column.P_VALUE);
        }
        FoundSets<T, R, S, W> found = finder.apply(wanted);
        LoadedInput loaded = new LoadedInput(call, found.scan());
        SummaryRow summary = found.summary(loaded).withWarnings(settings.warnings(call.config()));
        Written written = StorageCalls.write(
                call,
                settings,
                loaded,
                summary,
                storedSettings -> new MemberSetContent<>(
                        found.kept(),
                        found::properties,
                        found::pValue,
                        found.scan(),
                        settings,
                        storedSettings,
                        call.job()));
        return Stream.of(found.writeRow(summary, written));
    }
}
