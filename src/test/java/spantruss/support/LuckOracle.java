package spantruss.support;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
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

/** The test for luck by brute force, comparing every occasion with every other. It shares no code with the plugin. */
public final class LuckOracle {
    /** The end of a visit that has none. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    /** A tie, or a visit if {@code other} is an item. {@code last} is the last time that it covers, and {@code end} its end as read. */
    public record Contact(
            long id, long node, long other, long first, long last, long end, EndKind kind, EndKind otherKind) {}

    /** The figures of one node, and the occasions that were together. */
    public record Figures(int occasions, List<Occasion> together, double expected) {
        public double evidence() {
            double n = occasions;
            double x = together.size();
            return x <= expected + 1e-9
                    ? 0
                    : x * Math.log(x / expected) + (x == n ? 0 : (n - x) * Math.log((n - x) / (n - expected)));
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
    }

    private final List<Occasion> all;
    private final BiPredicate<Occasion, Occasion> areBeside;
    private final boolean direct;
    private final LongUnaryOperator idOf;
    private final Map<Long, List<Occasion>> ofNode;
    private final Map<List<Object>, List<Occasion>> ofCell;

    private LuckOracle(
            List<Occasion> all, BiPredicate<Occasion, Occasion> areBeside, boolean direct, LongUnaryOperator idOf) {
        this.all = all;
        this.areBeside = areBeside;
        this.direct = direct;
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
                true,
                idOf);
    }

    /** Of visits whose times are windows. */
    public static LuckOracle ofItems(List<Contact> visits, long maxGroupSize, LongUnaryOperator idOf) {
        List<Occasion> stays = stays(visits, 1, window -> window);
        stays.removeIf(stay ->
                crowd(visits, stay, visit -> visit.first <= stay.window && stay.window <= visit.last) > maxGroupSize);
        return new LuckOracle(stays, (one, other) -> areWithin(0, one, other), false, idOf);
    }

    /** Of visits whose times are as they were read. */
    public static LuckOracle within(
            List<Contact> visits, long within, LongUnaryOperator windowOf, long maxGroupSize, LongUnaryOperator idOf) {
        List<Occasion> stays = stays(visits, within, windowOf);
        stays.removeIf(
                stay -> crowd(visits, stay, visit -> windowOf.applyAsLong(visit.first) == stay.window) > maxGroupSize);
        return new LuckOracle(stays, (one, other) -> areWithin(within, one, other), false, idOf);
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
        kinds.forEach((stay, kind) ->
                stay.alike = List.of(stay.window, kind, stay.end == NEVER ? -1 : digits(stay.end - stay.first)));
        return new ArrayList<>(kinds.keySet());
    }

    private static int digits(long number) {
        return BigInteger.valueOf(number).bitLength();
    }

    private void band(List<Occasion> alike) {
        TreeMap<Integer, List<Occasion>> byPopularity = alike.stream()
                .collect(Collectors.groupingBy(
                        occasion -> digits(all.stream()
                                .filter(other ->
                                        other.window == occasion.window && other.counterpart == occasion.counterpart)
                                .count()),
                        TreeMap::new,
                        Collectors.toList()));
        long nodes = alike.stream().map(occasion -> occasion.node).distinct().count();
        Set<Long> inBand = new HashSet<>();
        int band = 0;
        for (List<Occasion> some : byPopularity.descendingMap().values()) {
            for (Occasion occasion : some) {
                occasion.cell = List.of(occasion.alike, band);
                inBand.add(occasion.node);
            }
            if (inBand.size() >= Math.max(20, nodes / 4.0)) {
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

    public Figures measure(long node, Set<Long> others, boolean allowsForHubs) {
        List<Occasion> own = ofNode.getOrDefault(node, List.of());
        List<Occasion> theirs =
                all.stream().filter(occasion -> others.contains(occasion.node)).toList();
        Predicate<Occasion> isNear = occasion -> theirs.stream().anyMatch(other -> areBeside.test(occasion, other));
        double expected = 0;
        double ofAHub = 0;
        for (List<Occasion> some : own.stream()
                .collect(Collectors.groupingBy(occasion -> occasion.cell))
                .values()) {
            List<Occasion> cell = ofCell.get(some.get(0).cell);
            List<Occasion> free = cell.stream()
                    .filter(occasion -> !others.contains(occasion.node))
                    .toList();
            double chance = (double) free.stream().filter(isNear).count() / free.size();
            double counterparts = counterparts(cell, occasion -> true);
            double shared = counterparts(
                    cell,
                    occasion -> direct
                            ? others.contains(occasion.counterpart)
                            : others.contains(occasion.node) || isNear.test(occasion));
            double spread = Math.min(1, some.size() / counterparts);
            expected += some.size() * chance;
            ofAHub += some.size() * (chance + spread * (shared / counterparts - chance));
        }
        return new Figures(
                own.size(),
                own.stream().filter(isNear).toList(),
                allowsForHubs ? Math.max(expected, ofAHub) : expected);
    }

    private static double counterparts(List<Occasion> cell, Predicate<Occasion> counts) {
        return (double) cell.stream()
                .filter(counts)
                .map(occasion -> occasion.counterpart)
                .distinct()
                .count();
    }

    public double pValue(Figures figures) {
        return figures.together.size() < 2 ? 1 : Math.min(1, nodes().size() * Math.exp(-figures.evidence()));
    }

    public double pValue(Set<Long> members) {
        List<Long> order = members.stream()
                .filter(ofNode::containsKey)
                .sorted(Comparator.<Long>comparingInt(node -> -ofNode.get(node).size())
                        .thenComparingLong(idOf::applyAsLong))
                .toList();
        double evidence = 0;
        double sets = 1;
        for (int i = 0; i < order.size(); i++) {
            evidence += measure(order.get(i), Set.copyOf(order.subList(0, i)), false)
                    .evidence();
            sets *= (nodes().size() - i) / (i + 1.0);
        }
        int steps = order.size() - 1;
        return steps < 1 || evidence <= steps
                ? 1
                : Math.min(
                        1, Math.exp(steps - evidence) * Math.pow(evidence / steps, steps) * sets * steps * (steps + 1));
    }
}
