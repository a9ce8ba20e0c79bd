package spantruss.support;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The test for luck by brute force, comparing every occasion with every other. It shares no code with the plugin. */
public final class LuckOracle {
    /** The end of a visit that has none. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    /** A tie, or a visit if {@code other} is an item. {@code last} is the last time that it covers, and {@code end} its end as read. */
    public record Contact(
            long id, long node, long other, long first, long last, long end, EndKind kind, EndKind otherKind) {}

    /** The figures of one node in one company, and the occasions that were together. */
    public record Figures(int company, int occasions, List<Occasion> together, double expected) {
        public double evidence() {
            double n = occasions;
            double x = together.size();
            return x <= expected + 1e-9
                    ? 0
                    : x * Math.log(x / expected) + (x == n ? 0 : (n - x) * Math.log((n - x) / (n - expected)));
        }
    }

    /** The figures of one node in each company that is tried, ascending. */
    public record Measured(List<Figures> byCompany) {
        public Figures anyCompany() {
            return byCompany.get(0);
        }

        public Figures best() {
            return byCompany.stream()
                    .filter(figures -> figures.company == 1 || figures.together.size() >= 2)
                    .min(Comparator.comparingLong(figures -> -Math.round(figures.evidence() * 1e6)))
                    .orElseThrow();
        }

        public double evidence() {
            return Math.max(0, best().evidence() - Math.log(byCompany.size()));
        }
    }

    /** One end of a pair in a window, or a stay. */
    public static final class Occasion {
        public final Set<Long> ties = new TreeSet<>();
        public long counterpart;
        public long window;
        public long first;
        long node;
        long last;
        long end;
        List<Object> alike;
        List<Object> cell;
        List<Occasion> beside;
    }

    private enum Form {
        TIES,
        ITEMS,
        WITHIN
    }

    private final List<Occasion> all;
    private final Form form;
    private final LongUnaryOperator idOf;
    private final Map<Long, List<Occasion>> ofNode;
    private final Map<List<Object>, List<Occasion>> ofCell;
    private final Map<List<Object>, Measured> measured = new HashMap<>();

    private LuckOracle(
            List<Occasion> all, BiPredicate<Occasion, Occasion> areBeside, Form form, LongUnaryOperator idOf) {
        this.all = all;
        this.form = form;
        all.forEach(occasion -> occasion.beside = all.stream()
                .filter(other -> other.node != occasion.node && areBeside.test(occasion, other))
                .toList());
        this.idOf = idOf;
        all.stream()
                .collect(Collectors.groupingBy(occasion -> occasion.alike))
                .values()
                .forEach(this::band);
        this.ofNode = all.stream().collect(Collectors.groupingBy(occasion -> occasion.node));
        this.ofCell = all.stream().collect(Collectors.groupingBy(occasion -> occasion.cell));
    }

    /** Of ties whose times are windows. {@code idOf} gives the database's id of a node, which decides among equals. */
    public static LuckOracle ofTies(List<Contact> ties, LongUnaryOperator idOf) {
        Map<List<Long>, Occasion> ends = new LinkedHashMap<>();
        for (Contact tie : ties.stream()
                .sorted(Comparator.comparingInt(tie -> tie.kind.onTie()))
                .toList()) {
            Contact reversed =
                    new Contact(tie.id, tie.other, tie.node, tie.first, tie.last, tie.end, tie.otherKind, tie.kind);
            for (Contact side : List.of(tie, reversed)) {
                Occasion end = ends.computeIfAbsent(
                        List.of(side.first, side.node, side.other), unused -> begin(side, side.first));
                end.alike = end.alike == null ? List.of(side.first, side.kind, side.otherKind) : end.alike;
                end.ties.add(side.id);
            }
        }
        return new LuckOracle(
                List.copyOf(ends.values()),
                (one, other) ->
                        one.window == other.window && one.node == other.counterpart && one.counterpart == other.node,
                Form.TIES,
                idOf);
    }

    /** Of visits whose times are windows. */
    public static LuckOracle ofItems(List<Contact> visits, long maxGap, long maxGroupSize, LongUnaryOperator idOf) {
        List<Occasion> stays = stays(visits, 1 + maxGap, window -> window);
        stays.removeIf(stay ->
                crowd(visits, stay, visit -> visit.first <= stay.window && stay.window <= visit.last) > maxGroupSize);
        return new LuckOracle(stays, (one, other) -> areWithin(0, one, other), Form.ITEMS, idOf);
    }

    /** Of visits whose times are as they were read. */
    public static LuckOracle within(
            List<Contact> visits, long within, LongUnaryOperator windowOf, long maxGroupSize, LongUnaryOperator idOf) {
        List<Occasion> stays = stays(visits, within, windowOf);
        stays.removeIf(
                stay -> crowd(visits, stay, visit -> windowOf.applyAsLong(visit.first) == stay.window) > maxGroupSize);
        return new LuckOracle(stays, (one, other) -> areWithin(within, one, other), Form.WITHIN, idOf);
    }

    private static boolean areWithin(long distance, Occasion one, Occasion other) {
        return one.counterpart == other.counterpart
                && Math.max(one.first, other.first) - Math.min(one.last, other.last) <= distance;
    }

    private static long crowd(List<Contact> visits, Occasion stay, Predicate<Contact> counts) {
        return visits.stream()
                .filter(visit -> visit.other == stay.counterpart && counts.test(visit))
                .map(Contact::node)
                .distinct()
                .count();
    }

    private static Occasion begin(Contact contact, long window) {
        Occasion occasion = new Occasion();
        occasion.node = contact.node;
        occasion.counterpart = contact.other;
        occasion.window = window;
        occasion.first = contact.first;
        occasion.last = contact.last;
        occasion.end = contact.end;
        return occasion;
    }

    private static List<Occasion> stays(List<Contact> visits, long step, LongUnaryOperator windowOf) {
        Map<Occasion, EndKind> kinds = new LinkedHashMap<>();
        for (Contact visit : visits.stream()
                .sorted(Comparator.comparingLong(Contact::first).thenComparing(Contact::kind))
                .toList()) {
            Occasion stay = kinds.keySet().stream()
                    .filter(known -> known.node == visit.node
                            && known.counterpart == visit.other
                            && visit.first - known.last <= step)
                    .findAny()
                    .orElseGet(() -> begin(visit, windowOf.applyAsLong(visit.first)));
            kinds.putIfAbsent(stay, visit.kind);
            stay.last = Math.max(stay.last, visit.last);
            stay.end = Math.max(stay.end, visit.end);
            stay.ties.add(visit.id);
        }
        kinds.forEach((stay, kind) -> stay.alike = List.of(
                stay.window, kind, stay.end == NEVER ? -1 : digits((stay.end - stay.first) * (stay.end - stay.first))));
        return new ArrayList<>(kinds.keySet());
    }

    private static int digits(long number) {
        return BigInteger.valueOf(number).bitLength();
    }

    private void band(List<Occasion> alike) {
        TreeMap<Integer, List<Occasion>> byPopularity = alike.stream()
                .collect(Collectors.groupingBy(
                        occasion -> digits(all.stream()
                                .filter(other -> other.counterpart == occasion.counterpart
                                        && (form == Form.ITEMS
                                                ? other.first <= occasion.window && occasion.window <= other.last
                                                : other.window == occasion.window))
                                .count()),
                        TreeMap::new,
                        Collectors.toList()));
        long nodes = alike.stream().map(occasion -> occasion.node).distinct().count();
        Map<Long, Long> inBand = new HashMap<>();
        int band = 0;
        for (List<Occasion> some : byPopularity.descendingMap().values()) {
            for (Occasion occasion : some) {
                occasion.cell = List.of(occasion.alike, band);
                inBand.merge(occasion.node, 1L, Long::sum);
            }
            long total = inBand.values().stream().mapToLong(count -> count).sum();
            long squares =
                    inBand.values().stream().mapToLong(count -> count * count).sum();
            if (4 * total * total >= Math.max(80, nodes) * squares) {
                band++;
                inBand.clear();
            }
        }
    }

    /** The nodes that have an occasion. */
    public Set<Long> nodes() {
        return ofNode.keySet();
    }

    /** Whether popularity has divided any occasions that are otherwise alike. */
    public boolean hasBands() {
        return ofCell.keySet().stream().anyMatch(cell -> !cell.get(1).equals(0));
    }

    public boolean hasItems() {
        return form != Form.TIES;
    }

    /** Orders nodes by their ids in the database. */
    public Comparator<Long> byId() {
        return Comparator.comparingLong(idOf::applyAsLong);
    }

    public List<Long> busiestFirst(Set<Long> nodes) {
        return nodes.stream()
                .filter(ofNode::containsKey)
                .sorted(Comparator.<Long>comparingInt(node -> -ofNode.get(node).size())
                        .thenComparing(byId()))
                .toList();
    }

    /** Measures a node against some others, among which it may be itself. */
    public Measured measure(long node, Set<Long> set) {
        Set<Long> others = set.stream()
                .filter(other -> other != node && ofNode.containsKey(other))
                .collect(Collectors.toSet());
        return measured.computeIfAbsent(
                List.of(node, others),
                unused -> new Measured(IntStream.rangeClosed(1, hasItems() ? Math.max(1, others.size()) : 1)
                        .filter(company -> company == 3 || Integer.bitCount(company) == 1)
                        .mapToObj(company -> measure(node, others, company))
                        .toList()));
    }

    private Figures measure(long node, Set<Long> others, int company) {
        List<Occasion> own = ofNode.getOrDefault(node, List.of());
        Predicate<Occasion> isFree = occasion -> !others.contains(occasion.node);
        Predicate<Occasion> hasCompany = occasion -> {
            Set<Long> present = new HashSet<>(isFree.test(occasion) ? Set.of() : Set.of(occasion.node));
            occasion.beside.forEach(other -> present.addAll(isFree.test(other) ? Set.of() : Set.of(other.node)));
            return present.size() >= company;
        };
        double expected = 0;
        double ofAHub = 0;
        for (List<Occasion> some : own.stream()
                .collect(Collectors.groupingBy(occasion -> occasion.cell))
                .values()) {
            List<Occasion> cell = ofCell.get(some.get(0).cell);
            Set<Occasion> accompanied = cell.stream().filter(hasCompany).collect(Collectors.toSet());
            double chance = shareOf(cell.stream().filter(isFree).toList(), accompanied);
            Map<Long, List<Occasion>> byCounterpart =
                    cell.stream().collect(Collectors.groupingBy(occasion -> occasion.counterpart));
            double theirs = 0;
            for (List<Occasion> there : byCounterpart.values()) {
                if (hasItems()
                        ? there.stream().anyMatch(accompanied::contains)
                        : others.contains(there.get(0).counterpart)) {
                    theirs += form == Form.WITHIN
                            ? shareOf(there.stream().filter(isFree).toList(), accompanied)
                            : 1;
                }
            }
            double spread = Math.min(1, (double) some.size() / byCounterpart.size());
            expected += some.size() * chance;
            ofAHub += some.size() * (chance + spread * (theirs / byCounterpart.size() - chance));
        }
        return new Figures(company, own.size(), own.stream().filter(hasCompany).toList(), Math.max(expected, ofAHub));
    }

    private static double shareOf(List<Occasion> free, Set<Occasion> accompanied) {
        return free.isEmpty()
                ? 1
                : (double) free.stream().filter(accompanied::contains).count() / free.size();
    }

    public double pValue(Measured measured) {
        return measured.anyCompany().together.size() < 2
                ? 1
                : Math.min(1, nodes().size() * Math.exp(-measured.evidence()));
    }

    public double logPValue(Set<Long> members) {
        List<Long> order = busiestFirst(members);
        double evidence = 0;
        double sets = 1;
        for (int i = 0; i < order.size(); i++) {
            evidence += measure(order.get(i), Set.copyOf(order.subList(0, i))).evidence();
            sets *= (nodes().size() - i) / (i + 1.0);
        }
        int steps = order.size() - 1;
        return steps < 1 || evidence <= steps
                ? 0
                : Math.min(
                        0,
                        steps - evidence + steps * Math.log(evidence / steps) + Math.log(sets * steps * (steps + 1)));
    }

    public double pValue(Set<Long> members) {
        return Math.max(Double.MIN_VALUE, Math.exp(logPValue(members)));
    }

    /** The cell of each of the members' occasions, as the nodes of all its occasions. */
    public List<List<Long>> cellsOf(Set<Long> members) {
        return all.stream()
                .filter(occasion -> members.contains(occasion.node))
                .map(occasion -> ofCell.get(occasion.cell).stream()
                        .map(other -> other.node)
                        .toList())
                .toList();
    }

    public boolean isInconclusive(Set<Long> members) {
        List<List<Long>> cells = cellsOf(members);
        return pValue(members) > 0.05
                && 2
                                * cells.stream()
                                        .filter(cell -> 2
                                                        * cell.stream()
                                                                .filter(members::contains)
                                                                .count()
                                                > cell.size())
                                        .count()
                        > cells.size();
    }
}
