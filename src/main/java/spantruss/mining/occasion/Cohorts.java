package spantruss.mining.occasion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import spantruss.arrays.LatestEnds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Stays that can be counted together, so that a crowd at an item costs no more than a single stay. A <em>cohort</em> is the
 * stays at one item that cover the same positions, such as all bidders of a tender: what is beside one of them is beside
 * all. A <em>section</em> is the stays of a cohort that are in one cell. Both are numbered in the order of their positions.
 */
final class Cohorts {
    /** Returned by {@link #itemInCell} for a section that is the only one of its item in its cell. */
    static final int ALONE = -1;

    /** The entries of a cohort or a section in the lists below, while they grow. */
    private static final int BYTES_PER_ENTRY = 40;

    private final Job job;
    private final int[] sectionOfStay;

    /** All stays, in the order of their sections. */
    private final int[] stays;

    // By cohort.
    private final IntArrayList firsts = new IntArrayList();
    private final IntArrayList lasts = new IntArrayList();
    private final IntArrayList firstSections = new IntArrayList();

    /** The cohorts that overlap another. Without intervals and {@code within} there are none. */
    private final BitSet overlapping = new BitSet();

    private final LatestEnds ends;

    // By section.
    private final IntArrayList firstStays = new IntArrayList();
    private final IntArrayList cohorts = new IntArrayList();
    private final IntArrayList cells = new IntArrayList();
    private final IntArrayList itemsInCells = new IntArrayList();

    /** For each item that has several sections in a cell, how many stays those have. */
    private final IntArrayList sizesInCells = new IntArrayList();

    Cohorts(FoundStays found, IntUnaryOperator cellOf, int cellCount, Job job) {
        this.job = job;
        job.charge(8L * found.size() + found.size() / 4);
        this.sectionOfStay = new int[found.size()];
        this.stays = new int[found.size()];
        Arrays.setAll(stays, stay -> stay);
        PeakCharge memory = job.peakCharge();
        try (PeakCharge scratch = job.peakCharge(4L * cellCount)) {
            RadixSort sort = new RadixSort(scratch.another(), job);
            for (int from = 0, to = 0; from < stays.length; from = to) {
                while (to < stays.length && found.firstPosition(to) == found.firstPosition(from)) {
                    to++;
                }
                sortByEndAndCell(from, to, stay -> Pairs.of(found.lastPosition(stay), cellOf.applyAsInt(stay)), sort);
            }
            for (int i = 0; i < stays.length; i++) {
                job.checkpoint(i);
                memory.cover(BYTES_PER_ENTRY * ((count() + (long) sectionCount()) | 255));
                add(i, found.firstPosition(stays[i]), found.lastPosition(stays[i]), cellOf.applyAsInt(stays[i]));
            }
            firstSections.add(sectionCount());
            firstStays.add(stays.length);
            findItemsInCells(found, new int[cellCount]);
        }
        for (int cohort = 0, latest = -1; cohort < count(); cohort++) {
            if (first(cohort) <= latest || (cohort + 1 < count() && first(cohort + 1) <= last(cohort))) {
                overlapping.set(cohort);
            }
            latest = Math.max(latest, last(cohort));
        }
        this.ends = new LatestEnds(overlapping.isEmpty() ? 0 : count(), this::last, job);
    }

    /** Whether any two stays are beside each other. */
    boolean anyBeside() {
        return count() < stays.length || !overlapping.isEmpty();
    }

    private void sortByEndAndCell(int from, int to, IntToLongFunction key, RadixSort sort) {
        job.checkpoint(from);
        int unsorted = from + 1;
        while (unsorted < to && key.applyAsLong(unsorted - 1) <= key.applyAsLong(unsorted)) {
            unsorted++;
        }
        if (unsorted < to) {
            int[] order = sort.order(to - from, i -> key.applyAsLong(from + i));
            for (int i = 0; i < to - from; i++) {
                stays[from + i] = from + order[i];
            }
        }
    }

    private void add(int index, int first, int last, int cell) {
        boolean isNewCohort = index == 0 || first != firsts.topInt() || last != lasts.topInt();
        if (isNewCohort) {
            firsts.add(first);
            lasts.add(last);
            firstSections.add(sectionCount());
        }
        if (isNewCohort || cell != cells.topInt()) {
            firstStays.add(index);
            cohorts.add(count() - 1);
            cells.add(cell);
            itemsInCells.add(ALONE);
        }
        sectionOfStay[stays[index]] = sectionCount() - 1;
    }

    /** {@code latestOfCell} is working space, which gets each cell's latest section plus 1. */
    private void findItemsInCells(FoundStays found, int[] latestOfCell) {
        for (int section = 0; section < sectionCount(); section++) {
            job.checkpoint(section);
            int earlier = latestOfCell[cell(section)] - 1;
            latestOfCell[cell(section)] = section + 1;
            if (earlier >= 0 && found.item(stay(earlier, 0)) == found.item(stay(section, 0))) {
                if (itemInCell(earlier) == ALONE) {
                    itemsInCells.set(earlier, sizesInCells.size());
                    sizesInCells.add(size(earlier));
                }
                itemsInCells.set(section, itemInCell(earlier));
                sizesInCells.elements()[itemInCell(earlier)] += size(section);
            }
        }
    }

    int count() {
        return firsts.size();
    }

    int first(int cohort) {
        return firsts.getInt(cohort);
    }

    int last(int cohort) {
        return lasts.getInt(cohort);
    }

    /** The cohort's sections end where those of the next begin. */
    int firstSection(int cohort) {
        return firstSections.getInt(cohort);
    }

    /** Whether any other cohort overlaps this one. */
    boolean overlapsAnother(int cohort) {
        return overlapping.get(cohort);
    }

    /** Visits the cohorts that overlap this one, itself included. */
    void forEachOverlapping(int cohort, IntConsumer visitor) {
        forEachOverlapping(first(cohort), last(cohort), visitor);
    }

    /** Visits the cohorts that cover any of these positions. Some cohort must overlap another. */
    void forEachOverlapping(int first, int last, IntConsumer visitor) {
        int end = Sorted.firstAtLeast(firsts.elements(), 0, count(), last + 1);
        ends.forEachReaching(0, end, first, other -> {
            job.checkpoint(other);
            visitor.accept(other);
        });
    }

    int sectionCount() {
        return cells.size();
    }

    int sectionOf(int stay) {
        return sectionOfStay[stay];
    }

    int cohort(int section) {
        return cohorts.getInt(section);
    }

    int cell(int section) {
        return cells.getInt(section);
    }

    int size(int section) {
        return firstStays.getInt(section + 1) - firstStays.getInt(section);
    }

    /** One of the section's stays. */
    int stay(int section, int index) {
        return stays[firstStays.getInt(section) + index];
    }

    /** A number that the sections with the same item and cell have in common, or {@link #ALONE}. */
    int itemInCell(int section) {
        return itemsInCells.getInt(section);
    }

    int itemInCellCount() {
        return sizesInCells.size();
    }

    /** How many stays the item has in the cell, given that number. */
    int sizeInCell(int itemInCell) {
        return sizesInCells.getInt(itemInCell);
    }
}
