package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.Market;
import spantruss.support.Seeds;
import spantruss.support.TieList;

/** What pairs finds in markets with planted shapes, and how its rows agree with those of explain. */
class PairsTest {
    private static final String IDS = "COLLECT { UNWIND nodes AS m RETURN m.id ORDER BY m.id }";

    private final Database db = Database.empty();

    @BeforeEach
    void createFirms() {
        TieList.createNodes(db, 500);
    }

    @AfterEach
    void nothingStaysCharged() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
    }

    /** The pair 0 and 1; the hub 10 with the wallets 11 to 14; the cycle 20 to 24; and honest firms from 30 on. */
    private static Market marketOfThreeShapes() {
        Market market = new Market(1, 24);
        market.monthly(60, () -> market.draw(3, 30, 130))
                .monthly(3, () -> LongStream.concat(LongStream.of(0, 1), market.draw(1, 30, 130)));
        LongStream.range(11, 15)
                .forEach(wallet ->
                        market.monthly(2, () -> LongStream.concat(LongStream.of(10, wallet), market.draw(1, 30, 130))));
        LongStream.range(0, 5)
                .forEach(i -> market.monthly(
                        1, () -> LongStream.concat(LongStream.of(20 + i, 20 + (i + 1) % 5), market.draw(1, 30, 130))));
        return market;
    }

    @Test
    void aPairAHubWithItsWalletsAndACycleAreOneNetworkEach() {
        assertThat(marketOfThreeShapes().bids().values(db, """
                CALL spantruss.pairs(ties, 'time', 1, {maxPValue: 0.05}) YIELD nodes AS two, network, networkSize
                WITH network, networkSize, count(*) AS pairs, collect(two[0]) + collect(two[1]) AS nodes ORDER BY network
                RETURN [network, networkSize, pairs, COLLECT { UNWIND nodes AS m RETURN DISTINCT m.id ORDER BY m.id }]"""))
                .hasToString("[[1, 2, 1, [0, 1]], [2, 5, 4, [10, 11, 12, 13, 14]], [3, 5, 5, [20, 21, 22, 23, 24]]]");
    }

    @Test
    void sixStandingPairsAreFoundAndNoOther() {
        assertThat(InnocenceTest.marketOfSixPairs()
                        .values(
                                db,
                                "CALL spantruss.pairs(ties, 'time', 1, {maxPValue: 0.05}) YIELD nodes RETURN " + IDS
                                        + " AS ids ORDER BY ids"))
                .hasToString("[[0, 1], [2, 3], [4, 5], [6, 7], [8, 9], [10, 11]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", within: 0"})
    void threeFirmsThatGetMostLotsAreNoPairs(String within) {
        Market market = new Market(1, 24);
        TieList bids =
                market.monthly(200, () -> market.drawWithHubs(3, 0, 33, 0.6)).bids();

        assertThat(bids.values(
                        db,
                        "CALL spantruss.pairs(ties, 'time', 1, {maxPValue: 0.05" + within + "}) YIELD nodes RETURN "
                                + IDS))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'BID', 'time', 10, %s{through: 'Tender'}",
                "'BID', 'time', 10, %s{through: 'Tender', endProperty: 'end', maxGap: 1}",
                "'BID', 'time', 10, %s{through: 'Tender', within: 3}",
                "'PAID', 'time', 10, %s{}"
            })
    void aRowIsThatOfExplainWithTheRelationshipsOfBoth(String input) {
        marketOfThreeShapes().bids().run(db, """
                UNWIND ties AS tie WITH tie.item AS number, tie.time AS month, collect(tie.source) AS firms
                CREATE (tender:Tender) WITH *, firms[0] AS one, firms[1] AS other CREATE (one)-[:PAID {time: 10 * month + number % 10}]->(other)
                FOREACH (firm IN firms | CREATE (firm)-[:BID {time: 10 * month + firm.id % 5, end: 10 * month + 5 + number % 9}]->(tender))""");

        assertThat(db.lines("CALL spantruss.pairs(" + input.formatted("") + """
                ) YIELD nodes, pValue AS ofPair, occasions AS both, together AS x, expected AS e, spanStart AS from, spanEnd AS to, activity AS strip, items AS shared, relationships AS behind
                WITH * LIMIT 6 CALL spantruss.explain(""" + input.formatted("nodes, ") + """
                ) YIELD node, member, setPValue, occasions, together, expected, spanStart, spanEnd, activity, items, relationships WHERE member
                WITH * ORDER BY node = nodes[1]
                WITH nodes, both, behind, [ofPair, x, e, from, to, strip, shared] AS figures, collect(occasions) AS counts, collect(relationships) AS ofEach,
                     last(collect([setPValue, together, expected, spanStart, spanEnd, activity, items])) AS explained
                RETURN DISTINCT figures = explained, both = counts, size(behind) > 20,
                       behind = COLLECT { UNWIND ofEach[0] + ofEach[1] AS r WITH DISTINCT r RETURN r ORDER BY id(r) }"""))
                .containsExactly("true true true true");
    }

    @Test
    void withTopNTheRowsOfAllPairsAreNeverHeld() {
        Random random = Seeds.random(1);
        long[][] posts = new long[30][];
        Arrays.setAll(
                posts,
                day -> LongStream.generate(() -> 1 + random.nextInt(4))
                        .limit(2000)
                        .toArray());
        db.run("""
                UNWIND range(1, 2000) AS i CREATE (person) WITH collect(person) AS people
                WITH COLLECT { MATCH (bot:N) RETURN bot } AS bots, people UNWIND range(0, 29) AS day UNWIND range(0, 4) AS number CREATE (post:Post {time: day})
                FOREACH (n IN CASE number WHEN 0 THEN bots ELSE [i IN range(0, 1999) WHERE $posts[day][i] = number | people[i]] END | CREATE (n)-[:POSTED]->(post))""", Map.of("posts", Arrays.asList(posts)));
        String call =
                "CALL spantruss.pairs('POSTED', 'time', 1, {through: 'Post', maxPValue: 0.05, concurrency: 1%s}) YIELD networkSize RETURN count(*), max(networkSize)";
        assertThat(db.lines(call.formatted(""))).containsExactly(500 * 499 / 2 + " 500");

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 9L << 20, () -> {
            assertThat(db.lines(call.formatted(", topN: 3"))).containsExactly("3 500");
            assertThat(db.failure(call.formatted(""))).contains("too many pairs", "topN");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[]", "[{source: all[0], target: all[0], time: 1}]", "[{source: all[0], item: 1, time: 1}]"})
    void anInputWithoutTwoNodesHasNoPairs(String input) {
        assertThat(
                        TieList.direct()
                                .values(
                                        db,
                                        "CALL spantruss.pairs.stats(" + input
                                                + ", 'time', 1) YIELD trussCount, maxK, longestSpan RETURN [trussCount, maxK, longestSpan]"))
                .hasToString("[[0, 0, 0]]");
    }

    @Test
    void theSettingsHoldNoKeyThatPairsRefuse() {
        assertThat(
                        db.lines(
                                "CALL spantruss.pairs.stats([], 'time', 1, {topN: 5}) YIELD configuration RETURN configuration.topN, configuration.minWindows"))
                .containsExactly("5 null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "keepHistory: 'P1D', maxPValue: 0.05"})
    void aWriteStoresTheRowsInFormatFive(String keys) {
        TieList bids = marketOfThreeShapes().bids();

        assertThat(
                        bids.values(
                                db,
                                "CALL spantruss.pairs.write(ties, 'time', 1, {" + keys
                                        + "}) YIELD trussCount, maxK, longestSpan, nodesUpdated RETURN [trussCount, maxK, longestSpan, nodesUpdated]"))
                .hasToString("[[10, 0, 24, 12]]");

        assertThat(db.lines("MATCH (r:SpanTrussResult) RETURN r.name, r.kind, r.formatVersion"))
                .containsExactly("spanPair pairs 5");
        assertThat(bids.values(db, """
                CALL spantruss.pairs(ties, 'time', 1) YIELD nodes, evidence, pValue, together, expected, spanStart, spanEnd, activity, network, networkSize
                RETURN COUNT { (a)<-[:HAS_MEMBER {weight: evidence}]-(s:SpanPair {evidence: evidence, pValue: pValue, together: together, expected: expected,
                    spanStart: spanStart, spanEnd: spanEnd, activity: activity, network: network, networkSize: networkSize, nodeCount: 2, windows: 24})-[:HAS_MEMBER {weight: evidence}]->(b)
                    WHERE [a, b] = nodes AND all(m IN nodes WHERE s.id IN m.spanPair AND m.spanPairEvidence >= evidence) }""")).hasSize(10).containsOnly(1L);
        db.run("CALL spantruss.drop('spanPair')");
        assertThat(db.value("MATCH (n) WHERE NOT n:N OR keys(n) <> ['id'] RETURN count(n)"))
                .isEqualTo(0L);
    }
}
