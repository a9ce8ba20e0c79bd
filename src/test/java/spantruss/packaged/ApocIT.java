package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.local.Neo4jHome;
import spantruss.support.Schedule;

class ApocIT {
    private static final String WRITE = "CALL spantruss.maximal.write('E', 'time', 1, {writeProperty: 'often'})";
    private static final String TRIANGLE = "CREATE (a)-[:E {time: 1}]->(b)-[:E {time: 1}]->(c)-[:E {time: 1}]->(a)";

    @Test
    void apocSchedulesTheWriteAndSetsItUpAgainAtStart(@TempDir Path home) throws IOException {
        try (ServerProcess server = new ServerProcess(new Neo4jHome(home).withApoc(), "512m")) {
            server.run(TRIANGLE);
            server.run("CALL apoc.periodic.submit('once', \"" + WRITE + "\")");
            awaitStored(server, "often", "[3]");
            assertThat(Files.readString(home.resolve("logs/neo4j.log"))
                            .lines()
                            .filter(line -> line.contains("spantruss")))
                    .singleElement()
                    .asString()
                    .contains("spantruss.maximal.write 'often': 1 trusses from 3 relationships, 1 added");

            server.run("CALL apoc.periodic.repeat('often', \"" + WRITE + "\", 1)");
            server.run("MATCH ()-[r:E]->() DELETE r");
            awaitStored(server, "often");
            server.run("CREATE ()-[:E {time: 5}]->()");
            awaitStored(server, "often", "[2]");

            server.loadSample();
            server.run(Schedule.SET_DAY);
            Files.writeString(
                    home.resolve("conf/apoc.conf"), "apoc.initializer.neo4j.1=" + Schedule.JOB.replace('\n', ' '));
            server.restart();
            awaitLines(
                    server,
                    "CALL spantruss.list() YIELD name, trussCount WHERE name = 'spanTeam' RETURN trussCount",
                    "[1]");
            assertThat(server.lines("CALL apoc.periodic.list() YIELD name")).containsExactly("[nightly]");
            server.run(Schedule.JOB.replace("86400", "1"));
            checkThatTheRecipeOutlivesAFailedPass(server);
            checkThatAGrowingRingIsQueued(server);
        }
    }

    private static void checkThatTheRecipeOutlivesAFailedPass(ServerProcess server) {
        String health = Schedule.from(Schedule.HEALTH, "RETURN error CONTAINS 'soon', age IS NOT NULL");
        server.run("CREATE (:Firm)-[:BID_ON]->(:Tender {date: 'soon'})");
        awaitLines(server, health, "[true, true]");
        server.run("MATCH (firm)-->(tender:Tender {date: 'soon'}) DETACH DELETE firm, tender");
        awaitLines(server, health, "[null, true]");
    }

    /** Four new firms bid together twice a month from January, and a fifth joins them in July. */
    private static void checkThatAGrowingRingIsQueued(ServerProcess server) {
        String queue = Schedule.from(Schedule.QUEUE, "WITH * WHERE 'R1' IN members RETURN lastVerdict, members");
        String changes = Schedule.from(Schedule.CHANGES, "WITH * WHERE 'R5' IN joined RETURN id, changes");
        passMonth(server, 1);
        server.run("""
                UNWIND range(1, 5) AS number CREATE (firm:Firm {name: 'R' + number})
                WITH collect(firm) AS ring UNWIND range(0, 23) AS i
                CREATE (tender:Tender {date: date('2024-01-05') + duration({months: i / 2, days: i % 2})})
                FOREACH (firm IN ring[..CASE WHEN i < 12 THEN 4 ELSE 5 END] | CREATE (firm)-[:BID_ON]->(tender))""");
        assertThat(server.lines(queue)).isEmpty();
        String standsOut =
                "MATCH (job:Job), (r:Firm {name: 'R1'}) CALL spantruss.teams('BID_ON', 'date', 'P1M', {through: 'Tender', nodes: r, to: job.today,"
                        + " confirmed: true}) YIELD pValue RETURN pValue";
        for (int month = 2; month <= 5; month++) {
            passMonth(server, month);
            assertThat(server.lines(queue)).as("in month %d", month).hasSameSizeAs(server.lines(standsOut));
        }
        assertThat(server.lines(queue)).containsExactly("[null, [R1, R2, R3, R4]]");
        String id = server.run("MATCH (team:SpanTeam)-->({name: 'R1'}) RETURN team.id")
                .get(0)
                .get(0)
                .toString();
        server.run(Schedule.verdict("spanTeam", id, "referred"));
        passMonth(server, 6);
        assertThat(server.lines(queue)).as("more of the same needs no review").isEmpty();
        awaitLines(server, changes);
        server.run(Schedule.MARK_AS_READ);
        passMonth(server, 12);
        assertThat(server.lines(queue)).containsExactly("[referred, [R1, R2, R3, R4, R5]]");
        awaitLines(server, changes, "[" + id + ", [grew]]");
    }

    /** Sets the job's day to the 28th of this month of 2024, and waits for a pass that has read up to it. */
    private static void passMonth(ServerProcess server, int month) {
        LocalDate today = LocalDate.of(2024, month, 28);
        server.run("MATCH (job:Job) SET job.today = date('" + today + "')");
        awaitLines(
                server,
                "MATCH (r:SpanTrussResult {name: 'spanTeam'}) RETURN left(toString(r.`config.to`), 10)",
                "[" + today.plusDays(1) + "]");
    }

    private static void awaitStored(ServerProcess server, String name, String... orders) {
        awaitLines(server, "CALL spantruss.stored('" + name + "') YIELD k", orders);
    }

    static void awaitLines(ServerProcess server, String query, String... lines) {
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(server.lines(query)).containsExactly(lines));
    }
}
