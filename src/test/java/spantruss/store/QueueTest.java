package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static spantruss.store.HistoryTest.KEEP;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Schedule;

/** The morning's statements of cypher/schedule.cypher. */
class QueueTest {
    private static final String SETS = "spantruss.support.Kind#markingNodes";

    private final Database db = Database.empty();

    private List<String> queue(String columns) {
        db.run("MATCH (n:N) SET n.name = n.id");
        return db.lines(Schedule.from(Schedule.QUEUE, "RETURN " + columns + " ORDER BY id"));
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void aRetiredSetStaysUntilItHasAVerdictAndWhatADropLeftDoesNot(Kind kind) {
        kind.meet(db, 0, 5, 1, 2);
        db.run(kind.write(1, KEEP));
        db.run("MATCH (s {result: 'p'}) SET s.note = 'of the dropped result'");
        db.run("CALL spantruss.drop('p')");
        db.run(kind.write(1, KEEP));
        db.run("MATCH (:N {id: 4})-[r:E]-() DELETE r");
        db.run(kind.write(1, ""));
        db.run(kind.write(1, "from: 9"));

        assertThat(queue("id, why, retired, members"))
                .containsExactly("1 not reviewed true " + List.of(0, 1, 2, 3).subList(0, kind.size(4)));
        assertThat(db.lines(Schedule.verdict("p", 1, "cleared"))).containsExactly("1 cleared");
        assertThat(queue("id")).isEmpty();
        assertThat(db.lines("MATCH (s {verdict: 'cleared'}) RETURN s.note")).containsExactly("null");
    }

    @Test
    void reviewedAtCountsAsAnInstantInAnyFormOrIsShownAsUnreadable() {
        db.clique(0, 3, 1, 2);
        db.run(Kind.GROUPS.write(1, KEEP));
        String review = "MATCH (s:SpanGroup) WITH s, datetime('2024-02-29T10:20:30.456Z') AS t"
                + " SET s.reviewedAt = %s, s.changedAt = t + duration({milliseconds: $later})";
        String unreadable = "reviewedAt is no past instant";
        Map<List<String>, List<String>> whyByForm = Map.of(
                List.of(
                        "t",
                        "toString(t)",
                        "t.epochMillis",
                        "toFloat(t.epochMillis)",
                        "toString(t.epochMillis)",
                        "datetime({datetime: t, timezone: '-05:00'})",
                        "datetime({datetime: t, timezone: 'Asia/Tokyo'})",
                        "'2024-02-29 05:20:30.456000-05:00'"),
                List.of("", "changed"),
                List.of("localdatetime(t)", "toString(localdatetime(t))"),
                List.of("", unreadable),
                List.of(
                        "localdatetime(t) + duration('PT9H')",
                        "t.epochSeconds",
                        "t.epochMillis * 1000",
                        "t + duration('P900Y')",
                        "date(t)",
                        "'2023-02-29T10:20Z'",
                        "'yesterday'",
                        "''",
                        "true",
                        "[t, t]"),
                List.of(unreadable, unreadable));
        whyByForm.forEach((forms, why) -> forms.forEach(form -> {
            for (int later = 0; later < 2; later++) {
                db.run(review.formatted(form), Map.of("later", later));
                assertThat(String.join("", queue("id, why")))
                        .as("%s, changed %d ms later", form, later)
                        .isEqualTo(why.get(later).isEmpty() ? "" : "1 " + why.get(later));
            }
        }));
    }

    @Test
    void aHarmlessTeamThatBecomesFarStrongerIsQueuedAgain() {
        db.clique(0, 3, 1, 2);
        List.of(10, 20, 30).forEach(first -> db.clique(first, 3, 1, 2, 3, 4, 5, 6, 7, 8, 9));
        db.run(Kind.TEAMS.write(1, KEEP));
        List.of(1, 2, 3, 4).forEach(id -> db.run(Schedule.verdict("p", id, "harmless")));
        db.clique(0, 3, 3);
        db.run(Kind.TEAMS.write(1, ""));
        assertThat(queue("id")).isEmpty();

        db.clique(0, 3, 4, 5, 6, 7, 8, 9);
        db.run(Kind.TEAMS.write(1, ""));
        assertThat(queue("id, lastVerdict, why")).containsExactly("4 harmless three times as strong");
    }

    @ParameterizedTest
    @MethodSource("spantruss.support.Kind#changingSize")
    void aVariantOfAReviewedSetShowsItsVerdict(Kind kind) {
        db.clique(0, 5, 1, 2);
        db.run(kind.write(1, KEEP));
        db.run(Schedule.verdict("p", 1, "fraud"));
        db.clique(2, 5, 11, 12);
        db.run(kind.write(1, "from: 11"));

        assertThat(queue("id, lastVerdict, relatedVerdicts")).containsExactly("2 null [[1, fraud]]");
    }

    @Test
    void changesStayUntilTheyAreMarkedAsReadHoweverManyPassesRun() {
        String changes = Schedule.from(Schedule.CHANGES.replace("spanTeam", "p"), "RETURN id, changes");
        db.run(Schedule.SET_DAY);
        db.clique(0, 4, 1, 2);
        db.run(Kind.TEAMS.write(1, KEEP));
        assertThat(db.lines(changes)).containsExactly("1 [new]");

        db.clique(0, 5, 1, 2);
        db.run(Kind.TEAMS.write(1, ""));
        db.run(Schedule.MARK_AS_READ);
        db.run(Kind.TEAMS.write(1, ""));
        assertThat(db.lines(changes)).containsExactly("1 [grew]");
        db.run(Schedule.MARK_AS_READ);
        assertThat(db.lines(changes)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void aVerdictOnASetWithoutHistoryHoldsAlsoOnceHistoryBegins(Kind kind) {
        kind.meet(db, 0, 3, 1, 2);
        db.run(kind.write(1, ""));
        assertThat(queue("id, why")).containsExactly("1 not reviewed");
        db.run(Schedule.verdict("p", 1, "cleared"));
        assertThat(queue("id")).isEmpty();
        db.run(kind.write(1, KEEP));
        assertThat(queue("id")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(SETS)
    void aMergeThatLeavesListsDoesNotBreakTheQueueOrHideTheSet(Kind kind) {
        kind.meet(db, 0, 3, 1, 2);
        db.run(kind.write(1, KEEP));
        db.run(Schedule.verdict("p", 1, "cleared"));
        kind.meet(db, 10, 4, 1, 2, 3);
        db.run(kind.write(1, ""));
        Merges.COMBINE.run(db, "MATCH (a {result: 'p', id: 1}), (b {result: 'p', id: 2})");
        assertThat(queue("id, why")).containsExactly("[1, 2] changed");
    }

    @Test
    void changesCanBeMarkedAsReadThoughATriggerStampsTheResult() {
        String changes = Schedule.from(Schedule.CHANGES.replace("spanTeam", "p"), "RETURN id, changes");
        db.run(Schedule.SET_DAY);
        for (int id = 1; id <= 2; id++) {
            db.clique(10 * id, 3, 1, 2);
            db.run(Kind.TEAMS.write(1, KEEP));
            db.run("MATCH (r:SpanTrussResult) SET r.updatedAt = r.updatedAt.epochMillis");
            assertThat(db.lines(changes)).containsExactly(id + " [new]");
            db.run(Schedule.MARK_AS_READ);
        }
    }
}
