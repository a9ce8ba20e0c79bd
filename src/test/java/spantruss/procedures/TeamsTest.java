package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.Seeds;

@Timeout(120)
class TeamsTest {
    private static final String IDS = "COLLECT { UNWIND nodes AS m RETURN m.id ORDER BY m.id }";

    private final Database db = Database.empty();

    @AfterEach
    void nothingStaysCharged() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
    }

    /** Twenty windows of random ties among 150 nodes, some of them hubs. Each tie has an item too. */
    private void createNoise(long seed) {
        Random random = Seeds.random(seed);
        LongSupplier node = () -> (long) (150 * Math.pow(random.nextDouble(), 2));
        db.run(
                """
                UNWIND range(0, 149) AS id CREATE (n:N {id: id}) WITH collect(n) AS nodes
                UNWIND $ties AS tie WITH nodes[tie[0]] AS a, nodes[tie[1]] AS b, tie
                CREATE (a)-[:E {time: tie[2], item: tie[3]}]->(b)""",
                Map.of(
                        "ties",
                        Stream.generate(() -> List.of(
                                        node.getAsLong(), node.getAsLong(), random.nextLong(20), random.nextLong(60)))
                                .limit(6000)
                                .toList()));
    }

    private static String asItems(String call) {
        return "MATCH (a)-[r:E]->() WITH collect({source: a, item: coalesce(r.item, -1), time: r.time}) AS ties "
                + call.replace("'E'", "ties");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void noiseScoresAboutOneAndAStandingTeamFarMore(long seed) {
        createNoise(seed);
        String top = "CALL spantruss.teams('E', 'time', 1, {topN: 1}) YIELD timesChance, nodes RETURN timesChance, "
                + IDS + " AS ids";
        String warnings = "CALL spantruss.teams.stats('E', 'time', 1, {minWindows: 99}) YIELD warnings RETURN warnings";

        for (String call : List.of(top, asItems(top))) {
            assertThat((Double) db.row(call).get("timesChance")).as(call).isBetween(0.4, 2.0);
        }
        assertThat(db.value(warnings).toString()).contains("all may be luck");

        db.clique(140, 5, LongStream.range(0, 20).toArray());
        for (String call : List.of(top, asItems(top))) {
            Map<String, Object> team = db.row(call);
            assertThat(team.get("ids")).as(call).asString().startsWith("[140, 141, 142, 143");
            assertThat((Double) team.get("timesChance")).as(call).isGreaterThan(5);
        }
        assertThat(db.value(warnings)).isEqualTo(List.of());
    }

    @Test
    void theRowsAreTheSameForAnyConcurrencyAndAnyWayOfReading() {
        createNoise(4);
        String columns =
                "CALL spantruss.teams(%s, 'time', 1, {%s}) YIELD bond, timesChance, pValue, nodes, weights, associates RETURN bond, timesChance, pValue, nodes, weights, associates";
        String explained =
                "MATCH (n:N WHERE n.id < 3) WITH collect(n) AS given CALL spantruss.explain('E', 'time', 1, given, {from: 5, controlFor: 'item', %s})"
                        + " YIELD node, expected, setPValue, relationships RETURN node, expected, setPValue, relationships";
        db.clique(140, 4, LongStream.range(0, 20).toArray());
        List<String> rows = db.lines(columns.formatted("'E'", "concurrency: 1"));
        try {
            db.run("CREATE INDEX teams FOR ()-[r:E]-() ON (r.time)");
            db.run("CALL db.awaitIndexes()");

            assertThat(db.lines(explained.formatted("concurrency: 1")))
                    .hasSize(13)
                    .isEqualTo(db.lines(explained.formatted("concurrency: 7, useIndex: true")));

            assertThat(rows)
                    .hasSizeGreaterThan(10)
                    .isEqualTo(db.lines(columns.formatted("'E'", "concurrency: 7")))
                    .isEqualTo(db.lines(columns.formatted("'E'", "from: 0, useIndex: true")))
                    .isEqualTo(db.lines(
                            "MATCH ()-[r:E]->() WITH collect(r) AS ties " + columns.formatted("reverse(ties)", "")));
        } finally {
            db.run("DROP INDEX teams");
        }
    }

    @Test
    void aTeamRowHasEveryColumnAndTheStoredFormatIsAsDocumented() {
        db.clique(0, 3, 0, 1, 2, 3, 5, 6, 7, 60);
        db.clique(
                10,
                4,
                LongStream.range(0, 72).filter(time -> time != 61 && time != 62).toArray());
        List<String> before = db.dump();
        String figures = "round(bond, 3), nodeCount, windows, spanStart, spanEnd, activity";
        // Each of the three has the loyalty 2 ln(2 / e) - (2 - e) with e = 2 * 4 / 18, in eight windows less the best.
        String expected = "17.612 3 8 0 61 █▓▓░░░░░░░░░░░░░░░░░█░░░";

        assertThat(db.lines(
                        "MATCH (n:N {id: 0}) CALL spantruss.teams('E', 'time', 1, {nodes: n}) YIELD bond, nodeCount, windows, spanStart, spanEnd, activity, episodes, nodes, weights, associates, items, relationships"
                                + " RETURN " + figures + ", [e IN episodes | [e.spanStart, e.spanEnd]], " + IDS
                                + ", round(weights[0], 3), associates, items, size(relationships)"))
                .containsExactly(expected + " [[0, 4], [5, 8], [60, 61]] [0, 1, 2] 10.168 [] [] 24");
        assertThat(
                        db.lines(
                                "CALL spantruss.teams.write('E', 'time', 1) YIELD trussCount, maxK, longestSpan, seedCount, nodesUpdated"))
                .containsExactly("2 0 70 2 7");
        assertThat(db.lines(
                        "MATCH (t:SpanTeam {result: 'spanTeam', id: 2}) WITH t.bond AS bond, t.nodeCount AS nodeCount, t.windows AS windows, t.spanStart AS spanStart, t.spanEnd AS spanEnd, t.activity AS activity, t"
                                + " RETURN " + figures + ", COLLECT { UNWIND keys(t) AS key RETURN key ORDER BY key }"))
                .containsExactly(
                        expected
                                + " [activity, bond, firstSeenAt, id, nodeCount, result, spanEnd, spanStart, timesChance, windows]");
        assertThat(
                        db.lines(
                                "MATCH (t:SpanTeam)-[link:HAS_MEMBER]->(n {id: 0}) RETURN round(link.weight, 3), n.spanTeam, n.spanTeamBond = t.bond"))
                .containsExactly("10.168 [2] true");
        assertThat(db.lines("MATCH (r:SpanTrussResult) RETURN r.kind, r.formatVersion, r.memberLabels"))
                .containsExactly("teams 3 [:N]");
        String error = db.failure("CALL spantruss.stored('spanTeam')");
        assertThat(db.run(error.substring(error.indexOf("MATCH")))).hasSize(2);
        assertThat(db.lines("CALL spantruss.drop('spanTeam')")).containsExactly("spanTeam true 2 0 7 0 0");
        assertThat(db.dump()).isEqualTo(before);
    }

    @Test
    void itemsComeByWhatTheyAddAndThenAsTheyFirstAppeared() {
        assertThat(db.lines("""
                CREATE (a), (b), (c), (d) WITH *
                UNWIND [1, 2] AS time
                UNWIND [['z', [a, b, c]], [7, [a, b, c]], ['pair', [a, b]], ['crowd', [a, b, c, d]], [[1], [a, b, c]], ['m', [a, b, c]], ['a', [a, b, c]], ['alone', [a]]] AS row
                UNWIND row[1] AS node WITH collect({source: node, item: row[0], time: time}) AS ties
                CALL spantruss.teams(ties, 'time', 1, {maxGroupSize: 3}) YIELD items RETURN items""")).containsExactly("[z, 7, [1], m, a]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9999 | 12
            null | 12
            40   | 41
            """)
    void farAndMissingEndsAreCutWhereTheOtherTiesEnd(String end, String windows) {
        db.run(
                "UNWIND [[0, " + end
                        + "], [2, 11]] AS span WITH {time: span[0], end: span[1]} AS p CREATE (a)-[x:E]->(b)-[y:E]->(c)-[z:E]->(a) SET x = p, y = p, z = p");

        assertThat(
                        db.lines(
                                "CALL spantruss.teams('E', 'time', 1, {endProperty: 'end'}) YIELD windows, spanStart WHERE spanStart = 0 RETURN windows"))
                .containsExactly(windows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000000000000", "300000000"})
    void longIntervalsInShortWindowsAreRefusedAtOnceWithACure(String last) {
        db.run("CREATE (club:Club) FOREACH (time IN [0, " + last + "] | CREATE ()-[:E {time: time}]->(club))");

        for (String more : List.of("", ", through: 'Club'")) {
            String call = "CALL spantruss.teams.stats('E', 'time', %s, {openEnded: true" + more
                    + "}) YIELD relationshipCount";
            assertThat(db.failure(call.formatted(1)))
                    .contains("an interval counts in each of its windows", "longer window");
            assertThat(db.lines(call.formatted(last + " / 100"))).containsExactly("2");
        }
    }

    @Test
    void itemsThatMakeTooManyPairsPointToMaxGroupSize() {
        db.run(
                "UNWIND [1, 2] AS half CREATE (club:Club) FOREACH (i IN range(1, 1500) | CREATE ()-[:E {time: 0, end: 5}]->(club))");
        String call =
                "CALL spantruss.teams('E', 'time', 1, {through: 'Club', endProperty: 'end', maxGroupSize: %s}) YIELD bond";

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 16L << 20, () -> {
            assertThat(db.failure(call.formatted("null")))
                    .contains("This call needs", "crowdSize", "maxGroupSize", "longer window")
                    .doesNotContain("minK", "estimate");
            assertThat(db.run(call.formatted(100))).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 6 | 1 | no one to compare with
            1 | 6 | 3 | no one to compare with
            2 | 3 | 2 | all may be luck
            1 | 3 | 3 | fewer than 5 ties
            """)
    void dataWithoutContrastGivesAWarning(int cliques, int size, int windows, String warning) {
        IntStream.range(0, cliques)
                .forEach(i ->
                        db.clique(10 * i, size, LongStream.range(0, windows).toArray()));

        assertThat(db.value("CALL spantruss.teams.stats('E', 'time', 1) YIELD warnings")
                        .toString())
                .contains(warning);
        assertThat(
                        db.lines(
                                "CALL spantruss.teams.stats('E', 'time', 1, {from: 99}) YIELD trussCount, chanceBond, warnings"))
                .containsExactly("0 0.0 []");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            minK: 3                                   | 'minK' has no effect on spantruss.teams
            through: 'N', weightProperty: 'time'      | the weights of items have no effect without minWeight
            """)
    void keysWithoutEffectAreRefused(String config, String reason) {
        db.clique(0, 3, 1);

        assertThat(db.failure("CALL spantruss.teams('E', 'time', 1, {" + config + "})"))
                .contains(reason);
    }
}
