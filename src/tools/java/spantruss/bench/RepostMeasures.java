package spantruss.bench;

import java.util.List;
import java.util.stream.IntStream;
import spantruss.bench.Trial.Run;

/** How long it takes to find what is planted in {@link Reposts}, and how much of it is found. */
final class RepostMeasures {
    private static final String MEMBERS =
            " YIELD nodes RETURN COLLECT { UNWIND nodes AS n RETURN id(n) AS id ORDER BY id } AS ids";

    private RepostMeasures() {}

    static void teams(Trial trial) {
        String significant = Trial.call("teams", "maxPValue: 0.05") + MEMBERS;
        List<List<Run>> runs = trial.repeat(SpeedMeasures.SCAN, significant);
        double scan = Trial.median(runs.get(0), Run::millis);
        Trial.report("bare scan", "%,.0f ms", scan);
        TeamMeasures.compare("teams, maxPValue", runs.get(1), scan, "the scan");
        reportFound(runs.get(1).get(0), 0);
        Trial.check(
                runs.get(1)
                        .get(0)
                        .rows()
                        .equals(trial.run(Trial.call("teams", "maxPValue: 0.05", "concurrency: 1") + MEMBERS)
                                .rows()),
                "one thread gives the same teams");
    }

    /** Counts the planted sets that are rows, exactly or with others. {@code first} is 0 for the rings and 1 for the pairs. */
    private static void reportFound(Run run, int first) {
        List<List<?>> rows = run.rows().stream()
                .<List<?>>map(row -> (List<?>) row.get("ids"))
                .toList();
        List<List<Long>> planted = IntStream.iterate(first, number -> number < Reposts.PLANTED, number -> number + 2)
                .mapToObj(Reposts::planted)
                .toList();
        Trial.report(
                "found",
                "%,d rows, the largest of %,d; of ten planted sets, %d are rows and %d lie within one",
                rows.size(),
                rows.stream().mapToInt(List::size).max().orElse(0),
                planted.stream().filter(rows::contains).count(),
                planted.stream()
                        .filter(set -> rows.stream().anyMatch(row -> row.containsAll(set)))
                        .count());
    }
}
