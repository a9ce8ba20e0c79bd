package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static spantruss.store.HistoryTest.KEEP;
import static spantruss.store.HistoryTest.changes;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.Kind;

/** History while writes fail, break off and overlap, and while analysts work on it. */
@Timeout(60)
class HistoryTransactionsTest {
    private static final Kind KIND = Kind.TEAMS;
    private static final String BRIEFLY = "keepHistory: 'PT0.001S'";

    private final Database db = Database.empty();

    @BeforeEach
    void create() {
        db.clique(0, 3, 1, 2);
    }

    @Test
    void aLaterFailureInTheStatementUndoesEveryStepOfTheHistory() {
        db.run(KIND.write(1, ""));

        for (String config : List.of(KEEP, "from: 9", "from: 0", "keepHistory: 'P0D'")) {
            List<String> before = db.dump();
            assertThat(db.failure(KIND.write(1, config) + " YIELD maxK RETURN 1 / maxK"))
                    .contains("by zero");
            assertThat(db.dump()).isEqualTo(before);
            db.run(KIND.write(1, config));
        }
    }

    @Test
    void whatAnUnfinishedWriteRetiredIsReportedBeforeItExpires() {
        db.run(KIND.write(1, BRIEFLY));

        assertThat(BreakOff.run(db, KIND.write(1, "from: 9, batchSize: 1"), 2)).isTrue();
        assertThat(db.run("MATCH (s:RetiredSpanTeam) RETURN s.id")).hasSize(1);
        assertThat(db.failure("CALL spantruss.changes('p')")).contains("incomplete");
        db.run(KIND.write(1, "from: 9"));
        assertThat(changes(db, "")).containsExactly("1 [gone] [] [] []");

        db.run(KIND.write(1, "from: 9"));
        assertThat(db.lines("MATCH (n:!N) RETURN labels(n)")).containsExactly("[SpanTrussResult]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"batchSize: null", "batchSize: 2"})
    void aWriteThatWaitedForOneThatStartedTheHistoryKeepsIt(String batch) {
        db.run(KIND.write(1, ""));
        CompletableFuture<?> second;

        try (Transaction first = db.begin()) {
            Database.rows(first, KIND.write(1, KEEP), Map.of());
            second = db.start(KIND.write(1, "from: 9, " + batch));
            db.awaitStatus("spantruss.*waiting for the result's lock.*");
            first.commit();
        }
        second.join();

        assertThat(changes(db, "")).containsExactly("1 [gone] [] [] []");
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
    }

    @Test
    void racingWritersGiveASetOneId() {
        db.run(KIND.write(1, KEEP));
        for (int round = 0; round < 8; round++) {
            Stream.of("", "from: 9", "batchSize: 1", "from: 9, batchSize: 1")
                    .map(config -> db.start(KIND.write(1, config)))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
        db.run(KIND.write(1, ""));

        assertThat(
                        db.lines(
                                "MATCH (s {result: 'p'})-[link]->() RETURN s.id, type(link), count(*), s.changedAt = s.firstSeenAt"))
                .containsExactly("1 HAS_MEMBER 3 true");
        KIND.assertStoredAsMined(db::lines, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.verdict", "link.role"})
    void aNoteMadeWhileItsSetExpiresIsKept(String note) {
        db.run(KIND.write(1, BRIEFLY));
        db.run(KIND.write(1, "from: 9"));
        String match = "MATCH (s:RetiredSpanTeam)-[link]->(n) ";
        CompletableFuture<?> writer;

        try (Transaction analyst = db.begin()) {
            // The write has read the set as plain by the time that it waits for this member.
            analyst.execute(match + "WHERE n.id = 2 SET n.seen = true, " + note + " = 'fraud'");
            writer = db.start(KIND.write(1, "from: 9"));
            Database.awaitLockWait();
            analyst.commit();
        }
        writer.join();

        assertThat(db.lines(match + "RETURN " + note)).hasSize(3).contains("fraud");
    }

    @ParameterizedTest
    @ValueSource(strings = {"batchSize: null", "batchSize: 1"})
    void aWriteThatIsStoppedAndRepeatedReportsEachChangeOnce(String batch) {
        db.clique(10, 3, 1, 2);
        db.run(KIND.write(1, KEEP));
        db.run("MATCH (:N {id: 10})-[r:E]-() DELETE r");
        db.clique(0, 4, 1, 2);
        db.clique(20, 3, 1, 2);

        try (Transaction blocker = db.begin()) {
            blocker.execute("MATCH (n:N {id: 12}) SET n.held = true");
            CompletableFuture<?> writer = db.start(KIND.write(1, batch));
            Database.awaitLockWait();
            db.run("TERMINATE TRANSACTION $id", Map.of("id", db.awaitStatus("spantruss.*write: .*")));
            assertThatThrownBy(writer::join).hasMessageContaining("terminated");
        }

        db.run(KIND.write(1, batch));
        assertThat(db.lines("CALL spantruss.changes('p') YIELD changes, joined RETURN changes, size(joined)"))
                .containsExactly("[new] 0", "[grew] 1", "[gone] 0");
        db.run(KIND.write(1, batch));
        assertThat(changes(db, "")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"batchSize: null", "batchSize: 200", KEEP})
    void aWriteLetsAnApplicationFinishThatIsAtWorkOnAMember(String config) {
        String pay = "MATCH (n:N) WITH n ORDER BY id(n) %s LIMIT 1 CREATE (n)-[:PAID]->()";
        CompletableFuture<?> writer;

        try (Transaction application = db.begin()) {
            application.execute(pay.formatted("DESC"));
            writer = db.start(KIND.write(1, config));
            Database.awaitLockWait();
            application.execute(pay.formatted("ASC"));
            application.commit();
        }
        writer.join();

        assertThat(db.value("RETURN COUNT { ()-[:PAID]->() }")).isEqualTo(2L);
        KIND.assertStoredAsMined(db::lines, 1);
    }
}
