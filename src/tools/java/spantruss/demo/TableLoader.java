package spantruss.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import spantruss.local.BulkImport;
import spantruss.local.Neo4jHome;

/** Imports a file as {@code (:Party {name})-[:MET {time}]->(:Party)}, or {@code ->(:Item)}, before the server starts. */
record TableLoader(Neo4jHome home, DataFile data, PrintStream out) {
    private static final int PROGRESS_STEP = 250_000;

    void load() throws IOException, InterruptedException {
        Columns columns = data.columns();
        Map<String, Integer> parties = new HashMap<>();
        Map<String, Integer> items = new HashMap<>();
        Path nodes = writeNodes(parties, items);
        Path ties = writeTies(parties, columns.hasItems() ? items : parties);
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
                columns.hasItems()
                        ? "Loaded %,d ties between %,d parties and %,d items.%n"
                        : "Loaded %,d ties among %,d parties.%n",
                data.table().rows().size(),
                parties.size(),
                items.size());
    }

    /** Fills the two maps with the id of each name. */
    private Path writeNodes(Map<String, Integer> parties, Map<String, Integer> items) throws IOException {
        Path file = home.path().resolve("nodes.csv");
        Columns columns = data.columns();
        List<FurtherColumn> further = data.onItems();
        try (CSVPrinter printer = CSVFormat.DEFAULT.print(file, StandardCharsets.UTF_8)) {
            printer.printRecord(Stream.concat(
                    Stream.of(":ID", DataFile.NAME, ":LABEL"), further.stream().map(FurtherColumn::importHeader)));
            for (int side : List.of(columns.from(), columns.to())) {
                boolean isItem = columns.hasItems() && side == columns.to();
                for (List<String> row : data.table().rows()) {
                    int id = parties.size() + items.size();
                    if ((isItem ? items : parties).putIfAbsent(row.get(side), id) == null) {
                        printer.printRecord(Stream.concat(
                                Stream.of(id, row.get(side), isItem ? "Item" : "Party"),
                                further.stream().map(column -> isItem ? column.importCell(row) : "")));
                    }
                }
            }
        }
        return file;
    }

    private Path writeTies(Map<String, Integer> sources, Map<String, Integer> targets) throws IOException {
        Path file = home.path().resolve("ties.csv");
        Columns columns = data.columns();
        List<FurtherColumn> properties = new ArrayList<>(data.onTies());
        properties.add(timeColumn(columns.time(), data.timeProperties().get(0)));
        if (columns.end() != Columns.NONE) {
            properties.add(timeColumn(columns.end(), data.timeProperties().get(1)));
        }
        List<List<String>> rows = data.table().rows();
        try (CSVPrinter printer = CSVFormat.DEFAULT.print(file, StandardCharsets.UTF_8)) {
            printer.printRecord(Stream.concat(
                    Stream.of(":START_ID", ":END_ID"), properties.stream().map(FurtherColumn::importHeader)));
            for (int done = 1; done <= rows.size(); done++) {
                List<String> row = rows.get(done - 1);
                printer.printRecord(Stream.concat(
                        Stream.of(sources.get(row.get(columns.from())), targets.get(row.get(columns.to()))),
                        properties.stream().map(column -> column.importCell(row))));
                if (done % PROGRESS_STEP == 0 || done == rows.size()) {
                    out.printf(Locale.ROOT, "Read %,d of %,d rows.%n", done, rows.size());
                }
            }
        }
        return file;
    }

    // Whole numbers are stored as such, which is quicker to read. All else stays as it was written.
    private FurtherColumn timeColumn(int column, String property) {
        boolean isWhole = data.table().values(column).stream().allMatch(ValueType.WHOLE_NUMBER::fits);
        return new FurtherColumn(column, property, isWhole ? ValueType.WHOLE_NUMBER : ValueType.TEXT, false, "");
    }
}
