package spantruss.graph;

import java.util.Arrays;
import spantruss.job.Allowance;

/**
 * Walks through time over the members of one item, and reports who shares it with whom and for how long. A pair is
 * reported once for a whole stretch, so long memberships cost no more than short ones.
 */
final class GroupSweep {
    /** Hears what the sweep finds. */
    interface Listener {
        /** The member in {@code position} of the group is paired with all those before it, up to the rank. */
        void paired(GroupSweep group, int position, int last);

        default void tooLarge(int item, int first, int last) {}
    }

    private final int maxGroupSize;
    private final Allowance allowance;
    private int[] member = new int[0];
    private int[] since = member;
    private int[] present = member;
    private int[] positionOf = member;
    private long[] entering = new long[0];
    private long[] leaving = entering;
    private int size;
    private int item;

    GroupSweep(int maxGroupSize, Allowance allowance) {
        this.maxGroupSize = maxGroupSize;
        this.allowance = allowance;
    }

    int item() {
        return item;
    }

    int member(int position) {
        return member[present[position]];
    }

    /** The rank from which the member in this position has shared the item. */
    int since(int position) {
        return since[present[position]];
    }

    /** Sweeps the membership runs in {@code [from, to)}, which must be those of one item. */
    void sweep(RecordList runs, int from, int to, Listener listener) {
        int count = load(runs, from, to);
        int entered = 0;
        int left = 0;
        int tooLargeSince = -1;
        while (left < count) {
            int rank = Math.min(
                    Pairs.high(leaving[left]), entered < count ? Pairs.high(entering[entered]) : Integer.MAX_VALUE);
            for (; left < count && Pairs.high(leaving[left]) == rank; left++) {
                remove(Pairs.low(leaving[left]));
                if (tooLargeSince < 0) {
                    listener.paired(this, size, rank - 1);
                }
            }
            int staying = size;
            for (; entered < count && Pairs.high(entering[entered]) == rank; entered++) {
                positionOf[Pairs.low(entering[entered])] = size;
                present[size++] = Pairs.low(entering[entered]);
            }
            if (size > maxGroupSize && tooLargeSince < 0) {
                tooLargeSince = rank;
                for (int position = 1; position < staying; position++) {
                    listener.paired(this, position, rank - 1);
                }
            } else if (size <= maxGroupSize && tooLargeSince >= 0) {
                listener.tooLarge(item, tooLargeSince, rank - 1);
                tooLargeSince = -1;
                for (int position = 0; position < size; position++) {
                    since[present[position]] = rank;
                }
            }
        }
    }

    private int load(RecordList runs, int from, int to) {
        item = Pairs.high(runs.get(from, ContactBuffer.PAIR));
        int count = to - from;
        if (member.length < count) {
            int capacity = count + count / 2;
            allowance.cover(32L * capacity);
            member = new int[capacity];
            since = new int[capacity];
            present = new int[capacity];
            positionOf = new int[capacity];
            entering = new long[capacity];
            leaving = new long[capacity];
        }
        for (int i = 0; i < count; i++) {
            long ranks = runs.get(from + i, ContactBuffer.WINDOWS);
            member[i] = Pairs.low(runs.get(from + i, ContactBuffer.PAIR));
            since[i] = Pairs.high(ranks);
            entering[i] = Pairs.of(Pairs.high(ranks), i);
            leaving[i] = Pairs.of(Pairs.low(ranks) + 1, i);
        }
        Arrays.sort(entering, 0, count);
        Arrays.sort(leaving, 0, count);
        return count;
    }

    // Leaves the run just past the end of the group, where the listener can still read it.
    private void remove(int run) {
        int moved = present[--size];
        present[positionOf[run]] = moved;
        positionOf[moved] = positionOf[run];
        present[size] = run;
    }
}
