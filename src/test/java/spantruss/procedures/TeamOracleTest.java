package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.neo4j.graphdb.Transaction;
import spantruss.support.Database;
import spantruss.support.Edge;
import spantruss.support.EndKind;
import spantruss.support.SameRows;
import spantruss.support.Seeds;
import spantruss.support.ShareOfTries;
import spantruss.support.TeamOracle;
import spantruss.support.TieList;

/** Teams against the oracle, through Cypher. */
class TeamOracleTest {
    private static final String COLUMNS =
            " YIELD bond, nodeCount, windows, spanStart, spanEnd, episodes, nodes, weights, associates, items, relationships"
                    + " RETURN [round(bond, 5), nodeCount, windows, spanStart, spanEnd, size(episodes), [n IN nodes | n.id], [w IN weights | round(w, 5)], [n IN associates | n.id]] AS row,"
                    + " items, COLLECT { UNWIND relationships AS r RETURN r.id ORDER BY r.id } AS relationships";

    private Database db;
    private int teamsSeen;
    private int associatesSeen;

    @BeforeProperty
    void clear() {
        db = Database.empty();
    }

    @AfterProperty
    void theCasesHadTeamsAndAssociates() {
        assertThat(teamsSeen).isGreaterThan(ShareOfTries.of(100));
        assertThat(associatesSeen).isGreaterThan(ShareOfTries.of(10));
    }

    @Property(tries = 600, seed = "1")
    void everyKindOfInputGivesTheTeamsOfTheDefinition(@ForAll long seed) {
        Scenario scenario = new Scenario(seed).mayControl().mayHaveCrowds();
        if (!scenario.hasItems && seed % 2 == 0) {
            scenario.config.remove("minWeight");
        }
        Meaning meaning = new Meaning(scenario);
        try (Transaction tx = db.begin()) {
            scenario.create(tx);
            LongUnaryOperator idOf = Scenario.idsIn(tx);
            TeamOracle oracle = new TeamOracle(meaning.shares(idOf));
            Set<Set<Long>> seeds = oracle.seeds(scenario.number("maxGap", 0), scenario.config.containsKey("cohesion"));
            seeds.addAll(TeamOracle.seedsOfCrowds(meaning.crowds()));
            List<TeamOracle.Expected> expected = oracle.teams(seeds, idOf);
            Map<String, Object> parameters = Map.of("config", scenario.config);
            String call = scenario.input() + "CALL spantruss.teams(input, 'time', 10, $config)";
            String described = call + " with " + scenario.config;

            List<Map<String, Object>> rows = Database.rows(tx, call + COLUMNS, parameters);

            SameRows.check(
                    seed,
                    described,
                    column(rows, "row"),
                    expected.stream()
                            .map(team -> row(team, idOf, scenario::startOf))
                            .toList());
            for (int i = 0; i < rows.size(); i++) {
                Set<Long> members = expected.get(i).weights().keySet();
                Set<Long> windows = expected.get(i).windows();
                SameRows.check(
                        seed,
                        described,
                        (List<?>) rows.get(i).get("relationships"),
                        meaning.relationships(
                                edge -> members.contains(edge.low()) && members.contains(edge.high()),
                                windows::contains));
                Scenario.checkItems(seed, described, rows.get(i).get("items"), meaning.items(members, windows));
            }
            SameRows.check(
                    seed,
                    described,
                    Database.rows(
                            tx,
                            call.replace("teams", "teams.stats")
                                    + " YIELD trussCount, seedCount RETURN trussCount, seedCount",
                            parameters),
                    List.of(Map.of("trussCount", (long) expected.size(), "seedCount", (long) seeds.size())));
        }
    }

    /** Overlapping circles of friends among 30 nodes, with two hubs and noise, so that seeds are trimmed in several rounds. */
    @Property(tries = 40, seed = "2")
    void largerGraphsGiveTheTeamsOfTheDefinition(@ForAll long seed) {
        Random random = Seeds.random(seed);
        List<List<Long>> ties = new ArrayList<>();
        List<TeamOracle.Share> shares = new ArrayList<>();
        for (long window = 0; window < 6; window++) {
            Map<Edge, Double> counts = new HashMap<>();
            for (int i = 0; i < 220; i++) {
                long one = random.nextInt(4) == 0 ? random.nextInt(2) : random.nextInt(30);
                long other = one < 2
                        ? 2 + random.nextInt(14)
                        : random.nextInt(8) == 0 ? random.nextInt(30) : one - one % 6 + random.nextInt(7);
                if (one != other) {
                    ties.add(List.of(one, other, window));
                    counts.merge(Edge.of(one, other), 1.0, Double::sum);
                }
            }
            for (Map.Entry<Edge, Double> pair : counts.entrySet()) {
                shares.add(new TeamOracle.Share(
                        window,
                        pair.getKey().low(),
                        pair.getKey().high(),
                        EndKind.NONE,
                        EndKind.NONE,
                        Math.log(1 + pair.getValue()) / Math.log(2)));
            }
        }
        try (Transaction tx = db.begin()) {
            String call = "UNWIND range(0, 30) AS id CREATE (n:N {id: id}) WITH collect(n) AS all"
                    + " CALL spantruss.teams([tie IN $ties | {source: all[tie[0]], target: all[tie[1]], time: tie[2]}], 'time', 1, {concurrency: 3})";
            List<Map<String, Object>> rows = Database.rows(tx, call + COLUMNS, Map.of("ties", ties));

            LongUnaryOperator idOf = Scenario.idsIn(tx);
            TeamOracle oracle = new TeamOracle(shares);
            SameRows.check(
                    seed,
                    call,
                    column(rows, "row"),
                    oracle.teams(oracle.seeds(0, false), idOf).stream()
                            .map(team -> row(team, idOf, window -> window))
                            .toList());
        }
    }

    /**
     * Up to three hubs whose histories are far longer than those of the others, so that they are weighed apart. With items
     * they have many in each window, some of them crowds; with ties they have many windows.
     */
    @Property(tries = 30, seed = "3")
    void hubsWithLongHistoriesGiveTheTeamsOfTheDefinition(@ForAll long seed) {
        Random random = Seeds.random(seed);
        boolean hasItems = random.nextBoolean();
        int hubs = 1 + random.nextInt(3);
        TieList ties = hasItems ? TieList.toItems() : TieList.direct();
        List<TeamOracle.Share> shares = new ArrayList<>();
        List<TeamOracle.Crowd> crowds = new ArrayList<>();
        for (long item = 0; item < 900; item++) {
            long window = item / (hasItems ? 60 : 3);
            long crew = 9 + 2L * random.nextInt(10);
            // In each window with ties, the hubs meet once, and so do two trios of others.
            LongStream chosen = item % 3 > 0
                    ? LongStream.range(3 * (item % 3), 3 * (item % 3) + 3)
                    : LongStream.concat(
                            LongStream.range(0, hubs),
                            random.nextInt(5) == 0 ? LongStream.of(crew, crew + 1) : LongStream.of(29 + item / 3));
            // One more node is everywhere, and so is an associate.
            long[] nodes = LongStream.concat(chosen, LongStream.of(329)).toArray();
            boolean isCrowd = hasItems && nodes.length > 5;
            ties.meeting(item, window, nodes);
            if (isCrowd) {
                crowds.add(new TeamOracle.Crowd(
                        window, Arrays.stream(nodes).boxed().collect(Collectors.toSet())));
            }
            for (int i = 0; i < nodes.length; i++) {
                for (int j = 0; j < i; j++) {
                    shares.add(new TeamOracle.Share(
                            window,
                            nodes[j],
                            nodes[i],
                            EndKind.NONE,
                            EndKind.NONE,
                            hasItems ? 1.0 / (nodes.length - 1) : 1,
                            isCrowd));
                }
            }
        }
        db = Database.empty();
        TieList.createNodes(db, 330);
        String call = "CALL spantruss.teams(ties, 'time', 1, {concurrency: 2" + (hasItems ? ", crowdSize: 5})" : "})");
        try (Transaction tx = db.begin()) {
            LongUnaryOperator idOf = Scenario.idsIn(tx);
            TeamOracle oracle = new TeamOracle(shares);
            Set<Set<Long>> seeds = oracle.seeds(0, false);
            seeds.addAll(TeamOracle.seedsOfCrowds(crowds));
            SameRows.check(
                    seed,
                    call,
                    column(ties.run(db, call + COLUMNS), "row"),
                    oracle.teams(seeds, idOf).stream()
                            .map(team -> row(team, idOf, window -> window))
                            .toList());
        }
    }

    private static List<Object> column(List<Map<String, Object>> rows, String name) {
        return rows.stream().map(row -> row.get(name)).toList();
    }

    private List<Object> row(TeamOracle.Expected team, LongUnaryOperator idOf, LongUnaryOperator startOf) {
        teamsSeen++;
        associatesSeen += team.associates().size();
        List<Long> members = team.weights().keySet().stream()
                .sorted(TeamOracle.by(team.weights(), idOf))
                .toList();
        return List.of(
                rounded(team.bond()),
                (long) members.size(),
                (long) team.windows().size(),
                startOf.applyAsLong(team.windows().first()),
                startOf.applyAsLong(team.windows().last() + 1),
                team.windows().stream()
                        .filter(window -> !team.windows().contains(window - 1))
                        .count(),
                members,
                members.stream()
                        .map(member -> rounded(team.weights().get(member)))
                        .toList(),
                team.associates().keySet().stream()
                        .sorted(TeamOracle.by(team.associates(), idOf))
                        .limit(5)
                        .toList());
    }

    private static double rounded(double figure) {
        return Math.round(figure * 1e5) / 1e5;
    }
}
