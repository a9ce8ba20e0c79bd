package spantruss.mining.share;

import java.util.function.IntFunction;
import org.neo4j.graphdb.config.Setting;
import spantruss.arrays.IdBag;
import spantruss.graph.ContactWalk;
import spantruss.graph.PairMerger;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;

/** The shares of direct ties, and of meetings: log2(1 + n) for a pair with n of them in a window. */
final class TieShares extends Shares {
    private static final double LN_2 = Math.log(2);

    private final boolean weightsCount;
    private final double unit;

    /** Unless {@code weightsCount}, each tie counts as 1, and weights are only compared with {@code minWeight}. */
    TieShares(ContactWalk ties, boolean weightsCount, Setting setting) {
        super(ties, null, setting);
        this.weightsCount = weightsCount;
        this.unit = weightsCount ? medianWeight(ties, job) : 1;
    }

    /**
     * The median of the absolute weights that are not zero; of two middle values, the lower. Weights are divided by it,
     * so that cents and euros give the same teams.
     */
    private static double medianWeight(ContactWalk ties, Job job) {
        try (IdBag sizes = new IdBag(job)) {
            // The bits of positive doubles are in the same order as the numbers.
            ties.forEach(tie -> {
                if (tie.weight != 0) {
                    sizes.add(Double.doubleToRawLongBits(Math.abs(tie.weight)));
                }
            });
            return sizes.size() == 0 ? 1 : Double.longBitsToDouble(sizes.sorted()[(sizes.size() - 1) / 2]);
        }
    }

    @Override
    ShareList addUp() {
        return listPairs("adding up shares", this::adder);
    }

    private IntFunction<WindowShares> adder(PeakCharge scratch) {
        PairMerger merger = new PairMerger(nodes.size(), kinds, scratch, job);
        WindowShares.Builder merged = new WindowShares.Builder(nodes.size(), kinds, true, scratch, job);
        PairMerger.Sink sink = (pair, count, weight, both) -> {
            double n = weightsCount ? Math.min(weight / unit, Double.MAX_VALUE) : count;
            if (limit.admits(weight) && Figures.isAbove(n, 0)) {
                // Most pairs have a single tie, and are spared the logarithm.
                merged.add(pair, n == 1 ? 1 : Math.log(1 + n) / LN_2, both);
            }
        };
        return window -> {
            countChoices(contacts.of(window).size());
            merger.merge(contacts.of(window), sink);
            return merged.build();
        };
    }

    /** The shuffle of ties starts from their shares, so the contacts can be freed at once. */
    @Override
    Shares addedUp() {
        try (contacts) {
            return super.addedUp();
        }
    }
}
