package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.EndKind;
import spantruss.support.LuckOracle;
import spantruss.support.Seeds;
import spantruss.support.TieList;

/** Inputs on which a figure of confidence can accuse the innocent, and the keys that go with pValue. */
class LuckTest {
    private static final String IDS = "COLLECT { UNWIND nodes AS m RETURN m.id ORDER BY m.id }";

    private final Database db = Database.empty();

    @AfterEach
    void nothingStaysCharged() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
    }

    @Test
    void oneOpenCaseIsOneFact() {
        TieList.createNodes(db, 1800);
        TieList cases = TieList.toItems();
        LongStream.range(0, 1800)
                .forEach(
                        person -> cases.add(person, person / 3, person / 75, person < 3 ? null : (Long) (person / 75)));

        assertThat(cases.values(
                        db,
                        "CALL spantruss.teams(ties, 'time', 1, {endProperty: 'end'}) YIELD nodes, windows, pValue RETURN ["
                                + IDS + ", windows, pValue]"))
                .containsExactly(List.of(List.of(0L, 1L, 2L), 24L, 1.0));
    }

    @Test
    void aBoardWithARelationshipForEachYearIsOneStayEach() {
        TieList.createNodes(db, 50);
        TieList seats = TieList.toItems();
        LongStream.range(0, 50 * 20).forEach(i -> seats.add(i % 50, i % 50 / 5, i / 50));

        for (String procedure : List.of("teams", "groups")) {
            assertThat(seats.values(db, "CALL spantruss." + procedure + "(ties, 'time', 1) YIELD pValue RETURN pValue"))
                    .hasSize(10)
                    .containsOnly(1.0);
        }
        assertThat(seats.values(db, "CALL spantruss.groups.stats(ties, 'time', 1) YIELD warnings RETURN warnings"))
                .asString()
                .contains("No group has a pValue of 0.05 or less");
        assertThat(
                        seats.values(
                                db,
                                "CALL spantruss.explain(ties, 'time', 1, all[..5]) YIELD occasions, together, pValue RETURN [occasions, together, pValue]"))
                .hasSize(5)
                .containsOnly(List.of(1L, 1L, 1.0));
    }

    /** 25 crews of four that meet in each of 24 windows. */
    private TieList crews(TieList ties) {
        for (long crew = 0; crew < 25; crew++) {
            for (long window = 0; window < 24; window++) {
                ties.meeting(
                        100 * window + crew,
                        window,
                        LongStream.range(4 * crew, 4 * crew + 4).toArray());
            }
        }
        return ties;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoCrewsThatMetTwiceAreTwoTeams(boolean hasItems) {
        TieList.createNodes(db, 100);
        TieList ties = crews(hasItems ? TieList.toItems() : TieList.direct());
        LongStream.of(1, 13)
                .forEach(window ->
                        ties.meeting(-window, window, LongStream.range(0, 8).toArray()));

        assertThat(ties.values(db, "CALL spantruss.teams(ties, 'time', 1) YIELD nodes RETURN " + IDS))
                .hasSize(25)
                .contains(List.of(0L, 1L, 2L, 3L), List.of(4L, 5L, 6L, 7L));
    }

    @Test
    void neitherTheOrderOfLoadingNorTheThreadsMoveThePValue() {
        TieList.createNodes(db, 300);
        Random random = Seeds.random(1);
        TieList ties = TieList.direct();
        LongStream.range(0, 3000).forEach(i -> ties.add(random.nextLong(300), random.nextLong(300), i % 24));
        LongStream.range(0, 60).forEach(i -> ties.meeting(0, i % 24, i % 10, 10 + i % 10, 20 + i % 10));
        String query =
                "CALL spantruss.teams(ties, 'time', 1, {concurrency: %s}) YIELD nodes, pValue WHERE pValue < 1 RETURN ["
                        + IDS + ", pValue]";

        assertThat(ties.values(db, query.formatted(1)))
                .hasSize(10)
                .isEqualTo(ties.shuffled(random).values(db, query.formatted(5)));
    }

    /** Three hubs with many occasions in each cell. */
    @Test
    void hubsOfManyWindowsGiveTheFiguresOfTheDefinition() {
        Random random = Seeds.random(3);
        List<LuckOracle.Contact> contacts = new ArrayList<>();
        TieList ties = TieList.direct();
        for (long i = 0; i < 4000; i++) {
            long node = i % 10 < 7 ? i % 3 : random.nextLong(3, 100);
            long partner = i % 10 == 0 ? (node + 1) % 3 : 3 + (node + random.nextLong(1, 90)) % 97;
            long window = i / 160;
            if (node != partner) {
                contacts.add(
                        new LuckOracle.Contact(i, node, partner, window, window, window, EndKind.NONE, EndKind.NONE));
                ties.add(node, partner, window);
            }
        }
        TieList.createNodes(db, 100);
        LuckOracle oracle;
        try (Transaction tx = db.begin()) {
            oracle = LuckOracle.ofTies(contacts, Scenario.idsIn(tx));
        }

        List<Object> rows = ties.values(
                db,
                "CALL spantruss.explain(ties, 'time', 1, all[..3], {topN: 0}) YIELD node, occasions, together, expected"
                        + " RETURN [occasions, together, round(expected, 6)] ORDER BY node.id");

        assertThat(rows)
                .isEqualTo(LongStream.range(0, 3)
                        .mapToObj(hub -> oracle.measure(hub, Set.of((hub + 1) % 3, (hub + 2) % 3))
                                .anyCompany())
                        .map(figures -> List.<Object>of(
                                (long) figures.occasions(),
                                (long) figures.together().size(),
                                Math.round(figures.expected() * 1e6) / 1e6))
                        .toList());
        assertThat(oracle.measure(0L, Set.of()).anyCompany().occasions()).isGreaterThan(600);
    }

    /** Which sets were tallied before must not show in the last digits. */
    @Test
    void aTeamHasTheSamePValueAloneAndAmongOthers() {
        Random random = Seeds.random(4);
        TieList ties = TieList.direct();
        for (long window = 0; window < 100; window++) {
            for (long node = 0; node < 60; node++) {
                long mate = node - node % 3 + (node + 1) % 3;
                for (int i = 0; i < 4; i++) {
                    ties.add(node, i == 0 && window % 2 == 0 ? mate : random.nextLong(60), window);
                }
            }
        }
        TieList.createNodes(db, 60);

        assertThat(ties.values(
                        db,
                        "CALL spantruss.teams(ties, 'time', 1) YIELD nodes, pValue WITH * LIMIT 5"
                                + " CALL spantruss.explain(ties, 'time', 1, nodes, {topN: 0}) YIELD setPValue"
                                + " RETURN DISTINCT 0 < pValue < 1 AND pValue = setPValue"))
                .containsExactly(true);
    }

    /** The suspect has the small items, so the hubs would come first but for the allowance that is made for them. */
    @Test
    void theClosestOutsiderIsFoundBehindManyHubs() {
        TieList ties = TieList.toItems();
        for (long item = 0; item < 400; item++) {
            ties.meeting(item, item / 20, LongStream.range(0, 20).toArray());
            ties.meeting(
                    item,
                    item / 20,
                    item % 2 == 0 ? new long[] {20} : LongStream.range(22, 33).toArray());
        }
        ties.meeting(0, 0, 21).meeting(100, 5, 21);
        TieList.createNodes(db, 33);

        assertThat(ties.values(
                        db, "CALL spantruss.explain(ties, 'time', 1, all[20], {topN: 1}) YIELD node RETURN node.id"))
                .containsExactly(20L, 21L);
    }

    /** Five regions of 16 firms that bid only at home. In the first, three firms share three of its ten tenders a month. */
    private void createMarkets() {
        Random random = Seeds.random(1);
        List<List<Long>> tenders = new ArrayList<>();
        for (long tender = 0; tender < 24 * 50; tender++) {
            long region = tender % 5;
            LongStream bidders = region == 0 && tender % 50 < 15
                    ? LongStream.of(0, 1, 2, random.nextLong(3, 16))
                    : random.longs(16 * region, 16 * region + 16).distinct().limit(4);
            tenders.add(
                    LongStream.concat(LongStream.of(tender), bidders).boxed().toList());
        }
        db.run("""
                UNWIND range(0, 79) AS id CREATE (n:N {id: id, home: id / 16}) WITH collect(n) AS firms
                UNWIND $tenders AS row CREATE (tender:Tender {number: row[0], time: row[0] / 50, region: row[0] % 5})
                WITH * UNWIND row[1..] AS bidder WITH firms[bidder] AS firm, tender
                CREATE (firm)-[:E {office: toString(tender.region)}]->(tender)""", Map.of("tenders", tenders));
    }

    @Test
    void controlForFindsTheCartelAmongRegionalMarketsWhereverTheRegionIsKept() {
        createMarkets();
        String teams = "CALL spantruss.teams('E', 'time', 1, {through: 'Tender', %s}) YIELD nodes RETURN ";

        assertThat(db.lines(teams.formatted("maxPValue: 0.05") + "size(nodes)"))
                .as("honest regions")
                .hasSizeGreaterThanOrEqualTo(5)
                .contains("16");
        for (String names : List.of("'region'", "'office'", "'home'", "['region', 'home']")) {
            assertThat(db.lines(teams.formatted("maxPValue: 0.05, controlFor: " + names) + IDS))
                    .as(names)
                    .containsExactly("[0, 1, 2]");
            assertThat(db.lines(teams.formatted("topN: 1, controlFor: " + names) + IDS))
                    .as(names)
                    .containsExactly("[0, 1, 2]");
        }

        String warnings =
                "CALL spantruss.%s.stats('E', 'time', 1, {through: 'Tender', controlFor: '%s'}) YIELD warnings";
        assertThat(db.value(warnings.formatted("teams", "region"))).isEqualTo(List.of());
        for (String procedure : List.of("teams", "groups")) {
            assertThat(db.value(warnings.formatted(procedure, "number")))
                    .asString()
                    .contains("nothing to compare them with", "bands", "maps");
            assertThat(db.failure(warnings.formatted(procedure, "regoin")))
                    .contains("controlFor names 'regoin'", "'region'");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0.0] | [-0.0]
            0.0   | -0.0
            []    | range(1, 0)
            [1]   | [1.0]
            """)
    void storedValuesThatAreEqualInCypherAreOneKind(String one, String other) {
        TieList.createNodes(db, 100);
        TieList ties = crews(TieList.toItems());
        String explain =
                "CALL spantruss.explain(ties, 'time', 1, all[..4], {controlFor: 'zone'}) YIELD expected RETURN expected";
        db.run("MATCH (n:N) SET n.zone = " + one);
        List<Object> ofOneKind = ties.values(db, explain);

        db.run("MATCH (n:N WHERE n.id % 8 < 4) REMOVE n.zone WITH n SET n.zone = " + other);
        assertThat(ties.values(db, explain)).isEqualTo(ofOneKind);
        db.run("MATCH (n:N WHERE n.id % 8 < 4) SET n.zone = 'elsewhere'");
        assertThat(ties.values(db, explain)).isNotEqualTo(ofOneKind);
    }

    @Test
    void maxPValueLeavesOutRowsBeforeTopNInEveryVariant() {
        TieList.createNodes(db, 110);
        // Ten directors on the same five boards come first, by bond and by surprise, but that is one stay at each
        // board.
        TieList ties = crews(TieList.toItems());
        LongStream.range(0, 5 * 24)
                .forEach(i -> ties.meeting(
                        -1 - i % 5, i / 5, LongStream.range(100, 110).toArray()));

        for (String procedure : List.of("teams", "groups")) {
            String call = "CALL spantruss." + procedure + "%s(ties, 'time', 1, {%s}) YIELD %s RETURN %3$s";
            assertThat(ties.values(db, call.formatted("", "topN: 1", "pValue"))).containsExactly(1.0);
            assertThat(ties.values(db, call.formatted("", "topN: 2, maxPValue: 0.05", "nodeCount")))
                    .containsExactly(4L, 4L);
            assertThat(ties.values(db, call.formatted(".stats", "maxPValue: 0.05", "trussCount")))
                    .containsExactly(25L);
            assertThat(ties.values(db, call.formatted(".stats", "maxPValue: 1", "trussCount")))
                    .containsExactly(26L);
            assertThat(ties.values(db, call.formatted(".write", "maxPValue: 0.05", "trussCount")))
                    .containsExactly(25L);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -5})
    void weightsThatAreNeverPositiveAreNamedInTheWarning(long amount) {
        db.clique(0, 4, 1, 2, 3);
        db.run("MATCH ()-[r]->() SET r.amount = " + amount);

        assertThat(db.value("CALL spantruss.teams.stats('E', 'time', 1, {weightProperty: 'amount'}) YIELD warnings"))
                .asString()
                .contains("weights", "'amount'", "absolute value");
    }

    @Test
    void explainGivesATeamsPValueAndZerosForANodeWithoutOccasions() {
        TieList.createNodes(db, 101);
        TieList ties = crews(TieList.direct());

        assertThat(ties.values(db, """
                        CALL spantruss.teams(ties, 'time', 1, {nodes: all[0]}) YIELD nodes, pValue AS ofTeam
                        CALL spantruss.explain(ties, 'time', 1, [all[100]] + nodes + nodes[0]) YIELD node, member, occasions, together, pValue, setPValue, spanStart, activity
                        RETURN [node.id, member, occasions, together, pValue < 0.05, setPValue = ofTeam < 0.05, spanStart IS NULL, left(activity, 2)]"""))
                .map(Object::toString)
                .containsExactly(
                        "[0, true, 72, 72, true, true, false, ██]",
                        "[1, true, 72, 72, true, true, false, ██]",
                        "[2, true, 72, 72, true, true, false, ██]",
                        "[3, true, 72, 72, true, true, false, ██]",
                        "[100, true, 0, 0, false, true, true, ░░]");
        assertThat(ties.values(
                        db, "CALL spantruss.explain(ties, 'time', 1, all[5], {topN: 2}) YIELD node RETURN node.id"))
                .hasSize(3)
                .startsWith(5L)
                .isSubsetOf(4L, 5L, 6L, 7L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            teams('E', 'time', 1, {maxPValue: 0})            | above 0 and at most 1
            groups('E', 'time', 1, {maxPValue: 5})           | above 0 and at most 1
            teams('E', 'time', 1, {maxPValue: '0.05'})       | such as 0.05
            teams('E', 'time', 1, {maxPValue: 0.0 / 0.0})    | such as 0.05
            teams('E', 'time', 1, {controlFor: 3})           | controlFor
            teams('E', 'time', 1, {controlFor: ['id', null]})| controlFor
            maximal('E', 'time', 1, {controlFor: 'id'})      | has no effect on spantruss.maximal
            explain('E', 'time', 1, [])                      | a node or a list of nodes
            explain('E', 'time', 1, [n, null])               | a node or a list of nodes
            explain('E', 'time', 1, null)                    | a node or a list of nodes
            explain('E', 'time', 1, n.id)                    | a node or a list of nodes
            explain('E', 'time', 1, n, {maxPValue: 0})       | above 0 and at most 1
            explain('E', 'time', 1, n, {minWindows: 0})      | at least 1
            groups('E', 'time', 1, {confirmed: 'yes'})       | true or false
            explain('E', 'time', 1, n, {controlFor: 'idd'})  | controlFor names 'idd'
            """)
    void badArgumentsAreRefused(String call, String message) {
        db.clique(0, 3, 1);

        assertThat(db.failure("MATCH (n {id: 0}) CALL spantruss." + call + " YIELD spanStart RETURN spanStart"))
                .contains(message);
    }
}
