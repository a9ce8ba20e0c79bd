package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.support.Database;
import spantruss.support.Suggestion;

/** Data in which the obvious reading would accuse the innocent. */
class SuggestMarketsTest {
    private final Database db = Database.empty();

    /**
     * Runs the Cypher for each of 6 tenders a month over 20 months, with its number, day, region and four bidders.
     * The bidders are drawn by lot from the firms of the tender's region.
     */
    private void market(int regions, int firmsPerRegion, String create) {
        Random random = new Random(1);
        List<Map<String, Object>> tenders = new ArrayList<>();
        for (int tender = 0; tender < 120; tender++) {
            int first = tender % regions * firmsPerRegion;
            List<Integer> firms = random.ints(first, first + firmsPerRegion)
                    .distinct()
                    .limit(4)
                    .boxed()
                    .toList();
            tenders.add(Map.of("number", tender, "region", tender % regions, "firms", firms));
        }
        db.run("""
                UNWIND $tenders AS row
                CALL (row) { UNWIND row.firms AS i MERGE (firm:Organization {name: 'F' + i}) RETURN collect(firm) AS firms }
                WITH firms, row.number AS number, row.region AS region, date('2020-01-01') + duration({months: row.number / 6}) AS day
                """ + create.replace('¦', '|'), Map.of("tenders", tenders));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HAS_BUYER", "ISSUED_BY"})
    void theBiddersAloneComeBeforeBiddersAndBuyers(String type) {
        market(3, 8, """
                MERGE (buyer:Organization {name: 'B' + region}) CREATE (tender:Tender {date: day})-[:%s]->(buyer)
                FOREACH (firm IN firms | CREATE (tender)-[:HAS_TENDERER]->(firm))""".formatted(type));

        assertThat(Suggestion.best(db).row()).containsEntry("relType", "HAS_TENDERER");
    }

    @Test
    void sendersStayWithTheirRecipients() {
        market(3, 8, """
                WITH *, firms[0] AS sender CREATE (mail:Mail {date: day})-[:FROM]->(sender)
                FOREACH (firm IN firms[1..] | CREATE (mail)-[:TO]->(firm))""");

        assertThat(Suggestion.best(db).row()).containsEntry("relType", List.of("FROM", "TO"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {date: day} | {}          | -[:BID_ON]->
            {}          | {date: day} | -[:BID_ON]->
            {}          | {}          | -[:BID_ON {date: day}]->
            {date: day} | {}          | -[:MADE]->(:Bid)-[:FOR]->
            """)
    void theTenderComesBeforeItsLots(String ofTender, String ofLot, String bid) {
        market(1, 60, """
                CREATE (tender:Tender %s) FOREACH (i IN range(1, 5) |
                  CREATE (lot:Lot %s)-[:PART_OF]->(tender) FOREACH (firm IN firms | CREATE (firm)%s(lot)))""".formatted(ofTender, ofLot, bid));

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("reason"))
                .startsWith("Organization nodes that share a Tender")
                .doesNotContain("A team stands out");
        assertThat(best.teams()).allMatch(team -> team.get("pValue").equals(1.0));
    }

    @Test
    void theBuyerOfTendersInManyMonthsIsNotTheirParent() {
        market(6, 4, """
                MERGE (buyer:Office {name: 'B' + region}) CREATE (tender:Tender {date: day})-[:OF]->(buyer)
                FOREACH (firm IN firms | CREATE (firm)-[:BID_ON]->(tender))""");

        assertThat(Suggestion.best(db).text("reason")).startsWith("Organization nodes that share a Tender,");
    }

    @ParameterizedTest
    @CsvSource({"firm, members", "tender, items", "bid, ties"})
    void aPropertyThatSetsTheTeamsApartIsNamedButNotAdded(String holder, String word) {
        market(3, 6, """
                CREATE (tender:Tender {date: day, size: number %% 2}) WITH * UNWIND firms AS firm
                CREATE (firm)-[bid:BID_ON {won: firm = firms[0]}]->(tender) SET %s.region = 'R' + region""".formatted(holder));

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("reason"))
                .contains("the " + word + " have the same 'region'", "add controlFor: 'region'.");
        assertThat(best.text("teamsCall")).doesNotContain("controlFor");
        assertThat(best.teams()).isNotEmpty();
        assertThat(db.run(best.text("teamsCall").replace("through:", "controlFor: 'region', through:")))
                .isEmpty();
    }

    @Test
    void colleaguesWithDirectTiesAreSetApartByTheirHospital() {
        for (int hospital = 0; hospital < 12; hospital++) {
            db.clique(4 * hospital, 4, 1, 2, 3, 4);
        }
        db.run("MATCH (n) SET n.hospital = n.id / 4, n.grade = n.id % 3");

        assertThat(Suggestion.best(db).text("reason"))
                .contains("In most teams that stand out, the members have the same 'hospital'");
    }

    @Test
    void aPropertyThatCutsAcrossTheTeamsIsNotNamed() {
        market(3, 6, """
                CREATE (tender:Tender {date: day, size: number % 2, country: 'NZ'}) WITH * UNWIND firms AS firm
                CREATE (firm)-[:BID_ON]->(tender) SET firm.large = right(firm.name, 1) < '5'""");

        assertThat(Suggestion.best(db).text("reason"))
                .contains("A team stands out")
                .doesNotContain("controlFor");
    }

    @ParameterizedTest
    @CsvSource({
        "'seconds: 1 + number % 50', 5, true",
        "'minutes: number', 5, false",
        "'seconds: 1 + number % 50', 120, false"
    })
    void withinIsNamedWhereTimesAreExactAndManyShareAnItem(String clock, int posts, boolean isNamed) {
        market(1, 60, """
                MERGE (post:Post {id: number %% %s})
                FOREACH (firm IN firms | CREATE (firm)-[:SHARED {at: datetime({date: day}) + duration({%s})}]->(post))""".formatted(posts, clock));

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("reason").contains("within: 'PT1M'")).isEqualTo(isNamed);
        assertThat(db.run(best.text("call")
                        .replace("through:", "within: 'PT1M', through:")
                        .replace("maxPValue: 0.05, ", "")))
                .isNotEmpty();
    }

    @Test
    void whereThereIsNoTeamTheReasonDoesNotSpeakOfRows() {
        db.run("UNWIND range(1, 40) AS i CREATE (:P)-[:E {time: i % 8}]->(:P)");

        Suggestion best = Suggestion.best(db);

        assertThat(best.teams()).isEmpty();
        assertThat(best.groups()).isEmpty();
        assertThat(best.text("reason"))
                .contains("no team to show", "no group")
                .doesNotContain("are shown", "stands out");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void aPaperDoesNotLastUntilItIsRetracted(int oneIn) {
        market(3, 6, """
                CREATE (paper:Paper {title: 'Paper ' + number, published: day, retracted: CASE number %% %s WHEN 0 THEN day + duration({days: 100 + number}) END})
                FOREACH (author IN firms | CREATE (author)-[:WROTE]->(paper))""".formatted(oneIn));

        Suggestion best = Suggestion.best(db);

        assertThat(best.row()).containsEntry("timeProp", "published");
        assertThat(best.text("call") + best.text("teamsCall") + best.text("pairsCall"))
                .doesNotContain("retracted");
    }

    @Test
    void whereThereAreOnlyWinnersTheReasonSaysThatNoTenderIsShared() {
        market(1, 8, "WITH *, firms[0] AS firm CREATE (firm)-[:WON]->(:Tender {date: day})");

        assertThat(Suggestion.best(db).text("reason")).contains("only the winners");
    }
}
