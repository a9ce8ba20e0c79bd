package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import spantruss.demo.Demo;
import spantruss.local.CypherScript;
import spantruss.local.Jvm;

/** The demo, in the real Neo4j Browser in headless Chromium. Screenshots go to target/screenshots. */
class BrowserIT {
    private ChromeDriver browser;

    @Test
    void aTrussIsDrawnATableIsShownAndAnErrorIsReadable(@TempDir Path folder) throws IOException {
        Optional<File> chromium = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        assumeTrue(
                Boolean.getBoolean("browser.required") || (chromium.isPresent() && driver.isPresent()),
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
            assertThat(Files.readString(output))
                    .contains("[A301, A302, A303]", "http://localhost:" + port + "/browser/");
            browser = open(chromium.orElseThrow(), driver.orElseThrow());
            try {
                browser.get("http://localhost:" + port + "/browser/");
                element("[data-testid=connect]:enabled").click();
                awaitText("You are connected");
                takeTheTour();
            } finally {
                screenshot("last");
                browser.quit();
            }
        } finally {
            demo.destroy();
            demo.onExit().join();
        }
    }

    private void takeTheTour() throws IOException {
        run(":config autoComplete: false"); // the setting "Connect result nodes"
        run("CALL spantruss.maximal('CONTACT', 'time', 300)");
        awaitCount("g.node", 12);
        screenshot("first-call");

        run(":clear");
        run(statement("draw.cypher", 0));
        awaitCount("g.node", 6);
        awaitCount("g.relationship", 15);
        screenshot("truss");

        run(statement("draw.cypher", 1));
        awaitText("TRADED");

        run(statement("tour.cypher", 1));
        awaitText("██");
        awaitText("A351");
        screenshot("table");

        run("CALL spantruss.maximal('PAID', 'time', 7)");
        awaitText("Write window as a duration");
        screenshot("error");
    }

    private static String statement(String file, int index) throws IOException {
        return CypherScript.statements(Files.readString(Path.of("cypher", file)))
                .get(index);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    private static ChromeDriver open(File chromium, File driver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--window-size=1280,1100",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        // Browser fetches news and guides; here nothing but this machine resolves.
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }

    // Pasted, because the editor would complete and pair up what is typed.
    private void run(String query) {
        element("#monaco-main-editor").click();
        browser.executeScript("""
                const data = new DataTransfer();
                data.setData('text/plain', arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, bubbles: true}));""", query);
        element("[data-testid=editor-Run]").click();
    }

    private WebElement element(String selector) {
        return await().atMost(Duration.ofMinutes(1))
                .until(() -> browser.findElements(By.cssSelector(selector)), found -> !found.isEmpty())
                .get(0);
    }

    private void awaitText(String text) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> element("body").getText().contains(text));
    }

    private void awaitCount(String selector, int count) {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(browser.findElements(By.cssSelector(selector)))
                        .hasSize(count));
    }

    private void screenshot(String name) throws IOException {
        // Lets the layout of a drawing settle.
        new Actions(browser).pause(Duration.ofSeconds(1)).perform();
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                element(name.equals("last") ? "body" : "[data-testid=frame]").getScreenshotAs(OutputType.BYTES));
    }
}
