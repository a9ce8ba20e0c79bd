package spantruss.call;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Refusals;
import spantruss.load.Ids;
import spantruss.mining.CommunitySearch;
import spantruss.mining.Decomposition;
import spantruss.mining.Mine;
import spantruss.mining.Request;
import spantruss.rows.TrussRow;

/** The calls that ask about some nodes, one span, or every span. */
public final class Questions {
    private Questions() {}

    public static Stream<TrussRow> search(Call call, Subject subject, @Nullable Object nodes) {
        long[] nodeIds =
                Arguments.nodes("nodes", nodes).stream().mapToLong(Ids::of).toArray();
        Request request = call.request(3, call.yieldedDetail());
        Loaded loaded = new Loader(call, subject).load(request.detail());
        return loaded.rows(CommunitySearch.find(loaded.builder(), nodeIds, request, call.job()).stream());
    }

    public static Stream<TrussRow> truss(
            Call call, Subject subject, @Nullable Object k, @Nullable Object first, @Nullable Object last) {
        int order = (int) Arguments.integer("k", k, 2, Integer.MAX_VALUE);
        Loader loader = new Loader(call, subject);
        long firstWindow = loader.windowAt("first", first);
        long lastWindow = loader.windowAt("last", last);
        if (lastWindow < firstWindow) {
            throw Refusals.expected("last", last, "no earlier than first, which is " + Refusals.show(first));
        }
        // Appearances just outside the span can bridge a gap inside it.
        long margin = loader.input().rules().maxGap();
        Loaded loaded = loader.load(call.yieldedDetail(), firstWindow - margin, lastWindow + margin);
        Mine mine = loaded.mine(new Request(order, 1, call.yieldedDetail()));
        return loaded.rows(Decomposition.single(mine, order, firstWindow, lastWindow).stream());
    }

    public static Stream<TrussRow> decompose(Call call, Subject subject) {
        Request request = call.request(2, call.yieldedDetail());
        Loaded loaded = new Loader(call, subject).load(request.detail());
        Decomposition trusses = new Decomposition(loaded.mine(request));
        return loaded.rows(
                StreamSupport.stream(Spliterators.spliteratorUnknownSize(trusses, Spliterator.ORDERED), false));
    }
}
