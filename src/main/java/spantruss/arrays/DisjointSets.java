package spantruss.arrays;

import java.util.Arrays;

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

    /** Joins the sets of two numbers, and returns whether they were apart. */
    public boolean join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parents[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }
}
