package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spantruss.support.Database;

class WarningsTest {
    private static final String TRIANGLE =
            "CREATE (a:User), (b:User), (c:User) FOREACH (p IN [%s] | CREATE (a)-[x:E]->(b)-[y:E]->(c)-[z:E]->(a) SET x = p, y = p, z = p)";

    private final Database db = Database.empty();

    private List<?> warnings(String arguments) {
        return (List<?>) db.value("CALL spantruss.groups.stats(" + arguments + ") YIELD warnings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {t: 1711377000}, {t: 1711463400}           | 'P1D' | timeUnit: 'millis'  | in 1970. With timeUnit: 'seconds' it would end on 2024-03-26
            {t: 1711377000000}                         | 'P1D' | timeUnit: 'seconds' | past the year 2200. With timeUnit: 'millis'
            {t: 20240130}, {t: '20240131'}             | 1     |                     | timeFormat: 'yyyyMMdd'
            {t: date('2020'), e: date('9999-12-31')}   | 'P1M' | endProperty: 'e'    | missingValues: ['9999-12-31']
            {t: 2020, e: 9999}, {t: 2021, e: 2023}     | 1     | endProperty: 'e'    | missingValues: [9999]
            {t: 0}, {t: 100}                           | 1     |                     | 99 of 101 windows are empty
            {t: 1}, {t: 'soon'}                        | 1     | onInvalid: 'skip'   | 3 of 6 were skipped (50.0%), most as invalidTime
            {t: '1 Jan 2024'}, {t: '1 Mai 2024'}       | 'P1Y' | onInvalid: 'skip'   | locale: 'de'
            {t: 1, e: 2}, {t: 5, e: 5}                 | 1     | endProperty: 'e', endExclusive: true | most as emptyInterval
            {t: 1, w: 2}, {t: 1, w: 'NaN'}             | 1     | weightProperty: 'w', minWeight: 1 | most as invalidWeight
            {t: 1}, {t: 2}                             | 1     |                     |
            {t: 1711377000}, {t: 1711463400}           | 'P1D' | timeUnit: 'seconds' |
            {t: 20240130}, {t: 20240131}               | 'P1D' | timeFormat: 'yyyyMMdd' |
            {t: date('2020'), e: date('2045')}         | 'P1D' | endProperty: 'e'    |
            """)
    void eachNamesItsCureAndCleanDataGivesNone(String ties, String window, String config, String warning) {
        db.run(TRIANGLE.formatted(ties));
        List<?> warnings = warnings("'E', 't', " + window + ", {" + Objects.toString(config, "") + "}");

        assertThat(warnings)
                .hasSize(warning == null ? 0 : 1)
                .allSatisfy(text -> assertThat((String) text).contains(warning));
    }

    @Test
    void aTypeWithoutTheTimeIsNamedWithItsProperties() {
        db.clique(0, 20, 1);
        db.run("CREATE ()-[:SMS {sentAt: 1}]->()");

        assertThat(warnings("'E|SMS', 'time', 1")).singleElement().asString().contains("'SMS'", "sentAt");
    }

    @Test
    void twoKindsOfNodeCallForThroughAndAHubForMaxGroupSize() {
        db.run("""
                CREATE (hit:Film {title: 'Hit'}), (other:Film) WITH * UNWIND range(1, 30) AS i CREATE (u:User)-[:RATED {t: 1}]->(hit)
                WITH * WHERE i <= 3 CREATE (u)-[:RATED {t: 1}]->(other)""");

        assertThat(warnings("'RATED', 't', 1"))
                .singleElement()
                .asString()
                .contains("through: 'Film'", "cohesion: 'core'");
        for (String more : List.of("", ", within: 0")) {
            assertThat(warnings("'RATED', 't', 1, {through: 'Film'" + more + "}"))
                    .singleElement()
                    .asString()
                    .contains("Hit", "maxGroupSize: 15");
            assertThat(warnings("'RATED', 't', 1, {through: 'Film', maxGroupSize: 15" + more + "}"))
                    .isEmpty();
        }
    }

    @Test
    void filtersThatLeaveNoRowAreNoLackOfTriangles() {
        db.clique(0, 4, 1);

        assertThat(warnings("'E', 'time', 1, {minK: 9}")).isEmpty();
    }

    @Test
    void oneRelationshipCallsForCollect() {
        db.clique(0, 2, 1);

        assertThat(
                        db.value(
                                "MATCH ()-[r:E]->() CALL spantruss.maximal.stats(r, 'time', 1) YIELD warnings RETURN warnings[0]"))
                .asString()
                .contains("collect(r)");
    }
}
