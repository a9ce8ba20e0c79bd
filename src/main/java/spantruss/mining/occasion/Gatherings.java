package spantruss.mining.occasion;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.job.PeakCharge;

/**
 * Tells where and with whom stays were, for showing them one by one. A <em>gathering</em> is two or more stays at one item
 * that hang together because they overlap, such as the bids of a set's members on one tender.
 */
public final class Gatherings {
    private static final int BYTES_PER_OTHER = 16;

    private final StayOccasions stays;
    private final Cohorts cohorts;
    private final PeakCharge memory;

    /** The occasions must be stays. */
    public Gatherings(Occasions occasions) {
        this.stays = (StayOccasions) occasions;
        this.cohorts = stays.cohorts;
        this.memory = stays.job.peakCharge();
    }

    /** The id of the stay's item. */
    public long itemOf(int stay) {
        return stays.itemId(stay);
    }

    /**
     * Finds the stay that a visit is part of, or returns -1 if {@code maxGroupSize} has left it out.
     *
     * @param ofNodeAtItem the node's stays at the item, ascending
     * @param start the visit's first window or, with {@code within}, its exact start
     */
    public int stayAt(int[] ofNodeAtItem, double start) {
        int latest = Sorted.firstWhere(0, ofNodeAtItem.length, i -> stays.start(ofNodeAtItem[i]) > start) - 1;
        return latest >= 0 && start - stays.start(ofNodeAtItem[latest]) < stays.length(ofNodeAtItem[latest]) + 1.0
                ? ofNodeAtItem[latest]
                : -1;
    }

    /** The gatherings that these stays make among themselves. It sorts the array. */
    public List<int[]> among(int[] some) {
        RadixSort.sortInPlace(some, some.length, stays.job);
        List<int[]> found = new ArrayList<>();
        for (int from = 0, to = 0; from < some.length; from = to) {
            int last = cohorts.last(cohortOf(some[from]));
            for (; to < some.length && cohorts.first(cohortOf(some[to])) <= last; to++) {
                stays.job.checkpoint(to);
                last = Math.max(last, cohorts.last(cohortOf(some[to])));
            }
            if (to - from > 1) {
                found.add(Arrays.copyOfRange(some, from, to));
            }
        }
        return found;
    }

    /** How many different nodes were there during a gathering, those of the gathering included. */
    public int headcount(int[] gathering) {
        IntSet nodes = new IntOpenHashSet();
        int first = cohortOf(gathering[0]);
        if (cohorts.overlapsAnother(first)) {
            int last = Arrays.stream(gathering)
                    .map(stay -> cohorts.last(cohortOf(stay)))
                    .max()
                    .orElseThrow();
            cohorts.forEachOverlapping(cohorts.first(first), last, cohort -> addNodes(cohort, nodes));
        } else {
            addNodes(first, nodes);
        }
        return nodes.size();
    }

    private void addNodes(int cohort, IntSet nodes) {
        for (int section = cohorts.firstSection(cohort); section < cohorts.firstSection(cohort + 1); section++) {
            stays.job.checkpoint(cohorts.size(section) > 1024 ? 0 : section);
            memory.cover(BYTES_PER_OTHER * ((nodes.size() + cohorts.size(section)) | 255L));
            for (int i = 0; i < cohorts.size(section); i++) {
                nodes.add(stays.node(cohorts.stay(section, i)));
            }
        }
    }

    private int cohortOf(int stay) {
        return cohorts.cohort(cohorts.sectionOf(stay));
    }
}
