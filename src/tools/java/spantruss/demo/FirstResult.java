package spantruss.demo;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.GraphDatabaseService;

/** Prints the top groups of a database, and the call that made them. */
record FirstResult(GraphDatabaseService db, PrintStream out) {
    private static final int ROWS_PRINTED = 10;

    /** Returns false if no call could be found. */
    boolean printSuggested() {
        List<Map<String, Object>> suggestions = rows("CALL spantruss.suggest()", Map.of());
        Map<String, Object> best = suggestions.get(0);
        out.printf("%n%s%n", best.get("reason"));
        if (best.get("call") == null) {
            return false;
        }
        print((String) best.get("call"));
        rows(
                        "CALL spantruss.maximal.stats($relType, $timeProp, $window, $config) YIELD period, warnings UNWIND ['The data runs from ' + period + '.'] + warnings AS line RETURN line",
                        best)
                .forEach(row -> out.println(row.get("line")));
        return true;
    }

    void print(String call) {
        List<Map<String, Object>> groups = rows(call, Map.of());
        String layout = "%8s  %3s  %7s  %-24s  %s%n";
        out.printf("%n" + layout, "surprise", "k", "windows", "activity", "members");
        groups.stream()
                .limit(ROWS_PRINTED)
                .forEach(row -> out.printf(
                        layout,
                        row.get("surprise"),
                        row.get("k"),
                        row.get("windows"),
                        row.get("activity"),
                        row.get("members")));
        out.printf("%s%nThe call:%n%n%s%n%n", groups.isEmpty() ? "(no groups)" + System.lineSeparator() : "", call);
    }

    private List<Map<String, Object>> rows(String query, Map<String, Object> parameters) {
        return db.executeTransactionally(
                query, parameters, result -> result.stream().toList());
    }
}
