package spantruss.mining.team;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.Sorted;
import spantruss.graph.EdgeRules;
import spantruss.graph.items.VisitLog;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;

/**
 * The shares of nodes that have items in common. At each of its items, a node divides a share of 1 equally among the
 * other nodes there, so a large item counts no more than a small one.
 */
final class ItemShares extends Shares {
    private final int maxGroupSize;
    private final IntToDoubleFunction weightOfItem;
    private final ContactsByWindow visits;
    private final WindowShares[] real;

    ItemShares(VisitLog log, DenseIds nodeIds, EdgeRules rules, long lastWindow, Job job) {
        super(nodeIds, rules, job);
        IdOrder items = new IdOrder(log.items(), job);
        this.maxGroupSize = rules.maxGroupSize();
        this.weightOfItem = item -> log.weightOf(items.numberAt(item));
        this.visits = new ContactsByWindow(
                log, (node, item) -> Pairs.of(items.placeOf(item), nodes.placeOf(node)), false, lastWindow, job);
        this.real = new WindowShares[visits.windows().length];
        try {
            job.forEachWithScratch("adding up shares", real.length, scratch -> {
                ItemPairer pairer = new ItemPairer(nodes.size(), weightOfItem, limit, scratch, job);
                return window -> {
                    long[] kept = keptVisits(window, pairer);
                    countChoices((int) Arrays.stream(kept)
                            .mapToInt(Pairs::high)
                            .distinct()
                            .limit(FEW_CHOICES)
                            .count());
                    real[window] = pairer.pairUp(kept);
                };
            });
        } catch (MemoryRefusedException e) {
            throw explain(e);
        }
    }

    /** The visits of a window, ascending, without those to items that too many share. */
    private long[] keptVisits(int window, ItemPairer pairer) {
        pairer.reserve(visits.size(window));
        long[] all = new long[visits.size(window)];
        Arrays.setAll(all, i -> visits.key(window, i));
        RadixSort.sortInPlace(all, all.length, job);
        int kept = 0;
        for (int from = 0, to = 0; from < all.length; from = to) {
            to = ItemPairer.endOfItem(all, from);
            if (to - from <= maxGroupSize) {
                System.arraycopy(all, from, all, kept, to - from);
                kept += to - from;
            }
        }
        return kept == all.length ? all : Arrays.copyOf(all, kept);
    }

    /**
     * Shuffles which node visits which item. With {@code minWeight}, which is a condition on pairs and not on visits,
     * the ends of the pairs are shuffled instead, as for direct ties.
     */
    @Override
    IntFunction<WindowShares> shuffler(PeakCharge scratch) {
        if (limit.isSet()) {
            return super.shuffler(scratch);
        }
        ItemPairer pairer = new ItemPairer(nodes.size(), weightOfItem, limit, scratch, job);
        return window -> {
            long[] places = keptVisits(window, pairer);
            int[] dealt = shuffled(window, places.length, place -> Pairs.low(places[place]));
            Arrays.setAll(places, place -> Pairs.of(Pairs.high(places[place]), dealt[place]));
            RadixSort.sortInPlace(places, places.length, job);
            return pairer.pairUp(Sorted.distinct(places));
        };
    }

    @Override
    public MemoryRefusedException explain(MemoryRefusedException refusal) {
        return super.explain(
                refusal.advisingFirst(
                        "An item with n nodes makes n(n - 1)/2 pairs in each of its windows, so leave the largest out with maxGroupSize."));
    }

    @Override
    ContactsByWindow contacts() {
        return visits;
    }

    @Override
    WindowShares[] real() {
        return real;
    }
}
