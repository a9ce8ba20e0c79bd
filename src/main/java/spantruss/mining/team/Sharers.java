package spantruss.mining.team;

import spantruss.arrays.Pairs;
import spantruss.graph.Kinds;
import spantruss.graph.PairMerger;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Who is at which item in one window, without the items that too many share. A <em>seat</em> is one node at one item,
 * and seats are in the order of their items and then of their nodes. One instance serves one thread.
 */
final class Sharers {
    /** A seat and its kind, their copies for the shuffle, and the arrays that pairing makes for each seat. */
    private static final int BYTES_PER_SEAT = 64;

    private final PairMerger merger;
    private final boolean hasKinds;
    private final int maxGroupSize;
    private final PeakCharge memory;
    private long[] seats = new long[0];
    private long[] kinds = seats;
    private int size;
    private int itemCount;

    Sharers(int nodeCount, Kinds kinds, int maxGroupSize, PeakCharge scratch, Job job) {
        this.merger = new PairMerger(nodeCount, kinds, scratch, job);
        this.hasKinds = kinds.areUsed();
        this.maxGroupSize = maxGroupSize;
        this.memory = scratch.another();
    }

    void read(PairMerger.Range visits) {
        memory.cover((long) BYTES_PER_SEAT * visits.size());
        seats = new long[visits.size()];
        kinds = new long[hasKinds ? seats.length : 0];
        size = 0;
        merger.merge(visits, (seat, count, weight, kind) -> {
            if (hasKinds) {
                kinds[size] = kind;
            }
            seats[size++] = seat;
        });
        int kept = 0;
        itemCount = 0;
        for (int from = 0, to = 0; from < size; from = to) {
            to = endOfItem(from);
            if (to - from <= maxGroupSize) {
                System.arraycopy(seats, from, seats, kept, to - from);
                if (hasKinds) {
                    System.arraycopy(kinds, from, kinds, kept, to - from);
                }
                kept += to - from;
                itemCount++;
            }
        }
        size = kept;
    }

    /** Gives each seat another node. A node that gets several seats at one item keeps one. */
    void reseat(int[] nodes) {
        for (int seat = 0; seat < size; seat++) {
            seats[seat] = Pairs.of(item(seat), nodes[seat]);
        }
        read(new PairMerger.Range(seats, new double[0], kinds, 0, size));
    }

    int size() {
        return size;
    }

    int itemCount() {
        return itemCount;
    }

    int item(int seat) {
        return Pairs.high(seats[seat]);
    }

    int node(int seat) {
        return Pairs.low(seats[seat]);
    }

    /** The kind of the node's visits to the item. */
    int kind(int seat) {
        return hasKinds ? Pairs.low(kinds[seat]) : 0;
    }

    /** The seat after the last one at the same item as this one. */
    int endOfItem(int seat) {
        int end = seat + 1;
        while (end < size && item(end) == item(seat)) {
            end++;
        }
        return end;
    }
}
