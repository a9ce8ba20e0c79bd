package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.store.QueueModel.State;
import spantruss.store.QueueModel.Step;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Schedule;
import spantruss.support.Seeds;

/**
 * After each of a random mix of writes, reviews, erasures, merges, retirements and broken-off batches, the stored sets and
 * the queue of cypher/schedule.cypher are those of a plain model. Only mining is taken from the plugin.
 */
class QueueModelTest {
    private static final int SEEDS = Math.max(3, Integer.getInteger("tries.percent", 100) / 8);
    private static final int NODES = 24;
    private static final String STATES = """
            MATCH (s {result: 'p'})
            RETURN s.id AS id, s:LABEL AS isLive, s.SCORE AS score, s.nodeCount AS size, COLLECT {
              MATCH (s)-[link]->(n) WHERE link.weight IS NOT NULL AND
                CASE WHEN s:LABEL THEN link:HAS_MEMBER ELSE s.retiredAt IN [] + link.leftAt END RETURN n.id } AS members""";

    private final Set<String> seen = new TreeSet<>();
    private Database db;
    private Kind kind;
    private Random random;
    private QueueModel model;
    private long highestId;
    private List<String> done;

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#markingNodes")
    void verdictsStayWithTheirSetsAndNothingUnreviewedIsLost(Kind ofSets) {
        kind = ofSets;
        for (int seed = 0; seed < SEEDS; seed++) {
            start(seed);
            for (int step = 0; step < 50; step++) {
                act();
                assertThat(stored()).as("%s", done).isEqualTo(model.states());
                assertThat(db.lines(Schedule.from(Schedule.QUEUE, "RETURN id, lastVerdict, members, relatedVerdicts")))
                        .as("%s", done)
                        .containsExactlyInAnyOrderElementsOf(model.queue());
            }
        }
        assertThat(seen)
                .contains(
                        "new",
                        "retired",
                        "returned",
                        "left undone",
                        "reviewed",
                        "erased",
                        "members merged",
                        "sets merged",
                        "expired");
    }

    private void start(int seed) {
        db = Database.empty();
        random = Seeds.random(seed);
        model = new QueueModel();
        highestId = 0;
        done = new ArrayList<>(List.of("seed " + seed));
        for (int first = 0; first < NODES; first += 4) {
            meet(first, 4);
        }
        write("", -1);
    }

    /** Everyone meets in the same windows, so that no set resumes. As pairs, they make a star around the first. */
    private void meet(int first, int size) {
        db.run(
                "MATCH (n:N WHERE $first <= n.id < $first + $size)-[r:E]-() DELETE r",
                Map.of("first", first, "size", size));
        if (kind == Kind.PAIRS) {
            IntStream.range(first + 1, first + size).limit(2).forEach(spoke -> db.pair(first, spoke, 1, 2));
        } else {
            db.clique(first, size, 1, 2, 3, 4);
        }
        db.run("MATCH (n:N) SET n.name = n.id");
    }

    private void act() {
        long node = random.nextInt(NODES);
        switch (random.nextInt(13)) {
            case 0, 1 -> write(random.nextBoolean() ? "" : ", batchSize: 3", -1);
            case 2 -> write(", from: 999", -1);
            case 3, 4 ->
                write(random.nextInt(4) == 0 ? ", batchSize: 1, from: 999" : ", batchSize: 1", random.nextInt(6));
            case 5, 6 -> review();
            case 7 -> {
                run("MATCH (n:N {id: " + node + "}) DETACH DELETE n");
                seen.add("erased");
                model.replace(node, null);
            }
            case 8 -> mergeMembers(node, node + 1 + random.nextInt(2));
            case 9 -> mergeSets();
            case 10 -> letTheHistoryPass();
            default -> {
                int size = 2 + random.nextInt(5);
                done.add("meet " + node + " " + size);
                meet((int) node, size);
            }
        }
    }

    private void run(String query) {
        done.add(query);
        db.run(query);
    }

    /** Writes, and breaks off after so many commits unless that is negative. Each set is then as before or as planned. */
    private void write(String config, int commits) {
        String read = config.contains("from") ? "from: 999" : "";
        List<Step> steps = model.plan(db
                .run(kind.fill(kind.mine(1, read) + " YIELD SCORE AS score, nodes"
                        + " RETURN true AS isLive, score, size(nodes) AS size, [n IN nodes | n.id] AS members"))
                .stream()
                .map(QueueModelTest::state)
                .toList());
        String write = kind.write(1, HistoryTest.KEEP + config);
        done.add(write + " " + commits);
        boolean brokeOff = BreakOff.run(db, write, commits < 0 ? Integer.MAX_VALUE : commits);
        Map<Long, State> stored = stored();
        long highestBefore = highestId;
        for (Step step : steps) {
            Long id = step.id() != null
                    ? step.id()
                    : stored.keySet().stream()
                            .filter(each ->
                                    each > highestBefore && stored.get(each).equals(step.after()))
                            .findAny()
                            .orElse(null);
            if (brokeOff && !step.after().equals(stored.get(id))) {
                seen.add("left undone");
                continue;
            }
            assertThat(id).as("a new id for %s after %s", step, done).isNotNull();
            if (step.id() == null
                    || model.sets.get(id).state.isLive() != step.after().isLive()) {
                seen.add(step.id() == null ? "new" : step.after().isLive() ? "returned" : "retired");
            }
            model.put(id, step.after());
            highestId = Math.max(highestId, id);
        }
    }

    private void review() {
        Long id = any(random.nextBoolean());
        if (id != null) {
            String verdict = "verdict " + done.size();
            run(Schedule.verdict("p", id, verdict));
            model.review(id, verdict);
            seen.add("reviewed");
        }
    }

    private void mergeMembers(long kept, long gone) {
        String match = "MATCH (a:N {id: " + kept + "}), (b:N {id: " + gone + "})";
        if (!db.run(match + " RETURN 1").isEmpty()) {
            done.add("merge " + match);
            Merges.COMBINE.run(db, match);
            model.replace(gone, kept);
            seen.add("members merged");
            write("", -1);
        }
    }

    private void mergeSets() {
        write("", -1);
        Long live = any(true);
        Long other = any(random.nextBoolean());
        if (live != null && other != null && canBeMerged(model.sets.get(live).state, model.sets.get(other).state)) {
            done.add("merge the sets " + live + " and " + other);
            Merges.DISCARD.run(db, "MATCH (a {result: 'p', id: %d}), (b {result: 'p', id: %d})".formatted(live, other));
            model.merge(live, other);
            seen.add("sets merged");
            write("", -1);
        }
    }

    /** Merging in a live set that brings no further member leaves no trace. */
    private static boolean canBeMerged(State kept, State other) {
        return !other.isLive() || !kept.members().containsAll(other.members());
    }

    private void letTheHistoryPass() {
        write("", -1);
        for (String holder : List.of("(x)", "()-[x]->()")) {
            db.run("MATCH " + holder + " UNWIND keys(x) AS key WITH x, key WHERE x[key] IS :: ZONED DATETIME"
                    + " SET x[key] = x[key] - duration('P91D')");
        }
        done.add("91 days pass");
        int before = model.sets.size();
        model.expire();
        seen.add(model.sets.size() < before ? "expired" : "nothing expired");
        write("", -1);
    }

    private Long any(boolean isLive) {
        List<Long> ids = model.sets.keySet().stream()
                .filter(id -> model.sets.get(id).state.isLive() == isLive)
                .toList();
        return ids.isEmpty() ? null : ids.get(random.nextInt(ids.size()));
    }

    private Map<Long, State> stored() {
        Map<Long, State> states = new HashMap<>();
        db.run(kind.fill(STATES))
                .forEach(row ->
                        assertThat(states.put((Long) row.get("id"), state(row))).isNull());
        return states;
    }

    private static State state(Map<String, Object> row) {
        return new State(
                (Boolean) row.get("isLive"),
                ((List<?>) row.get("members")).stream().map(Long.class::cast).collect(Collectors.toSet()),
                (Long) row.get("size"),
                (Double) row.get("score"));
    }
}
