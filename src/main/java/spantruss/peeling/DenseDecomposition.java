package spantruss.peeling;

import java.util.BitSet;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Computes the trussness of every edge of a dense graph.
 *
 * <p>Like {@link TrussDecomposition}, it removes the edges of the lowest support first. That support is the
 * <em>level</em>, and an edge removed at a level has the trussness level + 2. Here triangles come from a {@link
 * BitMatrix}, and supports are kept in a table with an entry ("slot") for every pair of nodes. All edges whose support
 * has fallen to the level are removed together, as a <em>wave</em>. After a small wave, the supports of the other edges
 * are lowered one triangle at a time; after a large one, it is quicker to count them all again.
 *
 * <p>The cost is about n / 64 steps for each edge, and at most a few more for each triangle.
 */
final class DenseDecomposition {
    /** Keeps the table of supports within 64 MB, and lets the two nodes of an edge be packed into one int. */
    private static final int MOST_NODES = 8192;
    /** With this many pairs of nodes for each edge, a row of the matrix has as many words as the average node has neighbours. */
    private static final int MOST_PAIRS_PER_EDGE = 64;

    /** The table of supports takes two bytes for every pair of nodes. This much for each edge is in {@link EdgeList#WORKING_BYTES_PER_EDGE}. */
    private static final long TABLE_BYTES_PER_EDGE = 48;
    /** What lowering the supports for one triangle costs, measured in words read from the matrix. */
    private static final int STEPS_PER_TRIANGLE = 4;
    /** When {@link #near} is filled, it takes the edges whose support is at most this far above the new level. */
    private static final int LEVELS_KEPT_NEAR = 8;

    private final int words;
    private final BitMatrix rows;
    private final char[] support;
    /** Every edge whose support is above the level, and some that have since fallen to it, each as a {@link #pair}. */
    private final int[] waiting;
    /**
     * The edges of {@link #waiting} whose support is at most {@link #nearSupport}, and so is near the level. The next
     * level is looked for among these few edges only. When none of them is above the level, the list is filled again.
     */
    private final int[] near;
    /**
     * The edges that have been removed, in order, and then those whose support has fallen to the level and that are
     * next.
     */
    private final int[] queue;

    private final Job job;
    private int waitingCount;
    private int queued;
    private int nearCount;
    private int keptCount;
    private int level = -1;
    private int nearSupport = -1;

    private DenseDecomposition(EdgeList graph) {
        this.rows = BitMatrix.of(graph);
        this.words = rows.wordsPerRow();
        this.support = new char[slot(graph.nodeBound, 0)];
        this.waiting = new int[graph.edgeCount()];
        this.near = new int[graph.edgeCount() + 1];
        this.queue = new int[graph.edgeCount()];
        this.job = graph.job;

        // The edges are listed in the order of their slots, so that a pass over them reads the table from front to
        // back.
        for (int high = 0; high < graph.nodeBound; high++) {
            for (int word = 0; word <= high >>> 6; word++) {
                for (long bits = rows.neighbours(high, word) & (word < high >>> 6 ? -1 : (1L << high) - 1);
                        bits != 0;
                        bits &= bits - 1) {
                    waiting[waitingCount++] = high << 16 | BitMatrix.lowestNode(word, bits);
                }
            }
        }
    }

    static boolean suits(EdgeList graph) {
        return graph.nodeBound <= MOST_NODES
                && graph.nodeBound * (graph.nodeBound - 1L) / 2 <= (long) MOST_PAIRS_PER_EDGE * graph.edgeCount();
    }

    static int[] of(EdgeList graph) {
        assert suits(graph) : "node numbers and supports must fit in 16 bits";
        try (PeakCharge table = graph.job.peakCharge()) {
            table.cover(2L * slot(graph.nodeBound, 0) - TABLE_BYTES_PER_EDGE * graph.edgeCount());
            DenseDecomposition dense = new DenseDecomposition(graph);
            dense.peel();
            int[] trussness = new int[graph.edgeCount()];
            for (int edge = 0; edge < trussness.length; edge++) {
                trussness[edge] =
                        Math.min(dense.level, dense.support[slot(pair(graph.tail[edge], graph.head[edge]))]) + 2;
            }
            return trussness;
        }
    }

    /**
     * Finds each edge, of some trussness k, that lies in a triangle whose other two edges have trussness k or more, and
     * at least one of them more than k. That edge's piece of the k-truss then has an edge of a stronger truss, and so
     * is not a maximal community.
     *
     * @param orders only edges whose trussness is in this set are tested
     */
    static BitSet touchingHigherTruss(EdgeList graph, int[] trussness, BitSet orders) {
        BitMatrix atLeast = BitMatrix.withoutEdges(graph.nodeBound);
        BitSet touching = new BitSet();
        WeakestFirst edges = new WeakestFirst(trussness);
        for (int to = trussness.length, from = to;
                to > 0 && trussness[edges.at(to - 1)] >= orders.nextSetBit(0);
                to = from) {
            int k = trussness[edges.at(to - 1)];
            BitMatrix higher = orders.get(k) && to < trussness.length ? atLeast.copy() : null;
            for (; from > 0 && trussness[edges.at(from - 1)] == k; from--) {
                atLeast.add(graph.tail[edges.at(from - 1)], graph.head[edges.at(from - 1)]);
            }
            for (int place = from; higher != null && place < to; place++) {
                graph.job.checkpoint(place);
                int edge = edges.at(place);
                touching.set(edge, hasTriangleWithHigher(atLeast, higher, graph.tail[edge], graph.head[edge]));
            }
        }
        return touching;
    }

    private static boolean hasTriangleWithHigher(BitMatrix atLeast, BitMatrix higher, int one, int other) {
        for (int i = 0; i < atLeast.wordsPerRow(); i++) {
            if (((atLeast.neighbours(one, i) & higher.neighbours(other, i))
                            | (higher.neighbours(one, i) & atLeast.neighbours(other, i)))
                    != 0) {
                return true;
            }
        }
        return false;
    }

    private void peel() {
        for (int pair : waiting) {
            support[slot(pair)] = (char) countTriangles(pair);
        }
        int done = 0;
        raiseLevel();
        // A stronger truss would give each of its nodes at least level + 2 neighbours. Stop when too few edges have a
        // support above the level to form one. All edges that are left then have the trussness level + 2.
        while (queue.length - queued >= Subgraph.leastEdges(level + 2)) {
            int wave = queued;
            job.checkpoint();
            if (wave == done) {
                raiseLevel();
            } else if ((long) (wave - done) * (words + STEPS_PER_TRIANGLE * level)
                    > (long) (queue.length - wave) * (words + 2)) {
                removeAndRecount(done, wave);
            } else {
                for (int i = done; i < wave; i++) {
                    remove(queue[i]);
                }
            }
            done = wave;
        }
    }

    private void raiseLevel() {
        int least = keepAboveLevel(near, nearCount);
        nearCount = keptCount;
        if (nearCount == 0) {
            least = keepAboveLevel(waiting, waitingCount);
            waitingCount = keptCount;
            nearSupport = least + LEVELS_KEPT_NEAR;
            for (int i = 0; i < waitingCount; i++) {
                near[nearCount] = waiting[i];
                nearCount += (support[slot(waiting[i])] - nearSupport - 1) >>> 31;
            }
        }
        assert least > level : "some edge must be left above the level";
        level = least;
        for (int i = 0; i < nearCount; i++) {
            if (support[slot(near[i])] == least) {
                queue[queued++] = near[i];
            }
        }
    }

    /**
     * Moves the edges whose support is above the level to the front of the array, sets {@link #keptCount} to their
     * number, and returns their lowest support. It uses sign bits instead of an {@code if}, whose outcome the processor
     * could not predict.
     */
    private int keepAboveLevel(int[] pairs, int count) {
        int least = Integer.MAX_VALUE;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int above = support[slot(pairs[i])] - level - 1;
            pairs[kept] = pairs[i];
            kept += ~above >>> 31;
            least = Math.min(least, above & Integer.MAX_VALUE);
        }
        keptCount = kept;
        return least + level + 1;
    }

    private void removeAndRecount(int from, int to) {
        for (int i = from; i < to; i++) {
            rows.remove(queue[i] >>> 16, queue[i] & 0xffff);
        }
        int kept = 0;
        for (int i = 0; i < waitingCount; i++) {
            int pair = waiting[i];
            if (support[slot(pair)] > level) {
                int own = Math.max(level, countTriangles(pair));
                support[slot(pair)] = (char) own;
                if (own == level) {
                    queue[queued++] = pair;
                } else {
                    waiting[kept++] = pair;
                }
            }
        }
        waitingCount = kept;
        nearCount = 0;
        nearSupport = -1;
    }

    private void remove(int pair) {
        int one = pair >>> 16;
        int other = pair & 0xffff;
        rows.remove(one, other);
        for (int word = 0; word < words; word++) {
            for (long bits = rows.neighbours(one, word) & rows.neighbours(other, word); bits != 0; bits &= bits - 1) {
                int third = BitMatrix.lowestNode(word, bits);
                weaken(one, third);
                weaken(other, third);
            }
        }
    }

    private void weaken(int one, int other) {
        int slot = slot(Math.max(one, other), Math.min(one, other));
        int own = support[slot];
        support[slot] = (char) Math.max(level, own - 1);
        if (own == level + 1) {
            queue[queued++] = pair(one, other);
        } else if (own == nearSupport + 1) {
            near[nearCount++] = pair(one, other);
        }
    }

    private int countTriangles(int pair) {
        if ((pair & 1023) == 0) {
            job.checkpoint();
        }
        return rows.countCommonNeighbours(pair >>> 16, pair & 0xffff);
    }

    /** Packs an edge into an int, with the higher node in the upper 16 bits. */
    private static int pair(int one, int other) {
        return Math.max(one, other) << 16 | Math.min(one, other);
    }

    private static int slot(int pair) {
        return slot(pair >>> 16, pair & 0xffff);
    }

    private static int slot(int high, int low) {
        return ((high * (high - 1)) >>> 1) + low;
    }
}
