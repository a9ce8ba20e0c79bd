package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static spantruss.store.HistoryTest.KEEP;
import static spantruss.store.HistoryTest.changes;
import static spantruss.support.Kind.PAIRS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Schedule;

/** What is special to stored pairs. The other tests of storing run over them as over every kind of set. */
class PairStoreTest {
    private static final String VERDICTS =
            "MATCH (s {result: 'p'})-[link WHERE link.weight IS NOT NULL]->(n) WITH s, n ORDER BY n.id"
                    + " RETURN collect(n.id) AS members, s:SpanPair AS isLive, s.verdict AS verdict, s.id ORDER BY s.id";

    private final Database db = Database.empty();

    @ParameterizedTest
    @ValueSource(strings = {"batchSize: null", "batchSize: 2"})
    void theStoredFormatIsAsDocumentedAndDropRemovesIt(String batch) {
        db.pair(0, 1, 1, 2, 3);
        db.pair(0, 2, 4, 5);
        List<String> before = db.dump();
        String write = "CALL spantruss.pairs.write('E', 'time', 1, {through: 'Item', " + batch + "})"
                + " YIELD trussCount, maxK, trussesAdded, nodesUpdated";
        assertThat(db.lines(write)).containsExactly("2 0 2 3");
        assertThat(db.lines(write)).containsExactly("2 0 0 0");

        String columns = "evidence, pValue, together, expected, network, networkSize, spanStart, spanEnd, activity";
        assertThat(db.lines("MATCH (s:SpanPair {result: 'spanPair'}) RETURN " + columns.replaceAll("\\w+", "s.$0")
                        + ", [(s)-[link:HAS_MEMBER]->() | link.weight] ORDER BY s.id"))
                .isEqualTo(db.lines(
                        PAIRS.mine(1, "") + " YIELD " + columns + " RETURN " + columns + ", [evidence, evidence]"));
        assertThat(db.lines("MATCH (s:SpanPair) RETURN s.nodeCount, s.windows, size(keys(s)) ORDER BY s.id"))
                .containsExactly("2 3 14", "2 2 14");
        assertThat(db.lines("MATCH (n:N), (best:SpanPair {id: n.spanPair[0]})"
                        + " RETURN n.spanPair, n.spanPairEvidence = best.evidence ORDER BY n.id"))
                .containsExactly("[1, 2] true", "[1] true", "[2] true");
        assertThat(db.lines("MATCH (r:SpanTrussResult) RETURN r.kind, r.formatVersion"))
                .containsExactly("pairs 5");
        assertThat(db.lines("CALL spantruss.list() YIELD name, complete, trussCount"))
                .containsExactly("spanPair true 2");
        String error = db.failure("CALL spantruss.stored('spanPair')");
        assertThat(db.run(error.substring(error.indexOf("MATCH")))).hasSize(2);

        assertThat(db.lines("CALL spantruss.drop('spanPair', {" + batch + "})"))
                .containsExactly("spanPair true 2 0 3 0 0");
        assertThat(db.dump()).isEqualTo(before);
    }

    @Test
    void onlyAResultOfPairsHasFormat5() {
        db.clique(0, 3, 1, 2);
        db.pair(0, 3, 1, 2);
        for (String history : List.of("", KEEP)) {
            db.run(PAIRS.write(1, history));
            assertThat(db.value("MATCH (r:SpanTrussResult) RETURN r.formatVersion"))
                    .isEqualTo(5L);
            db.run(Kind.TEAMS.write(1, ""));
            assertThat(db.value("MATCH (r:SpanTrussResult) RETURN r.formatVersion"))
                    .isEqualTo(history.isEmpty() ? 3L : 4L);
            assertThat(db.value("RETURN COUNT { (:SpanPair) } + COUNT { (n WHERE n.pEvidence IS NOT NULL) }"))
                    .isEqualTo(0L);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MATCH (:N {id: 1})-[r:E]->() DELETE r",
                "MATCH (n:N {id: 1}) DETACH DELETE n",
                "MATCH (:N {id: 1})-[r]-() DELETE r"
            })
    void aVerdictDoesNotPassToAnotherPartner(String parting) {
        for (String history : List.of("", KEEP)) {
            Database.empty().pair(0, 1, 1, 2);
            db.run(PAIRS.write(1, history));
            db.run("MATCH (s:SpanPair) SET s.verdict = 'cleared'");
            db.run(parting);
            db.pair(0, 2, 3, 4);
            db.run(PAIRS.write(1, ""));
            assertThat(db.lines(VERDICTS))
                    .hasSize(2)
                    .contains("[0, 2] true null 2")
                    .anyMatch(line -> line.endsWith("false cleared 1"));
        }
    }

    @Test
    void aVerdictDoesNotPassBetweenMergedPairsThatShareANode() {
        db.pair(0, 1, 1, 2);
        db.pair(0, 2, 3, 4, 5);
        db.run(PAIRS.write(1, KEEP));
        db.run(Schedule.verdict("p", 2, "cleared"));
        Merges.DISCARD.run(db, "MATCH (a:SpanPair {id: 2}), (b:SpanPair {id: 1})");
        db.run(PAIRS.write(1, ""));
        assertThat(db.lines(VERDICTS.replace("[link", "[link:HAS_MEMBER")))
                .containsExactly("[0, 1] true cleared 2", "[0, 2] true null 3");
    }

    @Test
    void aPairKeepsItsIdWhenTheOtherBecomesTheBusierAndIsQueuedOnlyIfItResumes() {
        db.pair(0, 1, 1, 2);
        db.run(PAIRS.write(1, KEEP));
        db.run(Schedule.verdict("p", 1, "consortium"));
        db.pair(1, 2, 3, 4);
        db.run(PAIRS.write(1, ""));
        assertThat(changes(db, ""))
                .as("pairs that share a node are not related")
                .containsExactly("2 [new] [] [] []");
        db.run(Schedule.verdict("p", 2, "cleared"));

        db.pair(0, 1, 6);
        db.run(PAIRS.write(1, ""));
        assertThat(changes(db, "")).containsExactly("1 [resumed] [] [] []");
        assertThat(db.lines(Schedule.from(Schedule.QUEUE, "RETURN id, lastVerdict, why, relatedVerdicts")))
                .containsExactly("1 consortium changed []");
    }

    @Test
    void thePairsOfAHubKeepTheirIdsWhileOthersComeAndGo() {
        db.run(
                "CREATE (a:N {id: 0}) WITH a UNWIND range(1, 60) AS id CREATE (b:N {id: id}) WITH * UNWIND [2 * id, 2 * id + 1, 2 * id + 2] AS time"
                        + Kind.PAIR_UP);
        db.run(PAIRS.write(1, KEEP + ", to: 100"));
        String ids = "MATCH (s:SpanPair|RetiredSpanPair)-->(n WHERE 20 <= n.id <= 40) RETURN n.id, s.id ORDER BY n.id";
        List<String> before = db.lines(ids);
        for (String read : List.of("from: 40, to: 999", "from: 999", "from: 0")) {
            db.run(PAIRS.write(1, read + ", batchSize: 20"));
            assertThat(db.lines(ids)).hasSize(21).isEqualTo(before);
        }
        assertThat(db.value("MATCH (hub:N {id: 0}) RETURN size(hub.p)")).isEqualTo(60L);
        PAIRS.assertStoredAsMined(db::lines, 1);
    }
}
