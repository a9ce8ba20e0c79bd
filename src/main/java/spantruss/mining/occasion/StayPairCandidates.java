package spantruss.mining.occasion;

import java.util.Arrays;
import java.util.function.IntConsumer;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Finds the pairs of sharers that may stand out, without going through the pairs of most large items.
 *
 * <p>Whoever is beside a stay is beside all of its section. So luck gives that stay a chance of at least max(1, s - 1) over
 * the size of its cell, where s is the size of the section. The logarithm of the inverse is the stay's <em>worth</em>, and a
 * pair's evidence is at most the worth of the less busy node's stays together. Each node therefore skips its stays of least
 * worth, for as long as they add up to too little to matter. It is found through the others.
 */
final class StayPairCandidates implements PairCandidates {
    /**
     * Anything below the whole of the evidence needed could be skipped. With half, a pair must still share several items
     * before its skipped ones are looked up, and that look-up costs far more than passing a sharer.
     */
    private static final double PART_SKIPPED = 0.5;

    private static final double MARGIN = 1e-6;

    private final IndexedStays stays;
    private final Cohorts cohorts;
    private final double needed;
    private final Job job;
    private final double[] worthOfSection;

    // Nodes are known here by their ranks, from the one with the most occasions down.
    private final int[] nodeAtRank;
    private final int[] rankOfNode;

    /** For each rank, the worth of its skipped stays. */
    private final double[] skippedWorth;

    /** For each rank, the sections of its skipped stays. */
    private final KeyIndex skippedSections;

    /** For each section, the ranks that do not skip it, ascending. */
    private final KeyIndex ranksOfSections;

    StayPairCandidates(IndexedStays stays, double leastEvidence) {
        this.stays = stays;
        this.cohorts = stays.cohorts;
        this.needed = leastEvidence - MARGIN;
        this.job = stays.all.job;
        int nodeCount = stays.all.nodes().size();
        job.charge(8L * cohorts.sectionCount() + 12L * nodeCount + stays.sections.length);
        this.worthOfSection = new double[cohorts.sectionCount()];
        Arrays.setAll(
                worthOfSection,
                section -> Math.log(
                        (double) stays.all.cells.size(cohorts.cell(section)) / Math.max(1, cohorts.size(section) - 1)));
        this.nodeAtRank = stays.busiestFirst(job.peakCharge());
        this.rankOfNode = new int[nodeCount];
        this.skippedWorth = new double[nodeCount];
        boolean[] isSkipped = new boolean[stays.sections.length];
        job.forEachWithScratch("choosing telling items", nodeCount, scratch -> rank -> {
            rankOfNode[nodeAtRank[rank]] = rank;
            skippedWorth[rank] = skip(nodeAtRank[rank], isSkipped, scratch);
        });
        this.skippedSections = new KeyIndex(nodeCount, sink -> list(isSkipped, true, sink), job);
        this.ranksOfSections = new KeyIndex(
                cohorts.sectionCount(),
                sink -> list(isSkipped, false, (rank, section) -> sink.add(section, rank)),
                job);
    }

    /** Marks the stays that the node skips, and returns their worth; or NaN if it cannot be the less busy node of any pair. */
    private double skip(int node, boolean[] isSkipped, PeakCharge scratch) {
        int from = stays.measured.first(node);
        int count = stays.measured.end(node) - from;
        double total = 0;
        for (int at = from; at < from + count; at++) {
            total += worthOfSection[stays.sections[at]];
        }
        if (count < 2 || total < needed) {
            return Double.NaN;
        }
        scratch.cover((long) Long.BYTES * count);
        // The order need not be exact, and the bits of floats that are not negative are in the order of the numbers.
        long[] byWorth = new long[count];
        Arrays.setAll(
                byWorth,
                i -> Pairs.of(Float.floatToIntBits((float) worthOfSection[stays.sections[from + i]]), from + i));
        RadixSort.sortInPlace(byWorth, count, job);
        double skipped = 0;
        for (long entry : byWorth) {
            double worth = worthOfSection[stays.sections[Pairs.low(entry)]];
            if (skipped + worth >= PART_SKIPPED * needed) {
                break;
            }
            skipped += worth;
            isSkipped[Pairs.low(entry)] = true;
        }
        return skipped;
    }

    private void list(boolean[] isSkipped, boolean skipped, KeyIndex.Sink ranksAndSections) {
        for (int rank = 0; rank < skippedWorth.length; rank++) {
            int node = nodeAtRank[rank];
            for (int at = stays.measured.first(node);
                    at < stays.measured.end(node) && !Double.isNaN(skippedWorth[rank]);
                    at++) {
                if (isSkipped[at] == skipped) {
                    ranksAndSections.add(rank, stays.sections[at]);
                }
            }
        }
    }

    @Override
    public IntConsumer newFinder(SetTally tally, Visitor visitor, PeakCharge scratch) {
        return new Finder((StayTally) tally, visitor, scratch)::visitCandidatesOf;
    }

    private final class Finder {
        private final StayTally tally;
        private final Visitor visitor;

        // For each rank, the worth and the number of its stays beside the current node; and the ranks that have any.
        private final double[] worth;
        private final int[] together;
        private final int[] met;
        private int metCount;

        Finder(StayTally tally, Visitor visitor, PeakCharge scratch) {
            scratch.another().cover(16L * rankOfNode.length);
            this.tally = tally;
            this.visitor = visitor;
            this.worth = new double[rankOfNode.length];
            this.together = new int[rankOfNode.length];
            this.met = new int[rankOfNode.length];
        }

        void visitCandidatesOf(int first) {
            if (stays.all.countOf(first) < 2) {
                return;
            }
            tally.add(first);
            for (int i = 0; i < tally.reachedCohorts.size(); i++) {
                int cohort = tally.reachedCohorts.get(i);
                for (int section = cohorts.firstSection(cohort);
                        section < cohorts.firstSection(cohort + 1);
                        section++) {
                    meetLessBusy(rankOfNode[first], section);
                }
            }
            for (; metCount > 0; metCount--) {
                job.checkpoint(metCount);
                int rank = met[metCount - 1];
                if (worth[rank] + skippedWorth[rank] >= needed) {
                    addSkippedAndVisit(rank);
                }
                worth[rank] = 0;
                together[rank] = 0;
            }
            tally.remove(first);
        }

        private void meetLessBusy(int ownRank, int section) {
            job.checkpoint(ranksOfSections.size(section) > 1024 ? 0 : section);
            for (int at = ranksOfSections.end(section) - 1;
                    at >= ranksOfSections.first(section) && ranksOfSections.value(at) > ownRank;
                    at--) {
                int rank = ranksOfSections.value(at);
                worth[rank] += worthOfSection[section];
                if (together[rank]++ == 0) {
                    met[metCount++] = rank;
                }
            }
        }

        private void addSkippedAndVisit(int rank) {
            for (int at = skippedSections.first(rank); at < skippedSections.end(rank); at++) {
                int section = skippedSections.value(at);
                if (tally.reachedCohorts.contains(cohorts.cohort(section))) {
                    worth[rank] += worthOfSection[section];
                    together[rank]++;
                }
            }
            if (worth[rank] >= needed && together[rank] >= 2) {
                visitor.visit(nodeAtRank[rank], together[rank]);
            }
        }
    }
}
