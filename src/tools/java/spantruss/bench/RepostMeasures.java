package spantruss.bench;

import java.util.List;
import java.util.stream.IntStream;
import spantruss.bench.Trial.Run;

/** How long it takes to find what is planted in {@link Reposts}, and how much of it is found. */
final class RepostMeasures {
    private static final String MEMBERS =
            " YIELD nodes RETURN COLLECT { UNWIND nodes AS n RETURN id(n) AS id ORDER BY id } AS ids";

    private RepostMeasures() {}

    static void planted(Trial trial) {
        List<List<Run>> runs = trial.repeat(
                SpeedMeasures.SCAN,
                Trial.call("teams", "maxPValue: 0.05") + MEMBERS,
                Trial.call("teams", "confirmed: true") + MEMBERS);
        double scan = Trial.median(runs.get(0), Run::millis);
        Trial.report("bare scan", "%,.0f ms", scan);
        TeamMeasures.compare("teams, maxPValue", runs.get(1), scan, "the scan");
        reportFound(runs.get(1).get(0), 0);
        TeamMeasures.compare("teams, confirmed", runs.get(2), Trial.median(runs.get(1), Run::millis), "maxPValue");
        reportFound(runs.get(2).get(0), 0);
        Run oneThread = trial.run(Trial.call("teams", "confirmed: true", "concurrency: 1") + MEMBERS);
        Trial.check(runs.get(2).get(0).rows().equals(oneThread.rows()), "one thread gives the same teams");
        // The pairs of a bot farm would fill the heap as rows of the benchmark itself.
        reportFound(trial.run(Trial.call("pairs", "maxPValue: 0.05", "topN: 10000") + MEMBERS), 1);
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
