package spantruss.call;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Key;
import spantruss.graph.Spans;
import spantruss.input.Needs;
import spantruss.input.Needs.Part;
import spantruss.input.Scan;
import spantruss.mining.significance.Explanation;
import spantruss.rows.ExplanationRow;
import spantruss.rows.RowMaker;
import spantruss.server.Column;
import spantruss.server.EntityIds;

/** The call behind {@code spantruss.explain}. */
public final class ExplainCall {
    private static final int DEFAULT_OUTSIDERS = 10;

    private ExplainCall() {}

    public static Stream<ExplanationRow> rows(Call call, InputArguments arguments, @Nullable Object nodes) {
        long[] given = Arguments.nodes("nodes", nodes).stream()
                .mapToLong(EntityIds::of)
                .distinct()
                .toArray();
        int outsiders = (int) call.config().integer(Key.TOP_N, DEFAULT_OUTSIDERS, 0, Integer.MAX_VALUE);
        // The keys that only choose which sets are found are checked, so that a call for teams can lend its settings.
        call.cohesion();
        Scan scan = new InputLoader(call, arguments, true)
                .load(Needs.of(Part.OCCASIONS)
                        .and(Part.RELATIONSHIPS, call.server().yielded().has(Column.RELATIONSHIPS)));
        Explanation explanation = new Explanation(given, outsiders, scan.occasions(), scan.nodes(), call.job());
        RowMaker maker = new RowMaker(call.server(), scan.periodWithoutFarEnds(), call.job());
        Spans nonEmpty = scan.occasions().windows();
        return explanation.lines().stream().flatMap(line -> maker.row(line, explanation, scan, nonEmpty).stream());
    }
}
