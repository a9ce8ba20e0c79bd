package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.graphdb.Transaction;
import spantruss.support.Database;
import spantruss.support.Kind;

/** Each member has one weighted link and no one else has any, whenever users annotate links and wherever a write stops. */
@Timeout(120)
class LinksTest {
    private static final String ANNOTATE = "MATCH ()-[link:HAS_MEMBER]->() SET link.checked = true";
    private static final String WEIGHTED =
            "MATCH (s)-[link WHERE link.weight IS NOT NULL]->(n) WHERE type(link) = 'HAS_MEMBER' XOR s:RetiredSpanTeam|RetiredSpanGroup|RetiredSpanPair"
                    + " RETURN n.id ORDER BY n.id";

    private final Database db = Database.empty();

    static Stream<Arguments> withAndWithoutHistory() {
        return Kind.markingNodes()
                .flatMap(kind ->
                        Stream.of("keepHistory: null", HistoryTest.KEEP).map(history -> Arguments.of(kind, history)));
    }

    @ParameterizedTest
    @MethodSource("withAndWithoutHistory")
    void aLinkThatIsAnnotatedWhileAWriteRunsStaysTheOnlyOne(Kind kind, String history) {
        kind.meet(db, 0, 3, 1, 2);
        kind.meet(db, 10, 3, 1, 2);
        db.run(kind.write(1, history));
        kind.meet(db, 0, 3, 3);
        kind.meet(db, 10, 3, 3);
        CompletableFuture<?> writer;

        // The write reads the links as plain, and waits at the first set. It gets to the second after the commit.
        try (Transaction analyst = db.begin()) {
            analyst.execute(ANNOTATE);
            writer = db.start(kind.write(1, history + ", batchSize: 1"));
            Database.awaitLockWait();
            analyst.commit();
        }
        writer.join();

        assertThat(db.lines("MATCH ()-[link:HAS_MEMBER]->() RETURN count(link), count(link.checked)"))
                .containsExactly(2 * kind.size(3) + " " + 2 * kind.size(3));
        kind.assertStoredAsMined(db::lines, 1);
    }

    @ParameterizedTest
    @MethodSource("withAndWithoutHistory")
    void aSecondLinkToAMemberIsMended(Kind kind, String history) {
        kind.meet(db, 0, 3, 1, 2);
        db.run(kind.write(1, ""));
        db.run(
                ANNOTATE
                        + " WITH link, startNode(link) AS s, endNode(link) AS n CREATE (s)-[:HAS_MEMBER {weight: link.weight}]->(n)");
        kind.meet(db, 0, 3, 3);

        db.run(kind.write(1, history));

        assertThat(db.lines("MATCH ()-[link:HAS_MEMBER]->() RETURN count(link), count(link.checked)"))
                .containsExactly(kind.size(3) + " " + kind.size(3));
        kind.assertStoredAsMined(db::lines, 1);
    }

    @ParameterizedTest
    @MethodSource("withAndWithoutHistory")
    void aWriteThatBreaksOffAtAnyCommitAndIsRepeatedLeavesWhatAnUnbrokenOneDoes(Kind kind, String history) {
        String write = kind.write(1, history + ", batchSize: 1");
        // A pair ends where a larger set shrinks.
        boolean isPair = kind == Kind.PAIRS;
        boolean brokeOff = true;
        for (int commits = 1; brokeOff; commits++) {
            kind.meet(Database.empty(), 0, 4, 1, 2);
            kind.meet(db, 10, 3, 1, 2);
            db.run(kind.write(1, ""));
            db.run(ANNOTATE);
            db.run("MATCH (n:N WHERE n.id % 10 = 0)-[r:E]-() DELETE r");

            brokeOff = BreakOff.run(db, write, commits);
            assertThat(brokeOff || commits > 5).isTrue();
            if (brokeOff) {
                db.run(write);
            }

            assertThat(db.lines(WEIGHTED))
                    .as("after %d commits", commits)
                    .isEqualTo(isPair ? List.of("0", "1", "10", "11") : List.of("1", "2", "3", "10", "11", "12"));
            assertThat(db.lines("MATCH (n WHERE n.p IS NOT NULL) RETURN n.id"))
                    .containsExactlyInAnyOrderElementsOf(isPair ? List.of() : List.of("1", "2", "3"));
            if (history.equals(HistoryTest.KEEP)) {
                assertThat(HistoryTest.changes(db, ""))
                        .map(row -> row.substring(2))
                        .containsExactlyInAnyOrder(
                                isPair ? "[gone] [] [] []" : "[shrank] [] [0] []", "[gone] [] [] []");
            }
        }
    }
}
