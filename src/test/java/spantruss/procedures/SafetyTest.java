package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import spantruss.input.source.RelationshipScan;
import spantruss.job.Job;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.FakeHost;
import spantruss.support.Kind;

@Timeout(180)
class SafetyTest {
    private static final String ENDLESS = "('E', 'time', 50, {endProperty: 'end', concurrency: 2";

    private final Database db = Database.empty();

    @AfterEach
    void nothingIsLeftBehind() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("spantruss"));
    }

    /** Long, dense ties, on which the paper's miners and communities would run for hours. */
    private void createEndlessWork() {
        db.run("""
                UNWIND range(0, 199) AS id CREATE (n:N {id: id}) WITH collect(n) AS nodes
                UNWIND range(1, 20000) AS i WITH nodes[i % 200] AS a, nodes[i / 101] AS b, i * 7919 % 20011 AS time, i
                CREATE (a)-[:E {time: time, end: time + 5000 + i * 104729 % 15000}]->(b)""");
    }

    @Test
    void terminationEndsWorkThatWouldTakeHours() {
        createEndlessWork();
        List<String> calls =
                new ArrayList<>(List.of("communities" + ENDLESS, "maximal" + ENDLESS + ", algorithm: 'naive'"));
        for (Kind kind : List.of(Kind.MAXIMAL, Kind.COMMUNITIES, Kind.GROUPS, Kind.TEAMS)) {
            calls.add(kind.fill("KIND.write") + ENDLESS + (kind == Kind.MAXIMAL ? ", algorithm: 'baseline'" : ""));
        }
        for (String call : calls) {
            CompletableFuture<?> running = db.start("CALL spantruss." + call + "})");

            db.run("TERMINATE TRANSACTION $id", Map.of("id", db.awaitStatus("spantruss\\..*: mining \\d+%")));

            assertThatThrownBy(running::join).hasMessageContaining("terminated");
        }
        assertThatThrownBy(() -> db.service()
                        .executeTransactionally(
                                "CALL spantruss.communities" + ENDLESS + "})",
                                Map.of(),
                                Result::resultAsString,
                                Duration.ofMillis(500)))
                .hasMessageContaining("timeout");
    }

    @Test
    void loadingStopsLongBeforeItsEnd() {
        db.clique(0, 200, 1);
        AtomicInteger read = new AtomicInteger();
        Job job = new Job(new FakeHost().stoppingAt(report -> true), 1);
        try (Transaction tx = db.begin()) {
            assertThatThrownBy(() -> RelationshipScan.ofTypes(tx, Set.of("E"), job)
                            .forEach("loading", unused -> read.incrementAndGet()))
                    .hasMessage("stopped");
        }
        assertThat(read).hasValueBetween(1, 5000);
    }

    @Test
    void aCallTooLargeSaysWhatItNeedsAndOthersGoOn() {
        db.run("UNWIND range(1, 100) AS i CREATE ()-[:E {time: range(1, 3000)}]->()");

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 3L << 20, () -> {
            for (String call :
                    List.of("maximal('E', 'time', 1)", "decompose('E', 'time', 1)", "windows('E', 'time')")) {
                assertThat(db.failure("CALL spantruss." + call))
                        .containsPattern("This call needs .*\\d [KM]iB")
                        .contains("the limit 3", "db.memory.transaction.max", "from, to");
            }
            assertThat(db.run("CALL spantruss.truss('E', 'time', 1, 2, 99, 99)"))
                    .as("only its span is kept")
                    .hasSize(1);
        });
    }

    @Test
    void theTestForLuckIsChargedAndARefusalNeverGivesTheLimitAsTheSizeNeeded() {
        db.run("UNWIND range(1, 100) AS i CREATE (:N)-[:E {time: range(2, 2000, 2)}]->(:Item)");

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 3L << 20, () -> {
            for (String config : List.of("{}", "{through: 'Item'}", "{through: 'Item', within: 0}")) {
                assertThat(db.failure("MATCH (n:N) WITH n LIMIT 1 CALL spantruss.explain('E', 'time', 1, n, " + config
                                + ") YIELD pValue RETURN pValue"))
                        .contains("This call needs more memory", "the limit 3")
                        .doesNotContain("at least");
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"[text, 'a']", "['a', text]", "text"})
    void largeValuesOfControlForAreChargedWhereverTheyStand(String value) {
        db.run(
                "UNWIND range(1, 100) AS i WITH i + $long AS text CREATE ()-[:E {time: 1, zone: " + value + "}]->()",
                Map.of("long", "x".repeat(100_000)));

        db.with(
                GraphDatabaseSettings.memory_transaction_max_size,
                6L << 20,
                () -> assertThat(db.failure("CALL spantruss.teams('E', 'time', 1, {controlFor: 'zone'})"))
                        .contains("This call needs more memory"));
    }

    @Test
    void aHubIsRefusedByName() {
        Object hub = db.value(
                "CREATE (hub:Item {time: 1, name: 'everyone'}) FOREACH (i IN range(1, 20000) | CREATE ()-[:E]->(hub)) RETURN elementId(hub)");

        assertThat(db.failure("CALL spantruss.maximal('E', 'time', 1, {through: 'Item'})"))
                .contains("199,990,000 pairs", hub.toString(), "everyone", "20,000 nodes", "maxGroupSize");
        assertThat(db.run("CALL spantruss.maximal('E', 'time', 1, {through: 'Item', maxGroupSize: 100})"))
                .isEmpty();
    }

    @Test
    void pairsThatRepeatFitWhereAsManyDistinctOnesAreRefused() {
        db.run("""
                UNWIND range(1, 100) AS n CREATE (member) WITH collect(member) AS members
                UNWIND range(1, 200) AS i CREATE (item:Item {same: 0, apart: 2 * i})
                FOREACH (member IN members | CREATE (member)-[:E]->(item))""");
        String estimate =
                "CALL spantruss.maximal.estimate('E', $time, 1, {through: 'Item', concurrency: 1}) YIELD bytesMin RETURN bytesMin";

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 8L << 20, () -> {
            assertThat(
                            db.lines(
                                    "CALL spantruss.maximal('E', 'same', 1, {through: 'Item', concurrency: 2}) YIELD k, edgeCount RETURN k, edgeCount"))
                    .containsExactly("100 4950");
            assertThat(db.failure("CALL spantruss.maximal('E', 'apart', 1, {through: 'Item', concurrency: 2})"))
                    .contains(
                            "990,000 pairs",
                            "take 18.9 MiB",
                            "the limit 8",
                            "100 nodes",
                            "maxGroupSize",
                            "concurrency");
        });
        assertThat(db.lines(estimate, Map.of("time", "same"))).containsExactly(Long.toString(16 * 20_000));
        assertThat(db.lines(estimate, Map.of("time", "apart"))).containsExactly(Long.toString(12 * 990_000));
    }

    @Test
    void memoryIsHeldWhileRowsAreReadAndReleasedWhenTheyAreAbandoned() {
        db.clique(0, 60, 1, 2, 3);
        try (Transaction tx = db.begin()) {
            try (Result rows = tx.execute("CALL spantruss.decompose('E', 'time', 1) YIELD k RETURN k")) {
                rows.next();
                assertThat(MemoryAccount.heldByAllCalls()).isGreaterThan(50_000);
            }
            assertThat(MemoryAccount.heldByAllCalls()).isZero();
            tx.execute("CALL spantruss.decompose('E', 'time', 1) YIELD k RETURN k")
                    .next();
        }
    }

    @Test
    void theEstimateCountsWithoutMining() {
        createEndlessWork();

        Map<String, Object> estimate = db.row("CALL spantruss.maximal.estimate" + ENDLESS + ", algorithm: 'naive'})");

        assertThat(estimate.get("relationshipCount"))
                .isEqualTo(db.value("MATCH (a)-->(b) WHERE a <> b RETURN count(*)"));
        assertThat((Long) estimate.get("bytesMin")).isBetween(16L * 19_000, (Long) estimate.get("bytesMax"));
        assertThat((String) estimate.get("requiredMemory"))
                .matches("[\\d.]+ KiB to [\\d.]+ MiB; up to [\\d.]+ MiB to yield relationships, plus the rows");
    }

    @Test
    void aReadOnlyDatabaseAnswersAndRefusesToWrite() {
        db.clique(0, 3, 1);
        db.run("CALL spantruss.maximal.write('E', 'time', 1)");
        List<String> before = db.dump();

        db.with(GraphDatabaseSettings.read_only_database_default, true, () -> {
            assertThat(db.run("CALL spantruss.maximal('E', 'time', 1)")).hasSize(1);
            assertThat(db.run("CALL spantruss.stored()")).hasSize(1);
            assertThat(db.failure("CALL spantruss.maximal.write('E', 'time', 2)"))
                    .contains("read-only");
            assertThat(db.failure("CALL spantruss.maximal.write('E', 'time', 2, {batchSize: 1})"))
                    .contains("read-only");
        });

        assertThat(db.dump()).isEqualTo(before);
    }

    @Test
    void callsSurviveConcurrentInsertsAndDeletes() {
        db.clique(0, 12, 1, 2);
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> churn = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                db.clique(100, 9, 5, 6, 7);
                db.run("MATCH (n:N WHERE n.id >= 100) DETACH DELETE n");
            }
        });
        try {
            for (int i = 0; i < 400; i++) {
                assertThat(db.lines(
                                "CALL spantruss.maximal('E', 'time', 1, {nodeLabels: $labels}) YIELD k, nodes, relationships"
                                        + " RETURN k, size(nodes), size(relationships)",
                                Collections.singletonMap("labels", i % 2 == 0 ? null : "N")))
                        .startsWith("12 12 132");
            }
        } finally {
            done.set(true);
            churn.join();
        }
    }
}
