/**
 * What makes a subgraph tightly knit: triangles for trusses, neighbours for cores. The miners know no more of it than
 * {@link spantruss.cohesion.Cohesion} says, and call both a truss. A <em>shell</em> is the edges whose highest order
 * is the same.
 */
package spantruss.cohesion;
