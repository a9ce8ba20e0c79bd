package spantruss.bench;

import static spantruss.bench.Trial.check;
import static spantruss.bench.Trial.median;
import static spantruss.bench.Trial.report;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;

/** What {@code keepHistory} and {@code changes} cost. They make their own data, and do not read the workload. */
final class ChangeMeasures {

    private static final int SETS = 20_000;
    private static final String CHANGES =
            "CALL spantruss.changes('kept', {since: date('2000-01-01')}) YIELD id RETURN count(*) AS sets";

    private ChangeMeasures() {}

    static void cost(Trial trial) {
        growth(trial);
        trios(trial, SETS / 10, 1);
        trial.run(write("keepHistory: 'P90D'"));
        double small = millis(trial, CHANGES);
        trial.run(
                "UNWIND range(1, 500000) AS i CALL () { CREATE (:Trio)-[:OTHER]->(:Trio) } IN TRANSACTIONS OF 20000 ROWS");
        double inLargerGraph = millis(trial, CHANGES);
        report(
                "changes, 2,000 sets",
                "%,.0f ms; %.2f times that with a million more nodes",
                small,
                inLargerGraph / small);
        clear(trial);

        trios(trial, SETS, 1);
        trial.run(write("keepHistory: 'P90D'"));
        double large = millis(trial, CHANGES);
        report("changes, 20,000 sets", "%,.0f ms, %.1f times a tenth of them", large, large / small);
        trios(trial, SETS, 11);
        trial.run(write("from: 11"));
        check(
                trial.run("RETURN COUNT { (:RetiredSpanTeam) } AS sets").number("sets") == SETS,
                "20,000 teams are retired");
        double with = millis(trial, write("from: 11"));
        trial.run(write("from: 11, keepHistory: 'P0D'"));
        double without = millis(trial, write("from: 11"));
        report("write of unchanged data", "%,.0f ms with history, %.2f times one without", with, with / without);
        clear(trial);
    }

    /** Each write finds 100 new teams, and none of those before. History is kept for as long as ten writes take. */
    private static void growth(Trial trial) {
        long[] stored = new long[40];
        for (int night = 0; night < stored.length; night++) {
            trios(trial, 100, 10 * night);
        }
        trial.run(write("to: 5"));
        long began = System.nanoTime();
        for (int night = 0; night < stored.length; night++) {
            long due = began + TimeUnit.MILLISECONDS.toNanos(500L * night);
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            trial.run(write("keepHistory: 'PT5S', from: %d, to: %d".formatted(10 * night, 10 * night + 5)));
            stored[night] =
                    trial.run("RETURN COUNT { ({result: 'kept'}) } AS sets").number("sets");
        }
        report(
                "sets after every 5th write",
                "%s",
                LongStream.range(1, 9)
                        .map(i -> stored[(int) (5 * i - 1)])
                        .boxed()
                        .toList());
        clear(trial);
    }

    private static void trios(Trial trial, int count, int firstTime) {
        trial.run("""
                UNWIND range(1, %d) AS trio CALL () {
                  CREATE (a:Trio), (b:Trio), (c:Trio)
                  FOREACH (time IN [%2$d, %2$d + 1] | CREATE (a)-[:MET {time: time}]->(b)-[:MET {time: time}]->(c)-[:MET {time: time}]->(a))
                } IN TRANSACTIONS OF 2000 ROWS""".formatted(count, firstTime));
    }

    private static String write(String config) {
        return "CALL spantruss.teams.write('MET', 'time', 1, {writeProperty: 'kept', " + StoreMeasures.BATCHED + ", "
                + config + "}) YIELD trussCount";
    }

    private static double millis(Trial trial, String query) {
        List<Trial.Run> runs = trial.repeat(query).get(0);
        return median(runs, Trial.Run::millis);
    }

    private static void clear(Trial trial) {
        trial.run("CALL spantruss.drop('kept', {" + StoreMeasures.BATCHED + "})");
        trial.run("MATCH (n:Trio) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 20000 ROWS");
    }
}
