package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.assertj.core.data.Percentage;
import spantruss.support.CircleOracle;
import spantruss.support.Database;
import spantruss.support.SameRows;
import spantruss.support.ShareOfTries;
import spantruss.support.TeamOracle;

/** Circles and the key confirmed against the oracle, through Cypher. */
class CircleOracleTest {
    private static final String IDS = "[n IN nodes | n.id] AS ids";

    private Database db;
    private int circlesSeen;
    private int changesSeen;

    @BeforeProperty
    void prepare() {
        db = MarketCase.prepare();
    }

    @AfterProperty
    void theCasesHadCirclesThatDifferFromTheirSets() {
        assertThat(circlesSeen).isGreaterThan(ShareOfTries.of(20));
        assertThat(changesSeen).isGreaterThan(ShareOfTries.of(10));
    }

    @Property(tries = 80, seed = "1")
    void explainGivesTheCirclesOfTheDefinition(@ForAll long seed) {
        MarketCase market = new MarketCase(seed, db);
        double level = market.random.nextInt(3) == 0 ? 1e-4 : 0.05;
        int leftOutOfTen = market.random.nextInt(4);
        Set<Long> given = LongStream.rangeClosed(0, MarketCase.FIRMS)
                .filter(firm -> market.random.nextInt(10) >= leftOutOfTen)
                .boxed()
                .collect(Collectors.toSet());
        String call = market.call(
                "explain",
                "[n IN all WHERE n.id IN " + given + "], ",
                ", topN: 0, maxPValue: " + (level == 0.05 ? 0.5 : level));

        List<Set<Long>> expected = new CircleOracle(market.luck, level).circles(given);

        List<Object> circles = market.ties.values(
                db,
                call
                        + " YIELD node, circle WHERE circle IS NOT NULL WITH circle, collect(node.id) AS ids ORDER BY circle RETURN ids");
        SameRows.check(seed, call, circles.stream().map(MarketCase::setOf).toList(), expected);
        circlesSeen += expected.size();
        changesSeen += expected.size() > 1 ? 1 : 0;
    }

    @Property(tries = 60, seed = "2")
    void confirmedTeamsAreTheCompletedCirclesWeighedAgain(@ForAll long seed) {
        MarketCase market = new MarketCase(seed, db);
        String keys = market.hasPlainShares && market.random.nextBoolean() ? ", crowdSize: 4" : "";
        List<Set<Long>> found =
                market.ties.values(db, market.call("teams", "", keys) + " YIELD nodes RETURN " + IDS).stream()
                        .map(MarketCase::setOf)
                        .toList();
        List<Set<Long>> circles = found.stream()
                .flatMap(team -> new CircleOracle(market.luck, 0.05).completed(team).stream())
                .toList();
        String call = market.call("teams", "", keys + ", confirmed: true");

        List<Map<String, Object>> rows =
                market.ties.run(db, call + " YIELD nodes, bond, pValue RETURN round(bond, 5) AS bond, pValue, " + IDS);

        List<Set<Long>> teams =
                rows.stream().map(row -> MarketCase.setOf(row.get("ids"))).toList();
        assertThat(teams).as("seed %d: %s", seed, call).allMatch(circles::contains);
        rows.forEach(row -> assertThat((Double) row.get("pValue"))
                .isCloseTo(market.luck.pValue(MarketCase.setOf(row.get("ids"))), Percentage.withPercentage(1e-4)));
        if (market.hasPlainShares) {
            SameRows.check(
                    seed,
                    call,
                    rows.stream()
                            .map(row -> List.of(row.get("bond"), MarketCase.setOf(row.get("ids"))))
                            .toList(),
                    new TeamOracle(market.shares)
                            .confirmed(circles, market.idOf).stream()
                                    .map(team -> List.of(
                                            Math.round(team.bond() * 1e5) / 1e5,
                                            team.weights().keySet()))
                                    .toList());
        }
        circlesSeen += teams.size();
        changesSeen +=
                (int) found.stream().filter(team -> !teams.contains(team)).count();
    }

    @Property(tries = 60, seed = "3")
    void confirmedGroupsAreTheirCirclesWithTheSameWeightsAndEpisodes(@ForAll long seed) {
        MarketCase market = new MarketCase(seed, db);
        String columns =
                " YIELD nodes, weights, k, episodes, strength, surprise RETURN weights, k, episodes, strength, surprise, "
                        + IDS;
        List<List<Object>> expected = new ArrayList<>();
        for (Map<String, Object> group : market.ties.run(db, market.call("groups", "", "") + columns)) {
            for (Set<Long> circle : new CircleOracle(market.luck, 0.05).circles(MarketCase.setOf(group.get("ids")))) {
                expected.add(circle.size() < 3 ? List.of(Set.of()) : narrowed(group, circle));
                changesSeen += circle.size() < ((List<?>) group.get("ids")).size() ? 1 : 0;
            }
        }
        String call = market.call("groups", "", ", confirmed: true");

        List<Map<String, Object>> rows = market.ties.run(db, call + columns);

        List<Set<Long>> groups =
                rows.stream().map(row -> MarketCase.setOf(row.get("ids"))).toList();
        for (int i = 0; i < rows.size(); i++) {
            Map<String, Object> row = rows.get(i);
            Set<Long> members = groups.get(i);
            assertThat(expected)
                    .as("seed %d: %s", seed, call)
                    .contains(List.of(
                            members, row.get("weights"), row.get("k"), row.get("episodes"), row.get("strength")));
            assertThat(groups.subList(0, i)).noneMatch(earlier -> TeamOracle.areMuchTheSame(earlier, members));
        }
        assertThat(expected)
                .as("every circle is a row, or much the same as one")
                .map(circle -> (Set<?>) circle.get(0))
                .allMatch(circle -> circle.isEmpty()
                        || groups.stream()
                                .anyMatch(group ->
                                        TeamOracle.areMuchTheSame(group, MarketCase.setOf(List.copyOf(circle)))));
        assertThat(rows.stream().map(row -> -(Double) row.get("surprise")).toList())
                .isSorted();
        circlesSeen += rows.size();
    }

    private static List<Object> narrowed(Map<String, Object> group, Set<Long> circle) {
        List<?> ids = (List<?>) group.get("ids");
        List<Long> weights = IntStream.range(0, ids.size())
                .filter(i -> circle.contains(ids.get(i)))
                .mapToObj(i -> (Long) ((List<?>) group.get("weights")).get(i))
                .toList();
        List<Map<String, Object>> episodes = ((List<?>) group.get("episodes"))
                .stream()
                        .map(episode -> (Map<?, ?>) episode)
                        .map(episode -> Map.<String, Object>of(
                                "spanStart",
                                episode.get("spanStart"),
                                "spanEnd",
                                episode.get("spanEnd"),
                                "k",
                                Math.min(circle.size(), (Long) episode.get("k"))))
                        .toList();
        return List.of(
                circle,
                weights,
                Math.min(circle.size(), (Long) group.get("k")),
                episodes,
                weights.stream().mapToLong(weight -> weight).sum());
    }
}
