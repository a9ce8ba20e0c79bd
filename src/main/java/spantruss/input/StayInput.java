package spantruss.input;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import spantruss.graph.EdgeRules;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.collect.Contacts;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.collect.SharedItems;
import spantruss.graph.items.ItemSharing;
import spantruss.graph.items.PairCount;
import spantruss.graph.items.StayLog;
import spantruss.job.Job;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.StayFinder;
import spantruss.mining.share.Shares;

/** Visits to items, where two nodes are together if they are at an item in the same window. */
final class StayInput implements Input {
    // Without the key crowdSize, it is this size if the larger items make more than this many pairs.
    private static final int USUAL_CROWD_SIZE = 500;
    private static final long MOST_PAIRS_OF_LARGE_ITEMS = 50_000_000;

    private final SharedItems items;
    private final Kinds kinds;
    private final EdgeRules rules;
    private final LongFunction<String> describeItem;
    private final Job job;

    /** {@code describeItem} names an item, given its id, in an error. */
    StayInput(Contacts visits, Kinds kinds, EdgeRules rules, LongFunction<String> describeItem, Job job) {
        this.items = SharedItems.of(visits, kinds);
        this.kinds = kinds;
        this.rules = rules;
        this.describeItem = describeItem;
        this.job = job;
    }

    @Override
    public LongStream windows() {
        return items.visits().windows();
    }

    @Override
    public ItemSharing sharing(boolean countsCopies) {
        return ItemSharing.of(items.stays(), countsCopies, job);
    }

    @Override
    public Occasions occasions(IdOrder nodes) {
        boolean keepsVisits = items.ties() != null;
        return Occasions.ofStays(
                new StayFinder(items.stays(), ContactReader::wholeItem, kinds, rules, keepsVisits, job),
                nodes,
                kinds,
                job);
    }

    @Override
    public Shares shares(Shares.Setting setting) {
        refuseConflictingWeights();
        PairCount count = items.census().pairCount();
        if (setting.rules().minWeight() != null) {
            // Only this key needs every pair.
            count.refuseUnlessLargestItemFits(describeItem, job);
        }
        boolean hasTooManyPairs =
                items.census().pairsOfItemsAbove(USUAL_CROWD_SIZE, setting.lastWindow()) > MOST_PAIRS_OF_LARGE_ITEMS;
        return Shares.ofItems(
                items.stays().walkUpTo(setting.lastWindow()),
                items.visits().items(),
                items.visits().itemWeights(),
                count.largestSize(),
                setting.orCrowdSize(hasTooManyPairs ? USUAL_CROWD_SIZE : Shares.NO_CROWDS));
    }

    @Override
    public GraphBuilder graphBuilder() {
        refuseConflictingWeights();
        return GraphBuilder.ofItems(items, describeItem);
    }

    private void refuseConflictingWeights() {
        items.visits()
                .itemWeights()
                .refuseConflicts(item -> describeItem.apply(items.stays().itemId(item)));
    }

    @Override
    public Origins finish() {
        return new Origins(
                items.census().report(),
                items.tieFinder(),
                new StayLog(items.stays(), items.index(), rules.maxGroupSize(), job),
                (all, node, some, tieNumbers) ->
                        all.forEachVisitOf(some, stay -> items.forEachTieOf(stay, tieNumbers)));
    }
}
