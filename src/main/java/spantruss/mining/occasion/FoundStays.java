package spantruss.mining.occasion;

import org.jspecify.annotations.Nullable;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.RecordList;
import spantruss.graph.items.Visits;
import spantruss.job.Job;

/** The stays that {@link StayFinder} has found, in the order of their items and then of their starts, until they have their cells. */
final class FoundStays {
    private static final int NODE_AND_ITEM = 0;
    private static final int POSITIONS = 1;
    private static final int VISIT_AND_STILL_THERE = 2;
    private static final int LENGTH = 3;

    final Visits visits;

    /** The id of each item. Items are numbered from 0, in the order of their ids. */
    final long[] itemIds;

    /** The visits of each stay. Null unless occasions have to lead to their ties. */
    @Nullable
    KeyIndex visitsOfStays;

    private final RecordList records;

    FoundStays(Visits visits, Job job) {
        job.charge((long) Long.BYTES * visits.itemCount());
        this.visits = visits;
        this.itemIds = new long[visits.itemCount()];
        this.records = new RecordList(job, LENGTH + 1);
    }

    void add(int node, int item, StayFinder.Stay stay, int stillThere) {
        records.add(Pairs.of(node, item), Pairs.of(stay.firstPosition, stay.lastPosition));
        records.setLast(VISIT_AND_STILL_THERE, Pairs.of(stay.firstVisit, stillThere));
        records.setLast(LENGTH, visits.length(stay.firstVisit, stay.lastVisit));
    }

    int size() {
        return records.size();
    }

    int node(int stay) {
        return Pairs.high(records.get(stay, NODE_AND_ITEM));
    }

    int item(int stay) {
        return Pairs.low(records.get(stay, NODE_AND_ITEM));
    }

    int firstPosition(int stay) {
        return Pairs.high(records.get(stay, POSITIONS));
    }

    int lastPosition(int stay) {
        return Pairs.low(records.get(stay, POSITIONS));
    }

    int firstVisit(int stay) {
        return Pairs.high(records.get(stay, VISIT_AND_STILL_THERE));
    }

    /** How many stays at the item began in earlier windows, and go on in the one in which this one starts. */
    int stillThere(int stay) {
        return Pairs.low(records.get(stay, VISIT_AND_STILL_THERE));
    }

    /** See {@link Visits#length}. */
    long length(int stay) {
        return records.get(stay, LENGTH);
    }

    /**
     * The number of binary digits in the square of the stay's length, so that a habit of staying for 8 windows rather
     * than 5 does not look like a ring. Stays without an end are a class of their own. It is below 128.
     */
    int classOfLength(int stay) {
        long length = length(stay);
        long overflow = Math.multiplyHigh(length, length);
        if (length == Long.MAX_VALUE) {
            return 127;
        }
        return overflow == 0 ? RadixSort.bitsFor(length * length) : Long.SIZE + RadixSort.bitsFor(overflow);
    }

    void clear() {
        records.clear();
    }
}
