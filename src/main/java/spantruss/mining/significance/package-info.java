/**
 * Works out how far a set of nodes, or one node, is from luck. Enter by {@link
 * spantruss.mining.significance.PValues} and {@link spantruss.mining.significance.Explanation}. docs/algorithms.md has
 * the definition and its reasons. Nodes are known by their places in the {@link spantruss.graph.IdOrder}.
 *
 * <p>An <em>occasion</em> belongs to one node: it is one end of a pair in a window in which a tie of that pair starts, or
 * a stay at an item. Its <em>counterpart</em> is the partner or the item. Two occasions are <em>beside</em> each other if
 * they are the two ends of a pair, or stays that overlap at one item. Occasions that are alike form a <em>cell</em>, and
 * luck is dealing the nodes out again within each cell. A node is measured against a <em>company</em> of other nodes.
 */
package spantruss.mining.significance;
