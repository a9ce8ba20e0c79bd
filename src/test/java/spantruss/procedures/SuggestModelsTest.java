package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.support.Database;
import spantruss.support.Suggestion;

/** Suggestions where the item or the time is not next to the member, or a few nodes are of another kind. */
class SuggestModelsTest {
    /** For six weeks, three trios each do something of their own. The rows have week, day, trio and its members. */
    private static final String TRIOS = """
            UNWIND range(0, 2) AS trio
            CALL (trio) { UNWIND ['a', 'b', 'c'] AS letter CREATE (n:Wesen {name: letter + trio}) RETURN collect(n) AS members }
            UNWIND range(0, 5) AS week
            WITH *, date('2024-01-01') + duration({weeks: week}) AS day
            """;

    private final Database db = Database.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            MERGE (e:Episode {aired: day}) CREATE (s:Scene {title: 'x' + trio + week})-[:PART_OF]->(e) FOREACH (n IN members | CREATE (n)-[:SPEAKS_IN]->(s)) \
            # share a Scene, with 'aired' of the Episode
            MERGE (d:Day {date: day}) CREATE (s:Talk {title: 'x' + trio + week})<-[:HAS]-(:Track)<-[:HAS]-(d) FOREACH (n IN members | CREATE (n)-[:GIVES]->(s)) \
            # share a Talk, with 'date' of the Day
            MERGE (p:Product {title: 'x' + trio}) FOREACH (n IN members | CREATE (n)-[:PLACED]->(:Order {date: day})-[:HAS]->(p)) \
            # share a Product by way of an Order, with 'date' of the Order
            MERGE (p:Product {title: 'x' + trio}) FOREACH (n IN members | CREATE (n)-[:HAS {on: day}]->(:Order)-[:HAS]->(:Line)-[:HAS]->(p)) \
            # share a Product by way of an Order, with 'on' read
            MERGE (p:Shop {title: 'x' + trio, founded: 1990 + trio}) MERGE (d:Day {date: day}) FOREACH (n IN members | CREATE (n)-[:WROTE]->(r:Review)-[:OF]->(p), (r)-[:ON]->(d)) \
            # share a Shop by way of a Review, with 'date' of the Day
            MERGE (p:`Wa rd` {title: 'x' + trio}) FOREACH (n IN members | CREATE (n)-[:`H'AD`]->(:`St``ay` {`came in`: day, gone: day + duration('P2D')})<-[:OF]-(p)) \
            # with 'came in' of the St`ay read as dates, lasting until 'gone'
            """)
    void aLongerPatternIsCollectedAsMaps(String create, String reading) {
        db.run(TRIOS + create);

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("reason")).startsWith("Wesen nodes").contains(reading, "relType is null");
        assertThat(best.row().get("relType")).isNull();
        assertThat(best.groups()).hasSize(3).allSatisfy(SuggestModelsTest::isATrioWithItsItems);
        assertThat(best.teams()).hasSize(3).allSatisfy(SuggestModelsTest::isATrioWithItsItems);
    }

    private static void isATrioWithItsItems(Map<String, Object> row) {
        List<String> names = Suggestion.names(row, row.containsKey("who") ? "who" : "members");
        String trio = names.get(0).substring(1);
        assertThat(names).containsExactlyInAnyOrder("a" + trio, "b" + trio, "c" + trio);
        assertThat(Suggestion.names(row, "items")).isNotEmpty().allMatch(item -> item.startsWith("x" + trio));
        assertThat(row.get("period")).isEqualTo("2024-01-01 to\n2024-02-11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{date: day}"})
    void aFewJointBidsDoNotMakeTheBidTheItem(String ofBid) {
        db.run(TRIOS + "CREATE (t:Tender {date: day}) FOREACH (n IN members | CREATE (n)-[:SUBMITTED]->(:Bid " + ofBid
                + ")-[:FOR]->(t))");
        db.run("MATCH (n {name: 'a1'}), ({name: 'a0'})-->(bid) WITH n, bid LIMIT 3 CREATE (n)-[:SUBMITTED]->(bid)");

        assertThat(Suggestion.best(db).text("reason")).startsWith("Wesen nodes that share a Tender by way of a Bid");
    }

    @Test
    void numbersAreNoTimeWhereThereIsAnother() {
        db.run(
                TRIOS
                        + "CREATE (f:Film {year: 2000 + week}) FOREACH (n IN members | CREATE (n)-[:SAW {stars: 1 + week}]->(f))");

        assertThat(db.lines("CALL spantruss.suggest() YIELD timeProp RETURN DISTINCT timeProp"))
                .containsExactly("year");
    }

    @Test
    void customersComeBeforeTheProductsOfABasket() {
        db.run(TRIOS + """
                UNWIND members AS n CREATE (n)-[:PLACED]->(order:Order {date: day})
                FOREACH (i IN range(1, 3) | MERGE (p:Product {name: 'x' + trio + i}) CREATE (order)-[:HAS]->(p))""");
        db.run("MATCH (n:Wesen) REMOVE n:Wesen SET n:Customer");

        assertThat(Suggestion.all(db))
                .map(row -> row.text("reason").split(",")[0])
                .startsWith(
                        "Customer nodes that share a Product by way of an Order", "Product nodes that share an Order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            UNWIND range(0, 2) AS i WITH day, members[i] AS a, members[(i + 1) % 3] AS b CREATE (a)-[:SENT]->(:Payment {at: day})-[:TO]->(b) \
            # CREATE (n)-[:SENT]->(:Payment {at: date('2024-01-08')})-[:TO]->(:Merchant {brand: 'm'}) # Merchant
            MERGE (f:Film {title: 'x' + trio}) FOREACH (n IN members | CREATE (n)-[:LIKED {at: day}]->(f)) \
            # CREATE (n)-[:LIKED {at: date('2024-01-08')}]->(:Series), (n)-[:LIKED {at: date('2024-01-08')}]->(:Wesen) # Series
            """)
    void aFewNodesOfAnotherLabelChangeNothingButTheReason(String create, String stray, String label) {
        db.run(TRIOS + create);
        Suggestion before = Suggestion.best(db);
        db.run("MATCH (n:Wesen {name: 'a0'}) " + stray);

        Suggestion after = Suggestion.best(db);

        assertThat(after.text("call")).contains("through").isEqualTo(before.text("call"));
        assertThat(after.text("teamsCall")).isEqualTo(before.text("teamsCall"));
        assertThat(before.text("reason")).doesNotContain("another label");
        assertThat(after.text("reason")).contains("another label (" + label + ")");
    }
}
