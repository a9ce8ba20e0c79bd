package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.check;
import static spantruss.bench.Trial.median;
import static spantruss.bench.Trial.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import spantruss.job.Bytes;

/** What the ways of giving input cost, each against the plain way. */
final class InputMeasures {
    private static final int MAPS = 1_000_000;

    private InputMeasures() {}

    static void index(Trial trial) {
        trial.run("CREATE INDEX bench_time IF NOT EXISTS FOR ()-[r:E]-() ON (r.time)");
        trial.run("CALL db.awaitIndexes(3600)");
        Trial.Run all = trial.run(call("maximal.stats"));
        long window = Long.parseLong(Trial.property("window"));
        // The windows differ in size, so it takes one of about the mean size, and the largest.
        List<Map<String, Object>> sizes = trial.run("MATCH ()-[r:E]->() USING SCAN r:E RETURN r.time / " + window
                        + " * " + window + " AS start, count(*) AS size ORDER BY size")
                .rows();
        long mean = all.number("relationshipCount") / all.number("windowCount");
        for (Map<String, Object> chosen : List.of(
                sizes.stream()
                        .filter(row -> (Long) row.get("size") >= mean)
                        .findFirst()
                        .orElseThrow(),
                sizes.get(sizes.size() - 1))) {
            long from = (Long) chosen.get("start");
            String range = "from: " + from + ", to: " + (from + window);
            List<List<Trial.Run>> runs = trial.repeat(
                    call("maximal.stats"),
                    call("maximal.stats", range),
                    call("maximal.stats", range, "useIndex: true"),
                    Trial.callWith("truss", "5, " + from + ", " + from + ", ", "useIndex: true") + " YIELD edgeCount");
            double[] millis = runs.stream()
                    .mapToDouble(some -> median(some, Trial.Run::millis))
                    .toArray();
            check(trial.lines(range).equals(trial.lines(range, "useIndex: true")), "the index gives the same rows");
            report(
                    String.format(
                            Locale.ROOT,
                            "a window of %.1f%%",
                            100.0 * (Long) chosen.get("size") / all.number("relationshipCount")),
                    "of the whole call: %.3f by scan, %.3f with useIndex; truss with useIndex %.3f",
                    millis[1] / millis[0],
                    millis[2] / millis[0],
                    millis[3] / millis[0]);
        }
        trial.run("DROP INDEX bench_time");
    }

    /** Three authors with a paper in every other window. It has data of its own, whatever the workload. */
    static void history(Trial trial) {
        for (int papers : new int[] {4_000, 40_000}) {
            trial.run("CREATE (a:Author), (b:Author), (c:Author) FOREACH (i IN range(1, " + papers
                    + ") | CREATE (p:Paper) FOREACH (n IN [a, b, c] | CREATE (n)-[:WROTE" + papers
                    + " {time: 2 * i}]->(p))" + " CREATE (a)-[:KNEW" + papers
                    + " {time: 3 * i, end: 3 * i + 1}]->(b))");
        }
        for (String input :
                List.of("'WROTE%d', 'time', 1, {through: 'Paper'}", "'KNEW%d', 'time', 1, {endProperty: 'end'}")) {
            String query = "CALL spantruss.maximal(" + input + ") YIELD relationships RETURN sum(size(relationships))";
            List<List<Trial.Run>> runs = trial.repeat(query.formatted(4_000), query.formatted(40_000));
            double longer = median(runs.get(1), Trial.Run::millis);
            report(
                    input.contains("through") ? "history, through" : "history, endProperty",
                    "%,.0f ms, %.1f times a tenth of it",
                    longer,
                    longer / median(runs.get(0), Trial.Run::millis));
        }
        trial.run("MATCH (n:Author|Paper) DETACH DELETE n");
    }

    static void maps(Trial trial) {
        String collect = "MATCH (a)-[r:E]->(b) USING SCAN r:E WITH a, r, b LIMIT " + MAPS
                + " WITH collect({source: a, target: b, time: r.time}) AS ties ";
        List<List<Trial.Run>> runs = trial.repeat(
                collect + "RETURN size(ties)",
                collect + "CALL spantruss.maximal.stats(ties, 'time', " + Trial.property("window")
                        + ") YIELD loadMillis RETURN loadMillis");
        double collecting = median(runs.get(0), Trial.Run::millis);
        double whole = median(runs.get(1), Trial.Run::millis);
        report(
                "a million maps",
                "collecting %,.0f ms; the call takes %.2f times that on top (loadMillis %,.0f)",
                collecting,
                whole / collecting - 1,
                median(runs.get(1), run -> run.number("loadMillis")));
        report(
                "heap of the list",
                "%s; with the call %s",
                Bytes.readable(SafetyMeasures.peak(
                        trial, collect + "UNWIND range(1, 3) AS pass UNWIND ties AS tie RETURN count(*)")),
                Bytes.readable(SafetyMeasures.peak(
                        trial,
                        collect + "CALL spantruss.maximal.stats(ties, 'time', " + Trial.property("window")
                                + ") YIELD maxK RETURN maxK")));
    }

    static void suggest(Trial trial) {
        List<List<Trial.Run>> runs = trial.repeat(SpeedMeasures.SCAN, "CALL spantruss.suggest()");
        double millis = median(runs.get(1), Trial.Run::millis);
        report(
                "suggest",
                "%,.0f ms, %.2f times the bare scan; window %s",
                millis,
                millis / median(runs.get(0), Trial.Run::millis),
                runs.get(1).get(0).rows().get(0).get("window"));
    }
}
