package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.demo.Demo;
import spantruss.local.CypherScript;
import spantruss.local.Jvm;

/** The demo, in the real Neo4j Browser. */
class BrowserIT {
    private static final String RESULT = "[data-testid=frameContents]";

    /** Four casts of four each make a film a year, for five years. Each film also has a guest, who is in no other. */
    private static final String FILMS = """
            UNWIND ['Harbour', 'Mountain', 'Desert', 'Midnight'] AS series
            CALL (series) {
              UNWIND ['Alexandra', 'Bartholomew', 'Constance', 'Dominic'] AS first
              CREATE (actor:Actor {name: first + ' ' + series}) RETURN collect(actor) AS cast
            }
            UNWIND range(2001, 2005) AS year
            CREATE (film:Film {title: 'The ' + series + ' Mysteries of ' + year, released: year})
            CREATE (:Actor {name: 'Guest ' + series + year})-[:ACTED_IN]->(film)
            FOREACH (actor IN cast | CREATE (actor)-[:ACTED_IN]->(film))""";

    @Test
    void resultsAreDrawnTablesFitAndAnErrorIsReadable(@TempDir Path folder) throws IOException {
        assumeTrue(
                Boolean.getBoolean("browser.required") || BrowserPage.isInstalled(),
                "chromium and chromedriver are not on the PATH");
        int port = ServerProcess.freePort();
        Path output = folder.resolve("demo.log");
        Process demo = Jvm.command(List.of(
                        "-XX:TieredStopAtLevel=1",
                        Demo.class.getName(),
                        "--http-port=" + port,
                        "--bolt-port=" + ServerProcess.freePort(),
                        "--import=" + folder,
                        "--report=" + folder.resolve("report.html")))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> !demo.isAlive() || Files.readString(output).contains("Ctrl-C"));
            String address = "http://localhost:" + port + "/browser/";
            assertThat(Files.readString(output))
                    .containsSubsequence(
                            "Who keeps choosing each other?",
                            "pValue",
                            "[F12, F11, F13, F14]",
                            "[F21, F22]",
                            "What flared up?",
                            "[A301, A302, A303]",
                            "The report of the first confirmed team",
                            address);
            try (BrowserPage page = new BrowserPage()) {
                page.connect(address);
                takeTheTour(page);
                followASuggestion(page);
                saveAReport(page, folder);
            }
        } finally {
            demo.destroy();
            demo.onExit().join();
        }
    }

    private static void takeTheTour(BrowserPage page) throws IOException {
        page.run(":config autoComplete: false"); // the setting "Connect result nodes"
        page.awaitTexts(RESULT, "\"autoComplete\": false");

        page.run(statement("tour.cypher", 3));
        page.awaitCount("g.node", 8);
        page.screenshot("group");

        page.run(statement("draw.cypher", 0));
        page.awaitCount("g.node", 6);
        page.awaitCount("g.relationship", 15);
        page.screenshot("truss");

        page.run(statement("draw.cypher", 1));
        page.awaitCount("g.relationship", 15);
        page.awaitTexts(RESULT, "TRADED (15)");

        page.run(statement("draw.cypher", 2));
        page.awaitCount("g.node", 4 + 5);
        page.awaitCount("g.relationship", 4 * 5);
        page.screenshot("cartel");

        page.run(statement("tour.cypher", 2));
        page.awaitTexts(RESULT, "██", "A351");
        page.screenshot("table");
        List<Double> widths = page.textWidths(RESULT, "[░▒▓█]{24}");
        assertThat(widths).hasSize(5);
        assertThat(Collections.max(widths) - Collections.min(widths))
                .as("the strips line up within a quarter of a cell")
                .isLessThan(widths.get(0) / 24 / 4);

        page.run(statement("tour.cypher", 7));
        page.awaitTexts(RESULT, "together", "F12");
        page.screenshot("explain");
        assertThat(page.columnsInView()).contains("firm", "together", "expected", "pValue", "activity");

        page.run("CALL spantruss.maximal('PAID', 'time', 7)");
        page.awaitTexts(RESULT, "Write window as a duration");
        page.screenshot("error");
    }

    private static void followASuggestion(BrowserPage page) throws IOException {
        page.run(FILMS);
        page.awaitTexts(RESULT, "Added");

        String section = StringUtils.substringAfter(Files.readString(Path.of("README.md")), "## Your own data");
        page.run(StringUtils.substringBetween(section, "```cypher\n", "```")
                .replace("suggest()", "suggest({relType: 'ACTED_IN'})"));
        page.awaitTexts(RESULT, "Actor nodes that share a Film", "spantruss.groups");
        page.screenshot("suggest");
        assertThat(page.columnsInView()).containsExactly("suggestion");
        List<String> statements = page.texts(RESULT + " td").stream()
                .filter(cell -> cell.contains("CALL"))
                .map(cell -> StringUtils.strip(cell.strip(), "\""))
                .toList();

        page.run(statements.get(0));
        page.awaitTexts(RESULT, "Constance Harbour", "2001 to 2005", "The Harbour Mysteries of 2003");
        page.screenshot("suggested-teams");
        assertThat(page.columnsInView()).contains("pValue", "period", "members", "items", "associates");

        page.run(statements.get(1));
        page.awaitTexts(RESULT, "surprise", "Constance Harbour");
        page.screenshot("suggested-groups");
        assertThat(page.columnsInView()).contains("activity", "period", "who", "items");

        page.run(StringUtils.substringBefore(statements.get(0), "YIELD")
                + "YIELD nodes, items, relationships RETURN nodes, items, relationships LIMIT 1");
        page.awaitCount("g.node", 4 + 5);
        page.awaitCount("g.relationship", 4 * 5);
        page.screenshot("team");
    }

    /** Follows docs/report.md. */
    private static void saveAReport(BrowserPage page, Path folder) throws IOException {
        page.run("MATCH (f:Firm {name: 'F01'}) SET f.name = 'F01, \"Müller\" \\\\ <b>' RETURN 'renamed'");
        page.awaitTexts(RESULT, "renamed");
        page.run(StringUtils.substringBetween(Files.readString(Path.of("docs/report.md")), "```cypher\n", "\n```")
                .replace("IN [", "STARTS WITH 'F01' OR f.name IN ["));
        page.awaitTexts(RESULT, "doctype");

        page.open(Files.move(page.exportCsv(folder), folder.resolve("case.html")), 375);

        assertThat(page.texts("h1")).containsExactly("F11, F12, F13 and F14");
        assertThat(page.texts("section").get(0)).contains("does not confirm F01, \"Müller\" \\ <b>");
        assertThat(page.texts("body").get(0)).startsWith("Were they together").endsWith("YIELD html RETURN html");
        assertThat(page.evaluate("document.compatMode"))
                .as("the doctype counts")
                .isEqualTo("CSS1Compat");
        assertThat(page.evaluate("getComputedStyle(document.querySelector('rect.confirmed')).fill"))
                .isEqualTo("rgb(23, 69, 110)");
        assertThat(
                        page.evaluate(
                                "[...document.querySelectorAll('.timeline path')].filter(path => path.getBBox().width > 0).length"))
                .isEqualTo(2L * 5);
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as("it fits a phone")
                .isEqualTo(true);
    }

    private static String statement(String file, int index) throws IOException {
        return CypherScript.statements(Files.readString(Path.of("cypher", file)))
                .get(index);
    }
}
