/**
 * Finds the pairs of nodes that are together far more often than luck explains. Enter by {@link
 * spantruss.mining.pair.PairMiner}. Of a pair's two nodes, the <em>first</em> is the one with more occasions, and the
 * <em>second</em> is measured against it. Pairs that share a node form a <em>network</em>.
 */
@NullMarked
package spantruss.mining.pair;

import org.jspecify.annotations.NullMarked;
