package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spantruss.support.Database;

class GroupsTest {
    private final Database db = Database.empty();

    /** Five for two windows, four of them for one more, and after a pause three; beside a triangle that always was. */
    private void createTwoGroups() {
        db.clique(0, 5, 2, 3);
        db.clique(0, 4, 4);
        db.clique(0, 3, 9);
        db.clique(10, 3, LongStream.range(0, 12).toArray());
    }

    @Test
    void aGroupRowHasEveryColumn() {
        createTwoGroups();

        assertThat(db.lines("""
                CALL spantruss.groups('E', 'time', 1)
                YIELD surprise, strength, k, nodeCount, windows, spanStart, spanEnd, activity, episodes, communityCount, nodes, weights, relationships
                RETURN round(surprise, 3), strength, k, nodeCount, windows, spanStart, spanEnd, activity,
                  [e IN episodes | [e.spanStart, e.spanEnd, e.k]], communityCount, [n IN nodes | n.id][3..], weights, size(relationships)"""))
                .containsExactly(
                        "12.526 41 5 5 4 2 10 ░░░░████▓▓░░░░░░░░▒▒░░░░ [[2, 5, 5], [9, 10, 3]] 3 [3, 4] [9, 9, 9, 8, 6] 29",
                        "0.0 36 3 3 12 0 12 ████████████████████████ [[0, 12, 3]] 1 [] [12, 12, 12] 36");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {topN: 1}                | [41]
            {minK: 4}                | [41]
            {minWindows: 4}          | [41, 36]
            {minWindows: 5, topN: 1} | [36]
            {nodes: four}            | [41]
            {nodes: [four, ten]}     | []
            """)
    void keysLeaveOutGroupsAndNeverChangeOne(String config, String strengths) {
        createTwoGroups();
        String match = "MATCH (four:N {id: 4}), (ten:N {id: 10}) CALL spantruss.groups";

        assertThat(db.lines(match + "('E', 'time', 1, " + config + ") YIELD strength RETURN collect(strength)"))
                .containsExactly(strengths);
        assertThat(db.lines(match + ".stats('E', 'time', 1, " + config + ") YIELD trussCount RETURN trussCount = size("
                        + strengths + ")"))
                .containsExactly("true");
    }

    @Test
    void anEndFarAwayCountsOnlyUpToTheLastStart() {
        db.run("""
                UNWIND [['2020-01-01', '9999-12-31'], ['2020-03-01', '2020-04-30'], ['2020-12-01', '2020-12-01']] AS span
                WITH {since: date(span[0]), until: date(span[1])} AS times
                CREATE (a)-[x:E]->(b)-[y:E]->(c)-[z:E]->(a) SET x = times, y = times, z = times""");

        assertThat(
                        db.lines(
                                "CALL spantruss.groups('E', 'since', 'P1M', {endProperty: 'until'}) YIELD strength, windows, spanStart, activity"))
                .containsExactly(
                        "6 2 2020-03-01 ░░░░████░░░░░░░░░░░░░░░░",
                        "3 1 2020-12-01 ░░░░░░░░░░░░░░░░░░░░░░██",
                        "36 95760 2020-01-01 ████████████████████████");
    }
}
