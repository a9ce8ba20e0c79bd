package spantruss.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.support.Database;

class FirstResultTest {
    @TempDir
    private Path folder;

    @Test
    void aSingleYearIsNoRange() throws IOException {
        Database db = Database.empty();
        db.clique(0, 3, 1992);

        assertThat(printed(db)).contains("All data is of 1992.").doesNotContain("1992 to");
    }

    @Test
    void aGroupOfNearlyEveryoneIsExplained() throws IOException {
        Database db = Database.empty();
        db.clique(0, 24, 1, 2, 3, 4);

        assertThat(printed(db))
                .containsSubsequence("The top group holds 24 of the 24 nodes", "spantruss.teams", "What flared up?");
    }

    @Test
    void rowsThatAreCutAreCounted() throws IOException {
        Database db = Database.empty();
        for (int crew = 0; crew < 13; crew++) {
            db.clique(3 * crew, 3, 1, 2, 3, 4);
        }

        assertThat(printed(db)).contains("These are the first 8 of 13 rows.");
        db.run("MATCH (n) WHERE n.id >= 24 DETACH DELETE n");
        assertThat(printed(db)).doesNotContain("These are the first");
    }

    @Test
    void theReportIsOfAConfirmedTeamOrElseOfAPairOrElseOfNoOne() throws IOException {
        Database db = Database.empty();
        db.clique(0, 3, 1, 2);
        assertThat(printed(db)).contains("not confirmed", "no confirmed team and no pair");
        assertThat(report()).doesNotExist();

        for (int pair = 0; pair < 15; pair++) {
            db.clique(10 + 2 * pair, 2, 1, 2, 3, 4, 5, 6);
        }
        assertThat(printed(db)).contains("The report of the first pair is in " + report());

        db.clique(50, 4, 1, 2, 3, 4, 5, 6);
        db.run("MATCH (n) SET n.name = 'Firm' + n.id");
        assertThat(printed(db)).contains("The report of the first confirmed team is in " + report());
        assertThat(report())
                .content()
                .contains("Firm50", "Firm51", "Firm52", "Firm53")
                .doesNotContain("Firm10");
    }

    @Test
    void winnersAloneAreNotTurnedIntoTeamsOfTenders() throws IOException {
        Database db = Database.empty();
        db.run(
                "UNWIND range(0, 199) AS i MERGE (p:Party {name: i % 7}) CREATE (p)-[:MET {time: i / 20}]->(:Item {name: i})");

        assertThat(printed(db, true))
                .contains("No two parties share an item", "only the winners")
                .doesNotContain("CALL");
    }

    private Path report() {
        return folder.resolve("reports/report.html");
    }

    private String printed(Database db) throws IOException {
        return printed(db, false);
    }

    private String printed(Database db, boolean hasItems) throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        new FirstResult(db.service(), new PrintStream(printed, true, UTF_8), new CaseReport(report(), List.of()))
                .printSuggested(List.of("time"), hasItems);
        return printed.toString(UTF_8);
    }
}
