/**
 * Counts how often a node was with a set of others, and how often luck would have put it there. Enter by {@link
 * spantruss.mining.occasion.Occasions}, index those with an {@link spantruss.mining.occasion.OccasionIndex}, and measure
 * nodes against a {@link spantruss.mining.occasion.SetTally}. docs/algorithms.md has the definition and its reasons. Nodes
 * are known by their places in the {@link spantruss.graph.IdOrder}.
 *
 * <p>An <em>occasion</em> belongs to one node: it is one end of a pair in a window in which a tie of that pair starts, or
 * a stay at an item. Its <em>counterpart</em> is the partner or the item. Two occasions are <em>beside</em> each other if
 * they are the two ends of a pair, or stays that overlap at one item. Occasions that are alike form a <em>cell</em>, and
 * luck is dealing the nodes out again within each cell. An occasion's <em>company</em> is the number of members of a set
 * that it is beside. Companies of at least 1, 2, 3, 4, 8, 16 and so on are counted, and their indexes are <em>levels</em>.
 */
@NullMarked
package spantruss.mining.occasion;

import org.jspecify.annotations.NullMarked;
