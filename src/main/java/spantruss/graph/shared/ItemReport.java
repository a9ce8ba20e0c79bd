package spantruss.graph.shared;

/**
 * What pairing up the sharers of items came across.
 *
 * @param groupsLeftOut how many groups, each an item in one window, were larger than allowed
 */
public record ItemReport(long groupsLeftOut, int itemCount, Hub hub) {}
