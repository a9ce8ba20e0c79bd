/**
 * Records which node was at which item and when. Enter by {@link spantruss.graph.items.Stays}, the table from which the
 * pairs for the miners, the shares of teams, the occasions of the test for luck and the column {@code items} are all read.
 *
 * <p>A <em>visit</em> is one contact of a node with an item, and a <em>stay</em> is its visits there without a break. The
 * <em>sharers</em> of an item are the nodes that are at it in one window, and it is <em>oversized</em> while it has more of
 * them than {@code maxGroupSize} allows. A <em>meeting</em> is two nodes at one item at times no further apart than the
 * key {@code within} allows.
 */
@NullMarked
package spantruss.graph.items;

import org.jspecify.annotations.NullMarked;
