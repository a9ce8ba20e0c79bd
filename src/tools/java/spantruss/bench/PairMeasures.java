package spantruss.bench;

import static spantruss.bench.TeamMeasures.compare;
import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.median;
import static spantruss.bench.Trial.report;

import java.util.List;
import spantruss.bench.Trial.Run;
import spantruss.job.Bytes;

/** How long it takes to list the pairs that stand out. */
final class PairMeasures {
    private static final String COUNT =
            " YIELD evidence, networkSize RETURN count(*) AS pairs, sum(evidence) AS evidence, max(networkSize) AS largest";

    /** What analysts write without the plugin. It only counts, and so puts the busiest nodes first. */
    private static final String SELF_JOIN = """
        MATCH (a:Member)-[:E]->(:Item)<-[:E]-(b:Member) WHERE id(a) < id(b)
        WITH a, b, count(*) AS together WHERE together >= 2
        RETURN id(a), id(b), together ORDER BY together DESC LIMIT 100""";

    private PairMeasures() {}

    static void pairs(Trial trial) {
        String all = call("pairs") + COUNT;
        String first = call("pairs", "topN: 100") + COUNT;
        List<List<Run>> runs = trial.repeat(SpeedMeasures.SCAN, all, first);
        double scan = median(runs.get(0), Run::millis);
        Run found = runs.get(1).get(0);
        report("bare scan", "%,.0f ms; %,d pairs", scan, found.number("pairs"));
        compare("pairs", runs.get(1), scan, "the scan");
        compare("pairs, topN", runs.get(2), scan, "the scan");
        Trial.check(
                found.rows()
                        .equals(trial.run(call("pairs", "concurrency: 1") + COUNT)
                                .rows()),
                "one thread gives the same pairs");
    }

    static void memory(Trial trial) {
        report(
                "peak heap of pairs",
                "%s; with topN %s",
                Bytes.readable(SafetyMeasures.peak(trial, call("pairs") + COUNT)),
                Bytes.readable(SafetyMeasures.peak(trial, call("pairs", "topN: 100") + COUNT)));
    }

    static void selfJoin(Trial trial) {
        List<List<Run>> runs = trial.repeat(call("pairs") + COUNT, SELF_JOIN);
        compare("self-join in Cypher", runs.get(1), median(runs.get(0), Run::millis), "pairs");
    }
}
