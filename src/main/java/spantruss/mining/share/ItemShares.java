package spantruss.mining.share;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.neo4j.graphdb.config.Setting;
import spantruss.graph.ContactWalk;
import spantruss.graph.IdOrder;
import spantruss.graph.items.BusiestItem;
import spantruss.graph.items.ItemWeights;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;

/**
 * The shares of nodes that have items in common. At each of its items, a node divides a share of 1 equally among the
 * other nodes there, so a large item counts no more than a small one.
 */
final class ItemShares extends Shares {
    private final int maxGroupSize;

    private final int largestItem;
    private final IntToDoubleFunction weightOfItem;

    ItemShares(ContactWalk visits, IdOrder items, ItemWeights weights, int largestItem, Setting setting) {
        super(visits, items, setting);
        this.maxGroupSize = setting.rules().maxGroupSize();

        this.largestItem = largestItem;
        this.weightOfItem = item -> weights.of(items.numberAt(item));
    }

    @Override
    ShareList addUp() {
        return limit.isSet() ? pairs() : items(false);
    }

    /**
     * Shuffles which node visits which item. With {@code minWeight}, which is a condition on pairs and not on visits,
     * the ends of the pairs are shuffled instead, as for direct ties.
     */
    @Override
    public ShareList shuffled() {
        return limit.isSet() ? super.shuffled() : items(true);
    }

    private ShareList items(boolean shuffles) {
        ListedItems.OfWindow[] byWindow = new ListedItems.OfWindow[contacts.windows().length];
        List<ShareList.Crowd> crowds = forEachWindow(shuffles, scratch -> {
            VolumeCounter counter = new VolumeCounter(nodes.size(), kinds.areUsed(), scratch, job);
            return (sharers, window) -> byWindow[window] = sharers.sharedItems(counter);
        });
        return new ListedItems(nodes, contacts.windows(), byWindow, crowds, crowdSize(), job);
    }

    private ShareList pairs() {
        WindowShares[] byWindow = new WindowShares[contacts.windows().length];
        List<ShareList.Crowd> crowds = forEachWindow(false, scratch -> {
            ItemPairer pairer = new ItemPairer(nodes.size(), weightOfItem, limit, kinds, scratch, job);
            return (sharers, window) -> byWindow[window] = pairer.pairUp(sharers, crowdSize());
        });
        return new ListedPairs(nodes, contacts.windows(), byWindow, crowds, job);
    }

    /** Gives the sharers of each window to a reader, of which each thread makes its own, and returns the crowds in no order. */
    private List<ShareList.Crowd> forEachWindow(
            boolean shuffles, Function<PeakCharge, ObjIntConsumer<Sharers>> newReader) {
        List<ShareList.Crowd> crowds = Collections.synchronizedList(new ArrayList<>());
        job.forEachWithScratch(shuffles ? "shuffling" : "adding up shares", contacts.windows().length, scratch -> {
            Sharers sharers = new Sharers(nodes.size(), kinds, maxGroupSize, scratch, job);
            ObjIntConsumer<Sharers> reader = newReader.apply(scratch);
            return window -> {
                sharers.read(contacts.of(window));
                if (shuffles) {
                    sharers.replaceNodes(deal(window, sharers.size(), sharers::node, sharers::kind));
                } else {
                    countChoices(sharers.itemCount());
                }
                crowds.addAll(sharers.crowds(window, crowdSize()));
                reader.accept(sharers, window);
            };
        });
        return crowds;
    }

    @Override
    public MemoryRefusedException withAdvice(MemoryRefusedException refusal) {
        int smaller = BusiestItem.suggestedMaxGroupSize(Math.min(crowdSize(), largestItem));
        String cure = limit.isSet()
                ? "and minWeight needs them all. Remove minWeight and set crowdSize, or"
                : "so set crowdSize: " + smaller + ", to pair only the nodes of items up to that size, or";
        return super.withAdvice(refusal.advisingFirst(String.format(
                Locale.ROOT,
                "The largest item has %,d nodes. An item with n nodes makes n(n - 1)/2 pairs in each of its windows, %s leave the largest out with maxGroupSize.",
                largestItem,
                cure)));
    }
}
