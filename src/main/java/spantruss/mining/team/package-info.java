/**
 * Finds the teams: nodes that keep choosing each other. Enter by {@link spantruss.mining.team.TeamMiner}. The words
 * share, volume, presence and preferred are explained in {@link spantruss.mining.share}.
 *
 * <p>A <em>seed</em> is a set of nodes that may hold a team, and <em>trimming</em> drops those of its nodes that are not
 * loyal to the others.
 */
@NullMarked
package spantruss.mining.team;

import org.jspecify.annotations.NullMarked;
