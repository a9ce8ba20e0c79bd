package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import spantruss.support.Database;
import spantruss.support.ReportPage;

/** Reports on stored sets. */
class StoredReportTest {
    private static final String WRITE = "CALL spantruss.%s.write('BID_ON', 'date', 'P1M', {through: 'Tender', %s})";
    private static final String REPORT = " CALL spantruss.report.stored(set, {show: 'price'}) YIELD html RETURN html";
    private static final String OF_F0 = "MATCH (set)-[:HAS_MEMBER|HAD_MEMBER]->(:Firm {id: 0})";

    private final Database db = Database.empty();

    @BeforeEach
    void createMarket() {
        ReportMarket.create(db);
    }

    @Test
    void teamsGroupsAndPairsAreReadWithTheSettingsOfTheirResult() {
        db.run("MATCH (t:Tender) SET t.kind = t.value % 2");
        String keys =
                "from: date('2023-03-01'), controlFor: 'kind', missingValues: [date('2023-06-15')], maxGap: 1, nodeLabels: 'Firm', maxPValue: 0.01";
        for (String kind : List.of("teams", "groups", "pairs")) {
            db.run(WRITE.formatted(
                    kind,
                    keys + ", topN: 1, writeProperty: 'found'" + (kind.equals("pairs") ? "" : ", confirmed: true")));
            String members = db.value("MATCH ({result: 'found'})-[:HAS_MEMBER]->(f) RETURN collect(f.id)")
                    .toString()
                    .replaceAll("[\\[\\]]", "");

            ReportPage page = ReportPage.of(db.value("MATCH (set {result: 'found'})" + REPORT));

            ReportPage direct = ReportPage.of(db.value(ReportMarket.call(members, ", show: 'price', " + keys)));
            assertThat(page.figures())
                    .isEqualTo(direct.figures())
                    .isEqualTo(ReportPage.of(db.value(page.call())).figures());
            assertThat(page.finding()).isEqualTo(direct.finding()).contains("appeared together");
            assertThat(page.text()).contains("of the stored result “found”");
            db.run("CALL spantruss.drop('found')");
        }
    }

    @Test
    void thePageSaysWhatHasChangedSinceTheSetWasStored() {
        String write = WRITE.formatted("teams", "confirmed: true, keepHistory: 'P1Y'");
        db.run(write);

        db.run("MATCH (f:Firm {id: 3}) DETACH DELETE f");
        String withoutOne = ReportPage.of(db.value(OF_F0 + REPORT)).finding();
        db.run("MATCH (t:Tender WHERE t.value < 48) DETACH DELETE t");
        db.run(write);
        String retired = ReportPage.of(db.value(OF_F0 + REPORT)).finding();

        assertThat(withoutOne)
                .contains("F0, F1 and F2 appeared", "stored with 4 firms, of which 3 are left", "figures have changed");
        assertThat(retired)
                .contains(
                        "Luck can explain",
                        "This team is retired",
                        "was “below 1 in a million”, and is now “may well be luck”");
    }

    @Test
    void whatCannotBeReadAgainIsRefusedWithTheCallToUse() {
        String bids =
                "MATCH (f)-[b:BID_ON]->(t) WITH collect({source: f, item: t, at: t.date, price: b.price}) AS ties ";
        db.run(
                bids
                        + "CALL spantruss.teams.write(ties, 'at', 'P1M', {confirmed: true}) YIELD trussCount RETURN trussCount");

        String error = db.failure(OF_F0 + REPORT);

        assertThat(error).contains("was made from a list of");
        String call = error.substring(error.indexOf("CALL"), error.indexOf(", where set"));
        assertThat(ReportPage.of(db.value(bids + OF_F0 + call + " YIELD html RETURN html"))
                        .finding())
                .contains("F0, F1, F2 and F3 appeared");
        assertThat(db.failure("MATCH (set:Firm {id: 0})" + REPORT))
                .contains("must be a stored SpanTeam", "call spantruss.report");
        assertThat(db.failure("WITH null AS set" + REPORT)).contains("set is null");
        db.run("MATCH (result:SpanTrussResult) DETACH DELETE result");
        assertThat(db.failure(OF_F0 + REPORT)).contains("its settings are not known", "Call spantruss.report(");
    }
}
