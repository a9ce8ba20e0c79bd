package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spantruss.support.Database;

class RowsTest {
    private final Database db = Database.empty();

    @Test
    void aTrussRowHasEveryColumn() {
        db.clique(0, 4, 10, 25);
        db.clique(3, 4, 19, 20);
        db.clique(8, 2, 45);

        assertThat(db.lines(
                        "CALL spantruss.maximal('E', 'time', 10) YIELD k, spanStart, spanEnd, windows, nodeCount, edgeCount,"
                                + " density, timeline, nodes, relationships RETURN k, spanStart, spanEnd, windows, nodeCount, edgeCount,"
                                + " round(density, 3), timeline, size(nodes), size(relationships)"))
                .containsExactly(
                        "4 10 30 2 7 12 0.571 ████████████············ 7 24",
                        "2 40 50 1 2 1 1.0 ··················██████ 2 1");
    }

    @Test
    void aSummaryCountsWhatWasReadAndLeftOut() {
        db.clique(0, 4, 10, 25, 47);
        db.run("MATCH (n {id: 0}) CREATE (n)-[:E {time: 1}]->(n), (n)-[:E]->()");

        assertThat(
                        db.lines(
                                "CALL spantruss.maximal.stats('E', 'time', 10, {concurrency: 3.0}) YIELD trussCount, maxK, longestSpan,"
                                        + " nodeCount, relationshipCount, windowCount, firstTime, lastTime, skipped, configuration"))
                .containsExactly(
                        "2 4 2 4 18 4 10 47 {invalidTime=0, missingTime=1, selfLoops=1} {algorithm=bounded, concurrency=3,"
                                + " maxGap=0, minK=2, minWindows=1, onInvalid=fail, relType=E, timeProp=time, window=10}");
    }

    @Test
    void groupsThatAreTooLargeAreCounted() {
        db.run(
                "UNWIND [2, 3, 4, 5] AS size CREATE (p:Paper {year: 2020}) FOREACH (i IN range(1, size) | CREATE ()-[:WROTE]->(p))");

        assertThat(db.lines("CALL spantruss.maximal.stats('WROTE', 'year', 1, {through: 'Paper', maxGroupSize: 3})"
                        + " YIELD maxK, skipped RETURN maxK, skipped.largeGroups"))
                .containsExactly("3 2");
    }

    @Test
    void decimalWeightsAddUpExactly() {
        db.run("CREATE (a)-[:E {time: 1, weight: 0.7}]->(b), (b)-[:E {time: 1, weight: '0.1'}]->(a)");

        assertThat(db.run("CALL spantruss.maximal('E', 'time', 1, {minWeight: 0.8, weightProperty: 'weight'})"))
                .hasSize(1);
    }

    @Test
    void decomposeMakesOnlyTheRowsThatAreRead() {
        db.run("CREATE ()-[:E {time: 0, end: 1000000000000}]->()");

        assertThat(
                        db.lines(
                                "CALL spantruss.decompose('E', 'time', 1, {endProperty: 'end'}) YIELD spanEnd RETURN spanEnd LIMIT 3"))
                .containsExactly("1", "2", "3");
    }

    @Test
    void windowsReportsEmptyWindowsAndPersistence() {
        db.clique(0, 3, 0, 1, 4);

        assertThat(db.lines("CALL spantruss.windows('E', 'time')"))
                .containsExactly("1 5 2 0.5 2 3 2", "2 3 1 0.0 2 3 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            20 * i                                             | {}                    | [20, 50, 100, 200, 500, 1000, 2000]
            i / 1000.0                                         | {}                    | [5.0E-6, 1.0E-5, 2.0E-5, 5.0E-5, 1.0E-4, 2.0E-4, 5.0E-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1]
            7                                                  | {}                    | [1]
            date('2020-01-01') + duration({days: 11 * i})      | {}                    | [P1M, P3M, P1Y]
            toString(datetime({epochSeconds: i * i * 61}))     | {}                    | [PT5M, PT15M, PT1H, PT6H, P1D, P1W]
            i * i * 61                                         | {timeUnit: 'seconds'} | [PT5M, PT15M, PT1H, PT6H, P1D, P1W]
            """)
    void eachProposedWindowCanBePasted(String time, String config, String ladder) {
        db.run("CREATE (a), (b) WITH a, b UNWIND range(0, 100) AS i CREATE (a)-[:E {time: " + time + "}]->(b)");

        assertThat(db.lines("CALL spantruss.windows('E', 'time', " + config + ") YIELD window, trussCount AS promised"
                        + " CALL spantruss.maximal.stats('E', 'time', window, " + config + ") YIELD trussCount"
                        + " RETURN collect(window), collect(DISTINCT promised = trussCount)"))
                .containsExactly(ladder + " [true]");
    }

    @Test
    void windowsSkipsWhatTheOtherCallsSkip() {
        db.run("CREATE ()-[:E {time: 1, end: 2}]->(), ()-[:E {time: 1, end: 9223372036854775807}]->()");

        assertThat(
                        db.lines(
                                "CALL spantruss.windows('E', 'time', {windows: [1], endProperty: 'end', onInvalid: 'skip'}) YIELD longestSpan"))
                .containsExactly("2");
    }
}
