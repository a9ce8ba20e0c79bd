/**
 * Finds the teams: nodes that keep choosing each other. Enter by {@link spantruss.mining.team.TeamMiner}. Nodes are
 * known by their places in the {@link spantruss.graph.IdOrder}, and windows by their indexes among those that have a
 * contact.
 *
 * <p>A pair's <em>share</em> says how much its nodes had to do with each other in a window, and an <em>entry</em> is one
 * pair in one window. A <em>pool</em> is what chance draws a node's partners from: a window or, with {@code
 * controlFor}, the ends of one kind in a window whose other ends are of one kind too. Those other ends are the
 * <em>opposite</em> pool. A <em>presence</em> is one node in one pool, and its <em>volume</em> is the sum of its shares
 * there.
 *
 * <p>A <em>seed</em> is a set of nodes that may hold a team, and <em>trimming</em> drops those of its nodes that are not
 * loyal to the others.
 */
package spantruss.mining.team;
