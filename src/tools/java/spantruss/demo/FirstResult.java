package spantruss.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;

/** Prints the top teams, pairs and groups of a database, each under its question and with the call that made them, and saves a report. */
record FirstResult(GraphDatabaseService db, PrintStream out, CaseReport report) {
    /** An extra column, with the element ids of a row's members. */
    private static final String IDS = "ids";

    private static final int ROWS_PRINTED = 8;
    private static final int WIDEST_MEMBERS_IN_LINE = 60;

    /** Returns false if no call could be found that reads the data as it was loaded, with these properties as its times. */
    boolean printSuggested(List<String> timeProperties, boolean hasItems) throws IOException {
        List<Map<String, Object>> suggestions = run(
                        """
                CALL spantruss.suggest({timeProp: $times}) YIELD call, teamsCall, pairsCall, relType, timeProp, window, config, reason
                WITH * WHERE call IS NULL OR (relType IS NOT NULL AND coalesce(config.through, '') = $through)
                RETURN * LIMIT 1""", Map.of("times", timeProperties, "through", hasItems ? "Item" : ""))
                .rows();
        if (suggestions.isEmpty()) {
            out.printf(
                    "%nNo two parties share an item at one time, so there is nothing to find.%n"
                            + "If the file has only the winners, add the other bidders, or use --columns to make something that they share the item, such as the buyer.%n");
            return false;
        }
        Map<String, Object> best = suggestions.get(0);
        out.printf("%n%s%n", best.get("reason").toString().replace(". ", "." + System.lineSeparator()));
        if (best.get("call") == null) {
            return false;
        }
        printWarnings(best);
        printAll((String) best.get("teamsCall"), (String) best.get("pairsCall"), (String) best.get("call"));
        return true;
    }

    private void printWarnings(Map<String, Object> suggestion) {
        unlessRefused(() -> run("""
                CALL spantruss.groups.stats($relType, $timeProp, $window, $config) YIELD period, warnings
                WITH warnings, split(period, ' to ') AS ends, period
                UNWIND [CASE ends[0] WHEN ends[1] THEN 'All data is of ' + ends[0] ELSE 'The data runs from ' + period END + '.']
                  + warnings AS line RETURN line""", suggestion))
                .ifPresent(lines -> lines.rows().forEach(row -> out.println(row.get("line"))));
    }

    /** Each statement has its call on the first line, and yields {@code nodes}. */
    void printAll(String teamsCall, String pairsCall, String groupsCall) throws IOException {
        boolean areConfirmed = teamsCall.contains("confirmed: true");
        Optional<Object> team = print(
                        "Who keeps choosing each other?",
                        areConfirmed
                                ? "Teams whose members the evidence confirms, strongest first. That speaks against luck, and is no proof of wrongdoing."
                                : "These teams are not confirmed, so name no one for being in them. A pValue above 0.05 may be luck, and a smaller one may rest on two members.",
                        teamsCall)
                .filter(members -> areConfirmed);
        Optional<Object> pair = print(
                "Which two are together far more often than luck explains?",
                "Pairs, by their evidence. The second was with the first 'together' times 'outOf' all, where luck gives 'expected'.",
                pairsCall);
        print(
                "What flared up?",
                "Groups, by how much more their members dealt with each other than they usually do. That confirms no one.",
                groupsCall);
        if (team.isEmpty() && pair.isEmpty()) {
            out.println("There is no confirmed team and no pair to report on.");
            return;
        }
        report.save(
                db,
                team.isPresent() ? teamsCall : pairsCall,
                team.or(() -> pair).orElseThrow());
        out.printf(
                "The report of the first %s is in %s%s.%n",
                team.isPresent() ? "confirmed team" : "pair",
                report.file().toAbsolutePath(),
                report.shown().isEmpty() ? "" : ", and shows " + String.join(", ", report.shown()));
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

    /** Returns the members of the first row. A call that is refused, such as for want of memory, does not end the demo. */
    private Optional<Object> print(String question, String legend, String call) {
        out.printf("%n%s%n%s%n%n", question, legend);
        Optional<Rows> rows = unlessRefused(() ->
                run(call.replace("\nRETURN ", "\nRETURN [n IN nodes | elementId(n)] AS " + IDS + ", "), Map.of()));
        rows.ifPresent(
                all -> printTable(all, call.endsWith("LIMIT " + all.rows().size())));
        out.printf("%nThe call:%n%n%s%n%n", call);
        return rows.flatMap(all -> all.rows().stream().findFirst()).map(row -> row.get(IDS));
    }

    private Optional<Rows> unlessRefused(Supplier<Rows> query) {
        try {
            return Optional.of(query.get());
        } catch (QueryExecutionException refusal) {
            out.println(refusal.getMessage());
            return Optional.empty();
        }
    }

    private void printTable(Rows all, boolean isLimited) {
        Rows result = all.first();
        // Names that would not fit a terminal go on lines of their own. The column "who" only repeats the members.
        List<String> below = Stream.of("members", "items", "associates")
                .filter(result.columns()::contains)
                .filter(column -> !column.equals("members") || result.width(column) > WIDEST_MEMBERS_IN_LINE)
                .toList();
        List<String> inLine = result.columns().stream()
                .filter(column -> !below.contains(column) && !column.equals("who") && !column.equals(IDS))
                .toList();
        out.println(result.rows().isEmpty() ? "(none)" : result.line(inLine, column -> column));
        IntStream.range(0, result.rows().size()).forEach(row -> {
            out.println(result.line(inLine, column -> result.text(row, column)));
            below.stream()
                    .filter(column -> !result.text(row, column).isEmpty())
                    .forEach(column -> out.println("    " + column + ": " + result.text(row, column)));
        });
        int count = all.rows().size();
        if (count > ROWS_PRINTED) {
            String more = isLimited ? " or more" : "";
            out.printf("These are the first %s of %s%s rows.%n", ROWS_PRINTED, count, more);
        }
    }

    private Rows run(String query, Map<String, Object> parameters) {
        return db.executeTransactionally(
                query,
                parameters,
                result -> new Rows(result.columns(), result.stream().toList()));
    }
}
