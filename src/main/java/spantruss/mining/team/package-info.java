/**
 * Finds the teams: nodes that keep choosing each other. Enter by {@link spantruss.mining.team.TeamMiner}.
 *
 * <p>A pair's <em>share</em> says how much its nodes had to do with each other in a window, and a node's
 * <em>volume</em> is the sum of its shares there. A <em>seed</em> is a set of nodes that may hold a team, and
 * <em>trimming</em> drops those of its nodes that are not loyal to the others.
 */
package spantruss.mining.team;
