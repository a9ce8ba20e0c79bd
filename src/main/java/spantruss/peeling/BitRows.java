package spantruss.peeling;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A dense subgraph, held as a {@link BitMatrix} and a mask (a set of bits) of the nodes that are still <em>alive</em>,
 * meaning part of the subgraph.
 *
 * <p>The matrix may still show edges to nodes that are no longer alive, so each row is ANDed with the mask when it is
 * read. The gain is that a core of this graph needs only a new mask, and can share the matrix.
 */
final class BitRows implements Subgraph {
    /**
     * The list that the matrix was made from. It gives the run and the end of each edge, which the matrix does not
     * hold. It may still have edges that have been peeled away.
     */
    private final EdgeList edges;

    private final BitMatrix rows;
    private final long[] alive;
    private final int[] degree;

    private BitRows(EdgeList edges, BitMatrix rows, long[] alive, int[] degree) {
        this.edges = edges;

        this.rows = rows;
        this.alive = alive;
        this.degree = degree;
    }

    /**
     * Whether the graph is dense enough for this form: a row of the matrix must have no more words than the average
     * node has neighbours. The matrix then takes at most 16 bytes an edge.
     */
    static boolean suits(EdgeList graph) {
        return !graph.isEmpty()
                && (long) graph.nodeBound * BitMatrix.wordsFor(graph.nodeBound) <= 2L * graph.edgeCount();
    }

    static BitRows of(EdgeList graph) {
        int words = BitMatrix.wordsFor(graph.nodeBound);
        long[] alive = new long[words];
        Arrays.fill(alive, -1L);
        alive[words - 1] >>>= -graph.nodeBound; // clears the bits beyond the last node
        return peeledToCore(graph, BitMatrix.of(graph), alive, 1);
    }

    /**
     * Removes from the mask, in place, each node with fewer than {@code minDegree} live neighbours, until all remaining
     * nodes have enough.
     */
    private static BitRows peeledToCore(EdgeList edges, BitMatrix rows, long[] alive, int minDegree) {
        int words = alive.length;
        int[] degree = new int[edges.nodeBound];
        boolean changed = true;
        while (changed) {
            edges.job.checkpoint();
            changed = false;
            for (int word = words - 1; word >= 0; word--) {
                for (long bits = alive[word]; bits != 0; bits &= bits - 1) {
                    int node = BitMatrix.lowestNode(word, bits);
                    int count = rows.countNeighboursIn(node, alive);
                    if (count < minDegree) {
                        alive[word] &= ~(1L << node);
                        changed |= count > 0;
                        count = 0;
                    }
                    degree[node] = count;
                }
            }
        }
        return new BitRows(edges, rows, alive, degree);
    }

    @Override
    public boolean isEmpty() {
        return nodeCount() == 0;
    }

    @Override
    public int nodeCount() {
        return BitMatrix.countBits(alive);
    }

    @Override
    public int edgeCount() {
        long sum = 0;
        for (int d : degree) {
            sum += d;
        }
        return (int) (sum / 2);
    }

    @Override
    public int earliestEnd() {
        int edge = edges.edgeCount() - 1;
        while (!holds(edge)) {
            edge--;
        }
        return edges.end(edge);
    }

    @Override
    public int endLimit() {
        return edges.endLimit();
    }

    @Override
    public int coreLimit() {
        return SparseCore.limit(degree);
    }

    @Override
    public boolean hasRun(IntPredicate wanted) {
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            if (wanted.test(edges.run(edge)) && holds(edge)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Subgraph lastingTo(int end) {
        EdgeList lasting = edges.lastingTo(end);
        if (lasting.edgeCount() == edges.edgeCount()) {
            return this;
        }
        if (!BitRows.suits(lasting)) {
            return lasting.where(this::holds);
        }
        BitMatrix kept = rows.copy();
        for (int edge = lasting.edgeCount(); edge < edges.edgeCount(); edge++) {
            kept.remove(edges.tail[edge], edges.head[edge]);
        }
        return peeledToCore(lasting, kept, alive.clone(), 1);
    }

    @Override
    public BitRows core(int minDegree) {
        long[] strong = new long[alive.length];
        boolean changed = false;
        for (int node = 0; node < degree.length; node++) {
            strong[node >>> 6] |= (degree[node] >= minDegree ? 1L : 0L) << node;
            changed |= degree[node] > 0 && degree[node] < minDegree;
        }
        return changed ? peeledToCore(edges, rows, strong, minDegree) : this;
    }

    @Override
    public Subgraph truss(int k) {
        BitRows core = core(k - 1);
        if (k <= 2 || core.isEmpty()) {
            return core;
        }
        BitPeeler peeler = new BitPeeler(core.rows, core.alive, core.degree, k, edges.job);
        boolean finished = peeler.peel(core.edgeCount());
        BitRows peeled = new BitRows(edges, peeler.rows(), peeler.alive(), peeler.degrees());
        return finished ? peeled : peeled.edges().peelToTruss(k);
    }

    @Override
    public EdgeList edges() {
        return edges.where(this::holds);
    }

    private boolean holds(int edge) {
        int tail = edges.tail[edge];
        int head = edges.head[edge];
        return (((rows.neighbours(tail, head >>> 6) & alive[head >>> 6]) >>> head) & (alive[tail >>> 6] >>> tail) & 1)
                != 0;
    }
}
