package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Config;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.collect.TieFinder;
import spantruss.input.ReadPeriod;
import spantruss.input.Rereader;
import spantruss.server.EntityIds;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.FakeHost;
import spantruss.support.Kind;
import spantruss.time.WindowSize;

@Timeout(120)
class TransactionsTest {
    private static final String WITH_AND_WITHOUT_BATCHES = "spantruss.support.Kind#withAndWithoutBatches";
    private static final String WAITING = "spantruss.*waiting for the result's lock.*";

    private final Database db = Database.empty();

    @AfterEach
    void nothingIsLeftBehind() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
        assertThat(db.run("SHOW TRANSACTIONS")).as("only this query").hasSize(1);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("spantruss"));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aLaterFailureInTheStatementUndoesTheWrite(Kind kind) {
        kind.meet(db, 0, 4, 1, 3);
        for (int window : new int[] {1, 2}) {
            List<String> before = db.dump();
            assertThat(db.failure(kind.write(window, "") + " YIELD trussCount RETURN 1 / (trussCount - trussCount)"))
                    .contains("by zero");
            assertThat(db.dump()).isEqualTo(before);
            db.run(kind.write(1, ""));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PAIRS")
    void theMemoryLimitLeavesThePreviousResultAndPointsToBatchSize(Kind kind) {
        db.clique(0, 3, -5, -4);
        db.run(kind.write(1, ""));
        db.run("""
        UNWIND range(1, 1000) AS trio CREATE (a:N), (b:N), (c:N)
        FOREACH (time IN [1, 2] | CREATE (a)-[:E {time: time}]->(b)-[:E {time: time}]->(c)-[:E {time: time}]->(a))""");
        List<String> before = db.dump();
        String updated = kind.marksNodes() ? "nodesUpdated" : "relationshipsUpdated";

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 5L << 20, () -> {
            assertThat(db.failure(kind.write(1, ""))).contains("db.memory.transaction.max", "Set batchSize");
            assertThat(db.dump()).isEqualTo(before);
            assertThat(db.row(kind.write(1, "batchSize: 500")))
                    .containsEntry("trussCount", kind == Kind.MAXIMAL ? 2L : 1001L);
            assertThat(db.failure("CALL spantruss.drop('p')")).contains("Set batchSize");
            assertThat(db.row("CALL spantruss.drop('p', {batchSize: 500})"))
                    .containsEntry(updated, kind.marksNodes() ? 3003L : 6006L);
        });
    }

    @ParameterizedTest
    @MethodSource(WITH_AND_WITHOUT_BATCHES)
    void terminationHalfwayLeavesTheOldResultOrOneThatIsMended(Kind kind, String batch) {
        kind.meet(db, 0, 3, -5, -4);
        db.run(kind.write(1, ""));
        kind.meet(db, 10, 6, 1, 2);
        List<String> before = db.dump();

        try (Transaction blocker = db.begin()) {
            blocker.execute(kind.members() + " WITH x ORDER BY x.id DESC, x.time DESC LIMIT 1 SET x.held = true");
            CompletableFuture<?> writer = db.start(kind.write(1, batch));
            Database.awaitLockWait();
            db.run("TERMINATE TRANSACTION $id", Map.of("id", db.awaitStatus("spantruss.*write: .*")));
            assertThatThrownBy(writer::join).hasMessageContaining("terminated");
        }

        if (batch.endsWith("null")) {
            assertThat(db.dump()).isEqualTo(before);
        } else {
            assertThat(db.failure("CALL spantruss.stored('p')")).contains("incomplete");
            assertThat(db.lines("CALL spantruss.list() YIELD complete")).containsExactly("false");
        }
        db.run(kind.write(1, ""));
        kind.assertStoredAsMined(db::lines, 1);
    }

    // Each case waits ten seconds for its error, so they all wait side by side.
    @Test
    void aCallerThatHoldsWhatABatchNeedsGetsAnError() {
        Set<Kind> kinds = EnumSet.complementOf(EnumSet.of(Kind.PAIRS));
        List<CompletableFuture<?>> callers = new ArrayList<>();
        for (Kind kind : kinds) {
            db.clique(10 * kind.ordinal(), 3, 1, 2);
            db.run("MATCH (n:N) REMOVE n:N SET n:" + kind);
        }
        db.run("CREATE ()-[:F {time: 1}]->()");
        for (Kind kind : kinds) {
            callers.add(db.start("MATCH (n:" + kind
                    + ")-[r:E]-() SET n.seen = true, r.seen = true WITH count(*) AS seen "
                    + kind.write(1, "batchSize: 10, nodeLabels: '" + kind + "'").replace("'p'", "'" + kind + "'")
                    + " YIELD maxK RETURN maxK"));
        }
        callers.add(
                db.start(
                        "CALL spantruss.maximal.write('F', 'time', 1, {writeProperty: 'f'}) YIELD maxK"
                                + " CALL spantruss.drop('f', {batchSize: 10}) YIELD dropped"
                                + " CALL spantruss.maximal.write('F', 'time', 1, {writeProperty: 'f', batchSize: 10}) YIELD trussCount RETURN trussCount"));

        callers.forEach(caller ->
                assertThatThrownBy(caller::join).hasMessageContainingAll("for a lock", "leave batchSize out"));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PAIRS")
    void batchesRefuseWhatIsNotCommitted(Kind kind) {
        assertThat(db.failure(
                        "CREATE (a), (b), (c) FOREACH (time IN [1, 2] | CREATE (a)-[:E {time: time}]->(b)-[:E {time: time}]->(c)-[:E {time: time}]->(a))"
                                + " WITH count(*) AS made " + kind.write(1, "batchSize: 10")
                                + " YIELD maxK RETURN maxK"))
                .contains("not committed");
    }

    @Test
    void batchesRefuseALabelThatIsNotCommitted() {
        db.clique(0, 3, 1);

        assertThat(db.failure("MATCH (n:N) SET n:Fresh WITH count(*) AS labelled "
                        + Kind.MAXIMAL.write(1, "nodeLabels: 'Fresh', batchSize: 10") + " YIELD maxK RETURN maxK"))
                .contains("not committed");
    }

    @ParameterizedTest
    @MethodSource(WITH_AND_WITHOUT_BATCHES)
    void racingWritersOfAnyKindsEndWithOneConsistentResult(Kind kind, String batch) {
        db.clique(0, 6, 1, 3, 5);
        db.pair(0, 6, 1, 3, 5);
        for (int round = 0; round < 12; round++) {
            if (round % 3 != 2) {
                db.run("CALL spantruss.drop('p')");
            }
            Kind rival = Kind.values()[round % Kind.values().length];
            Stream.of(
                            db.start(kind.write(1, batch)),
                            db.start(rival.write(2, round < 6 ? "" : "batchSize: 5")),
                            db.start(kind.write(1, batch)))
                    .forEach(CompletableFuture::join);

            int window = ((Long) db.value("MATCH (r:SpanTrussResult) RETURN r.`config.window`")).intValue();
            (window == 1 ? kind : rival).assertStoredAsMined(db::lines, window);
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aFirstWriterWaitsForAnUncommittedOne(Kind kind) {
        kind.meet(db, 0, 4, 1, 3);
        for (boolean commits : new boolean[] {true, false}) {
            CompletableFuture<?> second;
            try (Transaction first = db.begin()) {
                Database.rows(first, kind.write(1, ""), Map.of());
                second = db.start(kind.write(2, ""));
                db.awaitStatus(WAITING);
                if (commits) {
                    first.commit();
                }
            }
            second.join();

            kind.assertStoredAsMined(db::lines, 2);
            db.run("CALL spantruss.drop('p')");
        }
    }

    @ParameterizedTest
    @MethodSource(WITH_AND_WITHOUT_BATCHES)
    void whatChangesBetweenReadingAndWritingGetsNoWrongMembership(Kind kind, String batch) {
        kind.meet(db, 0, 2, -5);
        db.run(kind.write(1, ""));
        kind.meet(db, 10, 5, 1, 2);
        CompletableFuture<?> writer;
        try (Transaction holder = db.begin()) {
            holder.execute("MATCH (r:SpanTrussResult) SET r.held = true");
            writer = db.start(kind.write(1, "linkMembers: true, " + batch));
            db.awaitStatus(WAITING);
            db.run("MATCH (n:N {id: 10}) DETACH DELETE n");
            db.run("MATCH (:N {id: 11})-[r]->(:N {id: 12}) SET r.time = 99");
            db.clique(20, 4, 1);
        }
        writer.join();

        if (kind.marksNodes()) {
            assertThat(db.lines("MATCH (n) WHERE n.p IS NOT NULL RETURN n.id"))
                    .containsExactlyInAnyOrderElementsOf(
                            kind == Kind.PAIRS ? List.of("0", "1", "11") : List.of("11", "12", "13", "14"));
        } else {
            assertThat(db.lines("MATCH (a)-[r:E {pK: 5}]->(b) RETURN DISTINCT a.id, b.id"))
                    .containsExactlyInAnyOrder("11 13", "11 14", "12 13", "12 14", "13 14");
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aNoteMadeWhileItsNodeIsBeingRemovedIsKept(Kind kind) {
        kind.meet(db, 0, 3, 1, 2);
        db.run(kind.write(1, ""));
        CompletableFuture<?> drop;
        try (Transaction analyst = db.begin()) {
            analyst.execute(kind.fill("MATCH (s:LABEL) SET s.verdict = 'fraud'"));
            drop = db.start("CALL spantruss.drop('p')");
            Database.awaitLockWait();
            analyst.commit();
        }
        drop.join();

        assertThat(db.lines(kind.fill("MATCH (s:RetiredLABEL) RETURN s.verdict")))
                .containsExactly("fraud");
    }

    @Test
    void batchesOutliveTheDefaultTimeoutIfTheirCallerDoes() {
        db.clique(0, 3, 1);
        try (Transaction blocker = db.begin()) {
            blocker.execute("MATCH ()-[r:E]->() SET r.held = true");
            CompletableFuture<?> writer = CompletableFuture.runAsync(() -> db.with(
                    GraphDatabaseSettings.transaction_timeout,
                    Duration.ofMillis(300),
                    () -> db.service()
                            .executeTransactionally(
                                    Kind.MAXIMAL.write(1, "batchSize: 1"),
                                    Map.of(),
                                    Result::resultAsString,
                                    Duration.ofMinutes(1))));
            await().during(Duration.ofMillis(1500)).until(() -> !writer.isDone());
            blocker.rollback();
            writer.join();
        }

        Kind.MAXIMAL.assertStoredAsMined(db::lines, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CALL spantruss.drop()", "CALL spantruss.maximal.write('E', 'time', 5)"})
    void aResultThatChangesWhileItIsReadIsNotMixed(String change) {
        db.clique(0, 3, 1, 3, 5, 7);
        db.run("CALL spantruss.maximal.write('E', 'time', 1)");
        try (Transaction reader = db.begin()) {
            Result rows = reader.execute("CALL spantruss.stored() YIELD id, nodes RETURN id, size(nodes)");
            rows.next();

            db.run(change);

            assertThatThrownBy(rows::resultAsString).hasMessageContaining("changed while it was being read");
        }
    }

    // Neo4j reuses no id while the reading transaction is open, so a newcomer is put in the old one's place by hand.
    @Test
    void aRelationshipThatTookOverAnIdIsNotTheOneThatWasRead() {
        try (Transaction tx = db.begin()) {
            Map<String, Object> made = Database.rows(
                            tx,
                            "CREATE (a)-[same:E {time: 1}]->(b), (a)-[otherType:F {time: 1}]->(b),"
                                    + " (a)-[otherNode:E {time: 1}]->(), (a)-[otherTime:E {time: 2}]->(b) RETURN *",
                            Map.of())
                    .get(0);
            Config config = new Config(Map.of(), Set.of(), "test");
            TimeSettings timing = TimeSettings.of(config, false);
            Rereader rereader = new Rereader(
                    InputSettings.of("E", "time", config, label -> false, false),
                    timing,
                    timing.grid(new WindowSize.Numeric(BigDecimal.ONE)),
                    new ReadPeriod(1, 2),
                    Set.of("E"),
                    FakeHost.job(1));

            assertThat(Stream.of("same", "otherType", "otherNode", "otherTime").filter(name -> {
                        Relationship now = (Relationship) made.get(name);
                        return rereader.reread(now)
                                .test(new TieFinder.Origin(
                                        EntityIds.of(now),
                                        EntityIds.of((Node) made.get("a")),
                                        EntityIds.of((Node) made.get("b")),
                                        1,
                                        1));
                    }))
                    .containsExactly("same");
        }
    }
}
