package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import spantruss.support.Database;
import spantruss.support.Kind;

/** What users do around a stored result. No write or drop may undo any of it. */
class UsersDataTest {
    private static final String ALL = "spantruss.support.Kind#withAndWithoutBatches";
    private static final String MARKING_NODES = "spantruss.support.Kind#markingNodes";
    private static final String DROP = "CALL spantruss.drop('p')";

    private final Database db = Database.empty();

    @BeforeEach
    void create() {
        db.clique(0, 4, 3, 4, 5);
        db.run("CREATE (:N {id: 9})");
    }

    /** The clique is one row of every other kind, and this makes it one of pairs too. */
    private void ensureOneRow(Kind kind) {
        if (kind == Kind.PAIRS) {
            db.pair(0, 1, 3, 4, 5);
        }
    }

    @ParameterizedTest
    @MethodSource(MARKING_NODES)
    void nodesOfOtherLabelsKeepTheirPropertiesOfTheSameNames(Kind kind) {
        ensureOneRow(kind);
        db.run("CREATE (:Own {p: 'before the first write'})");
        db.run(kind.write(1, ""));
        db.run(kind.fill(
                "MATCH (s:LABEL) CREATE (:Own {p: s.id, MARK: s.SCORE}), (:Own {p: 1}), ({p: [s.id], MARK: s.SCORE})"));
        db.run("MATCH (n:N {id: 0}) CREATE (copy:Own) SET copy = properties(n)");
        String own = "MATCH (n:Own|!%) RETURN properties(n)";
        List<String> before = db.lines(own);

        for (String call : List.of(kind.write(1, ""), kind.write(1, "from: 9"), kind.write(1, "batchSize: 2"), DROP)) {
            db.run(call);
            assertThat(db.lines(own)).as(call).hasSize(5).isEqualTo(before);
        }
        assertThat(db.run("MATCH (n:N) WHERE n.p IS NOT NULL RETURN n.id")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"REMOVE n:N", "REMOVE n:N SET n:`a:b, \"c\" 100%]`", "SET n:Customer"})
    void aNodeNeedsAllTheLabelsOfAMemberToBeLookedAt(String relabel) {
        db.run("MATCH (n:N) " + relabel);
        db.run(Kind.GROUPS.write(1, ""));
        db.run(
                "MATCH (n WHERE n.p IS NOT NULL) WITH n LIMIT 1 CREATE (:Customer {own: true, p: n.p, pSurprise: n.pSurprise})");
        db.run("MATCH (:SpanGroup)-[link]->() DELETE link");

        assertThat(db.row(DROP)).containsEntry("nodesUpdated", 4L);
        assertThat(db.lines("MATCH (n WHERE n.p IS NOT NULL) RETURN n.own")).containsExactly("true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MATCH (n:N) REMOVE n:N SET n:Renamed",
                "MATCH (r:SpanTrussResult) REMOVE r.memberLabels WITH r MATCH ()-[link:HAS_MEMBER]->({id: 0}) DELETE link",
                "MATCH (r:SpanTrussResult) REMOVE r.memberLabels WITH r MATCH (g:SpanGroup) DETACH DELETE g"
            })
    void marksAreFoundWhereTheRecordedLabelsDoNotLeadToThem(String change) {
        db.run(Kind.GROUPS.write(1, ""));
        db.run(change);

        assertThat(db.row(DROP)).containsEntry("nodesUpdated", 4L);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aDefaultUnderTheResultsNameIsRefusedWithAWayToReadOne(Kind kind) {
        ensureOneRow(kind);
        db.clique(20, 2, 4);
        String write = kind.write(1, kind == Kind.PAIRS ? "" : "minWindows: 2");
        String holders = kind.members() + " ";
        db.run(write);
        db.run(kind.fill(holders + "SET x.MARK = coalesce(x.MARK, 0.0)"));

        assertThat(db.failure(write))
                .contains(kind.fill("The stored result 'p' owns the name 'MARK'"), kind.fill("coalesce(x.`MARK`, 0)"))
                .doesNotContain("no stored result owns");

        db.run(kind.fill(holders + "WHERE x.p IS NULL REMOVE x.MARK"));
        assertThat(db.row(write)).containsEntry("trussesAdded", 0L);
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void aLinkOfTheUsersKeepsItsWeightWhileItsNodeJoinsAndLeaves(Kind kind) {
        db.run(kind.write(1, ""));
        db.run(kind.fill("MATCH (s:LABEL), (n:N {id: 9}) CREATE (s)-[:HAS_MEMBER {weight: 0.9, by: 'review'}]->(n)"));
        String links = "MATCH ()-[link:HAS_MEMBER]->({id: 9}) RETURN link.by, link.weight = 0.9 ORDER BY link.by";

        db.run(kind.write(1, ""));
        assertThat(db.lines(links)).containsExactly("review true");

        db.run("MATCH (a:N {id: 9}), (b:N WHERE b.id < 4) UNWIND [3, 4, 5] AS time CREATE (a)-[:E {time: time}]->(b)");
        for (int pass = 0; pass < 2; pass++) {
            db.run(kind.write(1, ""));
            assertThat(db.lines(links)).containsExactly("review true", "null false");
        }

        db.run("MATCH (:N {id: 9})-[r:E]->() DELETE r");
        db.run(kind.write(1, "batchSize: 1"));
        assertThat(db.lines(links)).containsExactly("review true");
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void linksOfTheUsersPlayNoPartInMatchingButAnnotatedOnesOfTheWriteDo(Kind kind) {
        db.run(kind.write(1, ""));
        db.run("MATCH ()-[link:HAS_MEMBER]->() SET link.checked = true");
        db.run(kind.fill(
                "MATCH (s:LABEL) UNWIND range(1, 9) AS i CREATE (s)-[:HAS_MEMBER {weight: 1, by: 'review'}]->(:N)"));
        db.run("MATCH (:N {id: 0})-[r:E]-() DELETE r");

        assertThat(db.row(kind.write(1, ""))).containsEntry("trussesAdded", 0L);
        assertThat(db.lines("MATCH ()-[link:HAS_MEMBER]->() RETURN count(link), count(link.weight)"))
                .containsExactly("13 12");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aWriteWhoseWholeInputIsSkippedIsRefused(Kind kind, String batch) {
        ensureOneRow(kind);
        db.run(kind.write(1, ""));
        db.run("CREATE (:Unrelated)");
        List<String> before = db.dump();
        String fromMaps = "MATCH (a)-[r:E]->(b) WITH collect(%s) AS ties " + kind.writeFrom("ties", batch);

        for (String write : List.of(
                fromMaps.formatted("{source: a, item: b.phoen, time: r.time}"),
                fromMaps.formatted("{source: a, target: null, time: r.time}"),
                fromMaps.formatted(
                        "{source: a, item: CASE a.id WHEN 0 THEN 1 END, time: CASE WHEN a.id > 0 THEN 1 END}"),
                kind.writeFrom("'E'", batch + ", through: 'Unrelated'"))) {
            assertThat(db.failure(write + " YIELD trussCount RETURN trussCount"))
                    .contains("left as it is", "spantruss.drop");
        }
        assertThat(db.dump()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aReadThatFindsNothingWarnsOfTheIdsThatItCosts(Kind kind) {
        ensureOneRow(kind);
        String warnings = " YIELD warnings RETURN [w IN warnings WHERE w CONTAINS 'stored']";
        db.run(kind.write(1, ""));

        assertThat(db.value(kind.write(1, "from: 9") + warnings).toString())
                .contains("Nothing was found, so all 1 stored");
        assertThat(db.value(kind.write(1, "") + warnings).toString())
                .contains("have new ids", kind.marksNodes() ? "keepHistory" : "retired");
        assertThat(db.lines(kind.write(1, "") + warnings)).containsExactly("[]");
    }

    @ParameterizedTest
    @MethodSource(MARKING_NODES)
    void aVerdictStillSaysAboutWhomItIs(Kind kind) {
        ensureOneRow(kind);
        kind.meet(db, 10, 3, 3, 4);
        db.run(kind.write(1, ""));
        db.run(kind.fill("MATCH (s:LABEL)-->({id: 0}) SET s.verdict = 'fraud'"));
        String members = "MATCH (s {verdict: 'fraud'})-[link:%s]->(n) RETURN n.id, link.weight ORDER BY n.id";
        List<String> before = db.lines(members.formatted("HAS_MEMBER"));
        db.run("MATCH ()-[r:E]->() DELETE r");

        db.run(kind.write(1, "batchSize: 2"));

        assertThat(db.lines(members.formatted("HAD_MEMBER")))
                .hasSize(kind.size(4))
                .isEqualTo(before);
        assertThat(db.lines("MATCH (s)-->() RETURN labels(s), count(*)"))
                .containsExactly(kind.fill("[RetiredLABEL] " + kind.size(4)));

        db.run("MATCH ()-[link:HAD_MEMBER]->({id: 0}) SET link.role = 'leader'");
        assertThat(db.row(DROP)).containsEntry("linksKept", 1L);
        assertThat(db.lines(members.formatted("HAD_MEMBER"))).containsExactly(before.get(0));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aConstraintInTheWayIsNamed(Kind kind, String batch) {
        ensureOneRow(kind);
        db.run(kind.write(1, ""));
        List<String> before = db.dump();
        String second = kind.write(1, batch).replace("'p'", "'q'");
        try {
            db.run(kind.fill("CREATE CONSTRAINT in_the_way FOR (s:LABEL) REQUIRE s.id IS UNIQUE"));
            assertThat(db.failure(second)).contains("'in_the_way'", "unique only within a result", "(n.result, n.id)");
            assertThat(db.dump()).isEqualTo(before);

            db.run("DROP CONSTRAINT in_the_way");
            db.run(kind.fill("CREATE CONSTRAINT in_the_way FOR (n:LABEL) REQUIRE (n.result, n.id) IS UNIQUE"));
            assertThat(db.row(second)).containsEntry("trussesAdded", 1L);

            db.run("DROP CONSTRAINT in_the_way");
            db.run("CREATE CONSTRAINT in_the_way FOR " + (kind.marksNodes() ? "(x:N)" : "()-[x:E]-()")
                    + " REQUIRE x.r IS UNIQUE");
            assertThat(db.failure(second.replace("'q'", "'r'"))).contains("'in_the_way'", "another writeProperty");
        } finally {
            db.run("DROP CONSTRAINT in_the_way IF EXISTS");
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PAIRS")
    void thePluginsOwnLinksAreNoInput(Kind kind) {
        db.run(
                "UNWIND [3, 4] AS time CREATE (club:Club) WITH * MATCH (n:N WHERE n.id < 4) CREATE (club)-[:HAS_MEMBER {time: time}]->(n)");
        String write = kind.writeFrom("'HAS_MEMBER'", "through: 'Club', linkMembers: true")
                + " YIELD trussCount, skipped, warnings";

        assertThat(db.lines(write)).isEqualTo(db.lines(write));

        db.run("MATCH (club:Club) DETACH DELETE club");
        assertThat(db.row(write)).containsEntry("trussCount", 0L);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void linksThatCannotBeTurnedOffGiveAWarning(Kind kind) {
        ensureOneRow(kind);
        String write = kind.writeFrom("'E'", "linkMembers: false")
                + " YIELD warnings RETURN toString(size([w IN warnings WHERE w STARTS WITH 'linkMembers']))";

        assertThat(db.value(write)).isEqualTo(kind.marksNodes() ? "1" : "0");
        assertThat(db.value("MATCH (a)-[r:E]->(b) WITH collect({source: a, target: b, time: r.time}) AS ties "
                        + write.replace("'E'", "ties")))
                .isEqualTo("1");
    }

    @Test
    void runningOutOfMemoryGivesAdviceThatSuitsTheProcedure() {
        db.run("UNWIND range(1, 6000) AS i CREATE ()-[:E {time: 2 * i}]->()");
        db.run(Kind.MAXIMAL.write(1, ""));
        db.run("UNWIND range(1, 100) AS i CREATE ()-[:E {time: range(1, 3000)}]->()");

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 3L << 20, () -> {
            assertThat(db.failure("CALL spantruss.drop('p', {batchSize: 50000})"))
                    .contains("Lower batchSize", "more memory")
                    .doesNotContain("from, to", "minK", "estimate");
            assertThat(db.failure("CALL spantruss.stored('p')"))
                    .contains("with id or nodes")
                    .doesNotContain("from, to", "estimate");
            assertThat(db.failure("CALL spantruss.groups('E', 'time', 1)"))
                    .contains("plan for", "from, to")
                    .doesNotContain("estimate");
            assertThat(db.failure("CALL spantruss.maximal.stats('E', 'time', 1)"))
                    .contains("maximal.estimate")
                    .doesNotContain("YIELD");
        });
    }
}
