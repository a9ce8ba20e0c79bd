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
 * Imports a table as {@code (:Party {name})-[:MET {time}]->(:Party)}, before the server starts. Targets that are never
 * sources become Items.
 */
record TableLoader(Neo4jHome home, PrintStream out) {
    private static final int PROGRESS_STEP = 250_000;

    void load(Table table, Columns columns) throws IOException, InterruptedException {
        List<List<String>> rows = table.rows().stream()
                .filter(row -> !Table.cell(row, columns.from()).isEmpty()
                        && !Table.cell(row, columns.to()).isEmpty())
                .toList();
        if (rows.size() < table.rows().size()) {
            out.printf(
                    Locale.ROOT,
                    "%,d rows lack one of the two parties, and are left out.%n",
                    table.rows().size() - rows.size());
        }
        Map<String, Integer> ids = new LinkedHashMap<>();
        rows.forEach(row -> ids.putIfAbsent(row.get(columns.from()), ids.size()));
        int sources = ids.size();
        boolean targetsAreItems = rows.stream().noneMatch(row -> ids.containsKey(row.get(columns.to())));
        rows.forEach(row -> ids.putIfAbsent(row.get(columns.to()), ids.size()));
        Path nodes = home.path().resolve("nodes.csv");
        try (CSVPrinter printer = CSVFormat.DEFAULT.print(nodes, StandardCharsets.UTF_8)) {
            printer.printRecord(":ID", "name", ":LABEL");
            for (Map.Entry<String, Integer> node : ids.entrySet()) {
                printer.printRecord(
                        node.getValue(),
                        node.getKey(),
                        targetsAreItems && node.getValue() >= sources ? "Item" : "Party");
            }
        }
        Path ties = writeTies(rows, columns, ids);
        out.println("Importing them...");
        new BulkImport(home)
                .run(
                        nodes,
                        "MET",
                        ties,
                        "--multiline-fields=true",
                        "--legacy-style-quoting=false",
                        "--ignore-empty-strings=true");
        out.printf(Locale.ROOT, "Loaded %,d ties among %,d nodes.%n", rows.size(), ids.size());
    }

    private Path writeTies(List<List<String>> rows, Columns columns, Map<String, Integer> ids) throws IOException {
        Path file = home.path().resolve("ties.csv");
        Function<List<String>, String> time = row -> Table.cell(row, columns.time());
        Function<List<String>, String> end = row -> columns.end() == Columns.NONE ? "" : Table.cell(row, columns.end());
        try (CSVPrinter printer = CSVFormat.DEFAULT.print(file, StandardCharsets.UTF_8)) {
            printer.printRecord(":START_ID", ":END_ID", "time" + type(rows, time), "end" + type(rows, end));
            for (int done = 1; done <= rows.size(); done++) {
                List<String> row = rows.get(done - 1);
                printer.printRecord(
                        ids.get(row.get(columns.from())),
                        ids.get(row.get(columns.to())),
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
