package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Seeds;

/** A reader that knows a result only from the changes after each write knows it exactly, even if writes break off. */
class ReplayTest {
    private static final String CHANGES = """
            CALL spantruss.changes($name) YIELD id, set, changes, joined, left, related, nodes
            MATCH (result:SpanTrussResult {name: $name})
            RETURN id, changes, [n IN joined | n.id] AS joined, [n IN left | n.id] AS left, [n IN nodes | n.id] AS nodes,
              [other IN related | other.id] AS related, set.changedAt > coalesce(result.previousUpdatedAt, datetime('2000')) AS toReview""";
    private static final String ANNOTATE =
            "MATCH ({result: 'p'})-[link]->(n WHERE n.id % 2 = $die % 2) SET link.checked = true";
    private static final List<String> EDITS = List.of(
            "MATCH (:N {id: $die % 12})-[r:E]-() DELETE r",
            "MATCH (a:N), (b:N) WHERE $die % 9 <= a.id < b.id <= $die % 9 + 2 + $die % 2 UNWIND [0, 1] AS i"
                    + " CREATE (a)-[:E {time: $step + $die % 5 + i}]->(b)",
            "MATCH (a:N {id: $die % 12})-[r:E]-(b), (c:N {id: $die % 11}) WHERE c <> b CREATE (c)-[:E {time: r.time}]->(b)",
            "MATCH ()-[r:E]->() WHERE r.time < $step DELETE r",
            ANNOTATE);

    private final Map<Object, Set<Object>> members = new HashMap<>();
    private final Map<Object, Set<Object>> everHad = new HashMap<>();
    private final Set<Object> live = new HashSet<>();

    @Property(tries = 12, seed = "1")
    void replayingTheChangesRebuildsTheResult(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Database db = Database.empty();
        List.of(members, everHad).forEach(Map::clear);
        live.clear();
        db.clique(0, 5, 1, 2);
        db.clique(5, 4, 2, 3);
        db.clique(9, 3, 1, 3);
        Kind kind = Kind.anyMarkingNodes(random);
        for (int step = 0; step < 12; step++) {
            if (kind == Kind.PAIRS) {
                db.pair(random.nextInt(3), 3 + random.nextInt(3), step, step + 1);
            }
            String config = HistoryTest.KEEP + (random.nextInt(5) == 0 ? ", from: 999" : "");
            if (random.nextBoolean()) {
                db.run(kind.write(1, config));
            } else {
                for (int commits = random.nextInt(4);
                        BreakOff.run(db, kind.write(1, config + ", batchSize: 1"), commits);
                        commits += 3) {
                    db.run(ANNOTATE, Map.of("die", random.nextInt(2)));
                }
            }
            db.run(kind.write(1, config).replace("'p'", "'unbroken'"));

            List<Map<String, Object>> rows = db.run(CHANGES, Map.of("name", "p"));
            assertThat(withoutIds(rows))
                    .as("seed %d, step %d", seed, step)
                    .containsExactlyInAnyOrderElementsOf(withoutIds(db.run(CHANGES, Map.of("name", "unbroken"))));
            rows.forEach(this::replay);
            rows.forEach(this::checkRelated);
            assertThat(stored(db, kind.fill("(s:LABEL {result: 'p'})-[link:HAS_MEMBER]")))
                    .isEqualTo(live.stream().collect(Collectors.toMap(id -> id, members::get)));
            assertThat(db.run("MATCH (s {result: 'p'}) RETURN s.id")).hasSize(members.size());
            for (int edit = 0; edit < 2; edit++) {
                db.run(EDITS.get(random.nextInt(EDITS.size())), Map.of("die", random.nextInt(1000), "step", step));
            }
        }
    }

    private void replay(Map<String, Object> row) {
        Object id = row.get("id");
        Set<Object> changes = set(row, "changes");
        assertThat(changes.contains("new")).isEqualTo(!members.containsKey(id));
        Set<Object> present = members.computeIfAbsent(id, unused -> set(row, "nodes"));
        set(row, "joined").forEach(joiner -> assertThat(present.add(joiner)).isTrue());
        set(row, "left").forEach(leaver -> assertThat(present.remove(leaver)).isTrue());
        assertThat(present).isEqualTo(set(row, "nodes"));
        assertThat(changes.contains("gone") ? live.remove(id) : live.add(id))
                .isEqualTo(!Collections.disjoint(changes, Set.of("new", "gone", "returned")));
        boolean hasStranger =
                everHad.computeIfAbsent(id, unused -> new HashSet<>()).addAll(present);
        assertThat(row).containsEntry("toReview", hasStranger || changes.contains("resumed"));
    }

    private void checkRelated(Map<String, Object> row) {
        Set<Object> own = set(row, "nodes");
        assertThat(set(row, "related"))
                .isEqualTo(members.keySet().stream()
                        .filter(id -> !id.equals(row.get("id"))
                                && 2
                                                * members.get(id).stream()
                                                        .filter(own::contains)
                                                        .count()
                                        > Math.min(own.size(), members.get(id).size()))
                        .collect(Collectors.toSet()));
    }

    private static Map<Object, Set<Object>> stored(Database db, String pattern) {
        return db
                .run("MATCH " + pattern
                        + "->(n) WHERE link.weight IS NOT NULL RETURN s.id AS id, collect(n.id) AS nodes")
                .stream()
                .collect(Collectors.toMap(row -> row.get("id"), row -> set(row, "nodes")));
    }

    /** A write that breaks off uses up ids, so they differ from those of one that does not. */
    private static List<List<Set<Object>>> withoutIds(List<Map<String, Object>> rows) {
        return rows.stream()
                .map(row -> Stream.of("changes", "joined", "left", "nodes")
                        .map(column -> set(row, column))
                        .toList())
                .toList();
    }

    private static Set<Object> set(Map<String, Object> row, String column) {
        List<?> values = (List<?>) row.get(column);
        assertThat(values).doesNotHaveDuplicates();
        return new HashSet<>(values);
    }
}
