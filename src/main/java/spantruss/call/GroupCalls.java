package spantruss.call;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spantruss.mining.MemberSet;
import spantruss.mining.MiningRequest;
import spantruss.mining.ResultDetail;
import spantruss.mining.group.Group;
import spantruss.mining.group.GroupMiner;
import spantruss.rows.GroupRow;
import spantruss.rows.GroupSummaryRow;
import spantruss.rows.GroupWriteRow;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.Timeline;
import spantruss.rows.Written;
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

    public GroupCalls(Call call, InputArguments arguments) {
        this.call = call;
        this.loader = new InputLoader(call, arguments);
        this.wanted = call.request(true, ResultDetail.NODES);
        this.filter = new RowFilter(call.config());
    }

    public Stream<GroupRow> rows() {
        if (call.server().yielded().has("items")) {
            loader.keepItems();
        }
        LoadedInput loaded = loader.load(call.yieldedDetail());
        RowMaker maker = new RowMaker(call.server(), loaded.scan().period(), call.job());
        return mine(loaded).stream().map(group -> maker.row(group, loaded.scan()));
    }

    public Stream<GroupSummaryRow> stats() {
        LoadedInput loaded = loader.load(ResultDetail.NODES);
        List<Group> groups = mine(loaded);
        return Stream.of(GroupSummaryRow.of(summary(loaded, groups), communityCount(groups)));
    }

    public Stream<GroupWriteRow> write() {
        WriteSettings settings = StorageCalls.settings(call, ResultKind.GROUPS, loader.input());
        LoadedInput loaded = loader.load(ResultDetail.NODES);
        List<Group> groups = mine(loaded);
        SummaryRow summary = summary(loaded, groups).withWarnings(settings.warnings(call.config()));
        Written written = StorageCalls.write(
                call,
                settings,
                loaded,
                summary,
                storedSettings -> new MemberSetContent<>(
                        groups,
                        group -> SetProperties.of(
                                group,
                                loaded.scan(),
                                Timeline.activity(group, loaded.scan().period())),
                        loaded.scan(),
                        settings,
                        storedSettings,
                        call.job()));
        return Stream.of(GroupWriteRow.of(summary, communityCount(groups), written));
    }

    // Groups are built from all communities, whatever minK and minWindows say. Those keys only filter the finished
    // groups, so that a group has the same members and scores with or without them.
    private List<Group> mine(LoadedInput loaded) {
        Predicate<MemberSet> isWanted = filter.test(loaded.scan());
        List<Group> groups = GroupMiner.mine(
                loaded.task(new MiningRequest(
                        wanted.cohesion().leastCommunityK(), 1, ResultDetail.NODES, wanted.cohesion())),
                loaded.scan().period().horizon(),
                group -> group.k() >= wanted.minK() && isWanted.test(group));
        return filter.top(groups);
    }

    private static SummaryRow summary(LoadedInput loaded, List<Group> groups) {
        return loaded.summary(
                        groups.size(),
                        groups.stream().mapToLong(Group::k).max().orElse(0),
                        RowFilter.mostWindows(groups))
                .withWarnings(
                        groups.isEmpty() ? List.of() : loaded.shapeWarnings().ofTopGroup(groups.get(0)));
    }

    private static long communityCount(List<Group> groups) {
        return groups.stream().mapToLong(Group::communityCount).sum();
    }
}
