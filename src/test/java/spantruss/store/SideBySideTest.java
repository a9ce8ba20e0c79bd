package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.impl.transaction.stats.TransactionCounters;
import spantruss.store.session.ResultLock;
import spantruss.support.Database;
import spantruss.support.Kind;

@Timeout(180)
class SideBySideTest {
    private final Database db = Database.empty();

    @ParameterizedTest
    @ValueSource(strings = {"batchSize: 40", "batchSize: null"})
    void writesOfDifferentNamesAllFinish(String batch) {
        for (int first = 0; first < 60; first += 4) {
            db.clique(first, 7, first % 3, 4, 6);
        }
        db.pair(0, 1, 1, 4, 6);
        db.pair(0, 2, 4, 6, 9);
        List<Kind> kinds = Stream.concat(Arrays.stream(Kind.values()), Stream.of(Kind.COMMUNITIES))
                .toList();

        for (int round = 0; round < 12; round++) {
            int shift = round;
            IntStream.range(0, kinds.size())
                    .mapToObj(i -> db.start(kinds.get(i)
                            .write(1 + (i + shift) % 3, "linkMembers: true, " + batch)
                            .replace("'p'", "'p" + i + "'")))
                    .toList()
                    .forEach(CompletableFuture::join);
        }

        assertThat(db.lines("CALL spantruss.list() YIELD complete"))
                .hasSameSizeAs(kinds)
                .containsOnly("true");
        assertThat(
                        db.lines(
                                "MATCH (s WHERE s.result IS NOT NULL) RETURN DISTINCT s.result, s.nodeCount = COUNT { (s)-->() }"))
                .hasSameSizeAs(kinds)
                .allMatch(line -> line.endsWith("true"));
        assertThat(
                        db.lines(
                                "MATCH (t:SpanTruss) WITH DISTINCT t.result AS name CALL spantruss.stored(name) YIELD intact RETURN DISTINCT intact"))
                .containsExactly("true");
    }

    @Test
    void aBatchThatLosesADeadlockIsTriedAgain() {
        db.clique(0, 3, 1);
        db.run("UNWIND range(1, 50) AS i CREATE (:Ballast)");
        String each = "MATCH ()-[r:E]->() WITH r ORDER BY id(r) %s LIMIT 1 SET r.held = true";
        CompletableFuture<List<Map<String, Object>>> writer;
        TransactionCounters counters = db.dependency(TransactionCounters.class);
        long rollbacksBefore = counters.getNumberOfRolledBackWriteTransactions();

        try (Transaction other = db.begin()) {
            // Neo4j ends the transaction that holds fewer locks.
            other.execute("MATCH (n:Ballast) SET n.held = true");
            other.execute(each.formatted("DESC"));
            writer = db.start("CALL spantruss.maximal.write('E', 'time', 1, {batchSize: 100})");
            Database.awaitLockWait();
            other.execute(each.formatted("ASC"));
            other.commit();
        }

        assertThat(writer.join().get(0)).containsEntry("relationshipsUpdated", 3L);
        assertThat(counters.getNumberOfRolledBackWriteTransactions())
                .as("a batch that had begun to write was rolled back")
                .isGreaterThan(rollbacksBefore);
    }

    @Test
    void resultsNamedByDateLeaveNoTransactionBehind() {
        db.clique(0, 3, 1);

        for (int day = 0; day < 20; day++) {
            String write = "CALL spantruss.maximal.write('E', 'time', 1, {writeProperty: 'day" + day + "'})";
            if (day % 2 == 0) {
                db.run(write);
            } else {
                db.failure(write + " YIELD maxK RETURN 1 / (maxK - maxK)");
            }
        }

        assertThat(ResultLock.rememberedMakers()).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("summaries")
    void eachCallSeesAllThatTheStatementChangedBeforeIt(String procedure) {
        assertThat(db.lines("UNWIND [1, 2, 3] AS i CREATE ()-[:E {time: i}]->() WITH i CALL spantruss." + procedure
                        + "('E', 'time', 1) YIELD relationshipCount RETURN relationshipCount"))
                .containsExactly("3", "3", "3");
    }

    static Stream<String> summaries() {
        return Stream.concat(
                Stream.of("maximal.estimate"),
                Arrays.stream(Kind.values())
                        .flatMap(kind -> Stream.of(kind.fill("KIND.stats"), kind.fill("KIND.write"))));
    }
}
