package spantruss.mining.occasion;

import java.util.ArrayList;
import java.util.List;
import spantruss.arrays.DenseSet;
import spantruss.arrays.Pairs;
import spantruss.job.PeakCharge;

/**
 * A tally of stays. It counts the members beside each cohort, and changes the counts of cells only when that number passes
 * one of the companies 1, 2, 3, 4, 8 and so on.
 */
final class StayTally extends SetTally {
    /** The cohorts that have a member in them or beside them. */
    final DenseSet reachedCohorts;

    private final IndexedStays stays;
    private final Cohorts cohorts;

    /** For each cohort, how many different members have a stay that overlaps it. */
    private final int[] present;

    /** For each section, how many of its stays are the members'. */
    private final int[] takenInSection;

    // For each item that has several sections in a cell: how many of its stays there are the members'; and by level,
    // how many of those sections have that company, packed with the number of their free stays.
    private final int[] takenAtItem;
    private final List<long[]> reachedAtItem = new ArrayList<>();

    StayTally(IndexedStays stays, PeakCharge memory) {
        super(stays, memory);
        this.stays = stays;
        this.cohorts = stays.cohorts;
        memory.another()
                .cover((4L + DenseSet.BYTES_PER_NUMBER) * cohorts.count()
                        + 4L * cohorts.sectionCount()
                        + 4L * cohorts.itemInCellCount());
        this.reachedCohorts = new DenseSet(cohorts.count());
        this.present = new int[cohorts.count()];
        this.takenInSection = new int[cohorts.sectionCount()];
        this.takenAtItem = new int[cohorts.itemInCellCount()];
    }

    @Override
    void changeCompany(int node, int sign) {
        int countedUpTo = -1;
        for (int at = stays.measured.first(node); at < stays.measured.end(node); at++) {
            job.checkpoint(at);
            int section = stays.sections[at];
            int cohort = cohorts.cohort(section);
            take(section, NodeRecord.levelsUpTo(present[cohort]), sign);
            if (cohorts.overlapsAnother(cohort)) {
                // A cohort that also overlaps the node's stay before this one has counted the node already.
                int counted = countedUpTo;
                cohorts.forEachOverlapping(cohort, other -> {
                    if (cohorts.first(other) > counted) {
                        changePresent(other, sign);
                    }
                });
                countedUpTo = cohorts.last(cohort);
            } else {
                changePresent(cohort, sign);
            }
        }
    }

    /** Makes one stay of a section a member's, or frees it. The section has the company of so many levels. */
    private void take(int section, int levels, int sign) {
        int cell = cohorts.cell(section);
        int item = cohorts.itemInCell(section);
        takenInSection[section] += sign;
        for (int level = 0; level < levels; level++) {
            addNear(level, cell, -sign);
        }
        if (item == Cohorts.ALONE) {
            return;
        }
        countItem(item, cell, -1);
        takenAtItem[item] += sign;
        for (int level = 0; level < levels; level++) {
            reachedAtItem.get(level)[item] -= sign;
        }
        countItem(item, cell, 1);
    }

    private void countItem(int item, int cell, int sign) {
        for (int level = 0; level < reachedAtItem.size() && reachedAtItem.get(level)[item] != 0; level++) {
            addTheirs(level, cell, sign * partOf(item, level));
        }
    }

    /**
     * How far an item is the members' in a cell, in parts of {@link #WHOLE}. With exact times one can be at their item and
     * miss them, so it counts only by the share of its free stays that are near them.
     */
    private long partOf(int item, int level) {
        long reached = reachedAtItem.get(level)[item];
        int free = cohorts.sizeInCell(item) - takenAtItem[item];
        if (reached == 0) {
            return 0;
        }
        return stays.occasions.hasExactTimes && free > 0 ? Pairs.low(reached) * WHOLE / free : WHOLE;
    }

    private void changePresent(int cohort, int sign) {
        int higher = sign > 0 ? ++present[cohort] : present[cohort]--;
        if (higher > 4 && Integer.bitCount(higher) > 1) {
            return;
        }
        int level = NodeRecord.levelsUpTo(higher) - 1;
        if (level == levelsMade()) {
            addLevel();
        }
        if (level == reachedAtItem.size()) {
            memory.another().cover((long) Long.BYTES * takenAtItem.length);
            reachedAtItem.add(new long[takenAtItem.length]);
        }
        if (level == 0 && sign > 0) {
            reachedCohorts.add(cohort);
        } else if (level == 0) {
            reachedCohorts.remove(cohort);
        }
        for (int section = cohorts.firstSection(cohort); section < cohorts.firstSection(cohort + 1); section++) {
            job.checkpoint(section);
            changeLevel(section, level, sign);
        }
    }

    /** Counts a section as having the company of a level, or no longer. */
    private void changeLevel(int section, int level, int sign) {
        int cell = cohorts.cell(section);
        int item = cohorts.itemInCell(section);
        int free = cohorts.size(section) - takenInSection[section];
        addNear(level, cell, sign * free);
        if (level == 0) {
            reach(cell, sign);
        }
        if (item == Cohorts.ALONE) {
            addTheirs(level, cell, sign * WHOLE);
            return;
        }
        long before = partOf(item, level);
        reachedAtItem.get(level)[item] += sign * Pairs.of(1, free);
        addTheirs(level, cell, partOf(item, level) - before);
    }

    @Override
    void countTogether(int node, int[] byLevel) {
        int from = stays.measured.first(node);
        int end = stays.measured.end(node);
        if (end - from > (long) FAR_MORE * reachedCohorts.size()) {
            reachedCohorts.stream()
                    .filter(cohort -> stays.isIn(node, cohort))
                    .forEach(cohort -> count(present[cohort], byLevel));
            return;
        }
        for (int at = from; at < end; at++) {
            job.checkpoint(at);
            count(present[cohorts.cohort(stays.sections[at])], byLevel);
        }
    }

    private static void count(int company, int[] byLevel) {
        for (int level = NodeRecord.levelsUpTo(company) - 1; level >= 0; level--) {
            byLevel[level]++;
        }
    }

    @Override
    void listBeside() {
        reachedCohorts.stream().forEach(cohort -> {
            for (int section = cohorts.firstSection(cohort); section < cohorts.firstSection(cohort + 1); section++) {
                job.checkpoint(cohorts.size(section) > 1024 ? 0 : section);
                for (int i = 0; i < cohorts.size(section); i++) {
                    countBeside(stays.all.node(cohorts.stay(section, i)), 1);
                }
            }
        });
    }

    @Override
    public int companyAt(int occasion) {
        return present[cohorts.cohort(cohorts.sectionOf(occasion))]
                - (members.contains(stays.all.node(occasion)) ? 1 : 0);
    }

    @Override
    int levels() {
        return Math.max(1, NodeRecord.levelsUpTo(members.size()));
    }
}
