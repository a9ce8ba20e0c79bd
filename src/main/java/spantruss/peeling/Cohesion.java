package spantruss.peeling;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/**
 * A definition of "tightly knit": trusses or cores. It gives every graph one subgraph for each order k, and the
 * subgraph of order k + 1 always lies within that of order k.
 */
public sealed interface Cohesion permits Trusses, Cores {

    /** The lowest order, which even a graph of one edge has: 2 for trusses and 1 for cores. */
    int leastK();

    /** The lowest order that a community can have: 3 for trusses and 2 for cores. */
    default int leastCommunityK() {
        return leastK() + 1;
    }

    /** The fewest edges that a non-empty subgraph of order k can have. */
    default long leastEdges(int k) {
        return Subgraph.leastEdges(degree(k));
    }

    /** The fewest neighbours that a node can have within a subgraph of order k. */
    default int degree(int k) {
        return k - leastK() + 1;
    }

    /** The highest order that a subgraph can have if one of its nodes has this many neighbours. */
    default int order(int degree) {
        return degree + leastK() - 1;
    }

    /**
     * Whether two edges must be linked by a chain of triangles to be in the same piece of a subgraph. If not, any path
     * between them will do.
     */
    boolean needsTriangles();

    /** The largest subgraph of order k within the graph: its k-truss or its k-core. It may be empty. */
    Subgraph peel(Subgraph graph, int k);

    /**
     * Splits a subgraph of order k into its pieces, and returns the pieces that hold at least one wanted run.
     *
     * @param wanted tests the number of a run; it must accept at least one run of the graph
     */
    List<EdgeList> pieces(EdgeList graph, int k, IntPredicate wanted);

    /**
     * Finds the maximal communities whose span goes from the current start to the earliest end of any edge in the
     * component.
     *
     * @param component a connected graph of runs that are all alive at the current start
     * @param firstNewRun the first run that begins at the current start; runs with lower numbers began earlier
     * @param found takes each community with its order
     * @return the edges in which to look for communities with later ends: those that outlast the earliest end, except
     *     for some that cannot be in a subgraph of order {@code minK}
     */
    EdgeList findCommunities(EdgeList component, int minK, int firstNewRun, ObjIntConsumer<EdgeList> found);
}
