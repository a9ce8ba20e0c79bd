package spantruss.call;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import spantruss.input.Scan;
import spantruss.mining.MemberSet;
import spantruss.rows.SummaryRow;
import spantruss.rows.Written;

/**
 * The sets of nodes that one call has found, such as its teams, and the rows that show them.
 *
 * @param <T> the kind of set
 * @param <R> the row of one set
 * @param <S> the row of the procedure that ends in {@code stats}
 * @param <W> the row of the procedure that ends in {@code write}
 */
interface FoundSets<T extends MemberSet, R, S, W> {
    Scan scan();

    /** The sets that pass the call's filters, in the order of their rows. */
    List<T> kept();

    double pValue(T set);

    /** Makes each row as Cypher pulls it. */
    Stream<R> rows(Call call);

    /** The columns that all summaries have, with the warnings if those are wanted. */
    SummaryRow summary(LoadedInput loaded);

    S statsRow(SummaryRow summary);

    W writeRow(SummaryRow summary, Written written);

    /** The properties that describe the set on its stored node. */
    Map<String, Object> properties(T set);
}
