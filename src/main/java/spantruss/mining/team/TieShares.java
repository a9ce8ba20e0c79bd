package spantruss.mining.team;

import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.arrays.Pairs;
import spantruss.graph.ContactWalk;
import spantruss.graph.EdgeRules;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.mining.Figures;

/** The shares of direct ties, and of meetings: log2(1 + n) for a pair with n of them in a window. */
final class TieShares extends Shares {
    private static final double LN_2 = Math.log(2);

    private final ContactsByWindow contacts;
    private final WindowShares[] real;

    /**
     * If {@code weightsCount} is false, as it is for meetings, each tie counts as 1, and weights are only compared with
     * {@code minWeight}.
     */
    TieShares(ContactWalk ties, boolean weightsCount, DenseIds nodeIds, EdgeRules rules, long lastWindow, Job job) {
        super(nodeIds, rules, job);
        boolean isWeighted = weightsCount && rules.weighted();
        double unit = isWeighted ? medianWeight(ties, job) : 1;
        PairMerger.ShareRule rule = (count, weight) -> {
            double n = isWeighted ? Math.min(weight / unit, Double.MAX_VALUE) : count;
            return limit.admits(weight) && Figures.isAbove(n, 0) ? Math.log(1 + n) / LN_2 : 0;
        };
        this.contacts = new ContactsByWindow(
                ties,
                (node, other) -> Pairs.edge(nodes.placeOf(node), nodes.placeOf(other)),
                rules.weighted(),
                lastWindow,
                job);
        this.real = new WindowShares[contacts.windows().length];
        try (contacts) {
            job.forEachWithScratch("adding up shares", real.length, scratch -> {
                PairMerger merger = new PairMerger(nodes.size(), scratch, job);
                return window -> {
                    countChoices(contacts.size(window));
                    real[window] = merger.merge(
                            contacts.size(window), i -> contacts.key(window, i), i -> contacts.weight(window, i), rule);
                };
            });
        } catch (MemoryRefusedException e) {
            throw contacts.explain(e);
        }
    }

    /**
     * The median of the absolute weights that are not zero; of two middle values, the lower. Weights are divided by it,
     * so that cents and euros give the same teams.
     */
    private static double medianWeight(ContactWalk ties, Job job) {
        try (IdBag sizes = new IdBag(job)) {
            // The bits of positive doubles are in the same order as the numbers.
            ties.forEach((node, other, first, last, weight) -> {
                if (weight != 0) {
                    sizes.add(Double.doubleToRawLongBits(Math.abs(weight)));
                }
            });
            return sizes.size() == 0 ? 1 : Double.longBitsToDouble(sizes.sorted()[(sizes.size() - 1) / 2]);
        }
    }

    @Override
    ContactsByWindow contacts() {
        return contacts;
    }

    @Override
    WindowShares[] real() {
        return real;
    }
}
