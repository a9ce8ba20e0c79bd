package spantruss.demo;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.neo4j.graphdb.GraphDatabaseService;

/** Prints the top teams and the top groups of a database, each under its question and with the call that made them. */
record FirstResult(GraphDatabaseService db, PrintStream out) {
    private static final int ROWS_PRINTED = 8;
    private static final int WIDEST_MEMBERS_IN_LINE = 60;

    /** Returns false if no call could be found that takes its times from these properties. */
    boolean printSuggested(List<String> timeProperties) {
        Map<String, Object> best = run("CALL spantruss.suggest({timeProp: $times})", Map.of("times", timeProperties))
                .rows()
                .get(0);
        out.printf("%n%s%n", best.get("reason").toString().replace(". ", "." + System.lineSeparator()));
        if (best.get("call") == null) {
            return false;
        }
        printBoth((String) best.get("teamsCall"), (String) best.get("call"));
        run("""
                CALL spantruss.groups.stats($relType, $timeProp, $window, $config) YIELD period, warnings
                WITH warnings, split(period, ' to ') AS ends, period
                UNWIND [CASE ends[0] WHEN ends[1] THEN 'All data is of ' + ends[0] ELSE 'The data runs from ' + period END + '.']
                  + warnings AS line RETURN line""", best).rows().forEach(row -> out.println(row.get("line")));
        return true;
    }

    void printBoth(String teamsCall, String groupsCall) {
        print(
                "Who keeps choosing each other?",
                "Teams, strongest first. A row with a pValue above 0.05 may be luck." + System.lineSeparator()
                        + "A small pValue may rest on just two members, so ask spantruss.explain before you name anyone.",
                teamsCall);
        print(
                "What flared up?",
                "Groups, by how much more their members dealt with each other than they usually do.",
                groupsCall);
    }

    /** The rows of a statement. */
    private record Rows(List<String> columns, List<Map<String, Object>> rows) {
        Rows first() {
            return new Rows(columns, rows.subList(0, Math.min(ROWS_PRINTED, rows.size())));
        }

        String text(int row, String column) {
            return String.valueOf(rows.get(row).get(column)).replace("\n", column.equals("period") ? " " : ", ");
        }

        int width(String column) {
            return IntStream.range(0, rows.size())
                    .map(row -> text(row, column).length())
                    .reduce(column.length(), Math::max);
        }

        String line(List<String> shown, UnaryOperator<String> cell) {
            return shown.stream()
                    .map(column -> StringUtils.rightPad(cell.apply(column), width(column)))
                    .collect(Collectors.joining("  "))
                    .stripTrailing();
        }
    }

    private void print(String question, String legend, String call) {
        Rows all = run(call, Map.of());
        Rows result = all.first();
        // Names that would not fit a terminal go on lines of their own. The column "who" only repeats the members.
        List<String> below = Stream.of("members", "items", "associates")
                .filter(result.columns()::contains)
                .filter(column -> !column.equals("members") || result.width(column) > WIDEST_MEMBERS_IN_LINE)
                .toList();
        List<String> inLine = result.columns().stream()
                .filter(column -> !below.contains(column) && !column.equals("who"))
                .toList();
        out.printf(
                "%n%s%n%s%n%n%s%n",
                question, legend, result.rows().isEmpty() ? "(none)" : result.line(inLine, column -> column));
        IntStream.range(0, result.rows().size()).forEach(row -> {
            out.println(result.line(inLine, column -> result.text(row, column)));
            below.stream()
                    .filter(column -> !result.text(row, column).isEmpty())
                    .forEach(column -> out.println("    " + column + ": " + result.text(row, column)));
        });
        int count = all.rows().size();
        if (count > ROWS_PRINTED) {
            String more = call.endsWith("LIMIT " + count) ? " or more" : "";
            out.printf("These are the first %s of %s%s rows.%n", ROWS_PRINTED, count, more);
        }
        out.printf("%nThe call:%n%n%s%n%n", call);
    }

    private Rows run(String query, Map<String, Object> parameters) {
        return db.executeTransactionally(
                query,
                parameters,
                result -> new Rows(result.columns(), result.stream().toList()));
    }
}
