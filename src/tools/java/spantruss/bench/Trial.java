package spantruss.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import spantruss.local.BulkImport;
import spantruss.local.Neo4jHome;

/** The measuring of one workload, in a JVM of its own that {@link Benchmark} describes in system properties. */
record Trial(GraphDatabaseService db, int runs) {
    public static void main(String[] arguments) throws IOException {
        DatabaseManagementService server = new Neo4jHome(Path.of(property("home")))
                .withSpantruss()
                .with("server.memory.pagecache.size", property("pageCache"))
                .startEmbedded();
        try {
            Trial trial = new Trial(
                    server.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME), Integer.parseInt(property("runs")));
            BulkImport.addLookupIndexes(trial.db());
            Arrays.stream(property("measures").split(",")).map(Measure::valueOf).forEach(measure -> measure.run(trial));
            if (property("expected") != null) {
                trial.checkRows(Path.of(property("expected")));
            }
        } finally {
            server.shutdown();
        }
    }

    static String property(String name) {
        return System.getProperty("trial." + name);
    }

    /** A call on the workload, with more entries for its config map. */
    static String call(String procedure, String... settings) {
        return callWith(procedure, "", settings);
    }

    static String callWith(String procedure, String moreArguments, String... settings) {
        String config = Stream.concat(Stream.of(property("settings")), Stream.of(settings))
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.joining(", ", "{", "}"));
        return "CALL spantruss." + procedure + "('E', 'time', " + property("window") + ", " + moreArguments + config
                + ")";
    }

    static void report(String what, String format, Object... values) {
        System.out.printf(Locale.ROOT, "  %-26s %s%n", what, String.format(Locale.ROOT, format, values));
    }

    static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    Run run(String query) {
        long began = System.nanoTime();
        List<Map<String, Object>> rows = db.executeTransactionally(
                query, Map.of(), result -> result.stream().toList());
        return new Run(rows, (System.nanoTime() - began) / 1e6);
    }

    /** Runs the queries in turn, so that a slow minute of the machine hits them all. The first round is a warm-up. */
    List<List<Run>> repeat(String... queries) {
        List<List<Run>> results =
                Stream.<List<Run>>generate(ArrayList::new).limit(queries.length).toList();
        Arrays.stream(queries).forEach(this::run);
        for (int i = 0; i < runs * queries.length; i++) {
            results.get(i % queries.length).add(run(queries[i % queries.length]));
        }
        return results;
    }

    /** The maximal trusses as CSV lines. */
    List<String> lines(String... settings) {
        return run(call("maximal", settings) + " YIELD k, spanStart, spanEnd, nodeCount, edgeCount"
                        + " RETURN k + ',' + spanStart + ',' + spanEnd + ',' + nodeCount + ',' + edgeCount AS line")
                .rows()
                .stream()
                .map(row -> (String) row.get("line"))
                .toList();
    }

    static void check(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("It is not true that " + what + ".");
        }
        report("checked", "%s", what);
    }

    private void checkRows(Path expected) throws IOException {
        List<String> lines = Files.readAllLines(expected);
        check(lines().equals(lines.subList(1, lines.size())), "the rows equal " + expected.getFileName());
    }

    /** The rows of a query, and the time until the last was read. */
    record Run(List<Map<String, Object>> rows, double millis) {
        long number(String column) {
            return (Long) rows.get(0).get(column);
        }
    }
}
