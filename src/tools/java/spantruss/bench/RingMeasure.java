package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.neo4j.graphdb.Transaction;

/** How many planted rings each ranking puts among its first 20 rows. */
final class RingMeasure {
    private static final int WINDOWS = 75;
    private static final int SEEDS = 5;
    private static final List<String> RANKINGS = List.of("k DESC", "(k - 2) * windows DESC", "surprise DESC");

    private RingMeasure() {}

    static void rings(Trial trial) {
        long window = Long.parseLong(Trial.property("window"));
        long from = Math.floorDiv(
                        trial.run("MATCH ()-[r:E]->() RETURN min(r.time) AS first")
                                .number("first"),
                        window)
                * window;
        long to = from + WINDOWS * window;
        SortedMap<Long, List<Long>> acquaintances = PlantedRings.acquaintances(trial, to);
        for (boolean acquainted : new boolean[] {false, true}) {
            for (double activity : new double[] {0.9, 0.7}) {
                double[] found = new double[RANKINGS.size()];
                for (int seed = 1; seed <= SEEDS; seed++) {
                    PlantedRings rings = new PlantedRings(acquaintances, acquainted, activity, WINDOWS, seed);
                    // Never committed, so each planting meets the file as it is.
                    try (Transaction tx = trial.db().beginTx()) {
                        tx.execute(
                                "UNWIND $contacts AS c MATCH (a WHERE id(a) = c[0]), (b WHERE id(b) = c[1]) CREATE (a)-[:E {time: $from + c[2] * $window}]->(b)",
                                Map.of("contacts", rings.contacts(), "from", from, "window", window));
                        Arrays.setAll(
                                found,
                                i -> found[i] + 100 * rings.shareFoundIn(firstRows(tx, RANKINGS.get(i), to)) / SEEDS);
                    }
                }
                report(
                        String.format(
                                Locale.ROOT,
                                "%s, %.0f%% active",
                                acquainted ? "acquainted" : "strangers",
                                100 * activity),
                        "communities by k %.0f%%, by (k - 2) * windows %.0f%%; groups %.0f%%",
                        found[0],
                        found[1],
                        found[2]);
            }
        }
    }

    private static List<List<?>> firstRows(Transaction tx, String ranking, long to) {
        String rows = ranking.startsWith("surprise")
                ? call("groups", "to: " + to) + " YIELD surprise, nodes"
                : call("communities", "to: " + to) + " YIELD k, windows, nodes";
        return tx.execute(rows + " RETURN [n IN nodes | id(n)] AS ids ORDER BY " + ranking + " LIMIT 20").stream()
                .<List<?>>map(row -> (List<?>) row.get("ids"))
                .toList();
    }
}
