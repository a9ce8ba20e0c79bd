package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.support.Database;
import spantruss.support.Suggestion;

/** Warnings about data that gives false teams or none, for a cause other than the window. */
class MisleadingDataTest {
    private final Database db = Database.empty();
    private final Random random = new Random(1);

    /** Creates the firms, and runs the Cypher for each tender of twelve months, with its number, month and firms. */
    private void market(int perMonth, IntFunction<List<Integer>> bidders, String create) {
        List<Map<String, Object>> tenders = new ArrayList<>();
        for (int tender = 0; tender < 12 * perMonth; tender++) {
            tenders.add(Map.of("number", tender, "month", tender / perMonth, "firms", bidders.apply(tender)));
        }
        db.run("""
                CALL () { UNWIND range(0, 99) AS id CREATE (firm:Firm {id: id}) RETURN collect(firm) AS all }
                UNWIND $tenders AS row WITH row.number AS number, row.month AS month, [id IN row.firms | all[id]] AS firms
                """ + create, Map.of("tenders", tenders));
    }

    private List<Integer> drawn(int count, int from, int to) {
        return random.ints(from, to).distinct().limit(count).boxed().toList();
    }

    private static String bidsOn(String tender) {
        return "CREATE (tender:Tender " + tender + ") FOREACH (firm IN firms | CREATE (firm)-[:BID]->(tender))";
    }

    private String warnings(String procedure, String window, String keys) {
        return db.value("CALL spantruss.%s.stats('BID', 't', %s, {through: 'Tender'%s}) YIELD warnings"
                        .formatted(procedure, window, keys))
                .toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void lotsAreNamedAlsoWhereOnlySomeTendersHaveThem(int oneIn) {
        market(
                10,
                tender -> drawn(4, 0, 100),
                "UNWIND range(1, CASE number % " + oneIn + " WHEN 0 THEN 5 ELSE 1 END) AS lot " + bidsOn("{t: month}"));

        for (String keys : List.of("", ", within: 0")) {
            assertThat(List.of(
                            warnings("teams", "1", keys), warnings("groups", "1", keys), warnings("pairs", "1", keys)))
                    .allSatisfy(text ->
                            assertThat(text).contains(120 / oneIn + " of 120 sets", "lots or copies", "parent"));
        }
        assertThat(Suggestion.best(db).text("reason")).contains("lots or copies");
    }

    @Test
    void aRingThatBidsAloneIsNoCaseOfCopies() {
        market(30, tender -> tender % 3 == 0 ? List.of(0, 1, 2, 3) : drawn(4, 4, 34), bidsOn("{t: month}"));

        assertThat(warnings("teams", "1", "")).isEqualTo("[]");
    }

    @Test
    void busyFirmsThatOftenMeetByChanceAreNoCaseOfCopies() {
        market(
                100,
                tender -> random.ints(0, 75)
                        .map(lot -> lot < 45 ? lot % 3 : lot)
                        .distinct()
                        .limit(3)
                        .boxed()
                        .toList(),
                bidsOn("{t: month}"));

        assertThat(warnings("teams", "1", "")).doesNotContain("copies");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            8  | at                 | 'P1M'      | , within: 'PT5M'                           | true
            8  | at.epochSeconds    | 2592000    | , within: 300                              | true
            8  | at.epochMillis     | 2592000000 | , within: 300000                           | true
            8  | at.epochMillis     | 'P1M'      | , within: 'PT5M', timeUnit: 'millis'       | true
            8  | localdatetime(at)  | 'P1M'      | , within: 'PT5M', timezone: 'Asia/Kolkata' | true
            30 | date(at)           | 'P1M'      | , within: 'PT5M'                           | true
            30 | date(at)           | 'P1M'      | , within: 'PT0S'                           | false
            8  | at                 | 'P1M'      | , within: 'P2D'                            | false
            8  | at                 | 'P1M'      | ""                                         | false
            0  | at                 | 'P1M'      | , within: 'PT5M'                           | false
            0  | datetime.truncate('hour', at) | 'P1M' | , within: 'PT5M'                     | false
            """)
    void datesWithoutATimeOfDayAreNamedWhereWithinNeedsOne(
            int withoutClock, String time, String window, String keys, boolean warns) {
        market(10, tender -> drawn(6, 0, 30), """
                CREATE (tender:Tender) WITH * UNWIND firms AS firm
                WITH *, datetime('2024-01-10') + duration({months: month, seconds: CASE WHEN firm.id < %s THEN 0 ELSE 1 + (number * 7919 + firm.id * 104729) %% 86399 END}) AS at
                CREATE (firm)-[:BID {t: %s}]->(tender)""".formatted(withoutClock, time));

        for (String procedure : List.of("teams", "pairs")) {
            assertThat(warnings(procedure, window, keys).contains("of 720 times are exactly midnight"))
                    .isEqualTo(warns);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 | ""          | No item is shared
            1 | , within: 5 | No item is shared
            3 | , within: 5 | no two nodes were at one within 5 of each other
            """)
    void whereNoOneMeetsTheWindowIsNotBlamed(int bidders, String keys, String cause) {
        market(5, tender -> drawn(bidders, 0, 30), """
                CREATE (tender:Tender) WITH * UNWIND range(0, size(firms) - 1) AS i WITH *, firms[i] AS firm
                CREATE (firm)-[:BID {t: 10000 * month + 600 * i}]->(tender)""");

        for (String procedure : List.of("teams", "pairs", "groups", "maximal")) {
            assertThat(warnings(procedure, "10000", keys))
                    .contains(cause)
                    .doesNotContain("longer window", "are empty", "another window", "No three");
        }
    }

    @Test
    void itemsThatAreSharedOnlyAcrossWindowsStillCallForALongerOne() {
        market(5, tender -> drawn(3, 0, 30), """
                CREATE (tender:Tender) WITH * UNWIND range(0, 2) AS i WITH *, firms[i] AS firm
                CREATE (firm)-[:BID {t: 3 * month + i}]->(tender)""");

        for (String procedure : List.of("teams", "pairs", "groups")) {
            assertThat(warnings(procedure, "1", "")).contains("longer window").doesNotContain("No item is shared");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {}                    | toFloat(id)  | An item is the float
            {id: toFloat(id)}     | 'post'       | A node's 'id' is the float
            {balance: toFloat(id)} | 'post'      |
            {id: id}              | id           |
            {id: 1.0 * i}         | 12345678.0   |
            """)
    void idsThatFloatsHaveRoundedAreNamed(String node, String item, String warning) {
        List<String> warnings = db.lines("""
                UNWIND range(0, 5) AS i WITH i, 1234567890123456780 + i AS id CREATE (n:User %s)
                WITH collect({source: n, item: %s, t: 1}) AS ties CALL spantruss.maximal.stats(ties, 't', 1) YIELD warnings
                UNWIND warnings AS warning WITH warning WHERE warning CONTAINS 'may have merged' RETURN warning""".formatted(node, item));

        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(text -> text.startsWith(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tender.x = 1.5 * number                  | log10(x.x)   | order
            tender.x = 'Road ' + number              | a few values | log10
            tender.x = ['a', 'b' + number]           | same order   | log10
            firm.x = 'Street ' + firm.id             | a few values | log10
            """)
    void theAdviceOnControlForFitsTheValues(String set, String advice, String unfit) {
        market(
                20,
                tender -> tender % 20 == 0 ? List.of(0, 1, 2) : drawn(3, 3, 40),
                bidsOn("{t: month}") + " FOREACH (firm IN firms | SET " + set + ")");

        for (String procedure : List.of("teams", "pairs")) {
            assertThat(warnings(procedure, "1", "")).isEqualTo("[]");
            assertThat(warnings(procedure, "1", ", controlFor: 'x'"))
                    .contains("With controlFor", advice)
                    .doesNotContain(unfit, "another window", "longer window");
        }
    }

    @Test
    void controlForIsBlamedOnlyWhereItsKindsAreSmall() {
        market(20, tender -> drawn(3, 0, 20), bidsOn("{t: month, town: 'T' + number % 7, half: number % 2}"));

        assertThat(warnings("teams", "1", ", controlFor: 'town'"))
                .contains("'town' has 7 values", "little to compare with")
                .doesNotContain("another window");
        assertThat(warnings("teams", "1", ", controlFor: 'half'"))
                .contains("another window")
                .doesNotContain("controlFor");
    }

    @Test
    void whereNoPairStandsOutTheSuspectsAreNotCleared() {
        market(6, tender -> List.of(0, 1, 2, 3, 4 + tender), bidsOn("{t: month}"));

        assertThat(warnings("pairs", "1", "")).contains("No pair stands out", "only the suspects", "load the others");
        assertThat(db.value("CALL spantruss.pairs.write('BID', 't', 1, {through: 'Tender'}) YIELD warnings")
                        .toString())
                .contains("No pair stands out");
    }

    @Test
    void keysThatHideThePairsDoNotMakeThemLuck() {
        market(20, tender -> tender % 20 == 0 ? List.of(0, 1) : drawn(3, 2, 40), bidsOn("{t: month}"));

        assertThat(db.lines("""
                MATCH (firm:Firm {id: 7}) UNWIND [{nodes: [firm]}, {maxPValue: 1e-300}, {topN: 1}] AS keys
                CALL spantruss.pairs.stats('BID', 't', 1, keys {.*, through: 'Tender'}) YIELD trussCount, warnings
                RETURN trussCount, warnings""")).containsExactly("0 []", "0 []", "1 []");
        assertThat(warnings("pairs", "1", ", minWeight: 9")).contains("play no part in pairs");
    }

    @Test
    void pairsNameAForgottenThroughAndAMaxGroupSizeThatLeavesNothing() {
        market(
                10,
                tender -> drawn(4, 0, 40),
                "CREATE (tender:Tender) FOREACH (firm IN firms | CREATE (firm)-[:BID {t: month}]->(tender))");

        assertThat(db.value("CALL spantruss.pairs.stats('BID', 't', 1) YIELD warnings")
                        .toString())
                .contains("set through: 'Tender'")
                .doesNotContain("triangle", "suspects");
        for (String keys : List.of("", ", within: 0")) {
            assertThat(warnings("pairs", "1", ", maxGroupSize: 3" + keys))
                    .contains("Set maxGroupSize: 4")
                    .doesNotContain("No pair stands out");
        }
    }
}
