package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.local.Neo4jHome;

class ApocIT {
    private static final String WRITE = "CALL spantruss.maximal.write('E', 'time', 1, {writeProperty: 'often'})";
    private static final String TRIANGLE = "CREATE (a)-[:E {time: 1}]->(b)-[:E {time: 1}]->(c)-[:E {time: 1}]->(a)";

    @Test
    void apocSchedulesTheWriteAndSetsItUpAgainAtStart(@TempDir Path home) throws IOException {
        try (ServerProcess server = new ServerProcess(new Neo4jHome(home).withApoc(), "512m")) {
            server.run(TRIANGLE);
            server.run("CALL apoc.periodic.submit('once', \"" + WRITE + "\")");
            awaitStored(server, "often", "[3]");
            assertThat(Files.readString(home.resolve("logs/neo4j.log"))
                            .lines()
                            .filter(line -> line.contains("spantruss")))
                    .singleElement()
                    .asString()
                    .contains("spantruss.maximal.write 'often': 1 trusses from 3 relationships, 1 added");

            server.run("CALL apoc.periodic.repeat('often', \"" + WRITE + "\", 1)");
            server.run("MATCH ()-[r:E]->() DELETE r");
            awaitStored(server, "often");
            server.run("CREATE ()-[:E {time: 5}]->()");
            awaitStored(server, "often", "[2]");

            server.loadSample();
            Files.write(
                    home.resolve("conf/apoc.conf"),
                    Files.readAllLines(Path.of("cypher/schedule.cypher")).stream()
                            .filter(line -> line.contains("apoc.initializer."))
                            .map(line -> line.replace("//", "").strip())
                            .toList());
            server.restart();
            awaitStored(server, "rings", "[6]", "[3]", "[8]");
            assertThat(server.lines("CALL apoc.periodic.list() YIELD name")).containsExactly("[rings]");
        }
    }

    private static void awaitStored(ServerProcess server, String name, String... orders) {
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(server.lines("CALL spantruss.stored('" + name + "') YIELD k"))
                        .containsExactly(orders));
    }
}
