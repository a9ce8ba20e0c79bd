package spantruss.demo;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import spantruss.time.Padding;

/**
 * The rows of a CSV file, without its titles and empty rows.
 *
 * @param header the names of the columns; their numbers if the file has none
 */
record Table(List<String> header, boolean hasHeader, List<List<String>> rows) {
    private static final String SEPARATORS = ",;\t| ";
    private static final int ROWS_TO_JUDGE_BY = 500;
    private static final int LEAST_COLUMNS = 3;

    static Table of(String text) {
        char separator = SEPARATORS
                .chars()
                .mapToObj(c -> (char) c)
                .max(Comparator.comparingLong(c -> evenness(text, c)))
                .orElseThrow();
        List<List<String>> rows;
        try {
            rows = records(text, separator, Long.MAX_VALUE);
        } catch (UncheckedIOException malformed) {
            throw new UnusableFileException(
                    "A quote is not closed: " + malformed.getCause().getMessage() + ". Correct that line.");
        }
        int width = usualWidth(rows);
        if (width < LEAST_COLUMNS) {
            throw new UnusableFileException("The file needs three columns, for who, with whom and when, but "
                    + (rows.isEmpty() ? "is empty." : "begins with " + rows.get(0) + "."));
        }
        // A spreadsheet fills a title up with empty cells.
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).size() >= width && filled(rows.get(i)) >= LEAST_COLUMNS)
                .findFirst()
                .orElse(0);
        List<String> top = rows.get(first);
        boolean hasHeader = top.stream().noneMatch(Columns::isNumberOrDate);
        List<List<String>> body = rows.subList(first, rows.size()).stream()
                .filter(row -> !hasHeader || !row.equals(top))
                .toList();
        if (body.isEmpty()) {
            throw new UnusableFileException("The file has the header " + top + ", but no rows.");
        }
        int columns = hasHeader ? top.size() : width;
        body.stream()
                .filter(row -> row.size() > columns && hasHeader)
                .findFirst()
                .ifPresent(row -> {
                    throw new UnusableFileException("The row " + row + " has more cells than the header " + top
                            + ". Put quotes around values that hold '" + separator + "'.");
                });
        return new Table(
                hasHeader
                        ? top
                        : IntStream.rangeClosed(1, columns)
                                .mapToObj(String::valueOf)
                                .toList(),
                hasHeader,
                body);
    }

    /** Empty where the row is short. */
    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    List<String> sample(int column) {
        int stride = Math.max(1, rows.size() / ROWS_TO_JUDGE_BY);
        return IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                .mapToObj(i -> cell(rows.get(i), column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    // How many of the first rows have the usual number of cells. Spaces are also within cells, so they count for less.
    private static long evenness(String text, char separator) {
        try {
            List<List<String>> rows = records(text, separator, ROWS_TO_JUDGE_BY);
            int width = usualWidth(rows);
            return width < LEAST_COLUMNS
                    ? 0
                    : rows.stream().filter(row -> row.size() >= width).count() * (separator == ' ' ? 1 : 4)
                            + (separator == ',' ? 0 : 1);
        } catch (UncheckedIOException malformed) {
            return text.indexOf(separator) < 0 || separator == ' ' ? 0 : 1;
        }
    }

    private static int usualWidth(List<List<String>> rows) {
        return rows.stream()
                .limit(ROWS_TO_JUDGE_BY)
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static long filled(List<String> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static List<List<String>> records(String text, char separator, long most) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .setTrailingData(true)
                .get();
        try (CSVParser parser = format.parse(new StringReader(text))) {
            return parser.stream()
                    .map(record -> cells(record, separator))
                    .filter(row -> !row.isEmpty())
                    .limit(most)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // The same name must be the same text, however its accents were typed.
    private static List<String> cells(CSVRecord record, char separator) {
        List<String> cells = record.stream()
                .map(cell -> Normalizer.normalize(Padding.strip(cell), Normalizer.Form.NFC))
                .filter(cell -> separator != ' ' || !cell.isEmpty())
                .toList();
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return List.copyOf(cells.subList(0, size));
    }
}
