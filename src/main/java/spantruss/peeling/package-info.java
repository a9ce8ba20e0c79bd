/**
 * Finds the cores and trusses of one static graph by <em>peeling</em>: removing a node with too few neighbours, or an
 * edge with too few triangles, until all that remain have enough. The miners reach both through {@link
 * spantruss.peeling.Cohesion}, and their names and comments say "truss" for either.
 *
 * <p>The <em>order</em> of a truss is its k, and a <em>stronger</em> truss has a higher one. An edge's <em>support</em>
 * is the number of triangles that it lies in. Its order, or <em>trussness</em>, is the highest k whose truss holds it,
 * and a <em>shell</em> is all edges of one order. Two edges of a truss are in the same <em>piece</em> if a chain of
 * triangles, each sharing an edge with the next, leads from one to the other. A piece of a core is a connected component.
 *
 * <p>The miners try one window at a time as the first window of a span; its rank is the current <em>start</em>. Each
 * edge stands for a run that covers that window. The edge is <em>new</em> if the run begins there. Its <em>end</em> is
 * the rank of the run's last window, and it <em>lasts to</em> every rank up to its end. A node is <em>alive</em> (or
 * live) until it is peeled away. Costs are given for a graph of n nodes and m edges.
 */
package spantruss.peeling;
