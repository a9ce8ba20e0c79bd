package spantruss.demo;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import spantruss.time.Numbers;

/** Loads a table as {@code (:Party {name})-[:MET {time}]->(:Party)}. Targets that are never sources become Items. */
record TableLoader(GraphDatabaseService db, PrintStream out) {
    static final String TYPE = "MET";
    static final String TIME = "time";
    private static final int BATCH = 50_000;

    void load(Table table, Columns columns) {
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
        Set<String> sources = rows.stream().map(row -> row.get(columns.from())).collect(Collectors.toSet());
        boolean targetsAreItems = rows.stream().noneMatch(row -> sources.contains(row.get(columns.to())));
        Map<String, String> nodeIds = new HashMap<>();
        for (int from = 0; from < rows.size(); from += BATCH) {
            int to = Math.min(rows.size(), from + BATCH);
            try (Transaction tx = db.beginTx()) {
                Map<String, Node> nodes = new HashMap<>();
                BiFunction<String, String, Node> node =
                        (name, label) -> nodes.computeIfAbsent(name, unused -> find(tx, name, label, nodeIds));
                for (List<String> row : rows.subList(from, to)) {
                    Relationship tie = node.apply(row.get(columns.from()), "Party")
                            .createRelationshipTo(
                                    node.apply(row.get(columns.to()), targetsAreItems ? "Item" : "Party"),
                                    RelationshipType.withName(TYPE));
                    set(tie, TIME, Table.cell(row, columns.time()));
                    set(tie, "end", columns.end() == Columns.NONE ? "" : Table.cell(row, columns.end()));
                }
                tx.commit();
            }
            out.printf(Locale.ROOT, "Loaded %,d of %,d rows.%n", to, rows.size());
        }
    }

    private static Node find(Transaction tx, String name, String label, Map<String, String> nodeIds) {
        return tx.getNodeByElementId(nodeIds.computeIfAbsent(name, unused -> {
            Node node = tx.createNode(Label.label(label));
            node.setProperty("name", name);
            return node.getElementId();
        }));
    }

    // Whole numbers are stored as such, which is quicker to read. All else stays as it was written.
    private static void set(Relationship tie, String key, String cell) {
        if (!cell.isEmpty()) {
            tie.setProperty(
                    key,
                    Numbers.parse(cell) instanceof Long whole
                                    && whole.toString().equals(cell)
                            ? whole
                            : cell);
        }
    }
}
