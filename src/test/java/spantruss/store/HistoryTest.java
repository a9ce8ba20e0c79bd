package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.support.Database;
import spantruss.support.Kind;

/** What keepHistory stores, and what spantruss.changes makes of it. */
class HistoryTest {
    static final String KEEP = "keepHistory: 'P90D'";
    private static final String SETS = "spantruss.support.Kind#markingNodes";
    private static final String NOTHING = "from: 999";

    private final Database db = Database.empty();

    /** Each row as its id, its changes, who joined, who left, and the ids of the related sets. */
    static List<String> changes(Database db, String config) {
        return db.lines("CALL spantruss.changes('p', {" + config + "}) YIELD id, set, changes, joined, left, related"
                + " RETURN set.id, changes, COLLECT { UNWIND joined AS n RETURN n.id ORDER BY n.id } AS joiners,"
                + " COLLECT { UNWIND left AS n RETURN n.id ORDER BY n.id } AS leavers, [other IN related | other.id]");
    }

    private List<String> write(Kind kind, String config) {
        db.run(kind.write(1, config));
        return changes(db, "");
    }

    private void replaceTies(int first, int size, long... times) {
        db.run("MATCH ()-[r:E]->() DELETE r");
        db.clique(first, size, times);
    }

    /** The names of the times on what the pattern calls x that the last write has set. */
    private List<String> justSet(String pattern) {
        return db.lines("MATCH (r:SpanTrussResult), " + pattern
                + " UNWIND keys(x) AS key WITH key WHERE x[key] = r.updatedAt RETURN DISTINCT key ORDER BY key");
    }

    private void letPass(String duration) {
        for (String key : List.of("firstSeenAt", "retiredAt", "leftAt", "joinedAt", "updatedAt")) {
            for (String holder : List.of("(x)", "()-[x]->()")) {
                db.run("MATCH " + holder
                        + " SET x.KEY = x.KEY - duration('%s')"
                                .formatted(duration)
                                .replace("KEY", key));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void onlyAStrangerOrAResumptionPutsASetBackInTheQueue(Kind kind) {
        db.clique(0, 4, 1, 2);
        assertThat(write(kind, KEEP)).containsExactly("1 [new] [] [] []");
        assertThat(justSet("(x {id: 1, result: 'p'})")).containsExactly("changedAt", "firstSeenAt");
        assertThat(write(kind, "")).isEmpty();

        replaceTies(1, 4, 1, 2);
        assertThat(write(kind, "")).containsExactly("1 [grew, shrank] [4] [0] []");
        assertThat(justSet("(x {result: 'p'})")).containsExactly("changedAt");
        assertThat(justSet("()-[x:HAD_MEMBER]->()")).containsExactly("leftAt");

        replaceTies(0, 5, 1, 2, 5, 6);
        assertThat(write(kind, "")).containsExactly("1 [grew] [0] [] []");
        assertThat(justSet("(x {result: 'p'})"))
                .as("a pause of two windows, and no stranger")
                .isEmpty();
        assertThat(justSet("()-[x]->()")).containsExactly("rejoinedAt");
        assertThat(db.lines("MATCH (s)-[link]->({id: 0}) RETURN type(link), link.joinedAt = s.firstSeenAt"))
                .containsExactly("HAS_MEMBER true");

        db.clique(0, 5, 10, 11);
        assertThat(write(kind, "")).containsExactly("1 [resumed] [] [] []");
        assertThat(justSet("(x {result: 'p'})")).containsExactly("changedAt", "resumedAt");
        assertThat(write(kind, "to: 4")).isEmpty();
        assertThat(write(kind, ""))
                .as("the same windows do not resume it twice")
                .isEmpty();
        assertThat(changes(db, "since: date('2001-02-03')")).containsExactly("1 [new, resumed] [] [] []");
        kind.assertStoredAsMined(db::lines, 1);
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void aSetReturnsWithItsIdAndAllNotes(Kind kind) {
        kind.meet(db, 0, 4, 1, 2);
        write(kind, KEEP);
        db.run(
                "MATCH (s {result: 'p'})-[link]->({id: 1}) SET s:Fraud, s.verdict = 'yes', link.role = 'leader' CREATE (:Case)-[:ABOUT]->(s)");
        String set = "MATCH (:Case)-->(s:Fraud) RETURN elementId(s), s.id, s.firstSeenAt, s.changedAt, s.verdict";
        List<String> before = db.lines(set);

        assertThat(write(kind, NOTHING)).containsExactly("1 [gone] [] [] []");
        assertThat(justSet(kind.fill("(x:RetiredLABEL)"))).containsExactly("retiredAt");
        assertThat(db.lines("CALL spantruss.changes('p') YIELD nodes RETURN size(nodes)"))
                .containsExactly(String.valueOf(kind.size(4)));
        assertThat(db.row(kind.write(1, "batchSize: 1"))).containsEntry("trussesAdded", 0L);
        assertThat(changes(db, "")).containsExactly("1 [returned] [] [] []");
        assertThat(db.lines(set)).isEqualTo(before);
        assertThat(db.lines("MATCH (s:Fraud)-[link]->() RETURN s.retiredAt, type(link), count(*), collect(link.role)"))
                .containsExactly("null HAS_MEMBER " + kind.size(4) + " [leader]");
        kind.assertStoredAsMined(db::lines, 1);
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void aSetMayReturnWithOtherMembers(Kind kind) {
        db.clique(0, 4, 1, 2);
        write(kind, KEEP);
        write(kind, NOTHING);
        replaceTies(1, 4, 1, 2);
        assertThat(write(kind, "")).containsExactly("1 [grew, shrank, returned] [4] [0] []");
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void aWriteThatReadsNoTieSaysSo(Kind kind) {
        kind.meet(db, 0, 4, 1, 2);

        assertThat(db.row(kind.write(1, KEEP)).get("warnings")).asString().doesNotContain("No tie was read");
        assertThat(db.row(kind.write(1, NOTHING)).get("warnings")).asString().contains("No tie was read");
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void annotatedLinksAreUsedAgainAsTheirMemberComesAndGoes(Kind kind) {
        db.clique(0, 4, 1, 2);
        write(kind, KEEP);
        String links = "MATCH ({result: 'p'})-[link]->({id: 0}) SET link.seen = true"
                + " RETURN type(link), link.weight IS NOT NULL, link.leftAt IS NOT NULL ORDER BY type(link)";
        db.run(links);

        for (int round = 0; round < 2; round++) {
            replaceTies(1, 3, 1, 2);
            assertThat(write(kind, "")).containsExactly("1 [shrank] [] [0] []");
            assertThat(db.lines(links)).containsExactly("HAD_MEMBER true true", "HAS_MEMBER false false");
            replaceTies(0, 4, 1, 2);
            assertThat(write(kind, "")).containsExactly("1 [grew] [0] [] []");
            assertThat(db.lines(links)).containsExactly("HAD_MEMBER false false", "HAS_MEMBER true false");
        }
    }

    @Test
    void whatIsUnlikeAllBeforeComesFirstThenWhatNeedsReview() {
        db.clique(0, 8, 1, 2);
        db.clique(10, 3, 1, 2);
        write(Kind.GROUPS, KEEP);
        replaceTies(0, 4, 1, 2);
        db.clique(10, 4, 1, 2);
        db.clique(20, 3, 1, 2);

        assertThat(write(Kind.GROUPS, ""))
                .containsExactlyInAnyOrder(
                        "4 [new] [] [] []", "2 [grew] [13] [] []", "3 [new] [] [] [1]", "1 [gone] [] [] [3]");
        db.run("MATCH (g {result: 'p'}) SET g.pValue = [0.01, 0.5, 0.2, 0.9][g.id - 1]");
        assertThat(db.lines("CALL spantruss.changes('p') YIELD id")).containsExactly("4", "3", "2", "1");
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void whatIsOlderThanTheHistoryIsRemovedUnlessItHoldsNotes(Kind kind) {
        db.clique(0, 5, 1, 2);
        db.clique(10, 5, 1, 2);
        db.clique(20, 5, 1, 2);
        write(kind, KEEP);
        db.run("MATCH (n:N WHERE n.id % 10 = 0)-[r:E]-() DELETE r");
        db.run("MATCH (s {result: 'p'})-->({id: 11}) SET s.verdict = 'fraud'");
        write(kind, "");
        letPass("P50D");
        db.run("MATCH (n:N WHERE n.id > 9)-[r:E]->() DELETE r");
        write(kind, "");
        String former = "MATCH ()-[:HAD_MEMBER]->(n) RETURN n.id ORDER BY n.id";
        assertThat(db.lines(former)).hasSize(11);

        letPass("P50D");
        write(kind, "");
        assertThat(db.lines(former)).containsExactly("11", "12", "13", "14", "21", "22", "23", "24");

        letPass("P50D");
        db.clique(21, 4, 1, 2);
        assertThat(write(kind, "batchSize: 2")).containsExactly("4 [new] [] [] []");
        assertThat(db.lines(former)).containsExactly("11", "12", "13", "14");
        db.clique(11, 4, 1, 2);
        assertThat(write(kind, "")).singleElement().asString().contains("[returned]");
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void endingTheHistoryLeavesWhatWritesWithoutItWouldHave(Kind kind) {
        String state = "MATCH (s WHERE s.result IS NOT NULL OR s:SpanTrussResult) OPTIONAL MATCH (s)-[link]->(n)"
                + " RETURN labels(s), s.id, s.formatVersion, type(link), n.id,"
                + " COLLECT { UNWIND keys(s) + coalesce(keys(link), []) AS key RETURN key ORDER BY key } AS names";
        List<List<String>> outcomes = new ArrayList<>();
        for (String config : List.of("", KEEP)) {
            kind.meet(Database.empty(), 0, 5, 1, 2);
            kind.meet(db, 10, 4, 1, 2);
            kind.meet(db, 20, 3, 1, 2);
            db.run(kind.write(1, config));
            db.run("MATCH (s {result: 'p'})-->({id: 10}) SET s.verdict = 'fraud'");
            db.run("MATCH ()-[r:E]->() DELETE r");
            kind.meet(db, 1, 4, 1, 2);
            db.run(kind.write(1, ""));
            db.run(kind.write(1, "keepHistory: 'P0D'"));
            db.run(kind.write(1, ""));
            outcomes.add(db.lines(state));
        }

        assertThat(outcomes.get(1)).hasSize(1 + 2 * kind.size(4)).containsExactlyInAnyOrderElementsOf(outcomes.get(0));
        assertThat(db.failure("CALL spantruss.changes('p')")).contains("has no history", "keepHistory");
        kind.meet(db, 10, 4, 1, 2);
        assertThat(write(kind, KEEP)).singleElement().asString().contains("[returned]");
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void whatADropLeavesNeverReturns(Kind kind) {
        kind.meet(db, 0, 4, 1, 2);
        kind.meet(db, 10, 3, 1, 2);
        write(kind, KEEP);
        db.run("MATCH (s {result: 'p'})-->({id: 0}) SET s.verdict = 'fraud'");
        write(kind, NOTHING);
        db.run("MATCH ({verdict: 'fraud'})-[link]->(n WHERE n.id > 0) SET link.checked = true");

        assertThat(db.lines("CALL spantruss.drop('p') YIELD nodesKept, linksKept"))
                .containsExactly("1 " + (kind.size(4) - 1));
        String left = "MATCH (s {verdict: 'fraud'})-[link]->() RETURN labels(s), properties(s), properties(link)";
        List<String> before = db.lines(left);
        assertThat(db.value("RETURN COUNT { (:!(N|Item|Passerby)) }")).isEqualTo(1L);
        assertThat(write(kind, KEEP)).containsExactlyInAnyOrder("1 [new] [] [] []", "2 [new] [] [] []");
        db.run("CALL spantruss.drop('p')");
        assertThat(db.lines(left)).hasSize(kind.size(4) - 1).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void aUsersPropertyUnderANewNameIsRefusedAndStaysTheUsers(Kind kind) {
        kind.meet(db, 0, 3, 1, 2);
        // A pair always has a pValue.
        String onSet = kind == Kind.PAIRS ? "s.resumedAt" : "s.pValue";
        for (String own : List.of(onSet, "s.changedAt", "s.retiredAt", "link.joinedAt", "r.previousUpdatedAt")) {
            db.run(kind.write(1, ""));
            String match = "MATCH (r:SpanTrussResult), (s {result: 'p'})-[link]->({id: 0}) ";
            db.run(match + "SET " + own + " = 'mine'");
            db.run(kind.write(1, ""));
            List<String> before = db.dump();

            assertThat(db.failure(kind.write(1, KEEP + ", batchSize: 2")))
                    .contains("'" + own.split("\\.")[1] + "'", "Rename");
            assertThat(db.dump()).isEqualTo(before);
            assertThat(db.lines(match + "WITH *, " + own + " AS value REMOVE " + own + " RETURN value"))
                    .containsExactly("mine");
        }
    }

    @Test
    void setsOfAnotherKindAreGoneAndMayReturn() {
        db.clique(0, 3, 1, 2);
        write(Kind.TEAMS, KEEP);

        assertThat(write(Kind.GROUPS, "")).containsExactly("2 [new] [] [] [1]", "1 [gone] [] [] [2]");
        assertThat(write(Kind.TEAMS, "")).containsExactlyInAnyOrder("1 [returned] [] [] [2]", "2 [gone] [] [] [1]");
        db.run(Kind.MAXIMAL.write(1, ""));
        assertThat(db.lines("MATCH (n:!N) RETURN labels(n)"))
                .containsExactlyInAnyOrder("[SpanTruss]", "[SpanTrussResult]");
        assertThat(db.failure("CALL spantruss.changes('p')")).contains("Only teams, pairs and groups");
    }

    @Test
    void aPauseIsCountedInTheWindowsOfTheWriteThatSeesItsEnd() {
        db.clique(0, 3, 0, 1);
        db.run("MATCH ()-[r:E]->() SET r.time = date('2024-01-01') + duration({weeks: r.time})");
        String write = "CALL spantruss.groups.write('E', 'time', '%s', {writeProperty: 'p', " + KEEP + "})";
        db.run(write.formatted("P1W"));
        db.run("MATCH (a)-[:E {time: date('2024-01-01')}]->(b) CREATE (a)-[:E {time: date('2024-01-18')}]->(b)");

        db.run(write.formatted("P1D"));

        assertThat(changes(db, "")).containsExactly("1 [resumed] [] [] []");
    }

    @Test
    void badValuesAreRefused() {
        db.clique(0, 3, 1, 2);
        for (String value : List.of("90", "'90 days'", "'P-1D'", "true", "'P99999999Y'")) {
            assertThat(db.failure(Kind.TEAMS.write(1, "keepHistory: " + value))).contains("keepHistory", "'P90D'");
        }
        assertThat(db.failure(Kind.MAXIMAL.write(1, KEEP))).contains("has no effect");
        assertThat(db.failure("CALL spantruss.changes('p')")).contains("no result is stored", "keepHistory");
        db.run(Kind.TEAMS.write(1, "keepHistory: duration({days: 3})"));
        assertThat(db.value(Kind.TEAMS.write(1, "") + " YIELD configuration RETURN configuration.keepHistory"))
                .isEqualTo("P3D");
        for (String value : List.of("1700000000", "'yesterday'", "duration('P1D')")) {
            assertThat(db.failure("CALL spantruss.changes('p', {since: " + value + "})"))
                    .contains("since", "datetime()");
        }
    }
}
