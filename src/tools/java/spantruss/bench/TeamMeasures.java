package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.check;
import static spantruss.bench.Trial.median;
import static spantruss.bench.Trial.report;

import java.util.List;
import spantruss.bench.Trial.Run;

/** How long it takes to find teams, to test them for luck, to confirm them, and to explain one. */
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
        List<List<Run>> runs = trial.repeat(
                SpeedMeasures.SCAN,
                teams("bond"),
                teams("pValue"),
                explain,
                teams("bond", "maxPValue: 0.05"),
                teams("bond", "confirmed: true"));
        double scan = median(runs.get(0), Run::millis);
        double bond = median(runs.get(1), Run::millis);
        report("bare scan", "%,.0f ms; %,d teams", scan, runs.get(1).get(0).number("teams"));
        compare("teams, bond", runs.get(1), scan, "the scan");
        compare("teams, pValue", runs.get(2), bond, "bond");
        compare("explain the first team", runs.get(3), scan, "the scan");
        compare("teams, maxPValue", runs.get(4), scan, "the scan");
        compare("teams, confirmed", runs.get(5), median(runs.get(4), Run::millis), "maxPValue");
        report(
                "rows",
                "%,d with maxPValue, %,d confirmed",
                runs.get(4).get(0).number("teams"),
                runs.get(5).get(0).number("teams"));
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

    static void compare(String what, List<Run> runs, double other, String otherName) {
        double millis = median(runs, Run::millis);
        report(what, "%,.0f ms, %.2f times %s", millis, millis / other, otherName);
    }
}
