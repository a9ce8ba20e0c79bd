/**
 * Works out how much nodes had to do with each other, for teams. Enter by {@link spantruss.mining.share.Shares}. Nodes are
 * known by their places in the {@link spantruss.graph.IdOrder}, and windows by their indexes among those that have a contact.
 *
 * <p>A pair's <em>share</em> says how much its nodes had to do with each other in a window, and an <em>entry</em> is one
 * pair in one window. A <em>pool</em> is what chance draws a node's partners from: a window or, with {@code
 * controlFor}, the ends of one kind in a window whose other ends are of one kind too. Those other ends are the
 * <em>opposite</em> pool. A <em>presence</em> is one node in one pool, and its <em>volume</em> is the sum of its shares
 * there. A pair is <em>preferred</em> in a window if its share is above what the two volumes give by chance.
 *
 * <p>Direct ties are held as a list of pairs. Items are held as lists of their sharers, since an item of s nodes makes
 * s(s - 1) / 2 pairs. A <em>crowd</em> is an item with more than {@code crowdSize} sharers in a window.
 */
@NullMarked
package spantruss.mining.share;

import org.jspecify.annotations.NullMarked;
