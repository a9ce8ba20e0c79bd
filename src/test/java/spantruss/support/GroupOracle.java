package spantruss.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Groups by brute force, window by window, straight from their definition. */
public final class GroupOracle {
    /** A group. Its {@code heights} give, for each of its windows, the highest k there. */
    public record Expected(
            double surprise,
            long strength,
            int k,
            Map<Long, Long> weights,
            TreeMap<Long, Integer> heights,
            int communities) {}

    private final Map<Long, Set<Edge>> edgesByWindow;
    private final long horizon;
    private final int floor;

    /** The floor is what is taken from k to weigh a window: 2 for trusses. */
    public GroupOracle(Map<Long, Set<Edge>> edgesByWindow, long horizon, int floor) {
        this.edgesByWindow = edgesByWindow;
        this.horizon = horizon;
        this.floor = floor;
    }

    /** The groups, in order, of all communities in the order of their rows. */
    public List<Expected> groups(List<Found> communities) {
        List<Found> sorted = new ArrayList<>(communities);
        sorted.sort(Comparator.comparingInt(Found::k)
                .thenComparingLong(this::counted)
                .reversed());
        List<List<Found>> joined = new ArrayList<>();
        for (Found community : sorted) {
            List<Double> overlaps = joined.stream()
                    .map(group -> overlap(community, group.get(0)))
                    .toList();
            double most = overlaps.stream().max(Double::compare).orElse(0.0);
            if (most > 0.5) {
                joined.get(overlaps.indexOf(most)).add(community);
            } else {
                joined.add(new ArrayList<>(List.of(community)));
            }
        }
        return joined.stream()
                .map(this::group)
                .sorted(Comparator.comparingDouble(Expected::surprise)
                        .thenComparingLong(Expected::strength)
                        .reversed())
                .toList();
    }

    private long counted(Found community) {
        return LongStream.rangeClosed(community.first(), Math.min(horizon, community.last()))
                .count();
    }

    private double overlap(Found community, Found lead) {
        Set<Long> own = Edge.nodes(community.edges());
        Set<Long> leads = Edge.nodes(lead.edges());
        long shared = own.stream().filter(leads::contains).count();
        boolean outweighs = (community.k() - floor) * counted(community) > 2 * (lead.k() - floor) * counted(lead);
        return outweighs && 2 * shared <= leads.size() ? 0 : (double) shared / Math.min(own.size(), leads.size());
    }

    private Expected group(List<Found> communities) {
        TreeMap<Long, Integer> heights = new TreeMap<>();
        Map<List<Long>, Integer> highest = new HashMap<>();
        for (Found community : communities) {
            for (long window = community.first(); window <= community.last(); window++) {
                heights.merge(window, community.k(), Math::max);
                for (long node : Edge.nodes(community.edges())) {
                    highest.merge(List.of(node, window), window <= horizon ? community.k() - floor : 0, Math::max);
                }
            }
        }
        Map<Long, Long> weights = new TreeMap<>();
        highest.forEach((key, height) -> weights.merge(key.get(0), (long) height, Long::sum));
        long heaviest = Collections.max(weights.values());
        Found lead = communities.get(0);
        weights.entrySet()
                .removeIf(node -> 4 * node.getValue() < heaviest
                        && !Edge.nodes(lead.edges()).contains(node.getKey()));
        return new Expected(
                surprise(weights.keySet(), heights.headMap(horizon, true).keySet()),
                weights.values().stream().mapToLong(Long::longValue).sum(),
                lead.k(),
                weights,
                heights,
                communities.size());
    }

    private double surprise(Set<Long> members, Set<Long> windows) {
        long inside = 0;
        long all = 0;
        long busy = 0;
        for (Map.Entry<Long, Set<Edge>> window :
                new TreeMap<>(edgesByWindow).headMap(horizon, true).entrySet()) {
            long among = window.getValue().stream()
                    .filter(edge -> members.contains(edge.low()) && members.contains(edge.high()))
                    .count();
            inside += windows.contains(window.getKey()) ? among : 0;
            all += among;
            busy += window.getValue().isEmpty() ? 0 : 1;
        }
        double expected = (double) all * windows.size() / busy;
        return inside > expected ? inside * StrictMath.log(inside / expected) - (inside - expected) : 0;
    }
}
