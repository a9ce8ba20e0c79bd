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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.demo.Demo;
import spantruss.local.CypherScript;
import spantruss.local.Jvm;

/** The demo, in the real Neo4j Browser. */
class BrowserIT {
    private static final String RESULT = "[data-testid=frameContents]";

    @Test
    void aGroupIsDrawnATableIsShownAndAnErrorIsReadable(@TempDir Path folder) throws IOException {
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
                        "--import=" + folder))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> !demo.isAlive() || Files.readString(output).contains("Ctrl-C"));
            String address = "http://localhost:" + port + "/browser/";
            assertThat(Files.readString(output)).contains("[A301, A302, A303]", address);
            try (BrowserPage page = new BrowserPage()) {
                page.connect(address);
                takeTheTour(page);
            }
        } finally {
            demo.destroy();
            demo.onExit().join();
        }
    }

    private static void takeTheTour(BrowserPage page) throws IOException {
        page.run(":config autoComplete: false"); // the setting "Connect result nodes"
        page.awaitTexts(RESULT, "\"autoComplete\": false");

        page.run(statement("tour.cypher", 2));
        page.awaitCount("g.node", 8);
        page.screenshot("group");

        page.run(statement("draw.cypher", 0));
        page.awaitCount("g.node", 6);
        page.awaitCount("g.relationship", 15);
        page.screenshot("truss");

        page.run(statement("draw.cypher", 1));
        page.awaitCount("g.relationship", 15);
        page.awaitTexts(RESULT, "TRADED (15)");

        page.run(statement("tour.cypher", 1));
        page.awaitTexts(RESULT, "██", "A351");
        page.screenshot("table");
        List<Double> widths = page.textWidths(RESULT, "[░▒▓█]{24}");
        assertThat(widths).hasSize(5);
        assertThat(Collections.max(widths) - Collections.min(widths))
                .as("the strips line up within a quarter of a cell")
                .isLessThan(widths.get(0) / 24 / 4);

        page.run("CALL spantruss.maximal('PAID', 'time', 7)");
        page.awaitTexts(RESULT, "Write window as a duration");
        page.screenshot("error");
    }

    private static String statement(String file, int index) throws IOException {
        return CypherScript.statements(Files.readString(Path.of("cypher", file)))
                .get(index);
    }
}
