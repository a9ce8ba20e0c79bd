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

class CrashIT {
    private static final String COLUMNS = " YIELD k, spanStart, spanEnd, timeline, nodes, relationships"
            + " RETURN k, spanStart, spanEnd, timeline, [x IN nodes | elementId(x)], [x IN relationships | elementId(x)]";

    @Test
    void aResultSurvivesAKillAndOneCutOffHalfwayIsMended(@TempDir Path home) throws IOException {
        try (ServerProcess server = new ServerProcess(new Neo4jHome(home), "512m")) {
            server.loadSample();
            server.run("CALL spantruss.maximal.write('PAID', 'time', 'P1W', {writeProperty: 'whole'})");
            String write = "CALL spantruss.maximal.write('CONTACT', 'time', 300, {batchSize: 10})";

            // A lock on the last relationship keeps the write from finishing before the kill.
            Session blocker = server.session();
            blocker.beginTransaction()
                    .run("MATCH ()-[r:CONTACT]->() WITH r ORDER BY id(r) DESC LIMIT 1 SET r.held = true")
                    .consume();
            server.startQuery(write);
            String marked = "MATCH ()-[r:CONTACT]->() RETURN count(r.spanTruss) > 50, count(r.spanTruss) = count(r)";
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> server.lines(marked).equals(List.of("[true, false]")));
            server.kill();
            server.restart();

            assertThat(server.lines("CALL spantruss.stored('whole')" + COLUMNS))
                    .isNotEmpty()
                    .isEqualTo(server.lines("CALL spantruss.maximal('PAID', 'time', 'P1W')" + COLUMNS));
            assertThat(server.lines(marked)).containsExactly("[true, false]");
            assertThatThrownBy(() -> server.run("CALL spantruss.stored()")).hasMessageContaining("incomplete");
            server.run(write);
            assertThat(server.lines("CALL spantruss.stored()" + COLUMNS))
                    .isEqualTo(server.lines("CALL spantruss.maximal('CONTACT', 'time', 300)" + COLUMNS));
        }
    }
}
