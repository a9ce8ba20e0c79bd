package spantruss.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A user's file, read and understood, and ready to be loaded.
 *
 * @param table only the rows that name both their sides
 * @param timeProperties the names under which the time is loaded, and the end if there is one
 * @param notes sentences on how the file was read, and on what was left out
 */
record DataFile(
        Table table, Columns columns, List<String> timeProperties, List<FurtherColumn> further, List<String> notes) {
    /** The property that names a party or an item. */
    static final String NAME = "name";

    /** More would not fit the width of a report. */
    private static final int MOST_FIGURES = 6;

    /** The arguments are the demo's options. What is null is guessed. */
    static DataFile read(Path file, Charset encoding, List<String> columnNames, Boolean hasItems, List<String> keep)
            throws IOException {
        TextFile text = TextFile.read(file, encoding);
        Table whole = Table.of(text.text());
        Columns found = columnNames == null ? Columns.guess(whole) : Columns.named(columnNames, whole);
        Columns columns = hasItems == null ? found : found.withItems(hasItems);
        Ties ties = Ties.of(whole, columns, keep);
        Table table = whole.withRows(ties.rows());
        String time = columns.timeProperty(table);
        List<String> times = columns.end() == Columns.NONE ? List.of(time) : List.of(time, "end");
        List<FurtherColumn> further = FurtherColumn.allOf(table, columns, List.of(NAME, time, "end"));

        List<String> notes = new ArrayList<>();
        notes.add("Reading " + file.getFileName() + " as " + text.charset() + ": ties " + columns.describe(table)
                + ". --encoding, --columns and " + (columns.hasItems() ? "--no-items" : "--items") + " change that.");
        for (boolean isOnItem : List.of(false, true)) {
            String kept = further.stream()
                    .filter(column -> column.isOnItem() == isOnItem)
                    .map(FurtherColumn::describe)
                    .collect(Collectors.joining(", "));
            if (!kept.isEmpty()) {
                notes.add("Kept on the " + (isOnItem ? "items: " : "ties: ") + kept + ".");
            }
        }
        notes.addAll(ties.notes());
        return new DataFile(table, columns, times, further, notes);
    }

    List<FurtherColumn> onItems() {
        return further.stream().filter(FurtherColumn::isOnItem).toList();
    }

    List<FurtherColumn> onTies() {
        return further.stream().filter(column -> !column.isOnItem()).toList();
    }

    /** The first few further columns of numbers and booleans, as properties. Those of the ties come first, and ids not at all. */
    List<String> figures() {
        return Stream.concat(onTies().stream(), onItems().stream())
                .filter(column ->
                        column.isFigure() && !table.name(column.column()).meansId())
                .limit(MOST_FIGURES)
                .map(FurtherColumn::property)
                .toList();
    }
}
