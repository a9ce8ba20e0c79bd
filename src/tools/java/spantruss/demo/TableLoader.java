package spantruss.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import spantruss.local.BulkImport;
import spantruss.local.Neo4jHome;
import spantruss.time.Numbers;

/**
 * Imports rows as {@code (:Party {name})-[:MET {time}]->(:Party)}, before the server starts. Where no target is ever a
 * source, the targets become Items.
 */
record TableLoader(Neo4jHome home, String timeProperty, PrintStream out) {
    private static final int PROGRESS_STEP = 250_000;

    /** With {@code hasItems}, the targets are Items even where one has the same name or number as a source. */
    void load(List<List<String>> rows, Columns columns, boolean hasItems) throws IOException, InterruptedException {
        Map<String, Integer> parties = new LinkedHashMap<>();
        rows.forEach(row -> parties.putIfAbsent(row.get(columns.from()), parties.size()));
        Map<String, Integer> items = new LinkedHashMap<>();
        boolean targetsAreItems =
                hasItems || rows.stream().noneMatch(row -> parties.containsKey(row.get(columns.to())));
        Map<String, Integer> targets = targetsAreItems ? items : parties;
        rows.forEach(row -> targets.putIfAbsent(row.get(columns.to()), parties.size() + items.size()));
        Path nodes = home.path().resolve("nodes.csv");
        try (CSVPrinter printer = CSVFormat.DEFAULT.print(nodes, StandardCharsets.UTF_8)) {
            printer.printRecord(":ID", "name", ":LABEL");
            for (Map.Entry<String, Integer> party : parties.entrySet()) {
                printer.printRecord(party.getValue(), party.getKey(), "Party");
            }
            for (Map.Entry<String, Integer> item : items.entrySet()) {
                printer.printRecord(item.getValue(), item.getKey(), "Item");
            }
        }
        Path ties = writeTies(rows, columns, parties, targets);
        out.println("Importing them...");
        new BulkImport(home)
                .run(
                        nodes,
                        "MET",
                        ties,
                        "--multiline-fields=true",
                        "--legacy-style-quoting=false",
                        "--ignore-empty-strings=true");
        out.printf(
                Locale.ROOT,
                targetsAreItems
                        ? "Loaded %,d ties between %,d parties and %,d items.%n"
                        : "Loaded %,d ties among %,d parties. If the second column names things that they share, add --items.%n",
                rows.size(),
                parties.size(),
                items.size());
    }

    private Path writeTies(
            List<List<String>> rows, Columns columns, Map<String, Integer> sources, Map<String, Integer> targets)
            throws IOException {
        Path file = home.path().resolve("ties.csv");
        Function<List<String>, String> time = row -> Table.cell(row, columns.time());
        Function<List<String>, String> end = row -> columns.end() == Columns.NONE ? "" : Table.cell(row, columns.end());
        try (CSVPrinter printer = CSVFormat.DEFAULT.print(file, StandardCharsets.UTF_8)) {
            printer.printRecord(":START_ID", ":END_ID", timeProperty + type(rows, time), "end" + type(rows, end));
            for (int done = 1; done <= rows.size(); done++) {
                List<String> row = rows.get(done - 1);
                printer.printRecord(
                        sources.get(row.get(columns.from())),
                        targets.get(row.get(columns.to())),
                        time.apply(row),
                        end.apply(row));
                if (done % PROGRESS_STEP == 0 || done == rows.size()) {
                    out.printf(Locale.ROOT, "Read %,d of %,d rows.%n", done, rows.size());
                }
            }
        }
        return file;
    }

    // Whole numbers are stored as such, which is quicker to read. All else stays as it was written.
    private static String type(List<List<String>> rows, Function<List<String>, String> column) {
        return rows.stream()
                        .map(column)
                        .allMatch(cell -> cell.isEmpty()
                                || (Numbers.parse(cell) instanceof Long whole
                                        && whole.toString().equals(cell)))
                ? ":long"
                : "";
    }
}
