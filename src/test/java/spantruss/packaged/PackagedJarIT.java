package spantruss.packaged;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.local.CypherScript;
import spantruss.local.Neo4jHome;
import spantruss.mining.maximal.Algorithm;

/** The jar as it ships, in a server with default security settings and a small heap. */
class PackagedJarIT {
    private static ServerProcess server;
    private static Path importFolder;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        importFolder = Files.createDirectories(home.resolve("import"));
        server = new ServerProcess(new Neo4jHome(home).with("server.directories.import", importFolder), "300m");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theJarIsSmallAndBringsNoClassOfAnyoneElse() throws IOException {
        Path jar = Path.of(System.getProperty("plugin.jar"));
        try (JarFile contents = new JarFile(jar.toFile())) {
            assertThat(contents.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .allMatch(name -> name.startsWith("spantruss/"))
                    .noneMatch(name -> name.matches("spantruss/(demo|bench|local)/.*"))
                    .anyMatch(name -> name.startsWith("spantruss/shaded/fastutil/"));
            assertThat(contents.getInputStream(contents.getEntry("META-INF/NOTICE.txt")))
                    .asString(UTF_8)
                    .contains("fastutil", "Apache License", "jsoup", "MIT License");
            assertThat(contents.getInputStream(contents.getEntry("META-INF/jsoup/LICENSE")))
                    .asString(UTF_8)
                    .contains("MIT License", "Jonathan Hedley");
            assertThat(contents.getInputStream(contents.getEntry("META-INF/fastutil/LICENSE.txt")))
                    .asString(UTF_8)
                    .contains("Apache License", "Version 2.0", "END OF TERMS AND CONDITIONS");
        }
        assertThat(Files.size(jar)).isLessThan(5_000_000);
    }

    @Test
    void itLoadsWithoutAWarningAndAnswers() throws IOException {
        server.loadSample();

        assertThat(server.lines("RETURN spantruss.version()"))
                .containsExactly("[" + System.getProperty("plugin.version") + "]");
        for (Algorithm algorithm : Algorithm.values()) {
            assertThat(server.lines("CALL spantruss.maximal('CONTACT', 'time', 300, {algorithm: '" + algorithm
                            + "'}) YIELD k, windows"))
                    .containsExactly("[5, 6]", "[3, 12]", "[6, 3]");
        }
        assertThat(server.log().lines()).noneMatch(line -> line.matches(".*(WARN|ERROR).*spantruss.*"));
        System.out.println("The jar ran on " + server.lines("CALL dbms.components() YIELD name, versions, edition"));
    }

    @Test
    void theRecipeForCsvTakesALooseHeaderButRefusesOtherEncodings() throws IOException {
        Path file = importFolder.resolve("contacts.csv");
        String load = CypherScript.statements(Files.readString(Path.of("cypher/load-csv.cypher")))
                .get(1);
        String row = "2024-03-25,José,Josè\n";
        String names = "MATCH (a:Party)-[r:MET]->(b) RETURN a.name, b.name, r.time";

        Files.writeString(file, "time,source,target\n2024-03-24,ann,bo\n" + row, ISO_8859_1);
        assertThatThrownBy(() -> server.run(load)).hasMessageContaining("line 3 is not UTF-8");
        Files.writeString(file, "when,source,target\n" + row);
        assertThatThrownBy(() -> server.run(load)).hasMessageContaining("but has [when] [source] [target]");
        assertThat(server.lines(names)).isEmpty();

        Files.writeString(file, "\ufeff Time , SOURCE,Target \n" + row + "2024-03-26,NA,bo\n2024-03-26,ann,\n");
        assertThat(server.lines(load)).containsExactly("[1, 2]");
        assertThat(server.lines(names)).containsExactly("[José, Josè, 2024-03-25]");
    }

    @Test
    void firstWritersRacingThroughBoltMakeOneResult() {
        server.run("UNWIND range(1, 50) AS i CREATE (a)-[:R {time: i}]->(b)-[:R {time: i}]->(c)-[:R {time: i}]->(a)");
        for (int round = 0; round < 10; round++) {
            Stream.of("", "", ", batchSize: 20")
                    .map(config -> server.startQuery(
                            "CALL spantruss.maximal.write('R', 'time', 1, {writeProperty: 'race'" + config + "})"))
                    .toList()
                    .forEach(CompletableFuture::join);

            assertThat(server.lines("MATCH (r:SpanTrussResult) RETURN r.complete, COUNT { (:SpanTruss) }"))
                    .containsExactly("[true, 50]");
            server.run("CALL spantruss.drop('race')");
        }
    }
}
