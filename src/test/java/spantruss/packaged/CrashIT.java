package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Session;
import spantruss.local.Neo4jHome;
import spantruss.support.Kind;

class CrashIT {
    @Test
    void resultsSurviveAKillAndThoseCutOffHalfwayAreMended(@TempDir Path home) throws IOException {
        try (ServerProcess server = new ServerProcess(new Neo4jHome(home), "512m")) {
            server.run("""
                    UNWIND range(1, 20) AS trio CREATE (a:N), (b:N), (c:N)
                    FOREACH (time IN [1, 2, 3, 4] + [1, 2, 3, 4] | CREATE (a)-[:AT {time: time}]->(:Item)<-[:AT {time: time}]-(b))
                    FOREACH (time IN [1, 2, 3, 4] | CREATE (a)-[:E {time: time}]->(b)-[:E {time: time}]->(c)-[:E {time: time}]->(a))""");
            for (Kind kind : Kind.values()) {
                server.run(named(kind.write(1, ""), "whole", kind));
            }
            // A lock on the last member keeps each write from finishing before the kill.
            Session blocker = server.session();
            blocker.beginTransaction()
                    .run("MATCH ()-[r:E]->(n) WITH r, n ORDER BY id(r) DESC LIMIT 1 SET r.held = true, n.held = true")
                    .consume();
            for (Kind kind : Kind.values()) {
                server.startQuery(named(kind.write(2, history(kind) + "batchSize: 1"), "cut", kind));
            }
            for (Kind kind : Kind.values()) {
                String begun =
                        named(kind.members() + " RETURN count(x.p) + COUNT { ({result: 'p'}) } > 5", "cut", kind);
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> server.lines(begun).equals(List.of("[true]")));
            }

            server.kill();
            server.restart();

            for (Kind kind : Kind.values()) {
                kind.assertStoredAsMined(query -> server.lines(named(query, "whole", kind)), 1);
                assertThatThrownBy(() -> server.run(named("CALL spantruss.stored('p')", "cut", kind)))
                        .hasMessageContaining("incomplete");
                server.run(named(kind.write(2, history(kind) + "batchSize: 10"), "cut", kind));
                kind.assertStoredAsMined(query -> server.lines(named(query, "cut", kind)), 2);
            }
            assertThat(server.lines(named(
                            "CALL spantruss.changes('p') YIELD changes RETURN changes, count(*)", "cut", Kind.TEAMS)))
                    .containsExactly("[[new], 20]");
        }
    }

    private static String history(Kind kind) {
        return kind == Kind.TEAMS ? "keepHistory: 'P90D', " : "";
    }

    /** Gives the result 'p' another name, and pairs ties of their own, so that all kinds can share one server and one crash. */
    private static String named(String query, String name, Kind kind) {
        return query.replace("'E'", kind == Kind.PAIRS ? "'AT'" : "'E'")
                .replaceAll("(?<=['.])p(?![a-z])", name + kind.ordinal());
    }
}
