package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spantruss.support.Database;
import spantruss.support.Suggestion;

/** The windows that are suggested, on data with noise and strays, and on more data than is tried whole. */
class SuggestWindowsTest {
    private static final long DAY = 86_400;
    private static final long MONDAY = 1_704_067_200; // 2024-01-01

    private final Database db = Database.empty();
    private final Random random = new Random(1);
    private final List<List<Long>> ties = new ArrayList<>();

    private void tie(long source, long target, long day) {
        ties.add(List.of(source, target, MONDAY + day * DAY + random.nextInt((int) DAY)));
    }

    /** Creates the ties between nodes named by their numbers. The expression makes a time of {@code seconds}. */
    private void create(int nodes, String targetLabel, String time) {
        db.run(
                """
                UNWIND range(0, $nodes - 1) AS i CREATE (n:User {name: 'u' + i}) WITH collect(n) AS users
                CALL (users) { %s AS targets }
                UNWIND $ties AS tie WITH users[tie[0]] AS a, targets[tie[1]] AS b, tie[2] AS seconds
                CREATE (a)-[:E {at: %s}]->(b)""".formatted(
                                targetLabel.equals("User")
                                        ? "RETURN users"
                                        : "UNWIND range(0, $nodes - 1) AS i CREATE (n:Film {title: 'f' + i}) RETURN collect(n)",
                                time),
                Map.of("nodes", nodes, "ties", ties));
    }

    /** Every pair of some users is tied once in each of the weeks, on any day. */
    private void weeklyRing(int firstUser, int size, int firstWeek, int weeks) {
        for (int week = firstWeek; week < firstWeek + weeks; week++) {
            for (int one = 0; one < size; one++) {
                for (int other = one + 1; other < size; other++) {
                    tie(firstUser + one, firstUser + other, 7L * week + random.nextInt(7));
                }
            }
        }
    }

    private void noise(int count, int nodes, int days) {
        for (int i = 0; i < count; i++) {
            tie(random.nextInt(nodes), random.nextInt(nodes), random.nextInt(days));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            date(datetime({epochSeconds: seconds})) | date('9999-12-31') | E at P1W {missingValues=[9999-12-31]}                       | '9999-12-31'
            seconds                                 | 1704067200000      | E at P1W {missingValues=[1704067200000], timeUnit=seconds} | (1704067200000)
            seconds                                 | 0                  | E at P1W {missingValues=[0], timeUnit=seconds}             | (0)
            datetime({epochSeconds: seconds})       | 'soon'             | E at P1W {onInvalid=skip}                                  | unreadable
            """)
    void aStrayTimeChangesNeitherWindowNorRows(String time, String stray, String arguments, String mention) {
        weeklyRing(0, 4, 0, 60);
        noise(600, 200, 420);
        create(200, "User", time);
        Suggestion clean = Suggestion.best(db);
        List<Map<String, Object>> groups = clean.groups();
        List<Map<String, Object>> teams = clean.teams();
        db.run("MATCH (a {name: 'u50'}), (b {name: 'u51'}) CREATE (a)-[:E {at: " + stray + "}]->(b)");

        Suggestion best = Suggestion.best(db);

        assertThat(best.arguments()).isEqualTo(arguments);
        assertThat(best.text("reason")).contains(mention);
        assertThat(best.groups()).isNotEmpty().isEqualTo(groups);
        assertThat(best.teams()).isNotEmpty().isEqualTo(teams);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 4", "1, 13", "2, 1", "2, 6", "2, 10"})
    void ringsThatActOnOneDayAreDatedToIt(int skewOfPopularity, int seed) {
        random.setSeed(seed);
        for (int i = 0; i < 4000; i++) {
            tie(
                    random.nextInt(400),
                    (long) (400 * Math.pow(random.nextDouble(), skewOfPopularity)),
                    random.nextInt(1826));
        }
        for (int rating = 0; rating < 6 * 6 * 2; rating++) {
            int ring = rating / 12;
            tie(10L * ring + rating % 6, 100 + rating / 6, 30 + 290L * ring);
        }
        create(400, "Film", "datetime({epochSeconds: seconds})");

        Suggestion best = Suggestion.best(db);

        assertThat(best.arguments()).isEqualTo("E at P1D {through=Film}");
        assertThat(best.groups().subList(0, 6))
                .allMatch(group -> group.get("nodeCount").equals(6L))
                .anyMatch(group -> group.get("period").equals("2024-01-31"));
    }

    @Test
    void teamsInSeasonsGetAYearAndNotTheDaysOfOneSeason() {
        for (int year = 0; year < 20; year++) {
            for (int match = 0; match < 24; match++) {
                int squad = match % 8;
                for (int player = 0; player < 4; player++) {
                    tie(
                            squad == 0 ? player : 4L * (8 * year + squad) + player,
                            24L * year + match,
                            365L * year + 160 + match);
                }
            }
        }
        create(640, "Film", "date(datetime({epochSeconds: seconds}))");

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("teamsCall")).contains("'P1Y'");
        assertThat(best.teams())
                .singleElement()
                .satisfies(team -> assertThat(Suggestion.names(team, "members"))
                        .containsExactlyInAnyOrder("u0", "u1", "u2", "u3"));
    }

    @Test
    void aTeamThatLastsAFewWeeksOfManyYearsGetsAWindowThatShowsIt() {
        weeklyRing(0, 5, 105, 10);
        noise(4000, 500, 1826);
        create(500, "User", "datetime({epochSeconds: seconds})");

        Map<String, Object> top = Suggestion.best(db).teams().get(0);

        assertThat(Suggestion.names(top, "members")).containsExactlyInAnyOrder("u0", "u1", "u2", "u3", "u4");
        assertThat((double) top.get("pValue")).isLessThan(0.05);
    }

    @Test
    void largeDataIsSampledAndAStrayOutsideTheSampleIsStillFound() {
        for (int ring = 0; ring < 520; ring++) {
            weeklyRing(4 * ring, 4, ring % 10, 20);
        }
        ties.add(ties.size() / 2, List.of(0L, 9L, MONDAY * 1000));
        create(2080, "User", "seconds");
        db.run("""
                MATCH (user:User) WITH user, toInteger(substring(user.name, 1)) / 4 AS ring
                WITH ring, collect(user) AS users CREATE (product:Product) WITH *
                UNWIND users AS user UNWIND range(0, 2) AS week
                CREATE (user)-[:PLACED]->(:Order {on: date('2024-01-01') + duration({weeks: week})})-[:HAS]->(product)""");
        db.run("MATCH (order:Order) WITH order SKIP 3000 LIMIT 1 SET order.on = date('1900-01-01')");

        List<Suggestion> rows = Suggestion.all(db);

        assertThat(rows.get(0).arguments()).matches("E at P1W \\{timeUnit=seconds, to=202.*}");
        assertThat(rows.get(0).text("reason")).contains("A sample has a group of 4 for 20 windows", "1704067200000");
        assertThat(rows.get(0).groups())
                .hasSize(20)
                .allMatch(group -> group.get("windows").equals(20L));
        assertThat(rows.get(1).arguments()).matches("null time P1W \\{from=2023.*}");
        assertThat(rows.get(1).text("reason")).contains("A sample has a group of 4 for 3 windows", "1900-01-01");
    }

    @Test
    void aTeamThatTheSampleMissesIsFoundByASecondLook() {
        noise(64_000, 8000, 700);
        weeklyRing(8000, 3, 20, 16);
        create(8003, "User", "seconds");

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("reason")).contains("The data has", "A team stands out from luck,");
        assertThat(best.teams())
                .singleElement()
                .satisfies(team -> assertThat(Suggestion.names(team, "members"))
                        .containsExactlyInAnyOrder("u8000", "u8001", "u8002"));
    }
}
