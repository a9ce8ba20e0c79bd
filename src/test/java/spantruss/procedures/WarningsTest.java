package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
                    .first()
                    .asString()
                    .contains("Hit", "maxGroupSize: 15");
            assertThat(warnings("'RATED', 't', 1, {through: 'Film', maxGroupSize: 15" + more + "}"))
                    .singleElement()
                    .asString()
                    .startsWith("No group has a pValue");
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

    private static final String PHONES =
            "UNWIND range(0, 3) AS i CREATE (n:User) WITH collect({source: n, item: %s, t: 1}) AS ties";

    @ParameterizedTest
    @ValueSource(strings = {"''", "' \\t'", "'\\u00a0'", "' n/A '", "'Null'", "'\\\\N'", "[]", "0.0 / 0"})
    void anItemThatMeansNoneTiesNoOneTogether(String item) {
        assertThat(
                        db.lines(
                                PHONES.formatted(item)
                                        + " CALL spantruss.groups.stats(ties, 't', 1) YIELD trussCount, skipped, warnings RETURN trussCount, skipped.missingNode, warnings"))
                .singleElement()
                .asString()
                .startsWith("0 4 [4 of 4 were skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'NA'", "' Unknown'", "'None'", "'-'", "'unbekannt'", "0", "'TBD'"})
    void anItemThatMayMeanNoneStaysAndIsNamed(String item) {
        String stats =
                " CALL spantruss.groups.stats(ties, 't', 1, {missingValues: [0, 'tbd']}) YIELD trussCount, warnings"
                        + " RETURN trussCount, [warning IN warnings WHERE warning CONTAINS 'nullIf']";

        assertThat(db.lines(PHONES.formatted(item) + stats))
                .singleElement()
                .asString()
                .startsWith("1 [")
                .contains("nullIf(…, " + item + ")");
        assertThat(db.lines(PHONES.formatted("nullIf(" + item + ", " + item + ")") + stats))
                .containsExactly("0 []");
        assertThat(db.lines(PHONES.formatted("CASE WHEN i < 2 THEN " + item + " ELSE 'real' END") + stats))
                .containsExactly("0 []");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'E', 't', 1, {weightProperty: 'w', minWeight: 9}                          | minWeight: 0.8
        'AT', 't', 1, {through: 'Club', minWeight: 9}                             | minWeight: 2
        'AT', 't', 1, {through: 'Club', within: 0, minWeight: 9}                  | minWeight: 2
        'AT', 't', 1, {through: 'Club', maxGroupSize: 2}                          | maxGroupSize: 3
        'AT', 't', 1, {through: 'Club', within: 0, maxGroupSize: 2}               | maxGroupSize: 3
        """)
    void aKeyThatLeavesNoPairIsNamedWithAValueThatWorks(String arguments, String cure) {
        db.run(TRIANGLE.formatted("{t: 1, w: 0.7}, {t: 1, w: 0.1}, {t: 2, w: 0.8}")
                + " CREATE (d:User) FOREACH (t IN [1, 2] | FOREACH (users IN [[a, b, c], [a, b, c, d]] |"
                + " CREATE (club:Club {t: t}) FOREACH (n IN users | CREATE (n)-[:AT]->(club))))");
        String cured = arguments.replaceAll(cure.split(":")[0] + ": \\d", cure);

        for (String procedure : List.of("groups", "maximal", "teams")) {
            String call =
                    "CALL spantruss." + procedure + ".stats(%s) YIELD trussCount, warnings RETURN trussCount, warnings";
            assertThat(db.lines(call.formatted(arguments)))
                    .singleElement()
                    .asString()
                    .startsWith("0 [" + cure.split(":")[0])
                    .contains("Set " + cure)
                    .doesNotContain("No window has");
            assertThat(db.lines(call.formatted(cured)))
                    .singleElement()
                    .asString()
                    .startsWith("1 ");
        }
    }

    @Test
    void aWeightOnTheRelationshipsToItemsCallsForMaps() {
        db.run(
                "CREATE (film:Film {title: 'Hit'}) FOREACH (i IN [1, 2, 3] | CREATE (:User)-[:RATED {t: 1, stars: 4}]->(film))");
        String call = "CALL spantruss.groups('RATED', 't', 1, {through: 'Film', minWeight: 8, weightProperty: '%s'})";

        assertThat(db.failure(call.formatted("stras"))).contains("Properties that they have: title.");
        String error = db.failure(call.formatted("stars"));
        assertThat(error).contains("is on the relationships", "give maps");
        String maps = error.substring(error.indexOf("MATCH"), error.length() - 1)
                .replace(", and collect ", " WITH collect(")
                .replace("…", "r.t");
        assertThat(
                        db.lines(
                                maps
                                        + ") AS ties CALL spantruss.groups(ties, 'time', 1, {minWeight: 8, weightProperty: 'stars'}) YIELD k RETURN k"))
                .containsExactly("3");
    }

    @Test
    void aTopGroupOfNearlyEveryoneCallsForTeams() {
        db.clique(0, 24, 1, 2, 3);
        db.clique(0, 4, 1, 1, 2, 2, 3, 3);

        assertThat(warnings("'E', 'time', 1"))
                .singleElement()
                .asString()
                .contains("24 of the 24 nodes", "spantruss.teams");
        assertThat(
                        db.lines(
                                "CALL spantruss.teams('E', 'time', 1) YIELD nodes RETURN COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id } LIMIT 1"))
                .containsExactly("[0, 1, 2, 3]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {t: 0}, {t: 100}               | 1   | minK: 3                                     | windows are empty | 100 | minK: 3
        {t: 0}, {t: 100}               | 1   | minK: 3                                     | maxGap            | 1   | maxGap: 99
        {t: 0}, {t: 1}, {t: 100}       | 1   | minK: 3                                     | from and to       | 1   | from: 0, to: 2
        {t: 1, e: 2}, {t: 2, e: 2}     | 1   | endProperty: 'e', endExclusive: true        | endExclusive      | 1   | endProperty: 'e'
        {t: 1}, {t: 0}                 | 1   | missingValues: [0]                          | missingValues     | 1   | minK: 3
        """)
    void followingTheAdviceAboutTheDataEndsTheWarning(
            String ties, String window, String config, String advice, String curedWindow, String cured) {
        db.run(TRIANGLE.formatted(ties));

        assertThat(warnings("'E', 't', " + window + ", {" + config + "}"))
                .singleElement()
                .asString()
                .contains(advice);
        assertThat(warnings("'E', 't', " + curedWindow + ", {" + cured + "}")).isEmpty();
    }
}
