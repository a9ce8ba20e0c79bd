package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Config;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.evidence.Evidence;
import spantruss.input.ReadPeriod;
import spantruss.input.Rereader;
import spantruss.server.EntityIds;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.FakeHost;
import spantruss.time.window.WindowSize;

@Timeout(120)
class TransactionsTest {
    private static final String WAITING = "spantruss.*waiting for the result's lock.*";

    private final Database db = Database.empty();

    private static String write(int window, String config) {
        return "CALL spantruss.maximal.write('E', 'time', " + window + ", {" + config + "})";
    }

    @AfterEach
    void nothingIsLeftBehind() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
        assertThat(db.run("SHOW TRANSACTIONS")).as("only this query").hasSize(1);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("spantruss"));
    }

    @Test
    void aLaterFailureInTheStatementUndoesTheWrite() {
        db.clique(0, 4, 1, 3);
        for (int window : new int[] {1, 2}) {
            List<String> before = db.dump();

            assertThat(db.failure(write(window, "") + " YIELD trussCount RETURN 1 / (trussCount - trussCount)"))
                    .contains("by zero");

            assertThat(db.dump()).isEqualTo(before);
            db.run(write(1, ""));
        }
    }

    @Test
    void theMemoryLimitLeavesThePreviousResultAndPointsToBatchSize() {
        db.clique(0, 3, -5);
        db.run(write(1, ""));
        db.clique(10, 40, LongStream.range(0, 10).toArray());
        List<String> before = db.dump();

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 4L << 20, () -> {
            assertThat(db.failure(write(1, ""))).contains("db.memory.transaction.max", "Set batchSize");
            assertThat(db.dump()).isEqualTo(before);
            assertThat(db.row(write(1, "batchSize: 500"))).containsEntry("relationshipsUpdated", 7800L);
            assertThat(db.failure("CALL spantruss.drop()")).contains("Set batchSize");
            assertThat(db.row("CALL spantruss.drop('spanTruss', {batchSize: 500})"))
                    .containsEntry("relationshipsUpdated", 7803L);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void terminationHalfwayLeavesTheOldResultOrOneThatIsMended(boolean batched) {
        db.clique(0, 3, -5);
        db.run(write(1, ""));
        db.clique(10, 6, 1, 2);
        List<String> before = db.dump();
        try (Transaction blocker = db.begin()) {
            blocker.execute("MATCH ()-[r:E]->() WHERE r.time > 0 WITH r ORDER BY id(r) DESC LIMIT 1 SET r.held = true");
            CompletableFuture<?> writer = db.start(write(1, batched ? "batchSize: 3" : ""));

            // The held relationship is the last of 30 new members; the 3 old ones may have ids on either side of it.
            String nearlyDone = db.awaitStatus(".*writing memberships (9\\d|100)%");
            db.run("TERMINATE TRANSACTION $id", Map.of("id", nearlyDone));

            assertThatThrownBy(writer::join).hasMessageContaining("terminated");
        }
        if (batched) {
            assertThat(db.failure("CALL spantruss.stored()")).contains("incomplete");
            assertThat(db.lines("CALL spantruss.list() YIELD complete")).containsExactly("false");
        } else {
            assertThat(db.dump()).isEqualTo(before);
        }
        db.run(write(1, ""));
        assertStoredEqualsMined(1);
    }

    @Test
    void aCallerThatHoldsWhatABatchNeedsGetsAnError() {
        db.clique(0, 3, 1);
        db.run("MATCH (a)-[r:E]->(b) CREATE (a)-[:F {time: 1}]->(b)");
        CompletableFuture<?> holdingTheResult = db.start(
                "CALL spantruss.maximal.write('F', 'time', 1, {writeProperty: 'f'}) YIELD maxK"
                        + " CALL spantruss.drop('f', {batchSize: 10}) YIELD dropped"
                        + " CALL spantruss.maximal.write('F', 'time', 1, {writeProperty: 'f', batchSize: 10}) YIELD trussCount RETURN trussCount");

        assertThat(db.failure("MATCH ()-[r:E]->() SET r.seen = true WITH count(*) AS seen " + write(1, "batchSize: 10")
                        + " YIELD maxK RETURN maxK"))
                .contains("for a lock", "leave batchSize out");
        assertThatThrownBy(holdingTheResult::join).hasMessageContaining("for a lock");
    }

    @Test
    void batchesRefuseWhatIsNotCommitted() {
        db.clique(0, 3, 1);

        assertThat(db.failure("MATCH (n:N) SET n:Fresh WITH count(*) AS labelled "
                        + write(1, "nodeLabels: 'Fresh', batchSize: 10") + " YIELD maxK RETURN maxK"))
                .contains("not committed");
        assertThat(db.failure("CREATE ()-[:E {time: 7}]->() WITH count(*) AS made " + write(1, "batchSize: 10")
                        + " YIELD maxK RETURN maxK"))
                .contains("not committed");
    }

    @ParameterizedTest
    @CsvSource(
            value = {"|", "batchSize: 5|", "batchSize: 5|batchSize: 3"},
            delimiter = '|')
    void racingWritersEndWithOneConsistentResult(String one, String other) {
        db.clique(0, 6, 1, 3, 5);
        for (int round = 0; round < 12; round++) {
            if (round % 3 != 2) {
                db.run("CALL spantruss.drop()");
            }

            Stream.of(
                            db.start(write(1, Objects.toString(one, ""))),
                            db.start(write(2, Objects.toString(other, ""))),
                            db.start(write(1, Objects.toString(one, ""))))
                    .forEach(CompletableFuture::join);

            assertStoredEqualsMined(((Long) db.value("MATCH (r:SpanTrussResult) RETURN r.`config.window`")).intValue());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFirstWriterWaitsForAnUncommittedOne(boolean commits) {
        db.clique(0, 4, 1, 3);
        CompletableFuture<?> second;
        try (Transaction first = db.begin()) {
            Database.rows(first, write(1, ""), Map.of());
            second = db.start(write(2, ""));
            db.awaitStatus(WAITING);
            if (commits) {
                first.commit();
            }
        }
        second.join();

        assertThat(db.run("MATCH (r:SpanTrussResult) RETURN r.name")).hasSize(1);
        assertStoredEqualsMined(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linkMembers: true", "linkMembers: true, batchSize: 2"})
    void whatChangesBetweenReadingAndWritingGetsNoWrongMembership(String config) {
        db.clique(0, 2, -5);
        db.run(write(1, ""));
        db.clique(10, 5, 1);
        CompletableFuture<List<Map<String, Object>>> writer;
        try (Transaction holder = db.begin()) {
            holder.execute("MATCH (r:SpanTrussResult) SET r.held = true");
            writer = db.start(write(1, config));
            db.awaitStatus(WAITING);
            db.run("MATCH (n:N {id: 10}) DETACH DELETE n");
            db.run("MATCH (:N {id: 11})-[r]->(:N {id: 12}) SET r.time = 99");
            db.clique(20, 4, 1);
        }

        assertThat(writer.join().get(0)).containsEntry("relationshipsUpdated", 5L);
        assertThat(db.lines("MATCH (a)-[r:E {spanTrussK: 5}]->(b) RETURN a.id, b.id"))
                .containsExactlyInAnyOrder("11 13", "11 14", "12 13", "12 14", "13 14");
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
                                    write(1, "batchSize: 1"),
                                    Map.of(),
                                    Result::resultAsString,
                                    Duration.ofMinutes(1))));
            await().during(Duration.ofMillis(1500)).until(() -> !writer.isDone());
            blocker.rollback();
            writer.join();
        }
        assertStoredEqualsMined(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CALL spantruss.drop()", "CALL spantruss.maximal.write('E', 'time', 5)"})
    void aResultThatChangesWhileItIsReadIsNotMixed(String change) {
        db.clique(0, 3, 1, 3, 5, 7);
        db.run(write(1, ""));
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
                    InputSettings.of("E", "time", config, label -> false),
                    timing,
                    timing.grid(new WindowSize.Numeric(BigDecimal.ONE)),
                    new ReadPeriod(1, 2),
                    Set.of("E"),
                    FakeHost.job(1));

            assertThat(Stream.of("same", "otherType", "otherNode", "otherTime").filter(name -> {
                        Relationship now = (Relationship) made.get(name);
                        return rereader.reread(now)
                                .test(new Evidence.Origin(
                                        EntityIds.of(now),
                                        EntityIds.of((Node) made.get("a")),
                                        EntityIds.of((Node) made.get("b")),
                                        1,
                                        1));
                    }))
                    .containsExactly("same");
        }
    }

    private void assertStoredEqualsMined(int window) {
        String columns =
                " YIELD k, spanStart, spanEnd, nodes, relationships RETURN k, spanStart, spanEnd, [x IN nodes | x.id], [x IN relationships | elementId(x)]";
        assertThat(db.lines("CALL spantruss.stored()" + columns))
                .isNotEmpty()
                .isEqualTo(db.lines("CALL spantruss.maximal('E', 'time', " + window + ")" + columns));
        assertThat(
                        db.value(
                                "MATCH ()-[r]->() UNWIND r.spanTruss AS id WITH id WHERE NOT EXISTS { (:SpanTruss {id: id}) } RETURN count(*)"))
                .isEqualTo(0L);
    }
}
