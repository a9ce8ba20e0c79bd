package spantruss.graph;

import java.util.Arrays;
import spantruss.arrays.DenseIds;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Sorts nodes or items by their ids; the index of one in this order is called its place. The graph numbers them in the
 * order of reading instead, which differs between a scan and an index. Teams and their test use places, so that
 * the order of equals and the shuffle come out the same either way.
 */
public final class IdOrder {
    private final int[] placeOfNumber;
    private final int[] numberAtPlace;

    public IdOrder(DenseIds ids, Job job) {
        job.charge(8L * ids.size());
        try (PeakCharge scratch = job.peakCharge()) {
            numberAtPlace = Arrays.copyOf(new RadixSort(scratch, job).order(ids.size(), ids::key), ids.size());
        }
        placeOfNumber = new int[ids.size()];
        for (int place = 0; place < numberAtPlace.length; place++) {
            placeOfNumber[numberAtPlace[place]] = place;
        }
    }

    public int size() {
        return numberAtPlace.length;
    }

    public int placeOf(int number) {
        return placeOfNumber[number];
    }

    /** The number that the graph has for the node or item at this place. */
    public int numberAt(int place) {
        return numberAtPlace[place];
    }
}
