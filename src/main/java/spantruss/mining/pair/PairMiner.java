package spantruss.mining.pair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.occasion.NodeRecord;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.PairCandidates;
import spantruss.mining.occasion.SetTally;
import spantruss.mining.significance.SetTest;

/** Lists every pair that stands out from luck. It goes node by node, and measures only the partners that may have enough evidence. */
public final class PairMiner {
    /**
     * Which pairs are wanted.
     *
     * @param maxPValue pairs above it do not count at all, not even for the networks; nor does a pair whose {@code pValue} is 1
     * @param holdsWantedNode tells the pairs that may become rows
     * @param topN how many of those do
     */
    public record Request(double maxPValue, Predicate<Pair> holdsWantedNode, int topN) {}

    /** The wanted pairs in the order of their rows, and the networks of all that pass {@code maxPValue}. */
    public record Found(List<Pair> pairs, Networks networks) {}

    /** No chance that a double can hold needs more evidence than this. */
    private static final double MOST_EVIDENCE_NEEDED = 1000;

    private static final double PRECISION = 1e-3;

    /** With fewer rows than this, it is not they that fill the memory. */
    private static final int MANY_ROWS = 10_000;

    private final Occasions occasions;
    private final Request request;
    private final Networks networks;
    private final Job job;

    private PairMiner(Occasions occasions, Request request, Job job) {
        this.occasions = occasions;
        this.request = request;
        this.networks = new Networks(occasions.nodes().size(), job);
        this.job = job;
    }

    public static Found mine(Occasions occasions, Request request, Job job) {
        PairMiner miner = new PairMiner(occasions, request, job);
        List<Pair> pairs = occasions.activeNodes() < 2 ? List.of() : miner.findAll();
        miner.networks.finish();
        return new Found(pairs, miner.networks);
    }

    private List<Pair> findAll() {
        double leastEvidence = leastEvidence();
        BitSet members = new BitSet();
        members.set(0, occasions.nodes().size());
        OccasionIndex index = occasions.index(members, false);
        PairCandidates candidates = index.pairCandidates(leastEvidence);
        Queue<BestPairs> ofThreads = new ConcurrentLinkedQueue<>();
        try {
            job.forEachWithScratch("finding pairs", occasions.nodes().size(), scratch -> {
                Worker worker = new Worker(index, candidates, leastEvidence, scratch);
                ofThreads.add(worker.best);
                return worker::findPairsOf;
            });
        } catch (MemoryRefusedException e) {
            long rows = ofThreads.stream().mapToLong(BestPairs::size).sum();
            throw rows < MANY_ROWS
                    ? e
                    : e.advisingFirst(String.format(
                            Locale.ROOT,
                            "There are too many pairs to hold, more than %,d. Set topN: networkSize still counts them all.",
                            rows));
        }
        job.begin("ordering pairs", 1);
        List<Pair> all = new ArrayList<>();
        ofThreads.forEach(best -> all.addAll(best.kept()));
        Pair.sort(all, job);
        return all.subList(0, Math.min(request.topN, all.size()));
    }

    /** Just less than the evidence with which a pair is listed. The {@code pValue} falls as the evidence grows, so bisection finds it. */
    private double leastEvidence() {
        double tooLittle = 0;
        double enough = MOST_EVIDENCE_NEEDED;
        while (enough - tooLittle > PRECISION) {
            double middle = (tooLittle + enough) / 2;
            if (isListed(SetTest.logBound(middle, 2, occasions.activeNodes()))) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return tooLittle;
    }

    private boolean isListed(double logPValue) {
        return logPValue < 0 && Figures.chance(logPValue) <= request.maxPValue;
    }

    /** What one thread needs to find the pairs of one first node after another. */
    private final class Worker {
        final BestPairs best = new BestPairs(request.topN, job);

        private final OccasionIndex index;
        private final double leastEvidence;
        private final SetTally tally;
        private final IntConsumer finder;
        private final List<Pair> found = new ArrayList<>();
        private final PeakCharge foundMemory;
        private int first;

        Worker(OccasionIndex index, PairCandidates candidates, double leastEvidence, PeakCharge scratch) {
            this.index = index;
            this.leastEvidence = leastEvidence;
            this.tally = index.newTally(scratch);
            this.finder = candidates.newFinder(tally, this::measure, scratch);
            this.foundMemory = scratch.another();
        }

        void findPairsOf(int node) {
            first = node;
            finder.accept(node);
            if (!found.isEmpty()) {
                networks.add(found);
                found.stream().filter(request.holdsWantedNode).forEach(best::add);
                found.clear();
            }
        }

        private void measure(int second, int together) {
            NodeRecord record = tally.measureNeighbour(second, together, leastEvidence);
            if (record != null && record.evidence() >= leastEvidence) {
                foundMemory.cover(Pair.BYTES * (found.size() | 255L));
                Pair pair = new Pair(index, first, second, record);
                if (isListed(pair.logPValue())) {
                    found.add(pair);
                }
            }
        }
    }
}
