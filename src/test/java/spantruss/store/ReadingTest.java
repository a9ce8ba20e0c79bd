package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static spantruss.store.HistoryTest.KEEP;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import spantruss.support.Database;
import spantruss.support.Kind;

/** A read gives a state that existed, or says to call again. */
@Timeout(120)
class ReadingTest {
    private final Database db = Database.empty();

    private static String read(Kind kind) {
        return kind.marksNodes()
                ? "CALL spantruss.changes('p') YIELD changes, nodes RETURN changes, size(nodes), count(*)"
                : "CALL spantruss.stored('p') YIELD k, relationships, intact RETURN k, size(relationships), intact, count(*)";
    }

    private static String write(Kind kind, String config) {
        return kind.write(1, kind.marksNodes() ? KEEP + ", " + config : config);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void readsWhileWritesCommitAreNeverMixed(Kind kind) {
        db.run("""
                UNWIND range(1, 60) AS trio CREATE (a:N), (b:N), (c:N) WITH *, $apart * trio AS start
                UNWIND [start + 1, start + 2] AS time CREATE (a)-[:E {time: time}]->(b)-[:E {time: time}]->(c)-[:E {time: time}]->(a)""", Map.of("apart", kind == Kind.MAXIMAL ? 3 : 0));
        List<String> writes = List.of(write(kind, "from: 999"), write(kind, "from: 0"));
        db.run(writes.get(1));
        Set<List<String>> states = new HashSet<>();
        for (String write : writes) {
            db.run(write);
            states.add(db.lines(read(kind)));
        }

        CompletableFuture<?> writer = CompletableFuture.runAsync(
                () -> {
                    for (int round = 0; round < 30; round++) {
                        db.run(writes.get(round % 2));
                    }
                },
                task -> new Thread(task).start());
        try {
            while (!writer.isDone()) {
                try {
                    assertThat(states).contains(db.lines(read(kind)));
                } catch (QueryExecutionException refused) {
                    assertThat(refused).hasMessageContaining("Call again");
                }
            }
        } finally {
            writer.join();
        }
        assertThat(states).hasSize(2).contains(db.lines(read(kind)));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aWriteThatMayCommitIsReadOnlyByItsOwnTransactionAndKeepsNoOneWaiting(Kind kind) {
        db.clique(0, 3, 1, 2);
        db.run(write(kind, "from: 0"));
        List<String> before = db.lines(read(kind));
        db.clique(0, 4, 1, 2);
        try (Transaction writer = db.begin()) {
            Database.rows(writer, write(kind, "from: 0"), Map.of());
            assertThat(Database.rows(writer, read(kind), Map.of())).hasSize(1);
            assertThat(db.failure(read(kind))).contains("Call again");
        }
        assertThat(db.lines(read(kind))).isEqualTo(before);
    }

    @Test
    void changesSeesAllThatTheStatementChangedBeforeIt() {
        db.clique(0, 5, 1, 2);
        db.run(Kind.GROUPS.write(1, KEEP));
        assertThat(db.lines("MATCH (s:SpanGroup) UNWIND [0.25, 0.5] AS value SET s.pValue = value"
                        + " WITH value CALL spantruss.changes('p') YIELD pValue RETURN pValue"))
                .containsExactly("0.5", "0.5");
    }
}
