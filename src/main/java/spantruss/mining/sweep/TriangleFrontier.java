package spantruss.mining.sweep;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.TemporalGraph;
import spantruss.peeling.Adjacency;
import spantruss.peeling.EdgeList;

/**
 * Works outward from a few runs through the triangles alive at one start, so that a small change to a large graph
 * costs little. One index serves a whole block of starts: it holds every run that is alive at any of them.
 */
public final class TriangleFrontier {
    private final TemporalGraph graph;
    private final EdgeList edges;
    private final Adjacency adjacency;
    private final int firstNewRun;
    private final int[] edgeOfNewRun;
    private final int[] queuedAt;
    private final IntArrayList queue = new IntArrayList();
    private final IntArrayList reached = new IntArrayList();
    private final IntArrayList sides = new IntArrayList();
    private int[] lifetimes = new int[16];
    private int start;
    private long steps;
    private int lastNode = -1;
    private int lastNodeInIndex;

    /**
     * Indexes the starts {@code first..last}.
     *
     * @param edges the runs alive at {@code first}, and those that begin up to {@code last}
     */
    TriangleFrontier(TemporalGraph graph, EdgeList edges, int first, int last) {
        this.graph = graph;
        this.edges = edges;
        this.adjacency = new Adjacency(edges);
        this.firstNewRun = graph.firstRun(first);
        this.edgeOfNewRun = new int[graph.firstRun(last + 1) - firstNewRun];
        this.queuedAt = new int[edges.edgeCount()];
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            if (edges.run(edge) >= firstNewRun) {
                edgeOfNewRun[edges.run(edge) - firstNewRun] = edge;
            }
        }
    }

    /**
     * All runs that could be in a truss that beats the bound and is triangle-connected to a run new at this start, or
     * null when finding them takes more steps than the budget.
     */
    @Nullable
    IntArrayList aroundNewRuns(int at, Staircase bound, long budget) {
        begin(at);
        for (int run = graph.firstRun(at); run < graph.firstRun(at + 1); run++) {
            enqueue(edgeOfNewRun[run - firstNewRun]);
        }
        return grow(bound, budget) ? reached : null;
    }

    /** The same from the edges of one node of the graph, which must have a live one. */
    @Nullable
    public IntArrayList aroundNode(int at, int node, Staircase bound, long budget) {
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

    /** How many steps the last search took: more than its budget exactly when it gave up. */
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
        start = at;
        queue.clear();
        reached.clear();
    }

    private boolean grow(Staircase bound, long budget) {
        steps = 0;
        for (int next = 0; next < queue.size(); next++) {
            int edge = queue.getInt(next);
            steps += 2L * adjacency.degree(adjacency.leftNode(edge));
            if (steps > budget) {
                return false;
            }
            findLiveTriangles(edge);
            int mustOutlast = easiestBoundBeaten(edge, bound);
            if (mustOutlast < Integer.MAX_VALUE) {
                reached.add(edges.run(edge));
                for (int i = 0; i < sides.size(); i += 2) {
                    if (lifetime(edge, i) > mustOutlast) {
                        enqueue(sides.getInt(i));
                        enqueue(sides.getInt(i + 1));
                    }
                }
            }
        }
        return true;
    }

    // An edge of a k-truss that lasts to some end has k - 2 triangles that last as long.
    private int easiestBoundBeaten(int edge, Staircase bound) {
        int triangles = sides.size() / 2;
        if (edges.end(edge) <= bound.reach(triangles + 2)) {
            return Integer.MAX_VALUE;
        }
        if (lifetimes.length < triangles) {
            lifetimes = new int[2 * triangles];
        }
        for (int t = 0; t < triangles; t++) {
            lifetimes[t] = lifetime(edge, 2 * t);
        }
        RadixSort.sortInPlace(lifetimes, triangles, edges.job());
        for (int needed = triangles; needed >= 0; needed--) {
            int lasts = needed == 0 ? edges.end(edge) : lifetimes[triangles - needed];
            if (lasts > bound.reach(needed + 2)) {
                return bound.reach(needed + 2);
            }
        }
        return Integer.MAX_VALUE;
    }

    private int lifetime(int edge, int side) {
        return Math.min(edges.end(edge), Math.min(edges.end(sides.getInt(side)), edges.end(sides.getInt(side + 1))));
    }

    private void findLiveTriangles(int edge) {
        sides.clear();
        int triangles = adjacency.findTriangles(edge);
        int leftEnd = adjacency.firstSlot(adjacency.leftNode(edge) + 1);
        int rightEnd = adjacency.firstSlot(adjacency.rightNode(edge) + 1);
        int previous = -1;
        for (int t = 0; t < triangles; t++) {
            int third = adjacency.neighbour(adjacency.leftSlot(t));
            if (third != previous) {
                previous = third;
                int left = liveEdgeTo(third, adjacency.leftSlot(t), leftEnd);
                int right = left < 0 ? -1 : liveEdgeTo(third, adjacency.rightSlot(t), rightEnd);
                if (right >= 0) {
                    sides.add(left);
                    sides.add(right);
                }
            }
        }
    }

    // A pair may have several runs in the block, of which at most one is alive.
    private int liveEdgeTo(int node, int firstSlot, int endSlot) {
        for (int slot = firstSlot; slot < endSlot && adjacency.neighbour(slot) == node; slot++) {
            if (isAlive(adjacency.edgeAt(slot))) {
                return adjacency.edgeAt(slot);
            }
        }
        return -1;
    }

    private boolean isAlive(int edge) {
        return edges.end(edge) >= start && edges.run(edge) < graph.firstRun(start + 1);
    }

    private void enqueue(int edge) {
        if (queuedAt[edge] != start + 1) {
            queuedAt[edge] = start + 1;
            queue.add(edge);
        }
    }
}
