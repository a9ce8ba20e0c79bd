package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.support.Database;
import spantruss.support.Kind;

/** Users' constraints on retired nodes and on links. */
class ConstraintsTest {
    private static final String ALL = "spantruss.support.Kind#withAndWithoutBatches";
    private static final String UNIQUE =
            "CREATE CONSTRAINT mine FOR (n:RetiredLABEL) REQUIRE (n.result, n.id) IS UNIQUE";
    private static final String NOTE = "MATCH (s:LABEL) SET s.verdict = 'fraud'";

    private final Database db = Database.empty();

    @AfterEach
    void dropConstraint() {
        db.run("DROP CONSTRAINT mine IF EXISTS");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void underAUniquenessConstraintIdsPassThoseThatADropLeft(Kind kind, String batch) {
        kind.meet(db, 0, 3, 1, 2);
        db.run(kind.fill(UNIQUE));
        for (int round = 0; round < 3; round++) {
            db.run(kind.write(1, batch + (kind.marksNodes() ? ", " + HistoryTest.KEEP : "")));
            db.run(kind.fill(NOTE));
            db.run(kind.write(1, batch + (round == 1 ? ", from: 9" : "")));
            db.run("CALL spantruss.drop('p', {" + batch + "})");
        }
        assertThat(db.lines(kind.fill("MATCH (s:RetiredLABEL) RETURN s.id ORDER BY s.id")))
                .containsExactly("1", "2", "3");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void anIdThatWasGivenOutBeforeTheConstraintIsRefusedBeforeAnythingChanges(Kind kind, String batch) {
        kind.meet(db, 0, 3, 1, 2);
        String drop = "CALL spantruss.drop('p', {" + batch + "})";
        for (String call : List.of(kind.write(1, ""), kind.fill(NOTE), drop, kind.write(1, ""), kind.fill(NOTE))) {
            db.run(call);
        }
        db.run(kind.fill(UNIQUE));
        List<String> before = db.dump();

        for (String call : List.of(kind.write(1, batch + ", from: 9"), drop)) {
            assertThat(db.failure(call)).contains("'mine'", "Nothing was changed", kind.fill("label RetiredLABEL off"));
            assertThat(db.dump()).isEqualTo(before);
        }
        db.run(kind.fill("MATCH (s:RetiredLABEL) REMOVE s:RetiredLABEL"));
        assertThat(db.row(drop)).containsEntry("nodesKept", 1L);
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#markingNodes")
    void theAdviceOnAConstraintOnLinksWorks(Kind kind) {
        kind.meet(db, 0, 3, 1, 2);
        db.run("CREATE CONSTRAINT mine FOR ()-[link:HAS_MEMBER]-() REQUIRE link.joinedAt IS UNIQUE");
        assertThat(db.failure(kind.write(1, HistoryTest.KEEP + ", batchSize: 2")))
                .contains("'mine'", "keepHistory: 'P0D'")
                .doesNotContain("writeProperty");
        db.run(kind.write(1, "keepHistory: 'P0D'"));
        kind.assertStoredAsMined(db::lines, 1);
    }
}
