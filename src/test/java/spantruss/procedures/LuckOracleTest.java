package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.assertj.core.data.Offset;
import org.neo4j.graphdb.Transaction;
import spantruss.support.CircleOracle;
import spantruss.support.Database;
import spantruss.support.EndKind;
import spantruss.support.LuckOracle;
import spantruss.support.SameRows;
import spantruss.support.Seeds;
import spantruss.support.ShareOfTries;

/** The test for luck and its explanation against the oracle, through Cypher. */
class LuckOracleTest {
    private static final String EXPLANATION =
            " YIELD node, member, occasions, together, expected, pValue, setPValue, spanStart, spanEnd, items, relationships, company, inCompany, expectedInCompany, circle, inconclusive"
                    + " RETURN [node.id, member, occasions, together, spanStart, spanEnd, COLLECT { UNWIND relationships AS r RETURN r.id ORDER BY r.id }, company, inCompany, circle, inconclusive] AS row,"
                    + " [expected, pValue, setPValue, expectedInCompany] AS figures, items";

    private Database db;
    private int outsidersSeen;
    private int significantSeen;

    /** The scenarios of all kinds are so small that few of them have anything significant. */
    private int enoughSignificant = 1;

    @BeforeProperty
    void clear() {
        db = Database.empty();
    }

    @AfterProperty
    void theCasesHadEvidence() {
        assertThat(outsidersSeen).isGreaterThan(ShareOfTries.of(30));
        assertThat(significantSeen).isGreaterThanOrEqualTo(enoughSignificant);
    }

    @Property(tries = 300, seed = "3")
    void everyKindOfInputGivesTheFiguresOfTheDefinition(@ForAll long seed) {
        Scenario scenario = new Scenario(seed).mayControl();
        Random random = Seeds.random(seed + 1);
        List<Long> given =
                random.longs(1 + random.nextInt(4), 0, Scenario.NODES).boxed().toList();
        try (Transaction tx = db.begin()) {
            scenario.create(tx);
            LongUnaryOperator idOf = Scenario.idsIn(tx);
            Case tried = new Case(
                    seed,
                    tx,
                    scenario.input(),
                    Map.of("config", scenario.config, "given", given),
                    new Meaning(scenario).luck(idOf),
                    idOf,
                    scenario::startOf,
                    scenario.hasItems);
            checkExplanation(tried, Set.copyOf(given));
            checkRows(tried, seed % 2 == 0 ? "teams" : "groups");
        }
    }

    /** Enough nodes for bands of popularity, with hubs, popular items, and a ring that is often strong enough to stand out. */
    @Property(tries = 40, seed = "2")
    void largerInputsGiveTheFiguresOfTheDefinition(@ForAll long seed) {
        Random random = Seeds.random(seed);
        enoughSignificant = ShareOfTries.of(10);
        boolean hasItems = random.nextBoolean();
        boolean isWithin = hasItems && random.nextBoolean();
        List<LuckOracle.Contact> contacts = ringAmongSkewedNoise(random, hasItems);
        Map<String, Object> config = new HashMap<>(Map.of("endProperty", "end", "concurrency", 1L + random.nextInt(3)));
        try (Transaction tx = db.begin()) {
            tx.execute(
                    "UNWIND range(0, 299) AS id CREATE (n:N {id: id}) WITH collect(n) AS all"
                            + " FOREACH (n IN all[100..] | SET n:Item) WITH all UNWIND $ties AS tie WITH all[tie[1]] AS a, all[tie[2]] AS b, tie"
                            + " CREATE (a)-[:E {id: tie[0], time: 10 * tie[3], end: 10 * tie[4]}]->(b)",
                    Map.of(
                            "ties",
                            contacts.stream()
                                    .map(tie -> List.of(tie.id(), tie.node(), tie.other(), tie.first(), tie.last()))
                                    .toList()));
            LongUnaryOperator idOf = Scenario.idsIn(tx);
            LuckOracle oracle =
                    hasItems ? LuckOracle.ofItems(contacts, 0, 100, idOf) : LuckOracle.ofTies(contacts, idOf);
            if (hasItems) {
                config.put("through", "Item");
            }
            if (isWithin) {
                config.put("within", 10L);
                oracle = LuckOracle.within(
                        contacts.stream()
                                .map(tie -> new LuckOracle.Contact(
                                        tie.id(),
                                        tie.node(),
                                        tie.other(),
                                        10 * tie.first(),
                                        10 * tie.last(),
                                        10 * tie.last(),
                                        tie.kind(),
                                        tie.kind()))
                                .toList(),
                        10,
                        time -> time / 10,
                        100,
                        idOf);
            }
            assertThat(oracle.hasBands()).isTrue();
            List<Long> given = List.of(90L, 91L, 92L, (long) random.nextInt(3));
            Case tried = new Case(
                    seed,
                    tx,
                    "WITH 'E' AS input ",
                    Map.of("config", config, "given", given),
                    oracle,
                    idOf,
                    window -> 10 * window,
                    hasItems);
            checkExplanation(tried, Set.copyOf(given));
            checkRows(tried, "teams");
            checkRows(tried, "groups");
        }
    }

    private static List<LuckOracle.Contact> ringAmongSkewedNoise(Random random, boolean hasItems) {
        List<LuckOracle.Contact> contacts = new ArrayList<>();
        for (long window = 0; window < 6; window++) {
            for (int i = 0; i < 136; i++) {
                boolean ofRing = i < 16;
                long node = ofRing ? 90 + i % 4 : (long) (100 * Math.pow(random.nextDouble(), 1.5));
                long item = ofRing ? 260 + 4 * window + i / 4 : 100 + (long) (160 * Math.pow(random.nextDouble(), 5));
                long partner = ofRing ? 90 + i / 4 : (long) (100 * Math.pow(random.nextDouble(), 4));
                long last = window + (random.nextInt(8) == 0 ? random.nextInt(4) : 0);
                if (hasItems || node != partner) {
                    contacts.add(new LuckOracle.Contact(
                            contacts.size(),
                            node,
                            hasItems ? item : partner,
                            window,
                            last,
                            last,
                            EndKind.NONE,
                            EndKind.NONE));
                }
            }
        }
        return contacts;
    }

    private record Case(
            long seed,
            Transaction tx,
            String input,
            Map<String, Object> parameters,
            LuckOracle oracle,
            LongUnaryOperator idOf,
            LongUnaryOperator startOf,
            boolean hasItems) {
        List<Map<String, Object>> run(String call) {
            return Database.rows(tx, input + call, parameters);
        }

        String described() {
            return "seed " + seed + ": " + input + parameters;
        }
    }

    private void checkRows(Case tried, String procedure) {
        for (Map<String, Object> row : tried.run(
                "CALL spantruss." + procedure
                        + "(input, 'time', 10, $config) YIELD pValue, inconclusive, nodes RETURN pValue, inconclusive, [n IN nodes | n.id] AS ids LIMIT 8")) {
            Set<Long> members =
                    ((List<?>) row.get("ids")).stream().map(Long.class::cast).collect(Collectors.toSet());
            checkFigure(tried, row.get("pValue"), tried.oracle.pValue(members));
            assertThat(row.get("inconclusive")).as(tried.described()).isEqualTo(tried.oracle.isInconclusive(members));
        }
    }

    private void checkExplanation(Case tried, Set<Long> given) {
        Map<Long, LuckOracle.Measured> figures = Stream.concat(given.stream(), tried.oracle.nodes().stream())
                .distinct()
                .collect(Collectors.toMap(node -> node, node -> tried.oracle.measure(node, given)));
        Comparator<Long> order = Comparator.<Long>comparingLong(
                        node -> -Math.round(figures.get(node).evidence() * 1e6))
                .thenComparingLong(tried.idOf::applyAsLong);
        List<Long> nodes = Stream.concat(
                        given.stream().sorted(order),
                        figures.keySet().stream()
                                .filter(node -> !given.contains(node)
                                        && figures.get(node).evidence() > 0)
                                .sorted(order)
                                .limit(10))
                .toList();
        outsidersSeen += nodes.size() - given.size();

        List<Set<Long>> circles = new CircleOracle(tried.oracle, 0.05).circles(given);
        boolean inconclusive = tried.oracle.isInconclusive(given);
        List<Map<String, Object>> rows = tried.run(
                "CALL spantruss.explain(input, 'time', 10, COLLECT { UNWIND $given AS id MATCH (n {id: id}) RETURN n }, $config)"
                        + EXPLANATION);

        SameRows.check(
                tried.seed,
                tried.described(),
                rows.stream().map(row -> row.get("row")).toList(),
                nodes.stream()
                        .map(node -> row(
                                node, given.contains(node), figures.get(node), circles, inconclusive, tried.startOf))
                        .toList());
        double ofSet = tried.oracle.pValue(given);
        for (int i = 0; i < rows.size(); i++) {
            LuckOracle.Measured measured = figures.get(nodes.get(i));
            LuckOracle.Figures expected = measured.anyCompany();
            List<?> actual = (List<?>) rows.get(i).get("figures");
            checkFigure(tried, actual.get(0), expected.expected());
            checkFigure(tried, actual.get(1), tried.oracle.pValue(measured));
            checkFigure(tried, actual.get(3), measured.best().expected());
            checkFigure(tried, actual.get(2), ofSet);
            significantSeen += tried.oracle.pValue(measured) < 1 ? 1 : 0;
            Map<Long, Long> firstTimes = tried.hasItems
                    ? expected.together().stream()
                            .collect(Collectors.toMap(stay -> stay.counterpart, stay -> stay.first, Math::min))
                    : Map.of();
            List<Long> items = ((List<?>) rows.get(i).get("items"))
                    .stream().map(Scenario::idOfItem).toList();
            assertThat(items).as(tried.described()).containsExactlyInAnyOrderElementsOf(firstTimes.keySet());
            assertThat(items.stream().map(firstTimes::get).toList())
                    .as(tried.described())
                    .isSorted();
        }
    }

    private static List<Object> row(
            long node,
            boolean member,
            LuckOracle.Measured measured,
            List<Set<Long>> circles,
            boolean inconclusive,
            LongUnaryOperator startOf) {
        LuckOracle.Figures figures = measured.anyCompany();
        TreeSet<Long> windows = figures.together().stream()
                .map(occasion -> occasion.window)
                .collect(Collectors.toCollection(TreeSet::new));
        return Arrays.asList(
                node,
                member,
                (long) figures.occasions(),
                (long) figures.together().size(),
                windows.isEmpty() ? null : startOf.applyAsLong(windows.first()),
                windows.isEmpty() ? null : startOf.applyAsLong(windows.last() + 1),
                figures.together().stream()
                        .flatMap(occasion -> occasion.ties.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                (long) measured.best().company(),
                (long) measured.best().together().size(),
                circles.stream()
                        .filter(circle -> circle.contains(node))
                        .map(circle -> circles.indexOf(circle) + 1L)
                        .findAny()
                        .orElse(null),
                inconclusive);
    }

    private static void checkFigure(Case tried, Object actual, double expected) {
        assertThat((Double) actual).as(tried.described()).isCloseTo(expected, Offset.offset(expected * 1e-7));
    }
}
