package spantruss.peeling;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/**
 * Cohesion by triangles. In a k-truss each edge lies in at least k - 2 triangles, and two edges are in the same piece
 * if a chain of triangles, each sharing an edge with the next, leads from one to the other.
 */
public enum Trusses implements Cohesion {
    INSTANCE;

    @Override
    public int leastK() {
        return 2;
    }

    @Override
    public boolean needsTriangles() {
        return true;
    }

    @Override
    public Subgraph peel(Subgraph graph, int k) {
        return graph.truss(k);
    }

    @Override
    public List<EdgeList> pieces(EdgeList graph, int k, IntPredicate wanted) {
        if (mustBeOnePiece(graph, k)) {
            return List.of(graph);
        }
        return DenseDecomposition.suits(graph) ? DensePieces.with(graph, wanted) : TrianglePieces.with(graph, wanted);
    }

    /**
     * Whether a k-truss has too few nodes for two pieces. Two pieces with no node in common have at least k nodes each.
     * If two pieces share a node, that node has at least k - 1 different neighbours in each. Either way there are at
     * least 2k - 1 nodes.
     */
    private static boolean mustBeOnePiece(EdgeList truss, int k) {
        return truss.nodeCount() < 2L * k - 1;
    }

    // A piece of a truss T is not maximal if one of its edges is also in a truss U that is stronger, starts earlier or
    // ends later. U lies within T. So the edges of U that triangles connect to the shared edge all lie in the piece,
    // and they form a truss by themselves. To look for U, it is therefore enough to peel the piece alone.
    @Override
    public EdgeList findCommunities(EdgeList component, int minK, int firstNewRun, ObjIntConsumer<EdgeList> found) {
        int end = component.earliestEnd();
        int nodes = component.nodeCount();
        if (nodes >= minK && component.edgeCount() == leastEdges(nodes)) {
            // Most components of a sparse graph are complete. Such a one is a single truss that can spare no edge, and
            // so is maximal.
            found.accept(component, nodes);
            return component.lastingTo(end + 1);
        }
        ObjIntConsumer<EdgeList> keepIfMaximal = (piece, k) -> {
            if (piece.lastingTo(end + 1).truss(k).isEmpty()
                    && piece.where(edge -> piece.run(edge) < firstNewRun)
                            .truss(k)
                            .isEmpty()) {
                found.accept(piece, k);
            }
        };
        int[] trussness = DenseDecomposition.suits(component)
                ? innermostOfDense(component, minK, firstNewRun, keepIfMaximal)
                : innermostOfSparse(component, minK, keepIfMaximal);
        return component.lastingTo(end + 1).where(edge -> trussness[edge] >= minK);
    }

    /**
     * Hands over each piece, of a truss of order {@code minK} or more, that has an edge with the component's earliest
     * end and no edge of a stronger truss. Returns the order of every edge.
     */
    private static int[] innermostOfSparse(EdgeList component, int minK, ObjIntConsumer<EdgeList> pieces) {
        Adjacency adjacency = new Adjacency(component);
        int[] trussness = TrussDecomposition.of(adjacency, adjacency.supports());
        aroundEndingEdges(
                component,
                new TrianglePieces(adjacency, trussness),
                edge -> trussness[edge] >= minK ? trussness[edge] : 0,
                component.earliestEnd(),
                pieces);
        return trussness;
    }

    /**
     * Does the work of {@link #innermostOfSparse} for a dense graph. There, nearly every edge shares a triangle with an
     * edge of a stronger truss, so its piece cannot be maximal. A bit matrix finds such edges quickly, and a shell is
     * searched for pieces only if its other edges could still make a maximal community.
     */
    private int[] innermostOfDense(EdgeList component, int minK, int firstNewRun, ObjIntConsumer<EdgeList> pieces) {
        int[] trussness = DenseDecomposition.of(component);
        BitSet candidates = Shells.candidateOrders(component, trussness, minK, firstNewRun, this);
        if (candidates.isEmpty()) {
            return trussness;
        }
        BitSet touchesHigher = DenseDecomposition.touchingHigherTruss(component, trussness, candidates);
        int[] ordersLeft = new int[trussness.length];
        for (int edge = 0; edge < ordersLeft.length; edge++) {
            ordersLeft[edge] = touchesHigher.get(edge) ? 0 : trussness[edge];
        }
        BitSet shells = Shells.candidateOrders(component, ordersLeft, minK, firstNewRun, this);
        for (int k = shells.nextSetBit(0); k >= 0; k = shells.nextSetBit(k + 1)) {
            searchShell(component, trussness, touchesHigher, k, pieces);
        }
        return trussness;
    }

    /** Hands over the pieces of the edges of order k that have no edge which shares a triangle with a stronger truss. */
    private static void searchShell(
            EdgeList component, int[] trussness, BitSet touchesHigher, int k, ObjIntConsumer<EdgeList> pieces) {
        EdgeList shell = component.where(edge -> trussness[edge] == k);
        // An edge that shares a triangle with a stronger truss is passed to TrianglePieces as if its order were k + 1,
        // so that a walk which meets it gives up.
        int[] levels = new int[shell.edgeCount()];
        boolean anyTouches = false;
        for (int edge = 0, next = 0; edge < trussness.length; edge++) {
            if (trussness[edge] == k) {
                levels[next++] = touchesHigher.get(edge) ? k + 1 : k;
                anyTouches |= touchesHigher.get(edge);
            }
        }
        if (mustBeOnePiece(shell, k) && !anyTouches) {
            pieces.accept(shell, k);
        } else {
            aroundEndingEdges(
                    shell,
                    new TrianglePieces(new Adjacency(shell), levels),
                    edge -> levels[edge] == k ? k : 0,
                    component.earliestEnd(),
                    pieces);
        }
    }

    /**
     * Finds the piece around each edge that has the given end, and hands over the pieces that have no edge of a
     * stronger truss. A piece with no edge of that end lasts longer, and is found when the miner comes to the earliest
     * end of that piece's edges.
     *
     * @param order gives the order of an edge, or 0 if no walk should begin at the edge
     */
    private static void aroundEndingEdges(
            EdgeList graph, TrianglePieces walk, IntUnaryOperator order, int end, ObjIntConsumer<EdgeList> pieces) {
        for (int edge = graph.edgeCount() - 1; edge >= 0 && graph.end(edge) == end; edge--) {
            EdgeList piece = order.applyAsInt(edge) == 0 ? null : walk.innermostAround(edge);
            if (piece != null) {
                pieces.accept(piece, order.applyAsInt(edge));
            }
        }
    }
}
