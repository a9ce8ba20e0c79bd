package spantruss.arrays;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the numbers from 0 into sets, each of which is known by its least number. The caller charges four bytes for each. */
public final class DisjointSets {
    private final int[] parents;

    /** Starts with each number in a set of its own. */
    public DisjointSets(int count) {
        parents = new int[count];
        Arrays.setAll(parents, number -> number);
    }

    /** The least number in the same set. */
    public int find(int number) {
        int at = number;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** All sets, each ascending, in the order of their least numbers. */
    public List<int[]> sets() {
        Map<Integer, IntArrayList> byLeast = new LinkedHashMap<>();
        for (int number = 0; number < parents.length; number++) {
            byLeast.computeIfAbsent(find(number), unused -> new IntArrayList(1)).add(number);
        }
        return byLeast.values().stream().map(IntArrayList::toIntArray).toList();
    }

    /** Joins the sets of two numbers. */
    public void join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parents[Math.max(first, second)] = Math.min(first, second);
    }
}
