package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static spantruss.store.HistoryTest.KEEP;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.support.Database;
import spantruss.support.Kind;

/** The keys with which a write stores a pValue, and what becomes of it. */
class StoredPValueTest {
    private static final String SETS = "spantruss.support.Kind#markingNodes";
    private static final String NOTHING = "from: 999";

    private final Database db = Database.empty();

    private List<String> write(Kind kind, String config) {
        db.run(kind.write(1, config));
        return HistoryTest.changes(db, "");
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void eachOfTheNewKeysStoresThePValueOfTheRows(Kind kind) {
        for (int crew = 0; crew < 8; crew++) {
            db.clique(10 * crew, 3, LongStream.rangeClosed(1, 4 + crew).toArray());
        }
        db.run("MATCH (n:N) SET n.region = n.id / 40");
        String stored = "MATCH (s {result: 'p'}) RETURN s.windows, s.pValue";
        String format = "MATCH (r:SpanTrussResult) RETURN r.formatVersion";

        for (String key : List.of("maxPValue: 1", "controlFor: 'region'", KEEP)) {
            List<String> mined = db.lines(kind.fill(
                    "CALL spantruss.KIND('E', 'time', 1, {" + key.replace(KEEP, "") + "}) YIELD windows, pValue"));
            db.run(kind.write(1, key));
            assertThat(db.lines(stored)).containsExactlyInAnyOrderElementsOf(mined);
            assertThat(db.value("MATCH (s {result: 'p'}) RETURN min(s.pValue) < 0.05"))
                    .isEqualTo(true);
            assertThat(db.value(format)).isEqualTo(4L);

            db.run(kind.write(1, "keepHistory: 'P0D'"));
            assertThat(db.lines(stored)).hasSize(8).allMatch(line -> line.endsWith("null"));
            assertThat(db.value(format)).isEqualTo(kind == Kind.TEAMS ? 3L : 2L);
        }

        db.run(kind.write(1, "controlFor: 'region'"));
        assertThat(
                        db.lines(
                                "CALL spantruss.list() YIELD configuration AS c MATCH (s {result: 'p'})-->(n) WITH c, s, collect(n) AS members"
                                        + " CALL spantruss.explain(c.relType, c.timeProp, c.window, members, c {.controlFor}) YIELD setPValue RETURN DISTINCT setPValue = s.pValue"))
                .containsExactly("true");
        assertThat(db.failure("CALL spantruss.maximal.write('E', 'time', 1, {writeProperty: 'region'})"))
                .contains("the stored result 'p' reads");
        assertThat(db.lines("CALL spantruss.drop('p') YIELD nodesKept")).containsExactly("0");
    }

    @Test
    void thePValueOnARetiredSetIsTheWritesOnlyIfAWriteSetIt() {
        db.clique(0, 3, 1, 2);
        db.run(Kind.GROUPS.write(1, "maxPValue: 1"));
        db.run("MATCH (s:SpanGroup) SET s.verdict = 'fraud'");
        db.run(Kind.GROUPS.write(1, "maxPValue: 1, " + NOTHING));
        db.run(Kind.GROUPS.write(1, NOTHING));

        assertThat(db.lines("MATCH (s:RetiredSpanGroup) WITH s, s.pValue AS old SET s.pValue = 'mine' RETURN old"))
                .containsExactly("null");
        assertThat(db.failure(Kind.GROUPS.write(1, "maxPValue: 1"))).contains("'pValue'", "Rename");
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void aChangedPValueIsStoredAndIsNoNews(Kind kind) {
        for (int crew = 0; crew < 8; crew++) {
            kind.meet(db, 10 * crew, 3, 1, 2, 3, 4, 5, 6, 7, 8);
        }
        write(kind, KEEP);
        String first = "MATCH (s {result: 'p'})-->({id: 0}) RETURN s.pValue AS pValue, s.changedAt AS changedAt";
        Map<String, Object> before = db.row(first);

        kind.meet(db, 80, 3, 1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(write(kind, "")).containsExactly("9 [new] [] [] []");
        assertThat(db.row(first))
                .containsEntry("changedAt", before.get("changedAt"))
                .doesNotContainEntry("pValue", before.get("pValue"));
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void confirmedIsStoredWithTheSettingsAndWorksWithHistory(Kind kind) {
        // Eight crews share an item in each of twelve windows. The last shares only two, which confirms nothing.
        db.run("""
                UNWIND range(0, 35) AS id CREATE (n:N {id: id}) WITH id / 4 AS crew, collect(n) AS members
                UNWIND range(1, CASE crew WHEN 8 THEN 2 ELSE 12 END) AS time CREATE (item:Item)
                FOREACH (n IN members | CREATE (n)-[:E {time: time}]->(item))""");
        String keys = "through: 'Item', confirmed: true" + (kind == Kind.TEAMS ? ", crowdSize: 50" : "");
        db.run(kind.write(1, keys));
        assertThat(db.lines("MATCH (s {result: 'p'}) RETURN s.nodeCount, s.pValue"))
                .hasSize(8)
                .containsExactlyInAnyOrderElementsOf(db.lines(kind.mine(1, keys) + " YIELD nodeCount, pValue"));
        assertThat(
                        db.lines(
                                "MATCH (r:SpanTrussResult) CALL spantruss.list() YIELD configuration AS c RETURN r.formatVersion, c.confirmed, c.crowdSize"))
                .containsExactly("4 true " + (kind == Kind.TEAMS ? "50" : "null"));

        assertThat(write(kind, keys + ", " + KEEP)).isEmpty();
        assertThat(write(kind, "through: 'Item'")).containsExactly("9 [new] [] [] []");
        assertThat(db.value("CALL spantruss.list() YIELD configuration RETURN configuration.confirmed"))
                .isNull();
        assertThat(write(kind, keys)).containsExactly("9 [gone] [] [] []");
    }
}
