package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.assertj.core.data.Percentage;
import spantruss.support.Database;
import spantruss.support.LuckOracle;
import spantruss.support.SameRows;
import spantruss.support.ShareOfTries;

/** The procedure pairs, which looks at few of them, against the definition, which measures all. */
class PairOracleTest {
    private static final String COLUMNS =
            " YIELD nodes, evidence, pValue, occasions, together, expected, spanStart, spanEnd, network, networkSize"
                    + " RETURN [[n IN nodes | n.id], round(evidence, 5), occasions, together, round(expected, 5), spanStart, spanEnd, network, networkSize] AS row, pValue";

    private Database db;
    private int pairsSeen;
    private int nearMisses;

    @BeforeProperty
    void prepare() {
        db = MarketCase.prepare();
    }

    @AfterProperty
    void theCasesHadPairsOnBothSidesOfTheLimit() {
        assertThat(pairsSeen).isGreaterThan(ShareOfTries.of(200));
        assertThat(nearMisses).isGreaterThan(ShareOfTries.of(20));
    }

    /** A pair by the definition, with the figures of its second node against its first. */
    private record Defined(List<Long> nodes, int occasionsOfFirst, LuckOracle.Figures figures, double pValue) {}

    @Property(tries = 200, seed = "1")
    void noPairIsLost(@ForAll long seed) {
        MarketCase market = new MarketCase(seed, db);
        List<Defined> all = allPairs(market.luck);
        List<Defined> listed = all.stream().filter(pair -> pair.pValue < 1).toList();

        List<Map<String, Object>> rows = check(seed, market, "", rowsOf(listed));

        for (int i = 0; i < rows.size(); i++) {
            assertThat((Double) rows.get(i).get("pValue"))
                    .isCloseTo(listed.get(i).pValue, Percentage.withPercentage(1e-4));
        }
        pairsSeen += listed.size();
        nearMisses += (int) all.stream()
                .filter(pair -> pair.pValue == 1 && pair.figures.evidence() > 5)
                .count();
        if (!rows.isEmpty()) {
            // A limit that is just one pair's own pValue leaves the search no room to spare.
            int last = market.random.nextInt(rows.size());
            double limit = (Double) rows.get(last).get("pValue");
            List<List<Object>> passing = rowsOf(IntStream.range(0, rows.size())
                    .filter(i -> (Double) rows.get(i).get("pValue") <= limit)
                    .mapToObj(listed::get)
                    .toList());
            check(seed, market, ", maxPValue: " + limit, passing);
            List<Long> suspects = List.of(listed.get(last).nodes.get(1), 11L, (long) MarketCase.FIRMS);
            check(
                    seed,
                    market,
                    ", topN: 2, nodes: [n IN all WHERE n.id IN " + suspects + "], maxPValue: " + limit,
                    passing.stream()
                            .filter(row -> !Collections.disjoint((List<?>) row.get(0), suspects))
                            .limit(2)
                            .toList());
        }
    }

    private List<Map<String, Object>> check(long seed, MarketCase market, String keys, List<List<Object>> expected) {
        String call = market.call("pairs", "", keys);
        List<Map<String, Object>> rows = market.ties.run(db, call + COLUMNS);
        SameRows.check(seed, call, rows.stream().map(row -> row.get("row")).toList(), List.<Object>copyOf(expected));
        return rows;
    }

    private static List<Defined> allPairs(LuckOracle luck) {
        List<Long> nodes = luck.busiestFirst(luck.nodes());
        List<Defined> pairs = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            long first = nodes.get(i);
            int occasions = luck.measure(first, Set.of()).anyCompany().occasions();
            for (long second : nodes.subList(i + 1, nodes.size())) {
                LuckOracle.Figures figures = luck.measure(second, Set.of(first)).anyCompany();
                if (figures.together().size() >= 2) {
                    pairs.add(new Defined(
                            List.of(first, second),
                            occasions,
                            figures,
                            figures.evidence() < 1 ? 1 : luck.pValue(Set.of(first, second))));
                }
            }
        }
        pairs.sort(Comparator.comparingLong((Defined pair) -> -Math.round(pair.figures.evidence() * 1e6))
                .thenComparing(pair -> pair.nodes.get(0), luck.byId())
                .thenComparing(pair -> pair.nodes.get(1), luck.byId()));
        return pairs;
    }

    private static List<List<Object>> rowsOf(List<Defined> pairs) {
        List<Set<Long>> networks = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        for (Defined pair : pairs) {
            Set<Long> network = new HashSet<>(pair.nodes);
            pairs.forEach(unused -> pairs.stream()
                    .filter(other -> !Collections.disjoint(other.nodes, network))
                    .forEach(other -> network.addAll(other.nodes)));
            if (!networks.contains(network)) {
                networks.add(network);
            }
            List<Long> windows = pair.figures.together().stream()
                    .map(occasion -> occasion.window)
                    .toList();
            rows.add(List.of(
                    pair.nodes,
                    Math.round(pair.figures.evidence() * 1e5) / 1e5,
                    List.of((long) pair.occasionsOfFirst, (long) pair.figures.occasions()),
                    (long) windows.size(),
                    Math.round(pair.figures.expected() * 1e5) / 1e5,
                    10 * Collections.min(windows),
                    10 * Collections.max(windows) + 10,
                    networks.indexOf(network) + 1L,
                    (long) network.size()));
        }
        return rows;
    }
}
