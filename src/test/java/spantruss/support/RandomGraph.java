package spantruss.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import spantruss.graph.EdgeRules;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.Contacts;
import spantruss.graph.collect.GraphBuilder;
import spantruss.job.Job;
import spantruss.peeling.Cohesion;
import spantruss.peeling.Cores;

/** A seeded temporal graph of groups and noise, with repeats, both directions, self-loops and gaps. */
public record RandomGraph(int nodes, List<Tie> ties) {
    /** A contact over the windows {@code first..last}. */
    public record Tie(int from, int to, long first, long last) {}

    /** A few nodes over a few windows; some have one window, no triangle, or several pieces. */
    public static RandomGraph small(long seed) {
        Random random = Seeds.random(seed);
        int nodes = 2 + random.nextInt(12);
        return of(
                random,
                nodes,
                1 + random.nextInt(nodes),
                1 + random.nextInt(8),
                random.nextInt(120),
                random.nextInt(4));
    }

    /** Hundreds of nodes in small groups, which is too sparse for bit rows. */
    public static RandomGraph sparse(long seed) {
        Random random = Seeds.random(seed);
        return of(random, 700, 6 + random.nextInt(3), 3, 2500 + random.nextInt(2500), 2);
    }

    /** More nodes than one word of bits holds, densely tied. */
    public static RandomGraph dense(long seed) {
        Random random = Seeds.random(seed);
        return of(random, 66 + random.nextInt(20), 20 + random.nextInt(40), 3, 1200, 2);
    }

    /** Few ties begin in any one window compared with those that last, so the miner looks only near them. */
    public static RandomGraph longLived(long seed) {
        Random random = Seeds.random(seed);
        return of(random, 48, 6, 60, 130 + random.nextInt(100), 50);
    }

    /** Each window has a group of its own size, so the miner's guess at the next order is often too high. */
    public static RandomGraph uneven(long seed) {
        Random random = Seeds.random(seed);
        int nodes = 14;
        List<Tie> ties = new ArrayList<>();
        for (int window = 0; window < 8; window++) {
            int size = 2 + random.nextInt(nodes - 1);
            int offset = random.nextInt(nodes);
            for (int one = 0; one < size; one++) {
                for (int other = random.nextInt(10) == 0 ? 1 : 0; other < one; other++) {
                    ties.add(new Tie((offset + one) % nodes, (offset + other) % nodes, window, window));
                }
            }
        }
        return new RandomGraph(nodes, ties);
    }

    private static RandomGraph of(Random random, int nodes, int groupSize, int windows, int count, int longest) {
        List<Tie> ties = new ArrayList<>();
        long origin = random.nextInt(20) - 10;
        for (int i = 0; i < count; i++) {
            int from = random.nextInt(nodes);
            int to = random.nextInt(10) == 0
                    ? random.nextInt(nodes)
                    : (from - from % groupSize + random.nextInt(groupSize)) % nodes;
            long first = random.nextInt(windows);
            ties.add(new Tie(
                    from, to, origin + first, origin + Math.min(windows - 1, first + random.nextInt(longest + 1))));
        }
        return new RandomGraph(nodes, ties);
    }

    public Map<Long, Set<Edge>> edgesByWindow() {
        Map<Long, Set<Edge>> edges = new TreeMap<>();
        for (Tie tie : ties) {
            for (long window = tie.first(); window <= tie.last() && tie.from() != tie.to(); window++) {
                edges.computeIfAbsent(window, unused -> new HashSet<>()).add(Edge.of(tie.from(), tie.to()));
            }
        }
        return edges;
    }

    public Oracle oracle(Cohesion cohesion) {
        return new Oracle(edgesByWindow(), cohesion == Cores.INSTANCE);
    }

    /** The ties as the plugin holds them: as intervals, or as one contact for each window. */
    public GraphBuilder collect(boolean asIntervals, Job job) {
        return GraphBuilder.ofTies(contacts(asIntervals, job));
    }

    public Contacts contacts(boolean asIntervals, Job job) {
        ContactCollector collector = new ContactCollector(EdgeRules.PLAIN, false, false, job);
        for (Tie tie : ties) {
            for (long window = tie.first();
                    window <= (asIntervals ? tie.first() : tie.last()) && tie.from() != tie.to();
                    window++) {
                collector.add(0, tie.from(), tie.to(), window, asIntervals ? tie.last() : window, 0, 1);
            }
        }
        return collector.finish(ties.stream().mapToLong(Tie::last).max().orElse(0));
    }
}
