package spantruss.call;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spantruss.advice.LuckWarnings;
import spantruss.input.Scan;
import spantruss.mining.MiningRequest;
import spantruss.mining.ResultDetail;
import spantruss.mining.group.Group;
import spantruss.rows.GroupRow;
import spantruss.rows.GroupSummaryRow;
import spantruss.rows.GroupWriteRow;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.Timeline;
import spantruss.rows.Written;
import spantruss.server.YieldedColumns;
import spantruss.store.format.ResultKind;
import spantruss.store.format.SetProperties;
import spantruss.store.memberset.MemberSetContent;
import spantruss.store.write.WriteSettings;

/** The calls that find groups: as rows, as a summary, or to be stored. */
public final class GroupCalls {
    private final Call call;
    private final InputLoader loader;
    private final MiningRequest wanted;
    private final RowFilter filter;
    private final YieldedColumns yielded;

    public GroupCalls(Call call, InputArguments arguments) {
        this.call = call;
        this.loader = new InputLoader(call, arguments);
        this.wanted = call.request(true, ResultDetail.NODES);
        this.filter = new RowFilter(call.config());
        this.yielded = call.server().yielded();
    }

    public Stream<GroupRow> rows() {
        Groups groups = find(yielded::has);
        RowMaker maker = new RowMaker(call.server(), groups.scan().period(), call.job());
        return groups.kept().stream().map(group -> maker.row(group, groups.scan(), groups.pValues()));
    }

    public Stream<GroupSummaryRow> stats() {
        Groups groups = find(yielded::has);
        return Stream.of(GroupSummaryRow.of(summary(groups), communityCount(groups)));
    }

    public Stream<GroupWriteRow> write() {
        WriteSettings settings = StorageCalls.settings(call, ResultKind.GROUPS, loader.input());
        Groups groups = find(column -> column.equals("pValue") ? settings.storesPValue() : yielded.has(column));
        Scan scan = groups.scan();
        SummaryRow summary = summary(groups).withWarnings(settings.warnings(call.config()));
        Written written = StorageCalls.write(
                call,
                settings,
                new LoadedInput(call, scan),
                summary,
                storedSettings -> new MemberSetContent<>(
                        groups.kept(),
                        group -> SetProperties.of(group, scan, Timeline.activity(group, scan.period())),
                        groups.pValues(),
                        scan,
                        settings,
                        storedSettings,
                        call.job()));
        return Stream.of(GroupWriteRow.of(summary, communityCount(groups), written));
    }

    private Groups find(Predicate<String> isWanted) {
        return Groups.find(loader::load, isWanted, warnsOfLuck(), wanted, filter, call.job());
    }

    private boolean warnsOfLuck() {
        return yielded.has("warnings") && LuckWarnings.applyToGroups(loader.input());
    }

    private SummaryRow summary(Groups groups) {
        LoadedInput loaded = new LoadedInput(call, groups.scan());
        List<Group> kept = groups.kept();
        return loaded.summary(
                        kept.size(), kept.stream().mapToLong(Group::k).max().orElse(0), RowFilter.mostWindows(kept))
                .withWarnings(
                        kept.isEmpty() ? List.of() : loaded.shapeWarnings().ofTopGroup(kept.get(0)))
                .withWarnings(
                        warnsOfLuck()
                                ? LuckWarnings.ofGroups(groups.scan(), groups.found(), groups.pValues())
                                : List.of());
    }

    private static long communityCount(Groups groups) {
        return groups.kept().stream().mapToLong(Group::communityCount).sum();
    }
}
