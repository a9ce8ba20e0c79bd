package spantruss.call;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Refusals;
import spantruss.input.Needs;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.community.CommunitySearch;
import spantruss.mining.sweep.AllSpanTrusses;
import spantruss.rows.TrussRow;
import spantruss.server.EntityIds;

/** The calls behind {@code spantruss.search}, {@code spantruss.truss} and {@code spantruss.decompose}. */
public final class SpanCalls {
    private SpanCalls() {}

    public static Stream<TrussRow> search(Call call, InputArguments arguments, @Nullable Object nodes) {
        long[] nodeIds = Arguments.nodes("nodes", nodes).stream()
                .mapToLong(EntityIds::of)
                .toArray();
        MiningRequest request = call.request(true, call.yieldedDetail());
        Needs needs = Needs.graphFor(request.detail())
                .builtBy(builder -> CommunitySearch.graphAround(nodeIds, builder, request.cohesion(), call.job()));
        LoadedInput loaded = new LoadedInput(call, new InputLoader(call, arguments).load(needs));
        return loaded.rows(CommunitySearch.find(loaded.task(request), nodeIds).stream());
    }

    public static Stream<TrussRow> truss(
            Call call, InputArguments arguments, @Nullable Object k, @Nullable Object first, @Nullable Object last) {
        int order = (int) Arguments.integer("k", k, call.cohesion().leastK(), Integer.MAX_VALUE);
        InputLoader loader = new InputLoader(call, arguments);
        long firstWindow = loader.windowAt("first", first);
        long lastWindow = loader.windowAt("last", last);
        if (lastWindow < firstWindow) {
            throw Refusals.expected("last", last, "no earlier than first, which is " + Refusals.show(first));
        }
        // With maxGap, a pair's contacts just outside the span can bridge a gap inside it, so they are loaded too.
        long margin = loader.input().rules().maxGap();
        LoadedInput loaded = new LoadedInput(
                call,
                loader.load(Needs.graphFor(call.yieldedDetail()).between(firstWindow - margin, lastWindow + margin)));
        MiningTask task = loaded.task(new MiningRequest(order, 1, call.yieldedDetail(), call.cohesion()));
        return loaded.rows(AllSpanTrusses.single(task, order, firstWindow, lastWindow).stream());
    }

    public static Stream<TrussRow> decompose(Call call, InputArguments arguments) {
        MiningRequest request = call.request(false, call.yieldedDetail());
        LoadedInput loaded =
                new LoadedInput(call, new InputLoader(call, arguments).load(Needs.graphFor(request.detail())));
        AllSpanTrusses trusses = new AllSpanTrusses(loaded.task(request));
        return loaded.rows(
                StreamSupport.stream(Spliterators.spliteratorUnknownSize(trusses, Spliterator.ORDERED), false));
    }
}
