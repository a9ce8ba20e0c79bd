package spantruss.report.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import spantruss.report.page.Block;
import spantruss.report.page.Row;

/** The lines of a table up to {@code maxRows}, with a count of those that were left out. */
final class TableBody {
    private final List<Row> rows = new ArrayList<>();
    private final int maxRows;
    private @Nullable Row divider;
    private int lines;

    TableBody(int maxRows) {
        this.maxRows = maxRows;
    }

    /** The heading appears only if a line follows it. */
    void divide(String heading, int columns) {
        divider = Row.divider(heading, columns);
    }

    void add(Supplier<Row> row) {
        if (lines++ < maxRows) {
            if (divider != null) {
                rows.add(divider);
            }
            divider = null;
            rows.add(row.get());
        }
    }

    List<Row> rows() {
        return rows;
    }

    Optional<Block> leftOut() {
        return leftOut(lines - maxRows);
    }

    static Optional<Block> leftOut(long count) {
        return count <= 0
                ? Optional.empty()
                : Optional.of(new Block.Paragraph(Noun.regular("more line").count(count) + (count == 1 ? " is" : " are")
                        + " left out to keep the page short. The figures above count " + (count == 1 ? "it" : "them")
                        + " all the same."));
    }
}
