package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Seeds;

/** After any edits, a refreshed result equals one written afresh. */
class EditsTest {
    private static final String STATE = """
            CALL {
              MATCH (t:SpanTruss {result: $name})
              RETURN t {.k, .spanStart, .spanEnd, .windows, .nodeCount, .edgeCount, .memberIds, .relationshipCount} AS truss,
                COLLECT { MATCH ()-[r]->() WHERE t.id IN r[$name] RETURN id(r) ORDER BY id(r) } AS marked,
                COLLECT { MATCH (t)-[:HAS_MEMBER]->(n) RETURN n.id ORDER BY n.id } AS linked
              UNION ALL
              MATCH (s:!SpanTruss {result: $name})
              RETURN s {.*, id: null, result: null, firstSeenAt: null} AS truss,
                COLLECT { MATCH (n) WHERE s.id IN n[$name] RETURN [n.id, size(n[$name]), n[$name + $suffix]] ORDER BY n.id } AS marked,
                COLLECT { MATCH (s)-[link]->(n) RETURN [n.id, link.weight] ORDER BY n.id } AS linked
              UNION ALL
              MATCH (n) WHERE coalesce(n[$name], n[$name + $suffix]) IS NOT NULL RETURN {id: n.id} AS truss, 0 AS marked, 0 AS linked
              UNION ALL
              MATCH ()-[r]->() WHERE r[$name] IS NOT NULL OR r[$name + 'K'] IS NOT NULL
              RETURN {id: id(r), k: r[$name + 'K']} AS truss, size(r[$name]) AS marked,
                all(i IN range(1, size(r[$name]) - 1) WHERE r[$name][i - 1] < r[$name][i]) AS linked
            } RETURN truss, marked, linked""";
    private static final List<String> EDITS = List.of(
            "UNWIND $dice AS d MATCH (a:N {id: d % 6}), (b:N {id: d / 6 % 6}) CREATE (a)-[:E {time: d / 36 % 8}]->(b)",
            "UNWIND $dice AS d MATCH (a:N {id: d % 6}), (b:N {id: d / 6 % 6}) CREATE (a)-[:F {time: [d / 36 % 8, d % 7]}]->(b)",
            "MATCH (a:N {id: $dice[0] % 6})-[r:E|F]->() DELETE r",
            "MATCH (a:N {id: $dice[0] % 6})-[r:E]->() SET r.time = (r.time + $dice[1]) % 8");

    @Property(tries = 40, seed = "1")
    void aRefreshEqualsAFreshWrite(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Database db = Database.empty();
        db.clique(0, 6, 0);
        db.run("MATCH (n:N {id: 0}) CREATE (n)-[:F {time: 0}]->(n)");
        Map<String, String> known = new HashMap<>();
        Kind chosen = null;
        for (int step = 0; step < 8; step++) {
            db.run(
                    EDITS.get(random.nextInt(EDITS.size())),
                    Map.of("dice", random.longs(30, 0, 1000).toArray()));
            chosen = step == 0 || random.nextInt(4) == 0 ? Kind.any(random) : chosen;
            if (chosen == Kind.PAIRS) {
                db.pair(random.nextInt(3), 3 + random.nextInt(3), random.nextInt(8), random.nextInt(8));
            }
            String kind = chosen.procedure();
            String suffix = chosen.fill("MARK").substring(1);
            String write = "CALL spantruss." + kind
                    + ".write($types, 'time', $window, {writeProperty: $name, linkMembers: $link, batchSize: $batch, through: $items})";
            Map<String, Object> call = new HashMap<>(Map.of(
                    "types",
                    List.of("E", "F", "E|F", "E|F").get(random.nextInt(4)),
                    "window",
                    random.nextInt(4) == 0 ? 3 : 2,
                    "link",
                    random.nextBoolean(),
                    "name",
                    "kept"));
            if (chosen == Kind.PAIRS) {
                call.put("types", "E");
            }
            call.put("items", chosen == Kind.PAIRS ? "Item" : null);
            call.put("batch", random.nextBoolean() ? null : 1 + random.nextInt(20));
            db.run(write, call);
            assertThat(db.run(write, call).get(0))
                    .containsAllEntriesOf(Map.of("relationshipsUpdated", 0L, "trussesAdded", 0L, "trussesRemoved", 0L));
            checkIdentities(db, kind, known);

            call.put("name", "fresh");
            db.run(write, call);
            assertThat(db.lines(STATE, Map.of("name", "kept", "suffix", suffix)))
                    .containsExactlyInAnyOrderElementsOf(db.lines(STATE, Map.of("name", "fresh", "suffix", suffix)));
            db.run("CALL spantruss.drop('fresh')");
        }
    }

    // A maximal truss keeps its id and firstSeenAt exactly while its k and start stay.
    private static void checkIdentities(Database db, String kind, Map<String, String> known) {
        Map<String, String> now = new HashMap<>();
        db.run(
                        "MATCH (t:SpanTruss {result: 'kept'}) RETURN t.k + ' ' + t.spanStart AS key, t.id + ' ' + toString(t.firstSeenAt) AS identity")
                .forEach(row -> now.put(kind + row.get("key"), (String) row.get("identity")));
        if (kind.equals("maximal")) {
            now.forEach((key, identity) -> {
                if (known.containsKey(key)) {
                    assertThat(identity).isEqualTo(known.get(key));
                } else {
                    assertThat(known).doesNotContainValue(identity);
                }
            });
        }
        known.clear();
        known.putAll(now);
    }
}
