package spantruss.bench;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import spantruss.arrays.Pairs;

/** Gathers the distinct edges of one window. */
final class Snapshot {
    private final LongArrayList edges = new LongArrayList();
    private final LongArrayList memberships = new LongArrayList();

    void edge(int a, int b) {
        if (a != b) {
            edges.add(Pairs.of(Math.min(a, b), Math.max(a, b)));
        }
    }

    /** All members of one group get an edge to each other. */
    void member(int group, int node) {
        memberships.add(Pairs.of(group, node));
    }

    /** The edges, ascending, each with its lower node first. */
    long[] edges() {
        long[] members = memberships.longStream().sorted().toArray();
        for (int i = 0; i < members.length; i++) {
            for (int j = i - 1; j >= 0 && Pairs.high(members[j]) == Pairs.high(members[i]); j--) {
                edge(Pairs.low(members[i]), Pairs.low(members[j]));
            }
        }
        return edges.longStream().sorted().distinct().toArray();
    }
}
