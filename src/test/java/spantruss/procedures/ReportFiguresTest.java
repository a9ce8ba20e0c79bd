package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.jsoup.nodes.Element;
import spantruss.support.Database;
import spantruss.support.ReportPage;

/** Every figure of a report against the rows of explain, on random markets in every form of input. */
class ReportFiguresTest {
    private static final Pattern ODDS = Pattern.compile("below 1 in (a million|[\\d,]+)");

    private Database db;
    private final Set<String> seen = new HashSet<>();

    @BeforeProperty
    void prepare() {
        db = MarketCase.prepare();
    }

    @AfterProperty
    void theCasesHadEveryKindOfLine() {
        assertThat(seen).contains("no circle", "several circles", "apart", "outsider", "items", "ties");
    }

    /** One table of records: its members, and those measured against them. */
    private record Part(List<Element> members, List<Element> apart, List<Element> outsiders) {
        Part() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    @Property(tries = 100, seed = "7")
    void theFiguresAreThoseOfExplain(@ForAll long seed) {
        MarketCase market = new MarketCase(seed, db);
        List<Long> given = LongStream.of(0, 1, 2, 3, 10, 11, 12, 13, 20, 24, MarketCase.FIRMS)
                .filter(firm -> firm >= 20 || market.random.nextInt(3) > 0)
                .boxed()
                .toList();
        ReportPage page = ReportPage.of(run(market, "report", given, ", nameProperty: 'id', otherWindows: [30]", "html")
                .get(0)
                .get("html"));
        List<Part> parts = parts(page);

        Map<Object, List<Long>> circles = new TreeMap<>();
        explain(market, given).values().stream()
                .filter(row -> row.get("circle") != null)
                .forEach(row -> circles.computeIfAbsent(row.get("circle"), unused -> new ArrayList<>())
                        .add((Long) row.get("id")));
        assertThat(parts.stream().map(part -> Set.copyOf(ids(part.members))))
                .containsExactlyElementsOf((circles.isEmpty() ? List.of(given) : circles.values())
                        .stream().map(Set::copyOf).toList());
        assertThat(parts.stream().flatMap(part -> Stream.concat(ids(part.members).stream(), ids(part.apart).stream())))
                .containsExactlyInAnyOrderElementsOf(given);
        seen.add(circles.isEmpty() ? "no circle" : circles.size() > 1 ? "several circles" : "one circle");

        for (int i = 0; i < parts.size(); i++) {
            Map<Long, Map<String, Object>> rows = explain(market, ids(parts.get(i).members));
            parts.get(i).members.forEach(line -> compare(line, rows.get(idOf(line))));
            compareApart(market, parts.get(i), parts);
            compareOutsiders(parts.get(i), rows, given, !circles.isEmpty());
            compareChance(
                    page.section("Does it hold up?")
                            .select("tbody tr:not(.divider)")
                            .get(i * (market.config.contains("controlFor") ? 3 : 2))
                            .child(1)
                            .text(),
                    (Double) rows.get(idOf(parts.get(i).members.get(0))).get("setPValue"));
        }
        compareEvidence(market, page, ids(parts.get(0).members));
        comparePairs(market, page);
    }

    private static List<Part> parts(ReportPage page) {
        List<Part> parts = new ArrayList<>();
        List<Element> lines = null;
        for (Element row : page.section("Each one's record").select("tbody tr")) {
            String heading = row.hasClass("divider") ? row.text() : "";
            if (heading.startsWith("Not")) {
                Part part = parts.get(
                        heading.endsWith("the group") ? 0 : Integer.parseInt(heading.replaceAll("\\D", "")) - 1);
                lines = heading.startsWith("Not asked") ? part.outsiders : part.apart;
            } else if (lines == null || !heading.isEmpty()) {
                parts.add(new Part());
                lines = parts.get(parts.size() - 1).members;
            }
            if (heading.isEmpty()) {
                lines.add(row);
            }
        }
        return parts;
    }

    /** One of them is enough, as each takes a call for every circle. */
    private void compareApart(MarketCase market, Part part, List<Part> parts) {
        part.apart.stream().limit(1).forEach(line -> {
            Function<Part, Map<String, Object>> against = other -> explain(
                            market,
                            Stream.concat(ids(other.members).stream(), Stream.of(idOf(line)))
                                    .toList())
                    .get(idOf(line));
            Map<String, Object> row = against.apply(part);
            compare(line, row);
            parts.stream()
                    .filter(other -> other != part)
                    .forEach(other -> assertThat((Double) against.apply(other).get("pValue"))
                            .isGreaterThanOrEqualTo((Double) row.get("pValue")));
            seen.add("apart");
        });
    }

    private void compareOutsiders(Part part, Map<Long, Map<String, Object>> rows, List<Long> given, boolean isCircle) {
        double weakest = ids(part.members).stream()
                .mapToDouble(id -> (Double) rows.get(id).get("pValue"))
                .max()
                .orElseThrow();
        assertThat(ids(part.outsiders))
                .containsExactlyInAnyOrderElementsOf(rows.keySet().stream()
                        .filter(id -> isCircle
                                && !given.contains(id)
                                && (Double) rows.get(id).get("pValue") < weakest)
                        .toList());
        part.outsiders.forEach(line -> {
            compare(line, rows.get(idOf(line)));
            seen.add("outsider");
        });
    }

    private static void compare(Element line, Map<String, Object> row) {
        assertThat(Long.valueOf(line.child(1).text())).isEqualTo(row.get("occasions"));
        assertThat(Long.valueOf(line.child(2).ownText())).isEqualTo(row.get("inCompany"));
        double expected = (Double) row.get("expectedInCompany");
        assertThat(Double.valueOf(line.child(3).text())).isCloseTo(expected, within(expected < 9.95 ? 0.1 : 0.5));
        Matcher company =
                Pattern.compile("(?:at least|all) (\\d+)").matcher(line.child(2).text());
        if (company.find()) {
            assertThat(Long.valueOf(company.group(1))).isEqualTo(row.get("company"));
        }
        compareChance(line.child(5).text(), (Double) row.get("pValue"));
    }

    /** The words must be true, and no more than one round step too cautious. */
    private static void compareChance(String words, double pValue) {
        Matcher odds = ODDS.matcher(words);
        assertThat(odds.matches()).as(words).isEqualTo(pValue <= 0.05);
        if (odds.matches()) {
            boolean isLeast = odds.group(1).equals("a million");
            double bound = isLeast ? 1e-6 : 1.0 / Long.parseLong(odds.group(1).replace(",", ""));
            assertThat(pValue).isBetween(isLeast ? 0 : bound / 2.5, bound);
        }
    }

    /** The first list has the items of the members' rows or, for direct ties, each tie between two members. */
    private void compareEvidence(MarketCase market, ReportPage page, List<Long> members) {
        Element list = page.document()
                .selectFirst(
                        "section:has(.list:contains(Others)) .list, section:has(.list th:containsOwn(From)) .list");
        List<Element> lines = list == null ? List.of() : list.select("tbody tr");
        boolean hasItems = market.config.contains("maxGroupSize");
        if (hasItems) {
            assertThat(lines.stream().map(line -> line.child(1).text()).distinct())
                    .containsExactlyInAnyOrderElementsOf(explain(market, members).values().stream()
                            .filter(row -> members.contains(row.get("id")))
                            .flatMap(row -> ((List<?>) row.get("items")).stream())
                            .map(Object::toString)
                            .collect(Collectors.toSet()));
        } else {
            assertThat(lines.stream()
                            .<Object>map(line ->
                                    line.child(1).text() + ">" + line.child(2).text()))
                    .containsExactlyInAnyOrderElementsOf(market.ties.values(
                            db,
                            "UNWIND ties AS tie WITH tie.source.id AS a, tie.target.id AS b WHERE a IN %s AND b IN %1$s RETURN a + '>' + b"
                                    .formatted(members)));
        }
        assertThat(lines.stream()
                        .map(line -> Long.valueOf(line.child(0).text().split(" ")[0]))
                        .toList())
                .isSorted();
        seen.add(lines.isEmpty() ? "none" : hasItems ? "items" : "ties");
    }

    private void comparePairs(MarketCase market, ReportPage page) {
        List<Element> lines = page.document().select(".matrix tbody tr:not(.divider)");
        if (!lines.isEmpty()) {
            int own = market.random.nextInt(lines.size());
            int other = (own + 1) % lines.size();
            long id = idOf(lines.get(own));
            assertThat(Long.valueOf(lines.get(own).child(other + 1).text()))
                    .isEqualTo(explain(market, List.of(id, idOf(lines.get(other))))
                            .get(id)
                            .get("together"));
        }
    }

    private Map<Long, Map<String, Object>> explain(MarketCase market, List<Long> nodes) {
        return run(
                        market,
                        "explain",
                        nodes,
                        ", topN: 30",
                        "node, occasions, together, company, inCompany, expectedInCompany, pValue, setPValue, circle, items")
                .stream()
                .collect(Collectors.toMap(row -> (Long) row.get("id"), row -> row));
    }

    private List<Map<String, Object>> run(
            MarketCase market, String procedure, List<Long> nodes, String keys, String columns) {
        return market.ties.run(
                db,
                market.call(procedure, "[n IN all WHERE n.id IN " + nodes + "], ", keys) + " YIELD " + columns
                        + " RETURN " + columns.replace("node,", "node.id AS id,"));
    }

    private static long idOf(Element line) {
        return Long.parseLong(line.child(0).text());
    }

    private static List<Long> ids(List<Element> lines) {
        return lines.stream().map(ReportFiguresTest::idOf).toList();
    }
}
