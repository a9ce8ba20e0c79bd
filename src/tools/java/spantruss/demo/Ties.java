package spantruss.demo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The rows of a table that name both their parties.
 *
 * @param notes a sentence for each kind of line that was left out
 */
record Ties(List<List<String>> rows, List<String> notes) {
    /** How R, pandas, spreadsheets and databases write "none". Letter case counts, because Nan and Na are names. */
    private static final Set<String> NONE =
            Set.of("NA", "<NA>", "N/A", "n/a", "#N/A", "NULL", "null", "Null", "\\N", "NaN", "nan", "None", "-");

    static boolean meansNone(String cell) {
        return cell.isEmpty() || NONE.contains(cell);
    }

    /** A word for "none" that is {@code kept} is a party like any other. */
    static Ties of(Table table, Columns columns, Collection<String> kept) {
        List<List<String>> rows = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        Predicate<String> isNoParty = cell -> cell.isEmpty() || (meansNone(cell) && !kept.contains(cell));
        for (List<String> row : table.rows()) {
            Stream.of(Table.cell(row, columns.from()), Table.cell(row, columns.to()))
                    .filter(isNoParty)
                    .findFirst()
                    .ifPresentOrElse(cell -> leftOut.merge(cell, 1, Integer::sum), () -> rows.add(row));
        }
        List<String> notes = new ArrayList<>();
        if (!table.titles().isEmpty()) {
            notes.add("Left out: " + counted(table.titles().size(), "line") + " at the top, from "
                    + table.titles().get(0) + " on, as a title.");
        }
        leftOut.forEach((cell, count) -> notes.add("Left out: " + counted(count, "row")
                + (cell.isEmpty()
                        ? " without one of the two parties."
                        : " with the party '" + cell + "', which stands for none. If it is a name, add --keep="
                                + cell)));
        if (rows.isEmpty()) {
            throw new UnusableFileException("No row names two parties. " + String.join(" ", notes));
        }
        return new Ties(rows, notes);
    }

    private static String counted(int count, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }
}
