package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.Neo4jException;
import spantruss.local.CypherScript;
import spantruss.local.Jvm;
import spantruss.local.Neo4jHome;

/**
 * A Neo4j server in a process of its own, which knows the plugin only as the packaged jar in its plugins folder.
 *
 * <p>The system properties {@code server.classpath} (a file), {@code server.java} and {@code server.cypher} run it on
 * another release of Neo4j, another JDK and another version of Cypher.
 */
final class ServerProcess implements AutoCloseable {
    private static final String PASSWORD = "only-for-this-test";

    private static final String OTHER_RELEASE = System.getProperty("server.classpath");

    private final Neo4jHome home;
    private final String heap;
    private final int port = freePort();
    private Process process;
    private Driver driver;

    ServerProcess(Neo4jHome home, String heap) throws IOException {
        this.home = home.withSpantruss().listening("bolt", port).with("dbms.security.auth_enabled", true);
        this.heap = heap;
        if (isCalendarRelease()) {
            home.with("dbms.fleet_manager.enabled", false)
                    .with("db.query.default_language", "CYPHER_" + System.getProperty("server.cypher"));
        }
        start("neo4j");
        try (Session system = driver.session(SessionConfig.forDatabase("system"))) {
            system.run("ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $new", Map.of("new", PASSWORD))
                    .consume();
        }
        driver.close();
        connect(PASSWORD);
    }

    /** APOC is on hand only for the release that the plugin is built against. */
    static boolean isBuildRelease() {
        return OTHER_RELEASE == null;
    }

    /** The releases named by year have other settings and another main class, and a choice of Cypher's version. */
    private static boolean isCalendarRelease() {
        return System.getProperty("server.cypher") != null;
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private void start(String password) throws IOException {
        List<Path> classPath = new ArrayList<>(List.of(home.path().resolve("plugins/*")));
        classPath.addAll(
                isBuildRelease()
                        ? Jvm.jars(name -> name.endsWith(".jar")
                                && !name.matches("(spantruss|fastutil|jsoup|apoc|jspecify|selenium)-.*"))
                        : Arrays.stream(Files.readString(Path.of(OTHER_RELEASE))
                                        .strip()
                                        .split(File.pathSeparator))
                                .map(Path::of)
                                .toList());
        Path conf = home.writeConfig().getParent();
        ProcessBuilder command = Jvm.command(
                Path.of(System.getProperty("server.java", System.getProperty("java.home"))),
                classPath,
                List.of(
                        "-Xmx" + heap,
                        "-XX:+UseG1GC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "org.neo4j.server." + (isCalendarRelease() ? "Neo4jCommunity" : "CommunityEntryPoint"),
                        "--home-dir=" + home.path(),
                        "--config-dir=" + conf));
        command.environment().put("NEO4J_CONF", conf.toString());
        process = command.directory(home.path().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        home.path().resolve("console.log").toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        connect(password);
    }

    private void connect(String password) {
        driver = GraphDatabase.driver(
                "bolt://127.0.0.1:" + port,
                AuthTokens.basic("neo4j", password),
                Config.builder()
                        .withLogging(Logging.none())
                        .withTelemetryDisabled(true)
                        .build());
        await().atMost(Duration.ofMinutes(3))
                .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                .ignoreExceptionsInstanceOf(Neo4jException.class)
                .untilAsserted(driver::verifyConnectivity);
    }

    void restart() throws IOException {
        driver.close();
        process.destroy();
        process.onExit().join();
        start(PASSWORD);
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    Session session() {
        return driver.session();
    }

    List<Record> run(String query) {
        try (Session session = session()) {
            return session.run(query).list();
        }
    }

    /** Each row as the list of its values. */
    List<String> lines(String query) {
        return run(query).stream()
                .map(row -> row.values().stream()
                        .map(value -> value.asObject())
                        .toList()
                        .toString())
                .toList();
    }

    CompletableFuture<List<String>> startQuery(String query) {
        return CompletableFuture.supplyAsync(() -> lines(query), task -> new Thread(task).start());
    }

    void loadSample() throws IOException {
        CypherScript.statements(Files.readString(Path.of("cypher/sample.cypher")))
                .forEach(this::run);
    }

    /** What the server printed, and its debug log. */
    String log() {
        try {
            Path debug = home.path().resolve("logs/debug.log");
            return Files.readString(home.path().resolve("console.log"))
                    + (Files.exists(debug) ? Files.readString(debug) : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Kills the server, since its data is not kept and an orderly stop takes ten seconds. */
    @Override
    public void close() {
        driver.close();
        kill();
    }
}
