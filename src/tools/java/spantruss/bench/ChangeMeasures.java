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
        aroundOneHub(trial);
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

    /** Pairs with history, in the two shapes that strain matching: all at one hub, and each node with every other. */
    static void pairs(Trial trial) {
        String star = """
                CREATE (hub:Trio) WITH hub UNWIND range(1, %d) AS spoke CALL (hub) {
                  CREATE (hub)-[:MET {time: range(1, 99, 2)}]->(:Trio:Item)<-[:MET {time: range(1, 99, 2)}]-(:Trio),
                    (:Trio)-[:MET {time: range(1, 99, 2)}]->(:Trio:Item)
                }""";
        String crew = """
                UNWIND range(0, 4 * %1$d) AS other CREATE (:Trio)-[:MET {time: range(1, 39, 2)}]->(:Trio:Item)
                WITH count(*) AS others CREATE (item:Trio:Item)
                FOREACH (bot IN range(1, %1$d) | CREATE (:Trio)-[:MET {time: range(1, 39, 2)}]->(item))""";
        pairsOf(trial, "at a hub", star.formatted(2_000), 2_000);
        pairsOf(trial, "at a hub", star.formatted(20_000), 20_000);
        pairsOf(trial, "of a crew", crew.formatted(142), 142 * 141 / 2);
        pairsOf(trial, "of a crew", crew.formatted(448), 448 * 447 / 2);
    }

    private static void pairsOf(Trial trial, String shape, String data, int count) {
        String write = write("through: 'Item', keepHistory: 'P90D'").replace("teams.write", "pairs.write");
        trial.run(data);
        Trial.Run first = trial.run(write);
        check(first.number("trussCount") == count, "%,d pairs are stored".formatted(count));
        List<List<Trial.Run>> runs =
                trial.repeat("CALL spantruss.pairs.stats('MET', 'time', 1, {through: 'Item'})", write, CHANGES);
        report(
                "%,d pairs %s".formatted(count, shape),
                "first write %,.0f ms; pairs.stats %,.0f; unchanged write %,.0f; changes %,.0f",
                first.millis(),
                median(runs.get(0), Trial.Run::millis),
                median(runs.get(1), Trial.Run::millis),
                median(runs.get(2), Trial.Run::millis));
        clear(trial);
    }

    private static void aroundOneHub(Trial trial) {
        afterErasure(trial, SETS / 10);
        double[] few = afterErasure(trial, SETS / 10);
        double[] many = afterErasure(trial, SETS);
        List<String> calls = List.of("changes", "retiring write", "later write");
        for (int i = 0; i < calls.size(); i++) {
            report(calls.get(i) + " at one hub", "%,.0f ms, %.1f times a tenth of the sets", many[i], many[i] / few[i]);
        }
    }

    /**
     * Stores this many groups that share one member, erases their other members, and gives the hub as many new groups.
     * Returns the milliseconds for {@code changes}, for the one write that retires the old groups, and for a later
     * write, which has to match one more group with them.
     */
    private static double[] afterErasure(Trial trial, int count) {
        String write = write("keepHistory: 'P90D'").replace("teams.write", "groups.write");
        String add = """
                MATCH (hub:Hub) UNWIND range(1, %d) AS trio CALL (hub) {
                  CREATE (hub)-[:MET {time: 1}]->(:Trio:Spoke)-[:MET {time: 1}]->(:Trio:Spoke)-[:MET {time: 1}]->(hub)
                } IN TRANSACTIONS OF 2000 ROWS""";
        trial.run("CREATE (:Trio:Hub)");
        trial.run(add.formatted(count));
        trial.run(write);
        trial.run("MATCH (n:Spoke) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2000 ROWS");
        trial.run(add.formatted(count));
        double retiring = trial.run(write).millis();
        check(trial.run(CHANGES).number("sets") == 2L * count, "%,d groups are at the hub".formatted(2 * count));
        List<List<Trial.Run>> runs = trial.repeat(CHANGES, add.formatted(1), write);
        clear(trial);
        return new double[] {median(runs.get(0), Trial.Run::millis), retiring, median(runs.get(2), Trial.Run::millis)};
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
