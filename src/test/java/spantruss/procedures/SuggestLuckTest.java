package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Result;
import spantruss.support.Database;
import spantruss.support.Suggestion;

/** What the suggested statements show and say where something stands out from luck, and where nothing does. */
class SuggestLuckTest {
    private final Database db = Database.empty();
    private final Random random = new Random(1);

    /** In each of 20 years, five people drawn from 60 are in each of 12 films; the first film is always that of p0 to p3 if there is a troupe. */
    private void films(String type, boolean hasTroupe) {
        List<Map<String, Object>> casts = new ArrayList<>();
        for (int film = 0; film < 240; film++) {
            List<Integer> cast = hasTroupe && film % 12 == 0
                    ? List.of(0, 1, 2, 3)
                    : random.ints(4, 60)
                            .distinct()
                            .limit(film == 1 ? 25 : 5)
                            .boxed()
                            .toList();
            casts.add(Map.of("year", 2000 + film / 12, "cast", cast));
        }
        db.run("""
                UNWIND $casts AS row CREATE (film:Film {year: row.year}) WITH * UNWIND row.cast AS i
                MERGE (person:$($type) {name: 'p' + i}) CREATE (person)-[:$($type)]->(film)""", Map.of("casts", casts, "type", type));
    }

    @Test
    void onlyWhatStandsOutIsShownAndNotTheLargestCast() {
        films("ACTED", true);

        Suggestion best = Suggestion.best(db);

        assertThat(best.arguments()).endsWith("{through=Film}");
        assertThat(best.text("reason")).contains("A team stands out", "A group stands out");
        assertThat(best.text("call")).contains("maxPValue: 0.05");
        assertThat(best.text("teamsCall")).contains("confirmed: true").doesNotContain("maxPValue");
        assertThat(best.pairs())
                .hasSize(6)
                .allMatch(pair -> pair.get("networkSize").equals(4L));
        assertThat(best.teams())
                .singleElement()
                .satisfies(team -> assertThat(Suggestion.names(team, "members"))
                        .containsExactlyInAnyOrder("p0", "p1", "p2", "p3"));
        assertThat(best.groups())
                .singleElement()
                .satisfies(group ->
                        assertThat(Suggestion.names(group, "who")).containsExactlyInAnyOrder("p0", "p1", "p2", "p3"));
    }

    @Test
    void whereNothingStandsOutAllRowsAreShownAndTheReasonSaysSo() {
        films("ACTED", false);

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("reason"))
                .contains("No team stands out", "No two nodes stand out", "No group stands out")
                .doesNotContain("inconclusive");
        assertThat(best.text("call") + best.text("teamsCall")).doesNotContain("maxPValue", "confirmed");
        assertThat(best.pairs()).isEmpty();
        assertThat(best.groups())
                .hasSize(20)
                .allMatch(group -> group.get("pValue").equals(1.0));
        assertThat(best.teams())
                .isNotEmpty()
                .allMatch(team -> team.get("pValue").equals(1.0));
    }

    @Test
    void theModelInWhichSomethingStandsOutComesBeforeALargerOne() {
        films("NOISE", false);
        films("TROUPE", true);

        assertThat(Suggestion.all(db).subList(0, 2))
                .map(row -> row.row().get("relType"))
                .containsExactly("TROUPE", "NOISE");
    }

    @Test
    void thePValueComesSecondRoundedUpAndDirectGroupsAreNotFiltered() {
        for (int crew = 0; crew < 12; crew++) {
            db.clique(3 * crew, 3, 1, 2, 3, 4, 5, 6);
        }

        Suggestion best = Suggestion.best(db);

        assertThat(best.teams()).hasSize(12).allMatch(team -> team.get("pValue").equals(0.001));
        assertThat(columns(best.text("teamsCall")))
                .containsExactly(
                        "bond",
                        "pValue",
                        "nodeCount",
                        "windows",
                        "activity",
                        "period",
                        "members",
                        "associates",
                        "timesChance");
        assertThat(columns(best.text("call")))
                .containsExactly("surprise", "pValue", "k", "nodeCount", "windows", "activity", "period", "members");
        assertThat(best.text("teamsCall")).contains("confirmed: true");
        assertThat(best.text("call")).doesNotContain("maxPValue");
    }

    @Test
    void aPValueTooSmallForADoubleIsNotShownAsZero() {
        for (int crew = 0; crew < 12; crew++) {
            db.clique(6 * crew, 6, LongStream.rangeClosed(1, 40).toArray());
        }

        Suggestion best = Suggestion.best(db);

        assertThat(db.run(best.text("teamsCall").split("YIELD")[0] + "YIELD pValue RETURN DISTINCT pValue"))
                .containsExactly(Map.of("pValue", Double.MIN_VALUE));
        assertThat(best.teams()).hasSize(12).allMatch(team -> team.get("pValue").equals(0.001));
    }

    @Test
    void groupsThatStandOutButNeverFlareUpAreCalledSo() {
        for (int crew = 0; crew < 12; crew++) {
            db.clique(3 * crew, 3, 1, 2, 3, 4, 5, 6);
        }
        assertThat(Suggestion.best(db).text("reason")).contains("no group flared up");

        db.clique(36, 5, 2, 3);
        assertThat(Suggestion.best(db).text("reason")).doesNotContain("no group flared up");
    }

    private List<String> columns(String statement) {
        return db.service().executeTransactionally(statement, Map.of(), Result::columns);
    }

    @Test
    void onIntervalsTheTrialFindsWhatTheStatementsDo() {
        for (int triangle = 0; triangle < 4; triangle++) {
            db.clique(3 * triangle, 3, 0);
        }
        db.run("MATCH ()-[tie]->() SET tie.end = 20");

        Suggestion best = Suggestion.best(db);

        assertThat(best.arguments()).endsWith("{endProperty=end}");
        assertThat(best.text("reason"))
                .contains("a group of 3 for " + best.groups().get(0).get("windows") + " windows", "No team stands out");
        assertThat(best.teams()).hasSize(4).allMatch(team -> team.get("pValue").equals(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(person)-[:ACCUSED_IN]->(file)", "(person)-[:FACED]->(:Charge)-[:PART_OF]->(file)"})
    void aSlowCaseDoesNotOutrankRepeatedOnes(String pattern) {
        db.run("""
                UNWIND range(0, 119) AS i WITH i, date('2020-01-01') + duration({months: i / 6}) AS day
                CREATE (file:Case {title: 'case ' + i, incidentDate: day, closedDate: day + duration({days: CASE i WHEN 1 THEN 700 ELSE 3 END})})
                WITH * UNWIND ['a', 'b', 'c'] AS letter
                MERGE (person:Person {name: letter + CASE WHEN i % 24 = 0 THEN 0 WHEN i = 1 THEN 1 ELSE 2 + i / 2 END})
                CREATE\s""" + pattern);

        Suggestion best = Suggestion.best(db);

        assertThat(best.arguments() + best.text("call") + best.text("teamsCall"))
                .doesNotContain("endProperty", "closedDate");
        assertThat(best.text("reason"))
                .contains("An item counts when it begins")
                .doesNotContain("lasting");
        assertThat(Suggestion.names(best.teams().get(0), "members")).containsExactlyInAnyOrder("a0", "b0", "c0");
    }
}
