package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/**
 * Plays the nightly job over real contacts with ten planted rings, and counts what an analyst has to read. The first 20
 * windows are the past, and a night is a seventh of a window.
 */
final class QueueMeasure {

    private static final int PERIOD = 20;
    private static final int WINDOWS = 26;
    private static final int NIGHTS_PER_WINDOW = 7;

    private final String name;
    private final String procedure;
    private final String settings;
    private final Set<Set<?>> everStored = new HashSet<>();
    private final Map<Set<Long>, Integer> nightOfRing = new HashMap<>();
    private int added;
    private int seenBefore;
    private int unrelated;
    private int queuedAgain;

    private QueueMeasure(String name, String procedure, String settings) {
        this.name = name;
        this.procedure = procedure;
        this.settings = settings;
    }

    static void replay(Trial trial) {
        long window = Long.parseLong(Trial.property("window"));
        long night = window / NIGHTS_PER_WINDOW;
        long start = (Math.floorDiv(
                                trial.run("MATCH ()-[r:E]->() RETURN min(r.time) AS first")
                                        .number("first"),
                                window)
                        + PERIOD)
                * window;
        PlantedRings rings = new PlantedRings(PlantedRings.acquaintances(trial, start), false, 0.9, WINDOWS, 1);
        Random random = new Random(1);
        List<List<Long>> contacts = rings.contacts().stream()
                .map(each -> List.of(each.get(0), each.get(1), start + each.get(2) * window + random.nextLong(window)))
                .toList();
        List<QueueMeasure> jobs = List.of(
                new QueueMeasure("plainTeams", "teams.write", ""),
                new QueueMeasure("teams", "teams.write", "keepHistory: 'P1Y', maxPValue: 0.05"),
                new QueueMeasure("confirmed", "teams.write", "keepHistory: 'P1Y', confirmed: true"),
                new QueueMeasure("groups", "groups.write", "keepHistory: 'P1Y', minWindows: 2"));
        trial.db()
                .executeTransactionally(
                        "UNWIND $contacts AS c MATCH (a WHERE id(a) = c[0]), (b WHERE id(b) = c[1]) CREATE (a)-[:E {time: c[2], planted: true}]->(b)",
                        Map.of("contacts", contacts));
        try {
            for (int nights = 0; nights <= WINDOWS * NIGHTS_PER_WINDOW; nights++) {
                long to = start + nights * night;
                long from = (Math.floorDiv(to - 1, window) - PERIOD + 1) * window;
                for (QueueMeasure job : jobs) {
                    trial.run(call(
                                    job.procedure,
                                    job.settings,
                                    "writeProperty: '%s', from: %d, to: %d".formatted(job.name, from, to))
                            + " YIELD trussCount");
                    job.readQueue(trial, nights, rings);
                }
            }
        } finally {
            jobs.forEach(job -> trial.run("CALL spantruss.drop('" + job.name + "')"));
            trial.run("MATCH ()-[r:E {planted: true}]->() DELETE r");
        }
        reportAll(jobs, rings, contacts, time -> (time - start) / night + 1);
    }

    private static void reportAll(
            List<QueueMeasure> jobs, PlantedRings rings, List<List<Long>> contacts, LongUnaryOperator nightOf) {
        jobs.forEach(job -> report(
                job.name,
                "%d new, %d of them seen before, %s; %d queued again",
                job.added,
                job.seenBefore,
                job.settings.isEmpty() ? "no history" : job.unrelated + " without an older related set",
                job.queuedAgain));
        for (Set<Long> ring : rings.rings()) {
            long began = contacts.stream()
                    .filter(each -> ring.contains(each.get(0)))
                    .mapToLong(each -> nightOf.applyAsLong(each.get(2)))
                    .min()
                    .orElseThrow();
            report(
                    "ring of " + ring.size(),
                    "first read on night %d, queued on %s",
                    began,
                    jobs.stream()
                            .map(job -> job.name + " " + job.nightOfRing.get(ring))
                            .toList());
        }
    }

    /** The queue of night 0 is the backlog, and is not counted. */
    private void readQueue(Trial trial, int night, PlantedRings rings) {
        List<Set<?>> stored = new ArrayList<>();
        for (Map<String, Object> row : trial.run("""
                MATCH (r:SpanTrussResult {name: '%s'}), (s:SpanTeam|SpanGroup {result: r.name})
                RETURN s.firstSeenAt = r.updatedAt AS isNew, coalesce(s.changedAt, s.firstSeenAt) = r.updatedAt AS isQueued,
                  [(s)-[:HAS_MEMBER]->(n) | id(n)] AS members""".formatted(name)).rows()) {
            Set<?> members = Set.copyOf((List<?>) row.get("members"));
            stored.add(members);
            if (night == 0 || !(Boolean) row.get("isQueued")) {
                continue;
            }
            if ((Boolean) row.get("isNew")) {
                added++;
                seenBefore += everStored.stream().anyMatch(old -> PlantedRings.similarity(old, members) > 0.5) ? 1 : 0;
            } else {
                queuedAgain++;
            }
            rings.rings().stream()
                    .filter(ring -> PlantedRings.similarity(ring, members) > 0.5)
                    .forEach(ring -> nightOfRing.putIfAbsent(ring, night));
        }
        everStored.addAll(stored);
        if (night > 0 && !settings.isEmpty()) {
            unrelated += (int) trial.run(
                            "CALL spantruss.changes('" + name + "') YIELD set, changes, related"
                                    + " WHERE 'new' IN changes AND none(old IN related WHERE old.firstSeenAt < set.firstSeenAt) RETURN count(*) AS sets")
                    .number("sets");
        }
    }
}
