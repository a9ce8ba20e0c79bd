/**
 * Cores, trusses and pieces of one static graph. Enter by {@link spantruss.peeling.Subgraph}. An edge's
 * <em>support</em> is the number of its triangles, and a <em>piece</em> is a triangle-connected part.
 */
package spantruss.peeling;
