package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.local.Neo4jHome;
import spantruss.support.Kind;

/** The packaged jar in a server whose heap is too small for what is asked of it. */
class FullHeapIT {
    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        server = new ServerProcess(new Neo4jHome(home), "300m");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void nineCallsTooLargeTogetherNeverExhaustTheHeap() {
        // Lists of times make millions of contacts out of few relationships.
        server.run(
                "UNWIND range(1, 5000) AS i CALL (i) { CREATE ()-[:BIG {time: range(i % 2, 4999, 2)}]->() } IN TRANSACTIONS OF 100 ROWS");
        String whole = "CALL spantruss.maximal.stats('BIG', 'time', 1)";
        String third = "CALL spantruss.maximal.stats('BIG', 'time', 1, {to: 1500}) YIELD trussCount";

        assertThatThrownBy(() -> server.run(whole))
                .hasMessageMatching("(?s).*This call needs [\\d.]+ MiB to [\\d.]+ MiB.*memory limit.*from, to.*");
        // Which calls get the memory is a race, and now and then all lose it.
        List<String> outcomes = List.of();
        for (int round = 0; round < 3 && !outcomes.contains("[[1500]]"); round++) {
            outcomes = outcomesSideBySide(IntStream.range(0, 9).mapToObj(i -> i % 3 == 0 ? whole : third));
            assertThat(outcomes)
                    .allSatisfy(outcome -> assertThat(outcome).containsAnyOf("[[1500]]", "This call needs"));
        }

        assertThat(outcomes).contains("[[1500]]");
        assertThat(server.lines(third)).containsExactly("[1500]");
    }

    @Test
    void oneVeryLargeSetGoesThroughItsWholeHistoryInBatches(@TempDir Path home) throws IOException {
        try (ServerProcess small = new ServerProcess(new Neo4jHome(home), "256m")) {
            // Triangles around one shared tie make one group.
            small.run("CREATE (:Hub)-[:E {time: 1}]->(:Hub)");
            small.run(
                    "MATCH (a:Hub)-->(b:Hub) UNWIND range(3, 120000) AS i"
                            + " CALL (a, b) { CREATE (a)<-[:E {time: 1}]-(:N)-[:E {time: 1}]->(b) } IN TRANSACTIONS OF 2000 ROWS");
            Map<String, String> changeByRead = new LinkedHashMap<>();
            changeByRead.put("keepHistory: 'P90D'", "new");
            changeByRead.put("from: 9", "gone");
            changeByRead.put("from: 0", "returned");
            changeByRead.forEach((read, change) -> {
                small.run(Kind.GROUPS.write(1, read + ", batchSize: 1000"));
                assertThat(small.lines("CALL spantruss.changes('p') YIELD changes, nodes RETURN changes, size(nodes)"))
                        .containsExactly("[[" + change + "], 120000]");
            });
            small.run(Kind.GROUPS.write(1, "keepHistory: 'P0D', batchSize: 1000"));
            assertThat(small.lines("MATCH ()-[link:HAS_MEMBER]->() RETURN count(link), count(link.joinedAt)"))
                    .containsExactly("[120000, 0]");
        }
    }

    @Test
    void aHundredThousandPairsThatAllOverlapGoThroughTheirHistoryInBatches(@TempDir Path home) throws IOException {
        try (ServerProcess small = new ServerProcess(new Neo4jHome(home), "384m")) {
            small.run("""
                    CREATE (shared:Item) WITH * UNWIND range(1, 2500) AS id CREATE (n:N)
                    FOREACH (bot IN CASE WHEN id <= 450 THEN [n] ELSE [] END | CREATE (n)-[:E {time: range(1, 39, 2)}]->(shared))
                    FOREACH (other IN CASE WHEN id > 450 THEN [n] ELSE [] END | CREATE (n)-[:E {time: range(1, 39, 2)}]->(:Item))""");
            Map<String, String> changeByRead = new LinkedHashMap<>();
            changeByRead.put("keepHistory: 'P90D'", "new");
            changeByRead.put("from: 99", "gone");
            changeByRead.put("from: 0", "returned");
            changeByRead.forEach((read, change) -> {
                small.run(Kind.PAIRS.write(1, read + ", batchSize: 2000"));
                assertThat(small.lines(
                                "CALL spantruss.changes('p') YIELD id, changes RETURN changes, count(*), max(id)"))
                        .containsExactly("[[" + change + "], 101025, 101025]");
            });
        }
    }

    /** The rows or the error of each query. It checks that the server goes on answering others meanwhile. */
    private static List<String> outcomesSideBySide(Stream<String> queries) {
        List<CompletableFuture<String>> calls = queries.map(query -> server.startQuery(query)
                        .handle((rows, failure) -> failure == null ? rows.toString() : failure.getMessage()))
                .toList();
        while (!calls.stream().allMatch(CompletableFuture::isDone)) {
            assertThat(server.lines("UNWIND range(1, 1000) AS i RETURN size(collect(i))"))
                    .containsExactly("[1000]");
        }
        return calls.stream().map(CompletableFuture::join).toList();
    }
}
