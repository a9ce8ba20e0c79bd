/**
 * Makes pairs of the nodes that share an item. Enter by {@link spantruss.graph.shared.SharedItems}. A <em>stay</em> is
 * a stretch of ranks in which a node is at an item.
 */
package spantruss.graph.shared;
