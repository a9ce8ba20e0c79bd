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
import org.junit.jupiter.params.provider.MethodSource;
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
        if (kind == Kind.PAIRS) {
            db.run("MATCH (a:N)-[:E {time: 1}]->(b) WITH a, b LIMIT 30 UNWIND [1, 2] AS time" + Kind.PAIR_UP);
        }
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
        kind.meet(db, 0, 3, 1, 2);
        db.run(write(kind, "from: 0"));
        List<String> before = db.lines(read(kind));
        kind.meet(db, 10, 4, 1, 2);
        try (Transaction writer = db.begin()) {
            Database.rows(writer, write(kind, "from: 0"), Map.of());
            assertThat(Database.rows(writer, read(kind), Map.of())).isNotEmpty();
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

    @ParameterizedTest
    @MethodSource("spantruss.store.LinksTest#withAndWithoutHistory")
    void aSetThatStandsForItsMembersIsReadWholeOrNotAtAll(Kind kind, String history) {
        String explain =
                "MATCH (s {result: 'p'}) CALL spantruss.explain('E', 'time', 1, s) YIELD node, member WHERE member RETURN count(node)";
        List<String> all = List.of(String.valueOf(kind.size(4)));
        kind.meet(db, 0, 4, 1, 2);
        assertThat(BreakOff.run(db, kind.write(1, history + ", batchSize: 1"), 3))
                .isTrue();
        assertThat(db.failure(explain)).contains("incomplete");

        db.run(kind.write(1, history));
        db.run(
                "MATCH (s {result: 'p'})-[link]->({id: 0}) SET link.role = 'leader' CREATE (s)-[:HAS_MEMBER {weight: 1, by: 'review'}]->(:N)");
        assertThat(db.lines(explain)).isEqualTo(all);
        try (Transaction writer = db.begin()) {
            Database.rows(writer, kind.write(1, "from: 9"), Map.of());
            assertThat(db.failure(explain)).contains("Call again");
            writer.commit();
        }
        assertThat(db.lines(explain)).as("its last members").isEqualTo(all);
    }
}
