package spantruss.demo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spantruss.suggest.property.PropertyName;

/**
 * The rows of a CSV file, without its titles and empty rows.
 *
 * @param header the names of the columns; their numbers if the file has none
 * @param titles the lines at the top that were taken for neither the header nor a row
 */
record Table(
        List<String> header, boolean hasHeader, List<List<String>> rows, List<List<String>> titles, char separator) {
    private static final int ROWS_TO_JUDGE_BY = 500;

    static Table of(String text) {
        CsvText csv = CsvText.of(text);
        List<List<String>> rows = csv.rows();
        int width = CsvText.usualWidth(rows);
        if (width < CsvText.LEAST_COLUMNS) {
            // The example is not simply the first row, which may be a full header above a column that is empty.
            String found = rows.stream()
                    .filter(row -> row.size() <= width)
                    .findFirst()
                    .map(row -> "its usual row has fewer, such as " + row)
                    .orElse("is empty");
            throw new UnusableFileException(
                    "The file needs three columns, for who, with whom and when, but " + found + ".");
        }
        // A spreadsheet fills a title up with empty cells, so the first full row is the one with three filled ones.
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).size() >= width && filled(rows.get(i)) >= CsvText.LEAST_COLUMNS)
                .findFirst()
                .orElse(0);
        return isHeader(rows.get(first), rows)
                ? withHeader(rows, first, csv.separator())
                : withoutHeader(rows, first, width, csv.separator());
    }

    // A first row whose time is missing has no number either, but its parties turn up again in other rows.
    private static boolean isHeader(List<String> top, List<List<String>> rows) {
        Set<String> later = rows.stream()
                .limit(ROWS_TO_JUDGE_BY)
                .filter(row -> row.stream().anyMatch(Columns::isNumberOrDate))
                .flatMap(List::stream)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
        return top.stream().noneMatch(Columns::isNumberOrDate)
                && top.stream().filter(later::contains).count() < 2;
    }

    private static Table withHeader(List<List<String>> rows, int place, char separator) {
        List<String> header = rows.get(place);
        List<List<String>> body = rows.subList(place, rows.size()).stream()
                .filter(row -> !row.equals(header))
                .toList();
        if (body.isEmpty()) {
            throw new UnusableFileException("The file has the header " + header + ", but no rows.");
        }
        refuseAny(body, row -> row.size() > header.size(), "the header " + header, separator);
        return new Table(header, true, body, rows.subList(0, place), separator);
    }

    /** Rows above the first full one may lack a party or an end. A title has no number or date in line with theirs. */
    private static Table withoutHeader(List<List<String>> rows, int first, int width, char separator) {
        List<String> full = rows.get(first);
        Predicate<List<String>> isInLine = row -> IntStream.range(0, full.size())
                .anyMatch(column ->
                        Columns.isNumberOrDate(cell(row, column)) && Columns.isNumberOrDate(full.get(column)));
        Map<Boolean, List<List<String>>> above =
                rows.subList(0, first).stream().collect(Collectors.partitioningBy(isInLine));
        List<List<String>> body = Stream.concat(above.get(true).stream(), rows.subList(first, rows.size()).stream())
                .toList();
        // A longer row has a column that most leave empty, unless a separator within a name has shifted its cells.
        List<String> usual =
                body.stream().filter(row -> row.size() == width).findFirst().orElse(full);
        refuseAny(body, row -> row.size() > width && isShifted(row, usual), "the row " + usual, separator);
        int columns = body.stream().mapToInt(List::size).max().orElse(width);
        return new Table(
                IntStream.rangeClosed(1, columns).mapToObj(String::valueOf).toList(),
                false,
                body,
                above.get(false),
                separator);
    }

    private static boolean isShifted(List<String> row, List<String> usual) {
        return IntStream.range(0, usual.size())
                .anyMatch(column -> Columns.isNumberOrDate(usual.get(column))
                        && !row.get(column).isEmpty()
                        && !Columns.isNumberOrDate(row.get(column)));
    }

    private static void refuseAny(
            List<List<String>> rows, Predicate<List<String>> isTooLong, String yardstick, char separator) {
        rows.stream().filter(isTooLong).findFirst().ifPresent(row -> {
            throw new UnusableFileException("The row " + row + " has more cells than " + yardstick
                    + ". Put quotes around values that hold '" + separator + "'.");
        });
    }

    /** Empty where the row is short. */
    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    PropertyName name(int column) {
        return PropertyName.of(header.get(column));
    }

    /** The column as a message names it. */
    String describe(int column) {
        return hasHeader ? "'" + header.get(column) + "'" : "column " + (column + 1);
    }

    List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, header.size()).filter(test).boxed().toList();
    }

    /** The different values of a column's filled cells. */
    Set<String> values(int column) {
        return rows.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
    }

    boolean isMostly(int column, Predicate<String> test) {
        List<String> sample = sample(column);
        return 2 * sample.stream().filter(test).count() > sample.size();
    }

    /** Whether rows that agree in the column {@code key} always agree in this one. An empty cell is a value too. */
    boolean neverVariesWithin(int column, int key) {
        return rowsThatDiffer(column, key) == 0;
    }

    /** How many rows have another value in this column than the first row with the same {@code key}. */
    long rowsThatDiffer(int column, int key) {
        Map<String, String> first = new HashMap<>();
        return rows.stream()
                .filter(row -> !cell(row, key).isEmpty())
                .filter(row -> !first.computeIfAbsent(cell(row, key), unused -> cell(row, column))
                        .equals(cell(row, column)))
                .count();
    }

    Table withRows(List<List<String>> kept) {
        return new Table(header, hasHeader, kept, titles, separator);
    }

    /** The filled cells of a column in rows from all over the table. */
    List<String> sample(int column) {
        return sampledRows().stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** An even sample, and the first of the longest rows, so that a last column that few rows fill is in it too. */
    List<List<String>> sampledRows() {
        int stride = Math.max(1, rows.size() / ROWS_TO_JUDGE_BY);
        List<List<String>> even = IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                .mapToObj(rows::get)
                .toList();
        Predicate<List<String>> isFull = row -> row.size() == header.size();
        return even.stream().anyMatch(isFull)
                ? even
                : Stream.concat(even.stream(), rows.stream().filter(isFull).limit(ROWS_TO_JUDGE_BY / 10))
                        .toList();
    }

    private static long filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
