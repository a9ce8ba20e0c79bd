package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.check;
import static spantruss.bench.Trial.median;
import static spantruss.bench.Trial.report;

import java.util.List;
import java.util.Optional;
import spantruss.bench.Trial.Run;

/** How long the procedures take. */
final class SpeedMeasures {
    // Without the hint, Neo4j may expand from the nodes instead, which is many times slower and would flatter the
    // plugin.
    static final String SCAN = "MATCH ()-[r:E]->() USING SCAN r:E RETURN max(r.time)";

    private SpeedMeasures() {}

    static void speed(Trial trial) {
        Run cold = trial.run(call("maximal.stats"));
        List<List<Run>> runs = trial.repeat(SCAN, call("maximal.stats"), call("maximal.stats", "concurrency: 1"));
        double scan = median(runs.get(0), Run::millis);
        double whole = median(runs.get(1), Run::millis);
        double compute = median(runs.get(1), run -> run.number("computeMillis"));
        double oneThread = median(runs.get(2), run -> run.number("computeMillis"));
        report(
                "size",
                "%,d relationships, %,d nodes, %,d windows, %,d trusses",
                cold.number("relationshipCount"),
                cold.number("nodeCount"),
                cold.number("windowCount"),
                cold.number("trussCount"));
        report(
                "first call",
                "%,.0f ms (loadMillis %,d, computeMillis %,d)",
                cold.millis(),
                cold.number("loadMillis"),
                cold.number("computeMillis"));
        report("bare scan", "%,.0f ms", scan);
        report("whole call", "%,.0f ms, %.2f times the scan", whole, whole / scan);
        report("loadMillis", "%,.0f", median(runs.get(1), run -> run.number("loadMillis")));
        report(
                "computeMillis",
                "%,.0f; with one thread %,.0f, %.2f times as long",
                compute,
                oneThread,
                oneThread / compute);
        check(trial.lines().equals(trial.lines("concurrency: 1")), "one thread gives the same rows");
        peerMillis(cold.number("trussCount"))
                .ifPresent(peer -> report(
                        "peer",
                        "%,.0f ms, %,.0f times computeMillis (%,.0f with one thread)",
                        peer,
                        peer / compute,
                        peer / oneThread));
    }

    static void questions(Trial trial) {
        // An ordinary node that still has something to find: one from the middle of the ids, in the most recent window.
        long last = trial.run(SCAN + " AS last").number("last");
        long node = trial.run("MATCH (a)-[r:E]->(b) USING SCAN r:E WHERE r.time = " + last + " UNWIND [a, b] AS n"
                        + " WITH n, count(r) AS degree WHERE degree >= 2 AND n:Member WITH n ORDER BY id(n)"
                        + " WITH collect(id(n)) AS ids RETURN ids[size(ids) / 2] AS id")
                .number("id");
        List<List<Run>> runs = trial.repeat(
                call("maximal.stats"),
                "MATCH (n) WHERE id(n) = " + node + " " + Trial.callWith("search", "n, ")
                        + " YIELD k, nodes RETURN k, size(nodes)",
                call("decompose") + " YIELD k, nodes RETURN k, size(nodes) LIMIT 10",
                call("communities.stats"),
                call("groups.stats"));
        double maximal = median(runs.get(0), Run::millis);
        double load = median(runs.get(0), run -> run.number("loadMillis"));
        double search = median(runs.get(1), Run::millis);
        double decompose = median(runs.get(2), Run::millis);
        report("maximal.stats", "%,.0f ms", maximal);
        report(
                "search",
                "%,.0f ms, %.2f times that; %d rows",
                search,
                search / maximal,
                runs.get(1).get(0).rows().size());
        report("decompose LIMIT 10", "%,.0f ms, %.2f times loadMillis", decompose, decompose / load);
        double communities = median(runs.get(3), Run::millis);
        double groups = median(runs.get(4), Run::millis);
        report(
                "communities.stats",
                "%,.0f ms, %.2f times maximal.stats; %,d communities",
                communities,
                communities / maximal,
                runs.get(3).get(0).number("trussCount"));
        report(
                "groups.stats",
                "%,.0f ms, %.2f times communities.stats; %,d groups",
                groups,
                groups / communities,
                runs.get(4).get(0).number("trussCount"));
    }

    static void cores(Trial trial) {
        for (String procedure : List.of("maximal.stats", "groups.stats")) {
            List<List<Run>> runs = trial.repeat(call(procedure), call(procedure, "cohesion: 'core'"));
            double trusses = median(runs.get(0), Run::millis);
            double cores = median(runs.get(1), Run::millis);
            report(
                    procedure + ", cores",
                    "%,.0f ms, %.2f times trusses; computeMillis %,.0f against %,.0f; %,d rows",
                    cores,
                    cores / trusses,
                    median(runs.get(1), run -> run.number("computeMillis")),
                    median(runs.get(0), run -> run.number("computeMillis")),
                    runs.get(1).get(0).number("trussCount"));
        }
    }

    static void algorithms(Trial trial, String... algorithms) {
        long count = trial.run(call("maximal.stats")).number("trussCount");
        for (String algorithm : algorithms) {
            Run run = trial.run(call("maximal.stats", "algorithm: '" + algorithm + "'", "concurrency: 1"));
            report(algorithm + ", one run", "computeMillis %,d", run.number("computeMillis"));
            check(run.number("trussCount") == count, algorithm + " counts as many trusses");
        }
        peerMillis(count).ifPresent(peer -> report("peer", "%,.0f ms", peer));
    }

    private static Optional<Double> peerMillis(long trussCount) {
        if (Trial.property("peerSeconds") == null) {
            return Optional.empty();
        }
        check(trussCount == Long.parseLong(Trial.property("peerCount")), "the peer counts as many trusses");
        return Optional.of(1000 * Double.parseDouble(Trial.property("peerSeconds")));
    }
}
