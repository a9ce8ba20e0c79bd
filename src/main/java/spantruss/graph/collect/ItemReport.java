package spantruss.graph.collect;

/**
 * Figures about the items of a call, for its summary and warnings. An item is <em>crowded</em> in a window if more than
 * {@code maxGroupSize} nodes share it there.
 *
 * @param crowdedItemWindows the number of windows in which an item was crowded, added up over all items; users see this
 *     as {@code largeGroups}
 * @param smallestLeftOut the fewest sharers that a crowded item had
 */
public record ItemReport(long crowdedItemWindows, int smallestLeftOut, int itemCount, BusiestItem busiest) {
    public static final ItemReport NONE = new ItemReport(0, 0, 0, BusiestItem.NONE);
}
