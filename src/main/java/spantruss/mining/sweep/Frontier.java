package spantruss.mining.sweep;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.peeling.Adjacency;
import spantruss.peeling.Cohesion;
import spantruss.peeling.EdgeList;

/**
 * Finds the runs that a miner needs at one start, by searching outward from the new runs or from the runs of one node.
 * When few runs begin in a large graph, most of the graph is then never read.
 *
 * <p>The search needs an index of each node's edges, which is too costly to build for every start. So one instance
 * serves several consecutive starts: it indexes every run that is alive at any of them, and the search skips the runs
 * that are not alive at the current one.
 */
public final class Frontier {
    private final TemporalGraph graph;
    private final EdgeList edges;
    private final Adjacency adjacency;
    private final Step step;
    private final int firstNewRun;
    private final int[] edgeOfNewRun;
    /**
     * For each edge, 1 plus the latest start at which it was queued, or 0 if it never was. Marking edges with the start
     * means that the array need not be cleared between searches.
     */
    private final int[] queuedAt;

    private final IntArrayList queue = new IntArrayList();
    private final IntArrayList reached = new IntArrayList();
    private int start;
    private long steps;
    private int lastNode = -1;
    private int lastNodeInIndex;

    /** How the search goes on from an edge: through triangles for trusses, or through shared nodes for cores. */
    interface Step {
        /** About how many steps {@link #expand} will take for the edge, to be counted against the search's budget. */
        long cost(int edge);

        /**
         * Queues the neighbouring edges that could lie, together with this edge, in one piece of a truss that beats the
         * bound. Returns whether the edge itself belongs in the search's result.
         */
        boolean expand(int edge, Staircase bound);
    }

    /**
     * Builds the index that serves the starts from {@code first} to {@code last}.
     *
     * @param edges the runs that are alive at {@code first}, and the runs that begin after it up to {@code last}
     */
    Frontier(TemporalGraph graph, EdgeList edges, int first, int last, Cohesion cohesion) {
        this.graph = graph;
        this.edges = edges;
        this.adjacency = new Adjacency(edges);
        this.start = first - 1;
        this.firstNewRun = graph.firstRun(first);
        this.edgeOfNewRun = new int[graph.firstRun(last + 1) - firstNewRun];
        this.queuedAt = new int[edges.edgeCount()];
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            if (edges.run(edge) >= firstNewRun) {
                edgeOfNewRun[edges.run(edge) - firstNewRun] = edge;
            }
        }
        this.step = cohesion.needsTriangles() ? new TriangleStep(this, adjacency) : new NodeStep(this, adjacency);
    }

    /**
     * Searches outward from the runs that begin at the start {@code at}, and returns the numbers of the runs found.
     * Returns null if the search would take more steps than the budget.
     *
     * <p>The result is complete in this sense: if a truss from this start beats the bound, and one of its pieces has a
     * new run, then all runs of that piece are in the result. The result may hold other runs too.
     */
    @Nullable
    IntArrayList aroundNewRuns(int at, Staircase bound, long budget) {
        begin(at);
        for (int run = graph.firstRun(at); run < graph.firstRun(at + 1); run++) {
            enqueue(edgeOfNewRun[run - firstNewRun]);
        }
        return grow(bound, budget) ? reached : null;
    }

    /**
     * Searches outward from the node's runs that are alive at the start {@code at}, and returns the numbers of the runs
     * found. Returns null if the search would take more steps than the budget. The node is given by its number in the
     * temporal graph, and must have a run alive at this start.
     *
     * <p>The result is complete in this sense: if a truss from this start beats the bound, and one of its pieces holds
     * the node, then all runs of that piece are in the result. The result may hold other runs too.
     */
    public @Nullable IntArrayList aroundNode(int at, int node, Staircase bound, long budget) {
        begin(at);
        if (node != lastNode) {
            lastNode = node;
            lastNodeInIndex = indexOf(node);
        }
        for (int slot = adjacency.firstSlot(lastNodeInIndex); slot < adjacency.firstSlot(lastNodeInIndex + 1); slot++) {
            if (isAlive(adjacency.edgeAt(slot))) {
                enqueue(adjacency.edgeAt(slot));
            }
        }
        return grow(bound, budget) ? reached : null;
    }

    /** How many steps the latest search took. If the search gave up, this is more than its budget. */
    public long steps() {
        return steps;
    }

    private int indexOf(int node) {
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            long pair = graph.pair(edges.run(edge));
            if (Pairs.has(pair, node)) {
                return Pairs.high(pair) == node ? edges.tail(edge) : edges.head(edge);
            }
        }
        return -1;
    }

    private void begin(int at) {
        assert at > start : "edges are marked with the start, so each start can be searched only once";
        assert graph.firstRun(at + 1) <= firstNewRun + edgeOfNewRun.length : "the index must hold this start's runs";
        start = at;
        queue.clear();
        reached.clear();
    }

    private boolean grow(Staircase bound, long budget) {
        steps = 0;
        for (int next = 0; next < queue.size(); next++) {
            int edge = queue.getInt(next);
            steps += step.cost(edge);
            if (steps > budget) {
                return false;
            }
            if (step.expand(edge, bound)) {
                reached.add(edges.run(edge));
            }
        }
        return true;
    }

    int start() {
        return start;
    }

    boolean isAlive(int edge) {
        return edges.end(edge) >= start && edges.run(edge) < graph.firstRun(start + 1);
    }

    void enqueue(int edge) {
        if (queuedAt[edge] != start + 1) {
            queuedAt[edge] = start + 1;
            queue.add(edge);
        }
    }
}
