package spantruss.call;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.graph.Spans;
import spantruss.input.ContactWatcher;
import spantruss.input.Needs;
import spantruss.input.Needs.Part;
import spantruss.input.Scan;
import spantruss.mining.ResultDetail;
import spantruss.mining.significance.Circle;
import spantruss.mining.significance.Explainer;
import spantruss.mining.significance.Explanation;
import spantruss.rows.ExplanationRow;
import spantruss.rows.RowMaker;
import spantruss.server.Column;
import spantruss.server.EntityIds;
import spantruss.server.YieldedColumns;
import spantruss.store.read.StoredSets;

/** The call behind {@code spantruss.explain}, and the steps that a report has in common with it. */
public final class ExplainCall {
    /** Those that only choose which sets are found have no effect, and are taken so that one map serves for both calls. */
    public static final Set<Key> KEYS = Collections.unmodifiableSet(Key.inputAnd(
            Key.TOP_N, Key.CONTROL_FOR, Key.MAX_P_VALUE, Key.CONFIRMED, Key.CROWD_SIZE, Key.MIN_K, Key.MIN_WINDOWS));

    private static final int DEFAULT_OUTSIDERS = 10;

    private ExplainCall() {}

    public static Stream<ExplanationRow> rows(Call call, InputArguments arguments, @Nullable Object nodes) {
        long[] given = givenNodes(call, nodes);
        int outsiders = mostOutsiders(call);
        double level = level(call);
        YieldedColumns yielded = call.server().yielded();
        Scan scan = load(
                call,
                arguments,
                Needs.of(Part.OCCASIONS).and(Part.RELATIONSHIPS, yielded.has(Column.RELATIONSHIPS)),
                ContactWatcher.NONE);
        Explainer explainer = new Explainer(
                given, outsiders > 0 || yielded.has(Column.CIRCLE), scan.occasions(), scan.nodes(), call.job());
        Map<Long, Long> circleOfNode = new HashMap<>();
        List<Circle> circles = yielded.has(Column.CIRCLE) ? explainer.circles(level) : List.of();
        for (int i = 0; i < circles.size(); i++) {
            for (long member : explainer.idsOf(circles.get(i))) {
                circleOfNode.put(member, i + 1L);
            }
        }
        Explanation explanation = explainer.explain(given, outsiders);
        RowMaker maker = new RowMaker(call.server(), scan.periodWithoutFarEnds(), call.job());
        Spans nonEmpty = scan.occasions().windows();
        return explanation.lines().stream()
                .flatMap(
                        line -> maker.row(line, explanation, circleOfNode.get(line.nodeId()), scan, nonEmpty).stream());
    }

    public static Scan load(Call call, InputArguments arguments, Needs needs, ContactWatcher watcher) {
        return new InputLoader(call, arguments, true).load(needs, watcher);
    }

    /** The distinct ids of the argument {@code nodes}, in which a stored set stands for its members. */
    public static long[] givenNodes(Call call, @Nullable Object nodes) {
        return Arguments.nodes("nodes", nodes).stream()
                .flatMapToLong(
                        node -> EntityIds.node(call.server().tx(), EntityIds.of(node)) != null && StoredSets.isSet(node)
                                ? Arrays.stream(StoredSets.membersOf(node, call.server(), call.job()))
                                : LongStream.of(EntityIds.of(node)))
                .distinct()
                .toArray();
    }

    public static int mostOutsiders(Call call) {
        return (int) call.config().integer(Key.TOP_N, DEFAULT_OUTSIDERS, 0, Integer.MAX_VALUE);
    }

    /**
     * The {@code pValue} that each member of a circle needs. The keys that only choose which sets are found are checked here
     * too, so that one map of keys serves for finding and for explaining.
     */
    public static double level(Call call) {
        call.request(false, ResultDetail.COUNTS);
        call.config().flag(Key.CONFIRMED);
        InputSettings.crowdSize(call.config());
        return RowFilter.level(RowFilter.maxPValue(call.config()));
    }
}
