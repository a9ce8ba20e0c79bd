package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.check;
import static spantruss.bench.Trial.median;
import static spantruss.bench.Trial.report;

import java.util.List;

/** How long storing takes, and reading back. They leave the store fragmented, so give them a workload of their own. */
final class StoreMeasures {
    static final String BATCHED = "batchSize: 20000";

    private StoreMeasures() {}

    static void write(Trial trial) {
        for (String what : List.of("first write", "write of unchanged data")) {
            Trial.Run run = trial.run(call("maximal.write", BATCHED));
            report(what, "%,.0f ms, %,d relationships updated", run.millis(), run.number("relationshipsUpdated"));
        }
        Trial.Run drop = trial.run("CALL spantruss.drop('spanTruss', {" + BATCHED + "})");
        report("drop", "%,.0f ms, %,d relationships updated", drop.millis(), drop.number("relationshipsUpdated"));
        check(trial.run("MATCH ()-[r:E]->() RETURN count(r.spanTruss) AS left").number("left") == 0, "no mark is left");
    }

    static void stored(Trial trial) {
        List.of("result", "id")
                .forEach(key -> trial.run("CREATE INDEX IF NOT EXISTS FOR (truss:SpanTruss) ON (truss." + key + ")"));
        trial.run("CALL db.awaitIndexes(3600)");
        String write = call("communities.write", BATCHED);
        Trial.Run first = trial.run(write);
        report(
                "communities.write",
                "%,.0f ms; %,d communities, %,d relationships updated",
                first.millis(),
                first.number("trussCount"),
                first.number("relationshipsUpdated"));
        Object ids = trial.run(
                        "MATCH (t:SpanTruss) WHERE t.id % 97 = 0 WITH t LIMIT 100 RETURN collect(t.memberIds[0]) AS ids")
                .rows()
                .get(0)
                .get("ids");
        List<List<Trial.Run>> runs = trial.repeat(
                call("communities.stats"),
                write,
                "CALL spantruss.stored() YIELD id RETURN count(*)",
                "MATCH (n) WHERE id(n) IN " + ids
                        + " CALL spantruss.stored('spanTruss', {nodes: [n]}) YIELD id RETURN count(*) AS found");
        double[] millis = runs.stream()
                .mapToDouble(some -> median(some, Trial.Run::millis))
                .toArray();
        check(runs.get(1).get(0).number("relationshipsUpdated") == 0, "writing again changes nothing");
        report("writing again", "%,.0f ms, %.2f times communities.stats", millis[1], millis[1] / millis[0]);
        report(
                "stored, for 100 nodes",
                "%,.0f ms, %.2f times one scan of the trusses; %,d rows",
                millis[3],
                millis[3] / millis[2],
                runs.get(3).get(0).number("found"));
    }
}
