package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static spantruss.store.HistoryTest.KEEP;
import static spantruss.store.HistoryTest.changes;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Schedule;

/** A verdict stays with the set on which it was given, whatever others do to the database. */
class VerdictsTest {
    private static final String SETS = "spantruss.support.Kind#markingNodes";
    private static final String WITH_AND_WITHOUT_HISTORY = "spantruss.store.LinksTest#withAndWithoutHistory";
    private static final String LISTS =
            "MATCH ({result: 'p'})-[link]->() UNWIND keys(link) AS key WITH * WHERE link[key] IS :: LIST<ANY> RETURN key";

    private final Database db = Database.empty();

    private void isolate(String condition) {
        db.run("MATCH (n:N WHERE " + condition + ")-[r:E]-() DELETE r");
    }

    private List<String> queued() {
        return db.lines(Schedule.from(Schedule.QUEUE, "RETURN id, lastVerdict"));
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void earlierLeaversDoNotStandInForErasedLastMembers(Kind kind) {
        db.clique(0, 7, 1, 2);
        db.run(kind.write(1, KEEP));
        db.run(Schedule.verdict("p", 1, "cleared"));
        isolate("n.id > 3");
        db.run(kind.write(1, ""));
        db.run(kind.write(1, "from: 9"));
        db.run("MATCH (n:N WHERE n.id < 4) DETACH DELETE n");
        db.clique(4, 3, 1, 2);
        db.run(kind.write(1, ""));

        assertThat(changes(db, "")).containsExactly("2 [new] [] [] []");
        assertThat(queued()).containsExactly("2 null");
    }

    @ParameterizedTest
    @CsvSource({"GROUPS, keepHistory: null", "GROUPS, " + KEEP, "TEAMS, keepHistory: null", "TEAMS, " + KEEP})
    void erasedMembersCountLikeThoseThatLeft(Kind kind, String history) {
        db.clique(0, 8, 1, 2);
        db.clique(10, 7, 1, 2);
        db.run(kind.write(1, history));
        db.run("MATCH (s {result: 'p'}) SET s.verdict = 'cleared'");
        db.run("MATCH (n:N WHERE n.id < 3 OR 10 <= n.id < 14) DETACH DELETE n");
        db.run(kind.write(1, ""));

        assertThat(db.lines(kind.fill("MATCH (s:LABEL) RETURN s.nodeCount, s.verdict")))
                .containsExactlyInAnyOrder("5 cleared", "3 null");
    }

    @ParameterizedTest
    @MethodSource(WITH_AND_WITHOUT_HISTORY)
    void aMemberWhoseLinkWasDeletedIsNotTakenForErased(Kind kind, String history) {
        kind.meet(db, 0, 4, 1, 2);
        db.run(kind.write(1, history));
        db.run("MATCH ()-[link:HAS_MEMBER]->(n WHERE n.id > 0) DELETE link");

        assertThat(db.row(kind.write(1, ""))).containsEntry("trussesAdded", 0L);
        kind.assertStoredAsMined(db::lines, 1);
    }

    @ParameterizedTest
    @MethodSource(WITH_AND_WITHOUT_HISTORY)
    void twoLiveSetsThatWereMergedGoOnAsTheOneWhoseIdWasKept(Kind kind, String history) {
        for (int first : List.of(0, 10)) {
            kind.meet(Database.empty(), 0, 3, 1, 2);
            kind.meet(db, 10, 5, 1, 2, 3);
            db.run(kind.write(1, history));
            db.run("MATCH (s {result: 'p'})-->({id: $first}) SET s.verdict = 'cleared'", Map.of("first", first));
            Merges.DISCARD.run(db, "MATCH (a {verdict: 'cleared'}), (b {result: 'p'}) WHERE a <> b");

            db.run(kind.write(1, ""));
            kind.assertStoredAsMined(db::lines, 1);
            assertThat(db.lines("MATCH ({verdict: 'cleared'})-[:HAS_MEMBER]->(n) RETURN min(n.id), count(n)"))
                    .containsExactly(first + " " + kind.size(first == 0 ? 3 : 5));
        }
    }

    static Stream<Arguments> merges() {
        return Kind.markingNodes().flatMap(kind -> Stream.of(Merges.values()).map(merge -> Arguments.of(kind, merge)));
    }

    @ParameterizedTest
    @MethodSource("merges")
    void aRetiredSetMergedIntoALiveOneIsSortedOutAndQueued(Kind kind, Merges merge) {
        kind.meet(db, 0, 4, 1, 2);
        kind.meet(db, 10, 4, 5, 6);
        db.run(kind.write(1, KEEP));
        db.run(kind.write(1, "to: 4"));
        db.run(kind.fill("MATCH (s {result: 'p'})"
                + " SET s.reviewedAt = s.changedAt, s.verdict = CASE WHEN s:LABEL THEN 'on 0' ELSE 'on 10' END"));
        merge.run(db, kind.fill("MATCH (a:LABEL), (b:RetiredLABEL)"));
        db.run(kind.write(1, ""));

        kind.assertStoredAsMined(db::lines, 1);
        assertThat(db.lines("MATCH (s {result: 'p'})-[:HAS_MEMBER]->(n) WITH s, min(n.id) AS first"
                        + " RETURN first, s.verdict, size(labels(s)), s.retiredAt ORDER BY first"))
                .isEqualTo(
                        switch (merge) {
                            case DISCARD -> List.of("0 on 0 1 null", "10 null 1 null");
                            case OVERWRITE -> List.of("0 null 1 null", "10 on 10 1 null");
                            case COMBINE -> List.of("0 [on 0, on 10] 1 null", "10 null 1 null");
                        });
        assertThat(queued()).hasSize(2);
        db.run(kind.write(1, ""));
        assertThat(changes(db, "")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void theNextWriteMendsTheLinksOfMergedMembers(Kind kind) {
        // The pairs to merge: members that came at different times, two leavers, and a member with a leaver.
        for (String pair : List.of("0, 8", "6, 7", "1, 6")) {
            for (String meanwhile : List.of("from: 0", "from: 9")) {
                Database.empty().clique(0, 8, 1, 2);
                db.run(kind.write(1, KEEP));
                isolate("n.id = 6");
                db.run(kind.write(1, ""));
                isolate("n.id = 7");
                db.run("CREATE (late:N {id: 8}) WITH late MATCH (n:N WHERE n.id < 6) UNWIND [1, 2] AS time"
                        + " CREATE (late)-[:E {time: time}]->(n)");
                db.run(kind.write(1, ""));
                db.run("MATCH ()-[link:HAS_MEMBER]->({id: 0}) SET link.role = 'leader'");
                db.run(Schedule.verdict("p", 1, "fraud"));
                db.run(kind.write(1, meanwhile));
                Merges.COMBINE.run(db, "MATCH (a:N), (b:N) WHERE [a.id, b.id] = [" + pair + "]");

                db.run(kind.write(1, meanwhile));
                assertThat(db.lines(LISTS)).as(pair).isEmpty();
                db.run(kind.write(1, ""));
                assertThat(changes(db, "")).as(pair).isSubsetOf("1 [returned] [] [] []");
                assertThat(queued()).as(pair).isEmpty();
                assertThat(db.lines("MATCH ({result: 'p'})-[link]->(n WHERE n.id < 2) RETURN link.role ORDER BY n.id"))
                        .as(pair)
                        .containsExactly("leader", "null");
                kind.assertStoredAsMined(db::lines, 1);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void changesAreRightThoughSomethingOverwritesUpdatedAt(Kind kind) {
        String stamp = "MATCH (r:SpanTrussResult) SET r.updatedAt = timestamp()";
        db.clique(0, 4, 1, 2);
        db.run(kind.write(1, KEEP));
        for (String batch : List.of("batchSize: null", "batchSize: 1")) {
            db.run(stamp);
            db.run(kind.write(1, batch));
            assertThat(changes(db, "")).isEmpty();
        }
        db.clique(0, 5, 1, 2);
        db.run(stamp);
        assertThat(BreakOff.run(db, kind.write(1, "batchSize: 1"), 2)).isTrue();
        db.run(stamp);
        db.run(kind.write(1, "batchSize: 1"));
        db.run(stamp);
        assertThat(changes(db, "")).containsExactly("1 [grew] [4] [] []");
    }

    @ParameterizedTest
    @MethodSource(WITH_AND_WITHOUT_HISTORY)
    void aWriteWarnsOnceOfSetsThatLostAllTheirMembers(Kind kind, String history) {
        String write = kind.write(1, history + ", batchSize: 2")
                + " YIELD warnings UNWIND warnings AS warning WITH * WHERE warning CONTAINS 'lost all' RETURN warning";
        kind.meet(db, 0, 3, 1, 2);
        kind.meet(db, 10, 3, 1, 2);
        assertThat(db.lines(write)).isEmpty();
        db.run("MATCH (n:N WHERE n.id < 11) DETACH DELETE n");
        kind.meet(db, 0, 3, 1, 2);

        assertThat(db.lines(write))
                .singleElement()
                .asString()
                .startsWith("1 of the stored sets")
                .contains("MERGE");
        assertThat(db.lines(write)).isEmpty();
    }
}
