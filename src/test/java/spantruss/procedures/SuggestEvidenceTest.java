package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import spantruss.support.Database;
import spantruss.support.Market;
import spantruss.support.Suggestion;

/** How a suggestion tells confirmed teams from mere pairs, and from data that cannot tell. */
class SuggestEvidenceTest {
    private final Database db = Database.empty();
    private final Market market = new Market(1, 24);

    private Suggestion suggestion() {
        List<Map<String, Object>> tenders = market.tenders().stream()
                .map(tender -> Map.<String, Object>of("month", tender.month(), "bidders", tender.bidders()))
                .toList();
        db.run("""
                CALL () { UNWIND range(0, 999) AS id CREATE (firm:Firm {name: 'F' + id}) RETURN collect(firm) AS firms }
                UNWIND $tenders AS row CREATE (tender:Tender {date: date('2020-01-01') + duration({months: row.month})})
                FOREACH (firm IN [id IN row.bidders | firms[id]] | CREATE (firm)-[:BID]->(tender))""", Map.of("tenders", tenders));
        return Suggestion.best(db);
    }

    private static List<Set<String>> members(List<Map<String, Object>> rows) {
        return rows.stream()
                .map(row -> Set.copyOf(Suggestion.names(row, "members")))
                .toList();
    }

    @Test
    void theHonestFirmsBesideARingThatKeepsApartAreNotNamed() {
        market.monthly(20, () -> market.draw(4, 4, 34)).monthly(10, () -> LongStream.range(0, 4));

        Suggestion best = suggestion();

        assertThat(best.text("reason")).contains("only confirmed teams are shown");
        assertThat(members(best.teams())).containsExactly(Set.of("F0", "F1", "F2", "F3"));
    }

    @Test
    void teamsThatOnlyJoinStandingPairsAreCalledSo() {
        market.monthly(
                30,
                () -> market.draw(3, 0, 50)
                        .flatMap(firm -> firm < 12 ? LongStream.of(firm, firm ^ 1) : LongStream.of(firm)));

        Suggestion best = suggestion();

        assertThat(best.text("reason")).contains("no three of its members are confirmed", "Only pairs stand out");
        assertThat(best.text("teamsCall")).contains("maxPValue: 0.05").doesNotContain("confirmed");
        assertThat(members(best.pairs()))
                .containsExactlyInAnyOrderElementsOf(LongStream.range(0, 6)
                        .mapToObj(i -> Set.of("F" + 2 * i, "F" + (2 * i + 1)))
                        .toList());
    }

    @Test
    void aLonePairIsFoundWhereNoTeamIs() {
        market.monthly(12, () -> market.draw(3, 2, 200)).monthly(1, () -> LongStream.of(0, 1));

        Suggestion best = suggestion();

        assertThat(best.text("reason")).contains("Only pairs stand out").doesNotContain("A team stands out");
        assertThat(members(best.pairs())).containsExactly(Set.of("F0", "F1"));
        assertThat(best.pairs().get(0))
                .containsEntry("together", 24L)
                .containsEntry("outOf", 24L)
                .containsEntry("period", "2020-01-01 to\n2021-12-31");
    }

    @Test
    void anExtractOfSuspectsIsInconclusiveAndNotCleared() {
        market.monthly(6, () -> LongStream.concat(LongStream.range(0, 4), market.draw(1, 4, 200)));

        Suggestion best = suggestion();

        assertThat(best.text("reason"))
                .contains("inconclusive for 1 team:", "load the others too")
                .doesNotContain("is no finding");
        assertThat(best.teams())
                .singleElement()
                .satisfies(team -> assertThat(team).containsEntry("inconclusive", true));
    }

    @Test
    void aRingThatFillsItemsTooLargeForGroupsIsStillATeam() {
        market.monthly(50, () -> market.draw(3, 510, 1000)).monthly(1, () -> LongStream.range(0, 510));

        Suggestion best = suggestion();

        assertThat(best.text("call")).contains("maxGroupSize: 200");
        assertThat(best.text("teamsCall") + best.text("pairsCall")).doesNotContain("maxGroupSize");
        assertThat(best.teams().get(0)).containsEntry("nodeCount", 510L);
    }
}
