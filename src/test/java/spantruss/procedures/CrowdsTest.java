package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;

/** Items that very many nodes share, and the key crowdSize. */
class CrowdsTest {
    private final Database db = Database.empty();

    @AfterEach
    void nothingStaysCharged() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
    }

    /** So many accounts repost one post in every other of so many days, while 3,000 others repost in twos. */
    private void createBots(int bots, int days) {
        db.run("""
                CREATE (post:Post) WITH post UNWIND range(1, $bots) AS i CREATE (:Bot)-[:E {time: range(2, 2 * $days, 2)}]->(post)
                WITH count(*) AS done UNWIND range(1, 1500) AS i
                CREATE ()-[:E {time: range(2, 2 * $days, 2)}]->(:Post)<-[:E {time: range(2, 2 * $days, 2)}]-()""", Map.of("bots", bots, "days", days));
    }

    @Test
    void crowdSizeSetsInByItselfOnlyAboveFiftyMillionPairsAndSaysSo() {
        // 2,000 accounts make just under two million pairs a day.
        createBots(2000, 26);
        String stats = "CALL spantruss.teams.stats('E', 'time', 1, {through: 'Post'%s}) YIELD warnings, configuration"
                + " RETURN any(warning IN warnings WHERE warning CONTAINS 'crowdSize is 500'), configuration.crowdSize";

        assertThat(db.lines(stats.formatted(""))).containsExactly("true 500");
        assertThat(db.lines(stats.formatted(", crowdSize: 500"))).containsExactly("false 500");
        assertThat(db.lines(stats.formatted(", to: 3"))).containsExactly("false null");
        assertThat(db.lines(stats.formatted(", maxGroupSize: 1999"))).containsExactly("false null");
        assertThat(
                        db.lines(
                                "CALL spantruss.teams('E', 'time', 1, {through: 'Post'}) YIELD nodes, windows RETURN size(nodes), all(n IN nodes WHERE n:Bot), windows"))
                .containsExactly("2000 true 26");
    }

    @Test
    void pairsThatCannotFitAreRefusedAfterASampleWithAdviceThatHelps() {
        createBots(4000, 8);
        String teams =
                "CALL spantruss.teams('E', 'time', 1, {through: 'Post', crowdSize: %d}) YIELD nodeCount RETURN nodeCount";

        db.with(GraphDatabaseSettings.memory_transaction_max_size, 64L << 20, () -> {
            assertThat(db.failure(teams.formatted(4000))).contains("4,000 nodes", "set crowdSize: 100");
            assertThat(db.lines(teams.formatted(100))).containsExactly("4000");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            teams  | through: 'N', crowdSize: 1            | at least 2
            teams  | crowdSize: 5                          | no effect without through
            teams  | through: 'N', crowdSize: 5, within: 1 | with within
            groups | through: 'N', crowdSize: 5            | no effect on spantruss.groups
            """)
    void crowdSizeIsRefusedWhereItMeansNothing(String procedure, String config, String message) {
        db.clique(0, 3, 1);

        assertThat(db.failure("CALL spantruss." + procedure + "('E', 'time', 1, {" + config + "})"))
                .contains(message);
    }
}
