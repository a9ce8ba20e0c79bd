package spantruss.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import spantruss.bench.Trial.Run;

/** Ten times the size, along each thing that can grow apart from the graph itself. It makes its own data. */
final class GrowthMeasures {
    private GrowthMeasures() {}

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
        longHistories(trial);
        hubAtItems(trial);
        circles(trial);
        trial.run("MATCH (:Grown)-[r]->() CALL (r) { DELETE r } IN TRANSACTIONS OF 20000 ROWS");
        trial.run("MATCH (n:Grown) CALL (n) { DELETE n } IN TRANSACTIONS OF 20000 ROWS");
    }

    /** Two nodes with a long history have a new third every three windows, beside two lasting trios. */
    private static void longHistories(Trial trial) {
        grow(trial, "seeds with two hubs", 2_000, """
                UNWIND range(0, 7) AS i CREATE (n:Grown) WITH collect(n) AS all
                UNWIND range(1, $size) AS i CREATE (third:Grown) WITH * UNWIND [all[..2] + third, all[2..5], all[5..]] AS trio
                UNWIND [0, 1, 2] AS side WITH trio[side] AS a, trio[(side + 1) % 3] AS b, i
                CREATE (a)-[:TYPE {time: [3 * i, 3 * i + 1]}]->(b)""", "teams('TYPE', 'time', 1) YIELD bond RETURN count(*)");
    }

    private static void hubAtItems(Trial trial) {
        String hubBidsOnEverything = """
                CREATE (hub:Grown) WITH hub UNWIND range(1, $size) AS crew CREATE (a:Grown), (b:Grown), (c:Grown)
                WITH * UNWIND [crew % 5, crew % 5 + 1] AS time CREATE (item:Grown:Crowded)
                FOREACH (firm IN [hub, a, b, c] | CREATE (firm)-[:TYPE {time: time}]->(item))""";
        for (String column : List.of("items", "relationships")) {
            grow(
                    trial,
                    "groups with a hub and " + column,
                    600,
                    hubBidsOnEverything,
                    "groups('TYPE', 'time', 1, {through: 'Crowded'}) YIELD " + column + " RETURN sum(size(" + column
                            + "))");
        }
        grow(
                trial,
                "teams with a hub at items",
                600,
                hubBidsOnEverything,
                "teams('TYPE', 'time', 1, {through: 'Crowded'}) YIELD associates, pValue RETURN sum(size(associates)), min(pValue)");
        grow(
                trial,
                "nodes of their own kinds",
                1_500,
                """
                CREATE (item:Grown:Crowded) WITH item UNWIND range(1, $size) AS i CREATE (:Grown:TYPE {own: i})-[:TYPE {time: 1}]->(item)""",
                "explain('TYPE', 'time', 1, COLLECT { MATCH (n:TYPE) RETURN n }, {through: 'Crowded', controlFor: 'own'}) YIELD pValue RETURN min(pValue)");
    }

    /** Confirming, along the members of one row, the number of rows, and a hub that is in all of them. */
    private static void circles(Trial trial) {
        String confirmed =
                "teams('TYPE', 'time', 1, {through: 'Crowded', confirmed: true}) YIELD nodeCount RETURN count(*), max(nodeCount)";
        // The ring is a sixth of the nodes, and all are also dealt out to eight other items. At both sizes, all items
        // are crowds.
        grow(trial, "members to confirm", 200, """
                UNWIND range(1, 6 * $size) AS i CREATE (n:Grown) WITH collect(n) AS all
                UNWIND range(1, 12) AS time UNWIND range(0, 8) AS place CREATE (item:Grown:Crowded)
                WITH * UNWIND CASE place WHEN 0 THEN range(0, $size - 1)
                  ELSE [i IN range(0, 6 * $size - 1) WHERE toInteger((i * 7919 + time * 104729) ^ 2 % 1000003) % 8 = place - 1] END AS i
                WITH all[i] AS member, item, time CREATE (member)-[:TYPE {time: time}]->(item)""", confirmed.replace("true", "true, crowdSize: 100"));
        String crews = """
                CREATE (hub:Grown) WITH hub UNWIND range(1, $size) AS crew CREATE (a:Grown), (b:Grown), (c:Grown)
                WITH * UNWIND range(1, 8) AS time CREATE (item:Grown:Crowded)
                FOREACH (firm IN MEMBERS | CREATE (firm)-[:TYPE {time: time}]->(item))""";
        grow(trial, "rows to confirm", 600, crews.replace("MEMBERS", "[a, b, c]"), confirmed);
        grow(
                trial,
                "groups to confirm with a hub",
                600,
                crews.replace("MEMBERS", "[hub, a, b, c]"),
                confirmed.replace("teams", "groups"));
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
        TeamMeasures.compare(
                String.format(Locale.ROOT, "%,d %s", 10 * size, what),
                runs.get(1),
                Trial.median(runs.get(0), Run::millis),
                "a tenth of them");
        Trial.report("", "it returns %s", runs.get(1).get(0).rows().get(0).values());
    }
}
