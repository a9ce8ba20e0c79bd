package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import spantruss.local.CypherScript;
import spantruss.local.Neo4jHome;

/**
 * Runs every Cypher example of the README, docs/ and cypher/, each file in order on fresh sample data.
 *
 * <p>A table right after an example is its result, and a quotation its error, in which "…" stands for anything.
 * {@code -Dexamples.update} rewrites the tables.
 */
class ExamplesIT {
    private static final Pattern IN_MARKDOWN =
            Pattern.compile("(?ms)^```cypher\n(?<code>.*?)^```\n(?:\n(?<shown>(?:[|>][^\n]*\n)+))?");
    private static final Pattern IN_SCRIPT =
            Pattern.compile("(?ms)^(?<code>[^/\n].*?;)\n(?<shown>(?:// \\|[^\n]*\n)+)?");

    private static final String NIGHTLY_JOB = "apoc.periodic.repeat('nightly'";

    private static ServerProcess server;
    private static Session idKeeper;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Neo4jHome home = new Neo4jHome(folder)
                .with("server.directories.import", Path.of("cypher").toAbsolutePath());
        server = new ServerProcess(ServerProcess.isBuildRelease() ? home.withApoc() : home, "512m");
        // No id is reused while an older transaction is open, so each file sees them in creation order, as a reader
        // does.
        idKeeper = server.session();
        idKeeper.beginTransaction().run("MATCH (n) RETURN count(n)").consume();
    }

    @AfterAll
    static void stop() {
        idKeeper.close();
        server.close();
    }

    // A pass that APOC has begun outlives its cancelled job, and would write into the next file's data.
    @AfterEach
    void awaitBackgroundPasses() {
        await().during(Duration.ofMillis(300))
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(server.lines("SHOW TRANSACTIONS YIELD currentQuery"))
                        .as("the id keeper and this query")
                        .hasSize(2));
    }

    static List<Path> files() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"));
                Stream<Path> recipes = Files.list(Path.of("cypher"))) {
            List<Path> files = new ArrayList<>();
            for (Path file : Stream.concat(Stream.of(Path.of("README.md")), Stream.concat(docs, recipes))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".md")
                        ? Files.readString(file).contains("```cypher")
                        : name.endsWith(".cypher") && !name.startsWith("sample")) {
                    files.add(file);
                }
            }
            return files;
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void examplesGiveWhatTheyShow(Path file) throws IOException {
        // What is created and deleted in one transaction, as a first write does, frees its id at once. This uses those
        // up.
        server.run("UNWIND range(1, 100) AS i CREATE ()-[:PAID]->()");
        long lastId =
                server.run("MATCH ()-[r]->() RETURN max(id(r))").get(0).get(0).asLong();
        server.run("MATCH (n) DETACH DELETE n");
        server.run("SHOW RANGE INDEXES YIELD name, owningConstraint WHERE owningConstraint IS NULL RETURN name")
                .forEach(index -> server.run("DROP INDEX " + index.get(0).asString()));
        server.loadSample();
        assertThat(server.run("MATCH ()-[r]->() WHERE id(r) <= " + lastId + " RETURN r LIMIT 1"))
                .as("reused ids")
                .isEmpty();
        boolean markdown = file.toString().endsWith(".md");
        String text = Files.readString(file);
        Matcher example = (markdown ? IN_MARKDOWN : IN_SCRIPT).matcher(text);
        StringBuilder actual = new StringBuilder();
        int copied = 0;
        int examples = 0;
        for (; example.find(); examples++) {
            String code = example.group("code");
            String shown = example.group("shown");
            if (code.contains("apoc.") && !ServerProcess.isBuildRelease()) {
                if (code.contains(NIGHTLY_JOB)) {
                    // Without APOC, the job's statement is run once by hand.
                    server.run(code.split("\"")[1]);
                }
                continue;
            }
            if (shown != null && shown.startsWith(">")) {
                String error =
                        shown.replaceAll("(?m)^> ", "").replace('\n', ' ').strip();
                assertThatThrownBy(() -> run(code)).hasMessageContainingAll(error.split("…"));
                continue;
            }
            List<Record> rows = run(code);
            if (code.contains(NIGHTLY_JOB)) {
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> !server.run("MATCH (job:Job WHERE job.triedAt IS NOT NULL) RETURN job")
                                .isEmpty());
            }
            if (shown != null) {
                actual.append(text, copied, example.start("shown")).append(table(rows, markdown));
                copied = example.end("shown");
            }
        }
        actual.append(text.substring(copied));
        if (Boolean.getBoolean("examples.update")) {
            Files.writeString(file, actual);
        }
        assertThat(examples).isPositive();
        if (file.endsWith("your-data.md") || file.endsWith("times.md")) {
            checkSuggestionsForEachType();
        }
        assertThat(actual.toString()).isEqualTo(Files.readString(file));
    }

    private static void checkSuggestionsForEachType() {
        List<Record> suggestions = server.run("""
            MATCH ()-[r]->() WITH DISTINCT type(r) AS type
            CALL spantruss.suggest({relType: type}) YIELD call, teamsCall, pairsCall, reason RETURN *""");
        List<Record> teams = new ArrayList<>();
        for (Record row : suggestions) {
            String reason = row.get("reason").asString();
            if (row.get("call").isNull()) {
                assertThat(reason).contains("maps");
            } else {
                assertThat(server.run(row.get("call").asString()).isEmpty())
                        .as("%s", row)
                        .isEqualTo(reason.contains("no group at any window"));
                List<Record> own = server.run(row.get("teamsCall").asString());
                assertThat(own.isEmpty() && reason.contains("A team stands out"))
                        .as("%s", row)
                        .isFalse();
                teams.addAll(own);
                assertThat(server.run(row.get("pairsCall").asString()).isEmpty())
                        .as("%s", row)
                        .isEqualTo(reason.contains("No two nodes stand out"));
            }
        }
        assertThat(teams).isNotEmpty().allMatch(team -> team.containsKey("timesChance"));
    }

    private static List<Record> run(String code) {
        List<Record> rows = List.of();
        try (Session session = server.session()) {
            for (String statement : CypherScript.statements(code)) {
                Result result = session.run(statement);
                rows = result.list();
                assertThat(result.keys().isEmpty() || !rows.isEmpty())
                        .as("rows from %s", statement)
                        .isTrue();
            }
        }
        return rows;
    }

    private static String table(List<Record> rows, boolean markdown) {
        List<List<String>> lines = new ArrayList<>(List.of(rows.get(0).keys()));
        rows.forEach(row -> lines.add(row.values().stream()
                .map(value -> String.valueOf(value.asObject()))
                .toList()));
        int[] widths = IntStream.range(0, lines.get(0).size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        if (markdown) {
            lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        }
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(column -> line.get(column)
                                + " ".repeat(widths[column] - line.get(column).length()))
                        .collect(Collectors.joining(" | ", markdown ? "| " : "// | ", " |\n")))
                .collect(Collectors.joining());
    }
}
