package spantruss.mining.team;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.neo4j.graphdb.config.Setting;
import spantruss.graph.ContactWalk;
import spantruss.graph.IdOrder;
import spantruss.graph.items.ItemWeights;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;

/**
 * The shares of nodes that have items in common. At each of its items, a node divides a share of 1 equally among the
 * other nodes there, so a large item counts no more than a small one.
 */
final class ItemShares extends Shares {
    private final int maxGroupSize;
    private final IntToDoubleFunction weightOfItem;

    ItemShares(ContactWalk visits, IdOrder items, ItemWeights weights, Setting setting) {
        super(visits, items, setting);
        this.maxGroupSize = setting.rules().maxGroupSize();
        this.weightOfItem = item -> weights.of(items.numberAt(item));
    }

    @Override
    IntFunction<WindowShares> adder(PeakCharge scratch) {
        Sharers sharers = new Sharers(nodes.size(), kinds, maxGroupSize, scratch, job);
        ItemPairer pairer = new ItemPairer(nodes.size(), weightOfItem, limit, kinds, scratch, job);
        return window -> {
            sharers.read(contacts.of(window));
            countChoices(sharers.itemCount());
            return pairer.pairUp(sharers);
        };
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
        Sharers sharers = new Sharers(nodes.size(), kinds, maxGroupSize, scratch, job);
        ItemPairer pairer = new ItemPairer(nodes.size(), weightOfItem, limit, kinds, scratch, job);
        return window -> {
            sharers.read(contacts.of(window));
            sharers.reseat(deal(window, sharers.size(), sharers::node, sharers::kind));
            return pairer.pairUp(sharers);
        };
    }

    @Override
    public MemoryRefusedException withAdvice(MemoryRefusedException refusal) {
        return super.withAdvice(
                refusal.advisingFirst(
                        "An item with n nodes makes n(n - 1)/2 pairs in each of its windows, so leave the largest out with maxGroupSize."));
    }
}
