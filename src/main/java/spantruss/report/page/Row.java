package spantruss.report.page;

import java.util.List;
import java.util.stream.Stream;

/** A line of a table. Its first cell says what the line is about. A <em>divider</em> is a heading for the lines below it. */
public record Row(List<Cell> cells, boolean isDivider) {
    public static Row of(List<Cell> cells) {
        return new Row(cells, false);
    }

    public static Row of(Cell first, Stream<? extends Cell> rest) {
        return of(Stream.<Cell>concat(Stream.of(first), rest).toList());
    }

    public static Row divider(String text, int columns) {
        return new Row(List.of(new Cell.Wide(new Cell.Text(text), columns)), true);
    }
}
