package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static spantruss.packaged.ApocIT.awaitLines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import spantruss.local.CypherScript;
import spantruss.local.Neo4jHome;
import spantruss.support.Kind;
import spantruss.support.Schedule;

/** The job of cypher/schedule.cypher under APOC, for each kind of set, on nights when things go wrong. */
class ApocScheduleIT {
    private static final String GONE = Schedule.from(Schedule.HEALTH, "RETURN error CONTAINS 'is gone', scheduled");
    private static final String ATTEMPT =
            "SHOW TRANSACTIONS YIELD transactionId, outerTransactionId WHERE outerTransactionId <> '' RETURN transactionId";

    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        // The timeout leaves room for a batch to give up its wait of ten seconds, and for the pass to try again.
        server = new ServerProcess(new Neo4jHome(home).withApoc().with("db.transaction.timeout", "25s"), "512m");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** Ten crews of four firms bid among themselves, twice a month from January to June. */
    @BeforeEach
    void create() {
        server.run("MATCH (n) DETACH DELETE n");
        server.run(Schedule.SET_DAY);
        server.run("""
                UNWIND range(0, 39) AS number CREATE (firm:Firm {name: 'F' + number})
                WITH number / 4 AS crew, collect(firm) AS firms UNWIND range(0, 11) AS i
                CREATE (tender:Tender {date: date('2024-01-05') + duration({months: i / 2})})
                FOREACH (firm IN firms | CREATE (firm)-[:BID_ON]->(tender))""");
    }

    private static void schedule(Kind kind, String config) {
        server.run("MATCH (job:Job) REMOVE job.triedAt");
        server.run(Schedule.JOB
                .replace("teams.write", kind.fill("KIND.write"))
                .replace("confirmed: true", kind == Kind.PAIRS ? "maxPValue: 0.05" : "confirmed: true")
                .replace("through:", "writeProperty: 'spanTeam', " + config + "through:"));
    }

    private static void awaitGoodPass() {
        awaitLines(
                server,
                Schedule.from(Schedule.HEALTH, "RETURN triedAt IS NOT NULL, error, complete"),
                "[true, null, true]");
    }

    /** Runs the action while an application holds one member. */
    private static void whileAMemberIsHeld(Runnable action) {
        try (Session session = server.session();
                Transaction application = session.beginTransaction(TransactionConfig.builder()
                        .withTimeout(Duration.ofMinutes(5))
                        .build())) {
            application
                    .run("MATCH (firm:Firm {name: 'F0'}) SET firm.held = true")
                    .consume();
            action.run();
        }
    }

    private static List<String> awaitAttempt() {
        return await().atMost(Duration.ofMinutes(1)).until(() -> server.lines(ATTEMPT), found -> !found.isEmpty());
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#markingNodes")
    void aPassThatTimesOutShowsAndTheQueueGoesOnOnceTheJobIsBack(Kind kind) {
        whileAMemberIsHeld(() -> {
            schedule(kind, "");
            awaitLines(server, GONE, "[true, false]");
        });
        schedule(kind, "");
        awaitGoodPass();
        String queue = Schedule.from(Schedule.QUEUE, "WITH * WHERE 'F0' IN members AND 'F1' IN members RETURN ");
        assertThat(server.lines(queue + "why, retired")).containsExactly("[not reviewed, false]");
        assertThat(server.lines(Schedule.from(Schedule.CHANGES, "RETURN DISTINCT changes")))
                .containsExactly("[[new]]");
        server.run(Schedule.MARK_AS_READ);

        server.run("MATCH (:Firm {name: 'F0'})-->(tender) SET tender.date = tender.date - duration('P9Y')");
        for (int pass = 0; pass < 2; pass++) {
            schedule(kind, "");
            awaitGoodPass();
        }
        assertThat(server.lines(Schedule.from(Schedule.CHANGES, "RETURN DISTINCT changes")))
                .containsExactly("[[gone]]");
        assertThat(server.lines(queue + "why, retired")).containsExactly("[not reviewed, true]");
        Object id = server.run(queue + "id").get(0).get(0).asObject();
        assertThat(server.lines(Schedule.from(Schedule.CASE.replace("id: 1", "id: " + id), "RETURN `<!DOCTYPE html>`")))
                .singleElement()
                .asString()
                .contains("F0", "F1");
        assertThat(server.lines(Schedule.verdict("spanTeam", id, "cleared"))).hasSize(1);
        assertThat(server.lines(queue + "id")).isEmpty();
        assertThat(server.lines(Schedule.CANCEL)).containsExactly("[nightly]");
    }

    @Test
    void aPassThatIsTerminatedShows() {
        whileAMemberIsHeld(() -> {
            schedule(Kind.TEAMS, "");
            awaitAttempt();
            server.run("SHOW TRANSACTIONS YIELD transactionId AS id, currentQuery, outerTransactionId"
                    + " WHERE currentQuery CONTAINS 'lastGood' + 'Pass' AND outerTransactionId = ''"
                    + " TERMINATE TRANSACTION id YIELD message RETURN message");
            await().atMost(Duration.ofSeconds(10))
                    .untilAsserted(() -> assertThat(server.lines(GONE)).containsExactly("[true, false]"));
        });
    }

    @Test
    void aBatchThatGivesUpOnAHeldMemberIsTriedAgainInTheSamePass() {
        whileAMemberIsHeld(() -> {
            schedule(Kind.TEAMS, "batchSize: 5, ");
            List<String> first = awaitAttempt();
            await().atMost(Duration.ofMinutes(1)).until(() -> !awaitAttempt().equals(first));
            assertThat(server.lines(Schedule.from(Schedule.HEALTH, "RETURN complete")))
                    .containsExactly("[false]");
        });
        awaitGoodPass();
    }

    @Test
    void theStatementsOfRelease13StillWork() throws IOException {
        server.run("MATCH (n) DETACH DELETE n");
        server.loadSample();
        Map<String, List<String>> rowsByStatement = new LinkedHashMap<>();
        for (String statement :
                CypherScript.statements(Files.readString(Path.of("src/test/resources/queries-1.3.cypher")))) {
            rowsByStatement.put(statement, server.lines(statement));
            if (statement.contains("apoc.periodic.repeat")) {
                awaitGoodPass();
            }
        }

        rowsByStatement.forEach((statement, rows) ->
                assertThat(rows.isEmpty()).as(statement).isEqualTo(!statement.matches("(?s).*(RETURN|YIELD).*")));
        String queue = rowsByStatement.keySet().stream()
                .filter(statement -> statement.contains("lastVerdict"))
                .findFirst()
                .orElseThrow();
        assertThat(rowsByStatement.get(queue))
                .anyMatch(row -> row.startsWith("[spanTeam, 1, null") && row.contains("F11, F12, F13, F14"));
        assertThat(server.lines(queue)).as("it has its verdict now").noneMatch(row -> row.startsWith("[spanTeam, 1,"));
        assertThat(server.lines(Schedule.from(Schedule.QUEUE, "RETURN result, id")))
                .contains("[cartel, 1]")
                .doesNotContain("[spanTeam, 1]");
    }
}
