package spantruss.packaged;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/**
 * Neo4j Browser in headless Chromium. Screenshots go to target/screenshots.
 *
 * <p>Browser slides its frames in and redraws them, so a position or a handle can be out of date by the time it is
 * used. Each step therefore finds its element and acts on it in one script.
 */
final class BrowserPage implements AutoCloseable {
    private static final String FRAME = "[data-testid=frame]";

    private final ChromeDriver driver;

    BrowserPage() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium").orElseThrow())
                .addArguments(
                        "--headless",
                        "--window-size=1400,1100",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        // Browser fetches news and guides; here nothing but this machine resolves.
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        .build(),
                options);
    }

    static boolean isInstalled() {
        return onPath("chromium").isPresent() && onPath("chromedriver").isPresent();
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Presses Connect, and waits for the guide that Browser then opens, which could otherwise cover a result. */
    void connect(String address) {
        driver.get(address);
        awaitScript("the Connect button", """
                const button = document.querySelector('[data-testid=connect]:enabled');
                button?.click();
                return !!button;""");
        awaitTexts("body", "You are connected", "Getting started");
    }

    /** Runs the command on a cleared page, so that all that is shown afterwards is its result. */
    void run(String command) {
        enter(":clear");
        await("a cleared page", () -> texts(FRAME), List::isEmpty);
        enter(command);
    }

    // Pasted, because the editor would complete and pair up what is typed.
    private void enter(String command) {
        awaitScript("the editor", """
                const editor = document.querySelector('#monaco-main-editor textarea');
                const button = document.querySelector('[data-testid=editor-Run]');
                if (!editor || !button) return false;
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', arguments[0]);
                editor.focus();
                editor.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
                button.click();
                return true;""", command);
    }

    /** Waits until one of the selected elements holds all the parts. */
    void awaitTexts(String selector, String... parts) {
        await(
                selector + " with " + List.of(parts),
                () -> texts(selector),
                texts -> texts.stream().anyMatch(text -> Arrays.stream(parts).allMatch(text::contains)));
    }

    void awaitCount(String selector, int count) {
        await(count + " of " + selector, () -> texts(selector).size(), found -> found == count);
    }

    /** The width, in pixels, of each stretch of text within the selected elements that matches. */
    List<Double> textWidths(String selector, String regex) {
        List<?> widths = (List<?>) driver.executeScript("""
            const widths = [];
            for (const root of document.querySelectorAll(arguments[0])) {
              const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
              while (texts.nextNode()) {
                const match = texts.currentNode.data.match(arguments[1]);
                if (match) {
                  const range = document.createRange();
                  range.setStart(texts.currentNode, match.index);
                  range.setEnd(texts.currentNode, match.index + match[0].length);
                  widths.push(range.getBoundingClientRect().width);
                }
              }
            }
            return widths;""", selector, regex);
        return widths.stream().map(width -> ((Number) width).doubleValue()).toList();
    }

    /** The headers of the table's columns that lie wholly within the frame, without scrolling sideways. */
    List<String> columnsInView() {
        List<?> headers = (List<?>) driver.executeScript("""
            const edge = document.querySelector(arguments[0]).getBoundingClientRect().right;
            return [...document.querySelectorAll(arguments[0] + ' th')]
              .filter(header => header.innerText.trim() && header.getBoundingClientRect().right <= edge)
              .map(header => header.innerText.trim());""", FRAME);
        return headers.stream().map(String::valueOf).toList();
    }

    /** Chooses Export CSV for the result that is shown, and returns the file that arrives in the folder. */
    Path exportCsv(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        awaitScript("the export button", """
                const button = document.querySelector('[data-testid=exportCSVButton]');
                button?.click();
                return !!button;""");
        return await("the exported file", () -> folder.resolve("export.csv"), Files::exists);
    }

    /** Leaves Browser for a file, on a screen of this width. */
    void open(Path file, int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        driver.get(file.toUri().toString());
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    void screenshot(String name) throws IOException {
        // Lets the layout of a drawing settle.
        new Actions(driver).pause(Duration.ofSeconds(1)).perform();
        save(
                name,
                await(
                        "a frame to photograph",
                        () -> driver.findElement(By.cssSelector(FRAME)).getScreenshotAs(OutputType.BYTES),
                        Objects::nonNull));
    }

    List<String> texts(String selector) {
        List<?> texts = (List<?>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(found => found.innerText ?? found.textContent);",
                selector);
        return texts.stream().map(String::valueOf).toList();
    }

    private void awaitScript(String what, String script, Object... arguments) {
        await(what, () -> driver.executeScript(script, arguments), Boolean.TRUE::equals);
    }

    private static <T> T await(String what, Callable<T> look, Predicate<T> isThere) {
        return Awaitility.await(what)
                .atMost(Duration.ofMinutes(1))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(look, isThere);
    }

    private static void save(String name, byte[] picture) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"), picture);
    }

    /** Leaves a picture of the whole page, which explains a failure. */
    @Override
    public void close() throws IOException {
        try {
            save("last", driver.getScreenshotAs(OutputType.BYTES));
        } finally {
            driver.quit();
        }
    }
}
