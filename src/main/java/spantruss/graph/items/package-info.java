/**
 * Records which node was at which item and when, which the temporal graph does not keep. Teams, their test and the
 * column {@code items} need this. Enter by {@link spantruss.graph.items.ItemLog}.
 *
 * <p>A <em>meeting</em> is two nodes at one item at times no further apart than the configuration key {@code within}
 * allows. <em>Members</em> are the nodes of the result, such as a team, whose items are being scored.
 */
package spantruss.graph.items;
