package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.check;
import static spantruss.bench.Trial.median;
import static spantruss.bench.Trial.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import spantruss.bench.Trial.Run;

/** How long it takes to find teams, to test them for luck, and to explain one. */
final class TeamMeasures {
    private TeamMeasures() {}

    private static String teams(String column, String... settings) {
        return call("teams", settings) + " YIELD " + column + " RETURN count(*) AS teams, max(" + column + ") AS top";
    }

    static void teams(Trial trial) {
        Object members = trial.run(
                        call("teams", "topN: 1") + " YIELD nodes UNWIND nodes AS n RETURN collect(id(n)) AS ids")
                .rows()
                .get(0)
                .get("ids");
        String explain = "MATCH (n) WHERE id(n) IN " + members + " WITH collect(n) AS members "
                + Trial.callWith("explain", "members, ") + " YIELD pValue RETURN pValue";
        List<List<Run>> runs = trial.repeat(SpeedMeasures.SCAN, teams("bond"), teams("pValue"), explain);
        double scan = median(runs.get(0), Run::millis);
        double bond = median(runs.get(1), Run::millis);
        report("bare scan", "%,.0f ms; %,d teams", scan, runs.get(1).get(0).number("teams"));
        compare("teams, bond", runs.get(1), scan, "the scan");
        compare("teams, pValue", runs.get(2), bond, "bond");
        compare("explain the first team", runs.get(3), scan, "the scan");
    }

    /** The options that add to a call, each against the call without it. */
    static void options(Trial trial) {
        List<List<Run>> runs = trial.repeat(
                teams("pValue"),
                teams("pValue", "controlFor: 'region'"),
                teams("pValue", "controlFor: 'district'"),
                teams("timesChance"));
        double plain = median(runs.get(0), Run::millis);
        report("teams, pValue", "%,.0f ms", plain);
        compare("with 10 kinds", runs.get(1), plain, "that");
        compare("with 100 kinds", runs.get(2), plain, "that");
        compare("timesChance in its place", runs.get(3), plain, "that");
        String rows = " YIELD bond, pValue, nodes RETURN bond, pValue, [n IN nodes | id(n)] AS ids";
        check(
                trial.run(call("teams") + rows)
                        .rows()
                        .equals(trial.run(call("teams", "concurrency: 1") + rows)
                                .rows()),
                "one thread gives the same teams");
    }

    private static void compare(String what, List<Run> runs, double other, String otherName) {
        double millis = median(runs, Run::millis);
        report(what, "%,.0f ms, %.2f times %s", millis, millis / other, otherName);
    }

    /** Ten times the size, along each thing that can grow apart from the graph itself. It makes its own data. */
    static void growth(Trial trial) {
        grow(
                trial,
                "teams with one hub",
                2_000,
                """
                CREATE (hub:Grown) WITH hub UNWIND range(1, $size) AS team CREATE (a:Grown), (b:Grown)
                WITH * UNWIND [team % 50, team % 50 + 1] AS time
                CREATE (hub)-[:TYPE {time: time}]->(a)-[:TYPE {time: time}]->(b)-[:TYPE {time: time}]->(hub)""",
                "teams('TYPE', 'time', 1) YIELD associates, pValue RETURN count(*), sum(size(associates)), min(pValue)");
        grow(
                trial,
                "nodes at one item",
                20_000,
                """
                CREATE (item:Grown:Crowded) WITH item UNWIND range(1, $size) AS i CREATE (:Grown {TYPE: i})-[:TYPE {time: i % 2}]->(item)""",
                "explain('TYPE', 'time', 1, COLLECT { MATCH (n:Grown) WHERE n.TYPE > 0 RETURN n LIMIT 50 }, {through: 'Crowded'}) YIELD pValue RETURN min(pValue)");
        // In each window, 120 nodes have a tie with a fixed partner in a trio, and one with a partner that changes.
        grow(trial, "windows", 200, """
                UNWIND range(1, 120) AS i CREATE (n:Grown) WITH collect(n) AS nodes
                UNWIND range(1, $size) AS time UNWIND range(0, 119) AS i
                UNWIND [i - i % 3 + (i + 1) % 3, (time * 7919 + i * 104729) ^ 2 % 1000003 % 120] AS other
                WITH nodes[i] AS a, nodes[toInteger(other)] AS b, time CREATE (a)-[:TYPE {time: time}]->(b)""", "teams('TYPE', 'time', 1) YIELD pValue RETURN count(*), min(pValue)");
        trial.run("MATCH (:Grown)-[r]->() CALL (r) { DELETE r } IN TRANSACTIONS OF 20000 ROWS");
        trial.run("MATCH (n:Grown) CALL (n) { DELETE n } IN TRANSACTIONS OF 20000 ROWS");
    }

    private static void grow(Trial trial, String what, int size, String creation, String call) {
        String[] queries = IntStream.of(size, 10 * size)
                .mapToObj(each -> {
                    String type = what.replace(" ", "") + each;
                    trial.run(creation.replace("$size", Integer.toString(each)).replace("TYPE", type));
                    return "CALL spantruss." + call.replace("TYPE", type);
                })
                .toArray(String[]::new);
        List<List<Run>> runs = trial.repeat(queries);
        compare(
                String.format(Locale.ROOT, "%,d %s", 10 * size, what),
                runs.get(1),
                median(runs.get(0), Run::millis),
                "a tenth of them");
    }
}
