package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import spantruss.support.Database;

/** Ways of modelling that are more than one type of relationship with one time. */
class ModelsTest {
    private static final String THREE = "CREATE (a:N {id: 1}), (b:N {id: 2}), (c:N {id: 3}) ";

    private final Database db = Database.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '10.0.0.1', '10.0.0.1', '10.0.0.1'   | [3]
            1, 1.0, 1                            | [3]
            1, '1', 1                            | [2]
            c.list, [1.0, 2], [1, 2]             | [3]
            {ip: 1}, {ip: 1.0}, {ip: 2}          | [2]
            [1, null], [1, null], [1, null]      | []
            0.0 / 0, 0.0 / 0, 1                  | []
            a, a, a                              | [3]
            date('2024'), date('2024'), null     | [2]
            9007199254740993, 9007199254740992.0, 1 | []
            """)
    void itemsAreEqualAsInCypher(String items, String orders) {
        db.run(THREE + "SET c.list = [1, 2]");

        assertThat(db.lines(
                        "MATCH (a {id: 1}), (b {id: 2}), (c {id: 3}) CALL spantruss.maximal([i IN range(0, 2) | {source: [a, b, c][i], item: ["
                                + items + "][i], at: 0}], 'at', 1) YIELD k RETURN collect(k)"))
                .containsExactly(orders);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {source: a, time: 1}                        | relType[1] lacks the key 'target'; it has [source, time]
            {source: a, target: b, at: 1}               | relType[1] lacks the key 'time'
            {source: 'ann', target: b, time: 1}         | relType[1] has 'ann' as its 'source', which must be a node
            {source: a, item: b, time: 1}               | relType[1] has 'item' where the first has 'target'
            {source: a, target: b, item: 1, time: 1}    | relType[1] has both
            {source: a, target: b, time: 1, relationships: [a]} | among its 'relationships'
            7                                           | relType[1] is 7, and no map
            """)
    void aWrongMapIsRefusedWithItsPlaceAndTheShape(String map, String fault) {
        assertThat(db.failure(THREE + "WITH * CALL spantruss.maximal([{source: a, target: b, time: 1}, " + map
                        + "], 'time', 1) YIELD k RETURN k"))
                .contains(fault, "{source: node, target: node, time: …}");
    }

    @Test
    void mapsWithoutRelationshipsAreStoredByTheirLinks() {
        db.run(THREE);
        assertThat(db.lines("""
                MATCH (a:N), (b:N) WITH collect({source: a, target: CASE WHEN a <> b THEN b END, t: [1, 2]}) AS ties
                CALL spantruss.maximal.write(ties, 't', 1) YIELD skipped, relationshipsUpdated RETURN skipped.missingNode, relationshipsUpdated""")).containsExactly("3 0");

        assertThat(
                        db.lines(
                                "MATCH (n {id: 2}) CALL spantruss.stored('spanTruss', {nodes: n}) YIELD k, windows, nodes, relationships, intact RETURN k, windows, size(nodes), relationships, intact"))
                .containsExactly("3 2 3 [] true");
        assertThat(db.value("MATCH (r:SpanTrussResult) RETURN r.formatVersion")).isEqualTo(2L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {t: datetime('2024-05-01T22:00Z'), end: datetime('2024-05-02T06:00Z')} | 'P1D' | endProperty: 'end'                 | [[3, 2]]
            {t: datetime('2024-05-01T22:00Z'), end: datetime('2024-05-02T06:00Z')} | 'P1D' | endProperty: 'end', within: 'PT0S' | [[3, 1]]
            {t: 58 + n.id}                                   | 60     | within: null                                  | [[2, 1]]
            {t: 58 + n.id}                                   | 3600   | within: 60                                    | [[3, 1]]
            {t: 58 + n.id}                                   | 'PT1H' | within: 2, timeUnit: 'seconds'                | [[3, 1]]
            {t: 58 + n.id}                                   | 3600   | within: duration('PT1S'), timeUnit: 'seconds' | [[2, 1]]
            {t: n.id / 10.0}                                 | 1      | within: 0.2                                   | [[3, 1]]
            {t: date('2024-01-31'), end: duration('P1M')}    | 'P1M'  | endProperty: 'end'                            | [[3, 2]]
            {t: 0, end: 'PT2M'}                              | 60     | endProperty: 'end', timeUnit: 'seconds'       | [[3, 3]]
            {t: n.id}                                        | 1      | openEnded: true                               | [[2, 2], [3, 1]]
            """)
    void threeAtOneItem(String properties, String window, String config, String rows) {
        db.run(THREE + "CREATE (ward:Item) FOREACH (n IN [a, b, c] | CREATE (n)-[:E " + properties + "]->(ward))");

        assertThat(db.lines("CALL spantruss.maximal('E', 't', " + window + ", {through: 'Item', " + config
                        + "}) YIELD k, windows RETURN collect([k, windows])"))
                .containsExactly(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {t: [1, 2], w: [100, 200]}        | 150              | [[2, 3]]
            {t: 1, w: duration('PT90S')}      | 90               | [[1, 2]]
            {t: 1, w: duration('PT90S')}      | duration('PT2M') | []
            {t: [1, 1], w: ['PT90S', 'PT1M']} | 'PT2M'           | [[1, 2]]
            {t: [1, 2], w: ['n/a', '5']}      | 1                | [[2, 3]]
            """)
    void weightsOnRelationshipsAndOnItems(String properties, String minWeight, String spans) {
        db.run("CREATE ()-[:E " + properties + "]->(), ()-[:SENT]->(:Payment " + properties + ")-[:TO]->()");

        for (String input : List.of("'E', 't', 1, {", "'SENT|TO', 't', 1, {through: 'Payment', ")) {
            assertThat(db.lines("CALL spantruss.maximal(" + input + "weightProperty: 'w', minWeight: " + minWeight
                            + "}) YIELD spanStart, spanEnd RETURN collect([spanStart, spanEnd])"))
                    .containsExactly(spans);
        }
    }

    @Test
    void oneItemWithTwoWeightsIsRefused() {
        assertThat(
                        db.failure(
                                THREE
                                        + "WITH * CALL spantruss.maximal([n IN [a, b] | {source: n, item: 'x', t: 1, w: n.id}], 't', 1, {weightProperty: 'w', minWeight: 1}) YIELD k RETURN k"))
                .contains("the item 'x' the weights 1.0 and 2.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        t: 1, w: null                    | none of the maps read has
        t: range(n.id, 2), w: range(n.id, 2) | all ties of one item the same times
        """)
    void weightsOfMapsThatCannotBeMeantAreRefused(String values, String reason) {
        assertThat(db.failure(THREE + "WITH * CALL spantruss.maximal([n IN [a, b] | {source: n, item: 'x', " + values
                        + "}], 't', 1, {weightProperty: 'w', minWeight: 1}) YIELD k RETURN k"))
                .contains(reason);
    }

    @Test
    void itemsMayHaveSeveralLabelsAndWhatHasNoneIsCounted() {
        db.run(
                THREE
                        + "CREATE (a)-[:E {t: 1}]->(:Phone)<-[:E {t: 1}]-(b)-[:E {t: 1}]->(:Email)<-[:E {t: 1}]-(c)-[:E {t: 1}]->(:`Phone|Fax`)<-[:E {t: 1}]-(a)");
        String call =
                "CALL spantruss.maximal.stats('E', 't', 1, {through: %s}) YIELD maxK, skipped RETURN maxK, skipped.noItem";

        assertThat(db.lines(call.formatted("['Phone', 'Email', 'Phone|Fax']"))).containsExactly("3 0");
        assertThat(db.lines(call.formatted("'Phone|Email'"))).containsExactly("2 2");
        assertThat(db.lines(call.formatted("'Phone|Fax'"))).containsExactly("2 4");
    }

    @Test
    void aCrowdThatComesOneByOneCostsItsMeetings() {
        db.run("CREATE (item:Item) FOREACH (i IN range(1, 20000) | CREATE ()-[:E {t: i}]->(item))");

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 16L << 20, () -> {
            assertThat(db.lines(
                            "CALL spantruss.maximal('E', 't', 86400, {through: 'Item', within: 2}) YIELD k, edgeCount"))
                    .containsExactly("3 39997");
            assertThat(db.failure("CALL spantruss.maximal('E', 't', 86400, {through: 'Item', within: 86400})"))
                    .contains("Shorten within", "maxGroupSize");
        });
    }
}
