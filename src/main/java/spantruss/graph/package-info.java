/**
 * The temporal graph that miners read. Enter by {@link spantruss.graph.TemporalGraph}. A <em>run</em> is a pair of
 * nodes with an unbroken stretch of windows. A <em>rank</em> is a place in the list of windows in which something
 * begins or ends.
 */
package spantruss.graph;
