package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.callWith;
import static spantruss.bench.Trial.median;

import java.util.List;
import spantruss.bench.Trial.Run;

/** How much longer a report on the first team takes than explaining it. */
final class ReportMeasure {
    private ReportMeasure() {}

    static void report(Trial trial) {
        List<?> members =
                (List<?>) trial.run(call("teams", "topN: 1") + " YIELD nodes RETURN [n IN nodes | id(n)] AS ids")
                        .rows()
                        .get(0)
                        .get("ids");
        String match = "MATCH (n) WHERE id(n) IN " + members + " WITH collect(n) AS members ";
        String size = " YIELD html RETURN size(html) AS size";
        List<List<Run>> runs = trial.repeat(
                match + callWith("explain", "members, ") + " YIELD pValue RETURN pValue",
                match + callWith("report", "members, ", "otherWindows: []") + size,
                match + callWith("report", "members, ") + size);
        double explain = median(runs.get(0), Run::millis);
        Trial.report("explain", "%,.0f ms; %,d members", explain, members.size());
        TeamMeasures.compare("report, otherWindows: []", runs.get(1), explain, "that");
        TeamMeasures.compare("report", runs.get(2), explain, "that");
        Trial.report("the page", "%,d KB", runs.get(2).get(0).number("size") / 1000);
    }
}
