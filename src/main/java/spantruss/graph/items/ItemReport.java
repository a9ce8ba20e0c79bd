package spantruss.graph.items;

/**
 * Figures about the items of a call, for its summary and warnings.
 *
 * @param oversizedWindows the number of windows in which an item had more than {@code maxGroupSize} sharers, added up
 *     over all items; users see this as {@code largeGroups}
 * @param smallestLeftOut the fewest sharers that such an item had
 */
public record ItemReport(long oversizedWindows, int smallestLeftOut, int itemCount, BusiestItem busiest) {
    public static final ItemReport NONE = new ItemReport(0, 0, 0, BusiestItem.NONE);
}
