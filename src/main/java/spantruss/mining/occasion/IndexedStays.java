package spantruss.mining.occasion;

import java.util.BitSet;
import java.util.stream.IntStream;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.PeakCharge;

/** The stays by node. */
final class IndexedStays extends OccasionIndex {
    final StayOccasions occasions;
    final Cohorts cohorts;

    /** At the same positions as {@link #cells}, the sections of each node's stays, ascending. */
    final int[] sections;

    IndexedStays(StayOccasions occasions, BitSet members, boolean withOutsiders) {
        super(occasions, members, withOutsiders);
        this.occasions = occasions;
        this.cohorts = occasions.cohorts;
        occasions.job.charge((long) Integer.BYTES * measured.size());
        this.sections = new int[measured.size()];
        measured.fill((stay, position) -> {
            cells[position] = occasions.cell(stay);
            sections[position] = cohorts.sectionOf(stay);
        });
        occasions.job.forEachWithScratch("sorting occasions", occasions.nodes().size(), scratch -> {
            RadixSort sort = new RadixSort(scratch, occasions.job);
            return node -> sort.sortRange(cells, measured.first(node), measured.end(node));
        });
    }

    @Override
    public SetTally newTally(PeakCharge memory) {
        return new StayTally(this, memory);
    }

    @Override
    public int costOf(int node) {
        return all.countOf(node);
    }

    /** Whether the node has a stay in this very cohort. */
    boolean isIn(int node, int cohort) {
        int at = Sorted.firstAtLeast(sections, measured.first(node), measured.end(node), cohorts.firstSection(cohort));
        return at < measured.end(node) && sections[at] < cohorts.firstSection(cohort + 1);
    }

    /** The sections of a node's stays that are beside the other's. A node's stays never overlap, so they end in the order in which they begin. */
    private IntStream sectionsBeside(int node, int other) {
        IntStream.Builder found = IntStream.builder();
        int end = measured.end(other);
        for (int at = measured.first(node), next = measured.first(other); at < measured.end(node); at++) {
            all.job.checkpoint(at);
            int cohort = cohorts.cohort(sections[at]);
            next = Sorted.firstWhere(
                    next, end, i -> cohorts.last(cohorts.cohort(sections[i])) >= cohorts.first(cohort));
            if (next < end && cohorts.first(cohorts.cohort(sections[next])) <= cohorts.last(cohort)) {
                found.add(sections[at]);
            }
        }
        return found.build();
    }

    @Override
    public int[] occasionsBeside(int node, int other) {
        return sectionsBeside(node, other)
                .map(section -> {
                    all.job.checkpoint(cohorts.size(section) > 1024 ? 0 : section);
                    int index = 0;
                    while (all.node(cohorts.stay(section, index)) != node) {
                        index++;
                    }
                    return cohorts.stay(section, index);
                })
                .toArray();
    }

    @Override
    public int timesBeside(int node, int other) {
        return (int) sectionsBeside(node, other).count();
    }

    @Override
    public Spans windowsBeside(int node, int other) {
        return all.windowsOfCells(sectionsBeside(node, other).map(cohorts::cell).toArray());
    }

    @Override
    public PairCandidates pairCandidates(double leastEvidence) {
        return new StayPairCandidates(this, leastEvidence);
    }
}
