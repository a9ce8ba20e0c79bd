package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import spantruss.support.Database;

/** Public data sets against rows computed elsewhere. The folder is not part of the project, so these may be skipped. */
class RealDataTest {
    private static final Path FOLDER = Path.of(System.getProperty("reference.data", "../shared"));
    private static final Pattern CELL = Pattern.compile("(?:^|,)(?:\"((?:[^\"]|\"\")*+)\"|([^,]*))");
    private static final Map<String, String> ITEM_LABELS =
            Map.of("bills", "Bill", "films", "Item", "worldcup", "Item", "unvotes", "Item");
    private static final String TEAM_COLUMNS =
            " YIELD bond, timesChance, nodeCount, windows, nodes RETURN bond, timesChance, nodeCount, windows, [n IN nodes | n.name] AS names";
    private static final Set<String> LOADED = new HashSet<>();

    private static Database db;

    @AfterAll
    static void stop() {
        if (db != null) {
            db.close();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            primary_school | maximal     | 300    | {}                                      | 378
            primary_school | communities | 300    | {}                                      | 3392
            primary_school | maximal     | 300    | {algorithm: 'heuristic'}                | 378
            conference     | maximal     | 300    | {}                                      | 293
            conference     | communities | 300    | {}                                      | 1397
            workplace      | maximal     | 900    | {}                                      | 475
            email          | maximal     | 604800 | {}                                      | 148
            football       | maximal     | 'P2Y'  | {}                                      | 103
            transfers      | maximal     | 'P1M'  | {endProperty: 'end', onInvalid: 'skip'} | 62
            bills          | maximal     | 90     | {through: 'Bill'}                       | 795
            """)
    void rowsEqualTheReference(String name, String procedure, String window, String config, int count)
            throws IOException {
        load(name);
        List<String> expected = Files.readAllLines(FOLDER.resolve("expected/" + name + "-" + procedure + ".csv"));

        List<String> rows = db.lines(
                "CALL spantruss." + procedure + "('" + name + "', 'time', " + window + ", " + config + ")"
                        + " YIELD k, spanStart, spanEnd, nodeCount, edgeCount RETURN k, spanStart, spanEnd, nodeCount, edgeCount");

        assertThat(rows.stream().map(row -> row.replace("T00:00Z", "").replace(' ', ',')))
                .hasSize(count)
                .isEqualTo(expected.subList(1, expected.size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        films    | 1      | through: 'Item' | 699 | 5
        worldcup | 'P1Y'  | through: 'Item' | 171 | 5
        unvotes  | 'P1Y'  | through: 'Item' | 6   | 500
        email    | 604800 | maxGap: 0       | 352 | 10
        football | 'P2Y'  | maxGap: 0       | 188 | 10
        """)
    void teamsEqualTheReference(String name, String window, String config, int count, double leastTimesChance)
            throws IOException {
        load(name);
        List<String> expected = reference(name, "teams");

        List<Map<String, Object>> teams =
                db.run("CALL spantruss.teams('" + name + "', 'time', " + window + ", {" + config + "})" + TEAM_COLUMNS);

        assertThat(teams).hasSize(count);
        assertThat((Double) teams.get(0).get("timesChance")).isGreaterThan(leastTimesChance);
        assertThat(teams.stream().limit(expected.size()).map(RealDataTest::lineOfTeam))
                .containsExactlyElementsOf(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            films    | 1      | through: 'Item' | 19
            worldcup | 'P1Y'  | through: 'Item' | 50
            unvotes  | 'P1Y'  | through: 'Item' | 5
            email    | 604800 | maxGap: 0       | 50
            football | 'P2Y'  | maxGap: 0       | 48
            """)
    void pValuesOfTeamsAndOfTheirExplanationsEqualTheReference(
            String name, String window, String config, int standingOut) throws IOException {
        load(name);
        List<String> expected = Files.readAllLines(FOLDER.resolve("expected/" + name + "-significance.csv"));
        String input = "('" + name + "', 'time', " + window + ", %s{" + config + "})";

        List<Double> pValues =
                db.run("CALL spantruss.teams" + input.formatted("") + " YIELD pValue RETURN pValue LIMIT 50").stream()
                        .map(row -> (Double) row.get("pValue"))
                        .toList();

        assertThat(pValues)
                .hasSize(expected.size() - 1)
                .filteredOn(pValue -> pValue <= 0.05)
                .hasSize(standingOut);
        for (int i = 0; i < pValues.size(); i++) {
            double reference =
                    Math.pow(10, Double.parseDouble(cells(expected.get(i + 1)).get(0)));
            assertThat(pValues.get(i))
                    .as(expected.get(i + 1))
                    .isCloseTo(reference, Offset.offset(reference * 2e-4 + Double.MIN_VALUE));
        }
        assertThat(db.value("CALL spantruss.teams" + input.formatted("") + " YIELD nodes WITH nodes SKIP "
                        + (pValues.size() - 1) + " LIMIT 1" + " CALL spantruss.explain" + input.formatted("nodes, ")
                        + " YIELD setPValue RETURN DISTINCT setPValue"))
                .isEqualTo(pValues.get(pValues.size() - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            films    | 1      | through: 'Item' | 25
            worldcup | 'P1Y'  | through: 'Item' | 109
            email    | 604800 | maxGap: 0       | 289
            football | 'P2Y'  | maxGap: 0       | 61
            """)
    void confirmedTeamsAndCirclesEqualTheReference(String name, String window, String config, int count)
            throws IOException {
        load(name);
        String input = "('" + name + "', 'time', " + window + ", %s{" + config + "%s})";
        List<Map<String, Object>> confirmed =
                db.run("CALL spantruss.teams" + input.formatted("", ", confirmed: true") + TEAM_COLUMNS);

        assertThat(confirmed).hasSize(count);
        assertThat(confirmed.stream().limit(50).map(RealDataTest::lineOfTeam))
                .containsExactlyElementsOf(reference(name, "confirmed"));
        List<String> circles = reference(name, "circles");
        // Each team takes a call of its own, so only every fifth is explained unless all are asked for.
        for (int team = 0; team < circles.size(); team += Integer.getInteger("reference.step", 5)) {
            String[] membersAndCircles = circles.get(team).split(",", 2);
            List<String> found = db.lines(
                    "MATCH ()-[:" + name
                            + "]-(n:Member WHERE n.name IN split($names, '|')) WITH collect(DISTINCT n) AS given CALL spantruss.explain"
                            + input.formatted("given, ", ", topN: 0")
                            + " YIELD node, circle WHERE circle IS NOT NULL WITH * ORDER BY circle, id(node) WITH circle, collect(node.name) AS names ORDER BY circle"
                            + " RETURN reduce(all = names[0], next IN names[1..] | all + '|' + next)",
                    Map.of("names", membersAndCircles[0]));
            // The reference lists a team's circles by name, not by their numbers.
            assertThat(String.join(";", found.stream().sorted().toList())).isEqualTo(membersAndCircles[1]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            films    | 1      | through: 'Item' | 108
            worldcup | 'P1Y'  | through: 'Item' | 772
            email    | 604800 | maxGap: 0       | 2642
            football | 'P2Y'  | maxGap: 0       | 329
            """)
    void pairsEqualTheReference(String name, String window, String config, int count) throws IOException {
        load(name);

        List<Map<String, Object>> pairs = db.run(
                "CALL spantruss.pairs('" + name + "', 'time', " + window + ", {" + config
                        + "}) YIELD pValue, together, expected, nodes RETURN log10(pValue) AS log, together, expected, nodes[0].name + '|' + nodes[1].name AS names");

        assertThat(pairs).hasSize(count);
        assertThat(pairs.stream()
                        .limit(50)
                        .map(pair -> String.format(
                                Locale.ROOT,
                                "%.4f,%s,%.4f,%s",
                                pair.get("log"),
                                pair.get("together"),
                                pair.get("expected"),
                                pair.get("names"))))
                .containsExactlyElementsOf(reference(name, "pairs"));
    }

    private static List<String> reference(String name, String what) throws IOException {
        return Files.readAllLines(FOLDER.resolve("expected/" + name + "-" + what + ".csv")).stream()
                .skip(1)
                .map(line -> String.join(",", cells(line)))
                .toList();
    }

    private static String lineOfTeam(Map<String, Object> team) {
        return String.format(
                Locale.ROOT,
                "%.4f,%s,%s,%s",
                team.get("bond"),
                team.get("nodeCount"),
                team.get("windows"),
                ((List<?>) team.get("names"))
                        .stream().map(String::valueOf).sorted().collect(Collectors.joining("|")));
    }

    @Test
    void theCastOfOneFilmIsNoFindingButThatOfASeriesIs() throws IOException {
        load("films");

        assertThat(
                        db.lines(
                                "CALL spantruss.groups('films', 'time', 1, {through: 'Item', topN: 3}) YIELD pValue, windows, nodeCount WHERE nodeCount > 15 RETURN windows, round(pValue, 3, 'UP')"))
                .containsExactly("9 0.001", "1 1.0", "1 1.0");
    }

    @Test
    void thePrimarySchoolHasTheSpanCoresOfThePaper() throws IOException {
        load("primary_school");

        assertThat(Stream.of("decompose", "maximal")
                        .map(procedure -> db.value("CALL spantruss." + procedure
                                + "('primary_school', 'time', 300, {cohesion: 'core'}) YIELD k RETURN count(*)")))
                .containsExactly(4703L, 409L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"primary_school", "conference", "workplace", "email", "football", "transfers", "bills"})
    void theSuggestedCallShowsGroupsForTextAndForTypedValues(String name) throws IOException {
        load(name);
        String suggest = "CALL spantruss.suggest({relType: '" + name
                + "'}) YIELD call, timeProp, config RETURN call, [timeProp, config.through, config.endProperty] AS model LIMIT 1";
        List<String> model =
                Arrays.asList("time", name.equals("bills") ? "Bill" : null, name.equals("transfers") ? "end" : null);

        try (Transaction tx = db.begin()) {
            for (int pass = 0; pass < (name.equals("bills") ? 1 : 2); pass++) {
                Map<String, Object> best = Database.rows(tx, suggest, Map.of()).get(0);
                assertThat(best.get("model")).isEqualTo(model);
                assertThat(Database.rows(tx, (String) best.get("call"), Map.of()))
                        .as("%s", best)
                        .hasSizeGreaterThan(2);
                if (pass == 0 && !name.equals("bills")) {
                    tx.findRelationships(RelationshipType.withName(name)).stream()
                            .toList()
                            .forEach(RealDataTest::giveTypes);
                }
            }
        }
    }

    private static void giveTypes(Relationship relationship) {
        relationship.getAllProperties().forEach((key, value) -> {
            String text = (String) value;
            if (text.matches("\\d+")) {
                relationship.setProperty(key, Long.valueOf(text));
            } else if (!text.isEmpty()) {
                relationship.setProperty(
                        key,
                        LocalDate.parse(
                                text, DateTimeFormatter.ofPattern("[uuuu-MM-dd][MMM d, uuuu]", Locale.ENGLISH)));
            }
        });
    }

    @Test
    void blankAndBackwardTransfersAreCounted() throws IOException {
        load("transfers");

        assertThat(db.value(
                        "CALL spantruss.maximal.stats('transfers', 'time', 'P1M', {endProperty: 'end', onInvalid: 'skip'})"
                                + " YIELD skipped RETURN [skipped.missingTime, skipped.invalidTime]"))
                .isEqualTo(List.of(6L, 15L));
    }

    // Times stay text, as LOAD CSV would leave them.
    private static void load(String name) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER.resolve("data")), "No reference data at " + FOLDER);
        db = db == null ? new Database() : db;
        if (!LOADED.add(name)) {
            return;
        }
        List<List<String>> ties;
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(FOLDER.resolve("data/" + name + ".csv.gz"))),
                StandardCharsets.UTF_8))) {
            ties = in.lines().skip(1).map(RealDataTest::cells).toList();
        }
        String targets = ITEM_LABELS.getOrDefault(name, "Member");
        // Members that are equally busy are tested in the order of their ids, which the reference has as that of their
        // names.
        Map<String, String> nodeIds = new TreeMap<>();
        ties.forEach(tie -> nodeIds.put("Member:" + tie.get(0), ""));
        ties.forEach(tie -> nodeIds.put(targets + ":" + tie.get(1), ""));
        try (Transaction tx = db.begin()) {
            nodeIds.replaceAll((labelAndName, unused) -> {
                Node node = tx.createNode(Label.label(labelAndName.split(":", 2)[0]));
                node.setProperty("name", labelAndName.split(":", 2)[1]);
                return node.getElementId();
            });
            tx.commit();
        }
        for (int from = 0; from < ties.size(); from += 20_000) {
            try (Transaction tx = db.begin()) {
                for (List<String> tie : ties.subList(from, Math.min(ties.size(), from + 20_000))) {
                    Relationship relationship = tx.getNodeByElementId(nodeIds.get("Member:" + tie.get(0)))
                            .createRelationshipTo(
                                    tx.getNodeByElementId(nodeIds.get(targets + ":" + tie.get(1))),
                                    RelationshipType.withName(name));
                    relationship.setProperty("time", tie.get(2));
                    tie.stream().skip(3).findFirst().ifPresent(end -> relationship.setProperty("end", end));
                }
                tx.commit();
            }
        }
    }

    private static List<String> cells(String line) {
        return CELL.matcher(line)
                .results()
                .map(cell ->
                        cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""))
                .toList();
    }
}
