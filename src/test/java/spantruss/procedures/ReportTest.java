package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.ReportPage;

/** What a report says, on a market of 30 firms in which F0 to F3 are a ring, and F20 and F21 a standing pair. */
class ReportTest {
    private static final String RING = "0, 1, 2, 3";

    private final Database db = Database.empty();

    @BeforeEach
    void createMarket() {
        ReportMarket.create(db);
    }

    @AfterEach
    void nothingStaysCharged() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
    }

    private ReportPage report(String firms, String keys) {
        return ReportPage.of(db.value(ReportMarket.call(firms, keys)));
    }

    @Test
    void theFindingNamesTheRingClearsTheBystanderAndClaimsNoProof() {
        ReportPage page = report(RING + ", 9", "");

        assertThat(page.document().title()).isEqualTo("F0, F1, F2 and F3");
        assertThat(page.finding())
                .containsSubsequence(
                        "F0, F1, F2 and F3 appeared together in tenders far more often than luck explains.",
                        "was with all 3 others in 48 of",
                        "below 1 in a million",
                        "does not confirm F9",
                        "no proof of wrongdoing");
        assertThat(page.document().select("h2").eachText())
                .containsExactly(
                        "The finding",
                        "Each one's record",
                        "Does it hold up?",
                        "When",
                        "Who with whom",
                        "The evidence",
                        "How it was made");
        assertThat(page.lines("Does it hold up?"))
                .containsExactly(
                        "By month|below 1 in a million|as on this page",
                        "By week|below 1 in 100|agrees",
                        "By quarter|below 1 in a million|agrees");
        assertThat(page.section("When").select("text").eachText())
                .containsExactly("Jan 2023", "Jul 2023", "Jan 2024", "Jul 2024");
        assertThat(page.section("The evidence").text()).doesNotContain("F9");
    }

    @Test
    void outcomesAndEvidenceAreWhatCypherGives() {
        ReportPage page = report(RING, ", show: ['price', 'won', 'value']");

        String figures = " round(percentileCont(b.price, 0.5), 1) + ' (' + count(*) + ')' AS price,"
                + " toInteger(round(100 * avg(toInteger(b.won)))) + '% (' + count(*) + ')' AS won";
        List<Map<String, Object>> sides = db.run(
                "MATCH (:Firm {id: 0})-[b]->(t) WITH b, COUNT { (t)<--(f WHERE f.id < 4) } = 4 AS together RETURN together,"
                        + figures + " ORDER BY together DESC");
        Map<String, Object> others = db.row("MATCH (f:Firm WHERE f.id > 3)-[b]->() RETURN" + figures);
        assertThat(page.lines("What came of it").stream().map(line -> line.replace(",", "")))
                .contains(
                        "F0|%s|%s|%s|%s"
                                .formatted(
                                        sides.get(0).get("price"),
                                        sides.get(1).get("price"),
                                        sides.get(0).get("won"),
                                        sides.get(1).get("won")),
                        "All other firms|%s|%s".formatted(others.get("price"), others.get("won")));
        assertThat(page.lines("The evidence").stream().map(line -> line.substring(line.indexOf('|') + 1)))
                .containsExactlyInAnyOrderElementsOf(db.lines("""
                        MATCH (t:Tender) WHERE COUNT { (t)<--(f WHERE f.id < 4) } > 1
                        RETURN t.title + '|' + t.value + reduce(line = '', id IN range(0, 3) | line + '|' + coalesce(head(
                          [(t)<-[b]-(:Firm {id: id}) | b.price + CASE WHEN b.won THEN ', won' ELSE '' END]), ''))
                          + '|' + COUNT { (t)<--(f WHERE f.id > 3) }"""));
    }

    @Test
    void whereARecordTakesSeveralAtOnceThePageSaysWhyItsCountsDiffer() {
        String[] remarks = {
            "Each line counts only the tenders with as many others as it says",
            "even where a smaller number of the others was there",
            "each two had together, with or without the rest"
        };

        assertThat(report(RING, ", show: 'price'").text()).containsSubsequence(remarks);
        assertThat(report("20, 21", ", show: 'price'").text()).doesNotContain(remarks);
    }

    @Test
    void twoCirclesAreToldApart() {
        ReportPage page = report(RING + ", 20, 21", "");

        assertThat(page.finding()).contains("2 separate groups", "F0, F1, F2 and F3 appeared", "F20 and F21 appeared");
        assertThat(page.section("The evidence").select("h3")).hasSize(2);
    }

    @Test
    void withoutAConfirmationNoWordAccusesAndNoOneElseIsNamed() {
        ReportPage innocent = report("5, 6, 7, 8, 9", ", show: 'price'");
        ReportPage alone = report("0", ", show: 'price'");
        ReportPage extract = ReportPage.of(db.value("""
                MATCH (f:Firm WHERE f.id < 4)-[b]->() WITH collect(DISTINCT f) AS firms, collect(b) AS bids
                CALL spantruss.report(bids, 'date', 'P1M', firms, {through: 'Tender'}) YIELD html RETURN html"""));

        assertThat(innocent.finding()).contains("Luck can explain", "no proof of innocence");
        assertThat(alone.finding()).contains("One record alone cannot tell", "Only one firm");
        assertThat(extract.finding()).contains("cannot tell", "too few other firms");
        assertThat(List.of(innocent, alone, extract)).allSatisfy(page -> {
            assertThat(page.text())
                    .doesNotContain("The evidence", "The group", "confirmed as", "far more", "below 1 in a");
            assertThat(page.document().select("section.alert, svg .confirmed")).isEmpty();
        });
        assertThat(firmsOn(innocent)).containsOnly("F5", "F6", "F7", "F8", "F9");
        assertThat(firmsOn(alone)).containsOnly("F0");
        assertThat(extract.call()).contains("report($ties, ");
    }

    @Test
    void anOutsiderIsNamedOnlyIfItIsCloserThanTheWeakestMember() {
        assertThat(firmsOn(report(RING, ""))).containsOnly("F0", "F1", "F2", "F3");
        assertThat(firmsOn(report("0, 1", ""))).containsOnly("F0", "F1", "F2", "F3");
        assertThat(firmsOn(report("0, 1", ", topN: 0"))).containsOnly("F0", "F1");
    }

    private static List<String> firmsOn(ReportPage page) {
        return Pattern.compile("\\bF\\d+\\b")
                .matcher(page.text())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void whatWasControlledForIsNotOfferedAsTheInnocentCause() {
        db.run("MATCH (t:Tender) SET t.kind = 'roads'");

        assertThat(report(RING, ", controlFor: 'kind'").finding())
                .contains("The test allows for “kind”, but anything else")
                .doesNotContain("A common region");
    }

    @Test
    void theFindingSaysIfAnotherSettingGivesAnotherResult() {
        db.run("MATCH (t:Tender) SET t.kind = EXISTS { (t)<--(:Firm {id: 20}) }");

        ReportPage controlled = report("20, 21", ", controlFor: 'kind', otherWindows: []");
        ReportPage daily = report(RING, ", otherWindows: ['P1D', duration('P1Y')]");

        assertThat(controlled.lines("Does it hold up?"))
                .hasSize(2)
                .endsWith("Without allowing for “kind”|below 1 in a million|differs");
        assertThat(controlled.finding()).contains("depends on the settings", "without allowing for “kind”");
        assertThat(daily.finding()).contains("Compared by day, they do not stand out.");
        assertThat(report(RING, ", otherWindows: []").text()).doesNotContain("hold up");
    }

    @Test
    void noPropertyAppearsUnasked() {
        db.run("MATCH (f:Firm) SET f.secret = 'secret ' + f.id % 2, f.secretId = 9.9e18, f.salary = 77700 + f.id");
        db.run("MATCH (f:Firm WHERE f.id < 4) SET f:Secret");
        db.run("MATCH ()-[b]->(t) SET b.secret = 'secret', t.secret = 'secret'");
        db.run("MATCH (t:Tender WHERE t.value % 20 = 3) SET t.date = 'secret'");

        ReportPage page = report(RING, ", onInvalid: 'skip'");
        db.run("MATCH (f:Firm) REMOVE f.name, f.secretId WITH f WHERE f.id < 4 SET f:Ring");
        db.run("MATCH (f:Firm) REMOVE f.id");
        ReportPage unnamed = ReportPage.of(
                db.value(ReportMarket.call("", ", onInvalid: 'skip'").replace("f.id IN []", "f:Ring")));

        assertThat(page.text())
                .doesNotContainIgnoringCase("secret")
                .doesNotContain("price", "9.9E18", "777")
                .contains("read the 2 warnings", "with a time that cannot be read", "may have merged");
        assertThat(unnamed.text()).doesNotContainIgnoringCase("secret").doesNotContain("777");
        assertThat(unnamed.document().title()).matches("(no\\. \\d+(, | and )?){4}");
    }

    @Test
    void namePropertyDecidesAloneAndNamesakesAreToldApart() {
        db.run("MATCH (f:Firm WHERE f.id < 3) SET f.code = CASE f.id WHEN 0 THEN 'A' ELSE 'B' END");

        ReportPage page = report(RING, ", nameProperty: ['code', 'value']");

        assertThat(page.document().title()).matches("A, B \\(no\\. \\d+\\), B \\(no\\. \\d+\\) and no\\. \\d+");
        assertThat(firmsOn(page)).isEmpty();
        assertThat(page.text()).doesNotContain("Tender T");
    }

    @Test
    void textFromTheDatabaseStaysTextAndTheCallOnThePageRuns() {
        String odd =
                "</title></style></svg><script>alert(\"x\")</script><img src='y'> &amp; ` \\u0027 \\ ', é 株 😀 $x */";
        String key = "<b>'\"`,\\ \\u0060\n" + Character.toString(0x202E) + Character.toString(0x85) + "é";
        Map<String, Object> parameters = Map.of("odd", odd, "key", key);
        try (Transaction tx = db.begin()) {
            tx.getAllRelationships().stream().toList().forEach(bid -> {
                bid.getStartNode()
                        .createRelationshipTo(bid.getEndNode(), RelationshipType.withName(key))
                        .setProperty(key, "<i>\"',");
                bid.getEndNode().addLabel(Label.label(odd));
            });
            tx.commit();
        }
        db.run("MATCH (n) SET n.name = coalesce(n.name, n.title) + $odd", parameters);

        ReportPage page = ReportPage.of(db.run("""
                MATCH (f:Firm WHERE f.id < 4) WITH collect(f) AS firms
                CALL spantruss.report($key, 'date', duration('P1M'), firms, {through: $odd, title: $odd, show: $key, nameProperty: 'name',
                  from: date('2023-02-01'), to: datetime('2024-10-01T00:00[Europe/Rome]'), missingValues: [$key, 1.0E-7], maxPValue: 1.0E-5,
                  otherWindows: [duration('P2M')]}) YIELD html RETURN html""", parameters).get(0).get("html"));
        ReportPage again = ReportPage.of(db.value(page.call()));

        assertThat(page.document().title()).isEqualTo(odd);
        assertThat(page.section("When").select("th").eachText()).contains("F0" + odd);
        assertThat(page.lines("The evidence"))
                .isNotEmpty()
                .allMatch(line -> line.contains(odd) && line.contains(": <i>\"',"));
        assertThat(page.text()).doesNotContain(Character.toString(0x202E));
        assertThat(again.figures()).isEqualTo(page.figures());
        assertThat(again.call()).isEqualTo(page.call());
    }

    @Test
    void valuesOfTheWrongTypeOrOfAMegabyteGetALineAndLeaveThePageSmall() {
        db.run("MATCH (f:Firm {id: 0})-[b]->(t WHERE t.value < 2) SET b.price = 'n/a', b.won = 0.0 / 0.0");
        db.run(
                "MATCH (f:Firm {id: 1})-[b]->(t WHERE t.value < 2) SET f.name = $long, t.title = $long, b.note = [$long, $long]",
                Map.of("long", "y".repeat(1 << 20)));

        ReportPage page = report(RING, ", show: ['price', 'won', 'note'], nameProperty: ['name', 'title']");

        assertThat(page.text())
                .contains(
                        "leave out 2 values of “price” that are not a number",
                        "2 values of “won” that are not yes or no",
                        "“note” holds neither numbers nor yes and no",
                        "y".repeat(160) + "…")
                .doesNotContain("y".repeat(161));
        assertThat(page.html().length()).isLessThan(100_000);
    }

    @Test
    void tablesAndPicturesSayWhatTheyLeaveOut() {
        db.run("UNWIND range(30, 49) AS id CREATE (:Firm {id: id, name: 'F' + id})");
        String all = IntStream.range(0, 50).mapToObj(Integer::toString).collect(Collectors.joining(", "));

        ReportPage page = ReportPage.of(db.value(
                ReportMarket.call(all, ", maxRows: 7, otherWindows: []").replace("P1M", "P5D")));

        assertThat(page.section("Each one's record").select("tbody tr:not(.divider)"))
                .hasSize(7);
        assertThat(page.section("Each one's record").text()).contains("43 more lines are left out");
        assertThat(page.section("The evidence").select("tbody tr")).hasSize(7);
        assertThat(page.section("The evidence").text()).containsPattern("\\d+ more lines are left out");
        assertThat(page.section("When").text()).contains("merges 2 periods of 5 days", "first 40 of the 50 firms");
        assertThat(page.document().select(".matrix tbody tr:not(.divider)")).hasSize(40);
    }

    @Test
    void aDeletedNodeAndAnEmptyInputGetALine() {
        String deleting =
                "MATCH (f:Firm WHERE f.id < 4) WITH f ORDER BY f.id WITH collect(f) AS firms FOREACH (f IN firms[%d..] | DETACH DELETE f)"
                        + " WITH firms CALL spantruss.report('BID_ON', 'date', 'P1M', firms, {through: 'Tender'}) YIELD html RETURN html";

        assertThat(db.failure(deleting.formatted(0))).contains("All given nodes have been deleted");
        assertThat(ReportPage.of(db.value(deleting.formatted(3))).finding())
                .contains("F0, F1 and F2 appeared", "1 of those asked about has been deleted");
        assertThat(ReportPage.of(db.value(
                                ReportMarket.call("0, 1", ", show: 'price'").replace("'BID_ON'", "[]")))
                        .text())
                .contains("No data was read", "None of them appears");
    }

    @Test
    void badKeysAreRefusedWithWhatToWrite() {
        Map.of(
                        "show: 'prize'",
                                "show names 'prize', but no tie or item that was read has that property. Did you mean 'price'?",
                        "show: [1]", "An entry of show is 1",
                        "show: range(1, 11)", "at most 10 entries",
                        "nameProperty: 'nmae'", "'nmae', which this database has never had. Did you mean",
                        "otherWindows: [7]", "must hold durations",
                        "otherWindows: 'weekly'", "An entry of otherWindows is 'weekly'",
                        "maxRows: 0", "maxRows is 0",
                        "title: 7", "title is 7",
                        "title: reduce(t = '', i IN range(0, 200) | t + 'x')", "at most 200 characters")
                .forEach((key, error) -> assertThat(db.failure(ReportMarket.call(RING, ", " + key)))
                        .contains(error));
        assertThat(db.failure(ReportMarket.call("", "")))
                .contains("nodes is [], but must be a node or a list of nodes");
    }

    @Test
    void thePageIsCharged() {
        db.run("MATCH (f:Firm) SET f.name = f.name + $long", Map.of("long", "株".repeat(150)));
        db.run("MATCH ()-[b]->() SET b.note = $long", Map.of("long", "株".repeat(60)));
        String call = ReportMarket.call(RING + ", 20, 21", ", nameProperty: 'name', show: 'note', maxRows: ");

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 6L << 20, () -> {
            assertThat(db.run(call.replace("maxRows: ", "maxRows: 6"))).hasSize(1);
            assertThat(db.failure(call.replace("maxRows: ", "maxRows: 2000")))
                    .contains("This call needs more memory", "lower maxRows");
        });
    }
}
