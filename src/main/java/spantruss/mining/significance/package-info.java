/**
 * Judges sets of nodes by the counts of {@link spantruss.mining.occasion}, whose words it uses. Enter by {@link
 * spantruss.mining.significance.PValues} for how far a set is from luck, by {@link
 * spantruss.mining.significance.CircleFinder} for the members that the evidence confirms, and by {@link
 * spantruss.mining.significance.Explainer} for each node's figures. docs/algorithms.md has the definitions and their reasons.
 *
 * <p>A node <em>passes</em> against some others if its own {@code pValue} is at most the <em>level</em>. A <em>circle</em> is
 * two or more nodes that stand out as a set, of which each passes against the rest, and that hang together.
 */
@NullMarked
package spantruss.mining.significance;

import org.jspecify.annotations.NullMarked;
