package spantruss.mining.pair;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Keeps the best so many of the pairs that it is given, and never holds much more than twice that number. It serves one thread. */
final class BestPairs {
    /** Pairs are charged for, and cut back, at least this many at a time. */
    private static final int STEP = 256;

    private final int most;
    private final List<Pair> pairs = new ArrayList<>();
    private final PeakCharge memory;
    private final Job job;

    /** The worst pair that was kept by the last cut, if there has been one. */
    private @Nullable Pair worst;

    BestPairs(int most, Job job) {
        this.most = most;
        this.memory = job.peakCharge();
        this.job = job;
    }

    void add(Pair pair) {
        if (worst == null || Pair.BEST_FIRST.compare(pair, worst) < 0) {
            memory.cover((long) Pair.BYTES * (pairs.size() / STEP + 1) * STEP);
            pairs.add(pair);
            if (pairs.size() >= 2L * most + STEP) {
                Pair.sort(pairs, job);
                pairs.subList(most, pairs.size()).clear();
                worst = pairs.get(most - 1);
            }
        }
    }

    int size() {
        return pairs.size();
    }

    /** The best, and perhaps some more, in no order. */
    List<Pair> kept() {
        return pairs;
    }
}
