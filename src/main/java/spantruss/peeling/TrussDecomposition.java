package spantruss.peeling;

/**
 * The trussness of each edge: the highest k whose truss holds it. Edges are kept in bins by support and peeled weakest
 * first (Wang and Cheng, "Truss Decomposition in Massive Networks", 2012), in O(m^1.5) time.
 */
public final class TrussDecomposition {
    private final int[] support;
    private final int[] order;
    private final int[] position;
    private final int[] binStart;

    private TrussDecomposition(int[] support) {
        this.support = support;
        this.order = new int[support.length];
        this.position = new int[support.length];
        int highest = 0;
        for (int value : support) {
            highest = Math.max(highest, value);
        }
        this.binStart = new int[highest + 1];
        for (int value : support) {
            binStart[value]++;
        }
        for (int value = 1; value <= highest; value++) {
            binStart[value] += binStart[value - 1];
        }
        for (int edge = support.length - 1; edge >= 0; edge--) {
            position[edge] = --binStart[support[edge]];
            order[position[edge]] = edge;
        }
    }

    /** Turns the supports, in place, into trussness. */
    public static int[] of(Adjacency adjacency, int[] support) {
        return upTo(Integer.MAX_VALUE, adjacency, support);
    }

    /** The same, but only exact below k: the edges of the k-truss get some value of at least k. */
    static int[] upTo(int k, Adjacency adjacency, int[] support) {
        new TrussDecomposition(support).peel(k - 2, adjacency);
        for (int edge = 0; edge < support.length; edge++) {
            support[edge] += 2;
        }
        return support;
    }

    private void peel(int enough, Adjacency adjacency) {
        for (int next = 0; next < order.length; next++) {
            int level = support[order[next]];
            // Once the strongest edge is down to this level, all that remain share it.
            if (level >= enough || level == support[order[order.length - 1]]) {
                return;
            }
            int triangles = level == 0 ? 0 : adjacency.findTriangles(order[next]);
            for (int t = 0; t < triangles; t++) {
                int left = adjacency.left(t);
                int right = adjacency.right(t);
                if (position[left] > next && position[right] > next) {
                    weaken(left, level);
                    weaken(right, level);
                }
            }
        }
    }

    private void weaken(int edge, int level) {
        if (support[edge] > level) {
            int front = binStart[support[edge]--]++;
            int displaced = order[front];
            order[position[edge]] = displaced;
            position[displaced] = position[edge];
            order[front] = edge;
            position[edge] = front;
        }
    }
}
