package spantruss.graph.items;

/**
 * The item whose sharers make the most pairs, for the warning that one item dominates the graph.
 *
 * @param item the item's id
 * @param size the most nodes that share the item at once
 * @param pairs the number of pairs that the item makes
 * @param allPairs the number of pairs that all items make together
 */
public record BusiestItem(long item, int size, long pairs, long allPairs) {
    public static final BusiestItem NONE = new BusiestItem(-1, 0, 0, 0);

    /**
     * Given the busiest of two disjoint sets of items, returns that of both sets together. If the two make equally many
     * pairs, the higher id wins, so the order of combining does not matter.
     */
    public BusiestItem and(BusiestItem other) {
        BusiestItem larger = other.pairs > pairs || (other.pairs == pairs && other.item > item) ? other : this;
        return new BusiestItem(larger.item, larger.size, larger.pairs, allPairs + other.allPairs);
    }

    /** The {@code maxGroupSize} that errors and warnings propose for leaving out an item with this many sharers. */
    public static int suggestedMaxGroupSize(int sharers) {
        return Math.max(2, Math.min(100, sharers / 2));
    }
}
