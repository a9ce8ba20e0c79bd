package spantruss.arrays;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A set of numbers below a bound. Adding, removing and testing take one step, and listing and clearing one for each
 * member, however high the bound is. The caller charges {@link #BYTES_PER_NUMBER} for each number below the bound.
 */
public final class DenseSet {
    public static final int BYTES_PER_NUMBER = 8;

    private final int[] members;

    /** For each number, its index in {@link #members} plus 1, or 0 if it is not in the set. */
    private final int[] places;

    private int size;

    public DenseSet(int bound) {
        members = new int[bound];
        places = new int[bound];
    }

    public int size() {
        return size;
    }

    /** One of the members, which are in no order. Removing one changes the indexes. */
    public int get(int index) {
        return members[index];
    }

    public IntStream stream() {
        return Arrays.stream(members, 0, size);
    }

    public boolean contains(int number) {
        return places[number] > 0;
    }

    /** Adds the number, and returns whether it is new. */
    public boolean add(int number) {
        if (places[number] > 0) {
            return false;
        }
        members[size++] = number;
        places[number] = size;
        return true;
    }

    /** Removes a member. */
    public void remove(int number) {
        int moved = members[--size];
        members[places[number] - 1] = moved;
        places[moved] = places[number];
        places[number] = 0;
    }

    public void clear() {
        while (size > 0) {
            places[members[--size]] = 0;
        }
    }
}
