package spantruss.mining.maximal;

import java.util.Arrays;
import spantruss.peeling.Adjacency;
import spantruss.peeling.EdgeList;

/**
 * Keeps the number of triangles of each edge up to date while the edges of a snapshot are added one by one, those with
 * the latest end first.
 */
final class StreamingSupports {
    private final Adjacency adjacency;
    private final int[] support;
    private int size;

    StreamingSupports(EdgeList snapshot) {
        this.adjacency = new Adjacency(snapshot);
        this.support = new int[snapshot.edgeCount()];
    }

    /**
     * Adds edges until there are {@code newSize} of them. Returns the highest support among the edges that gained a
     * triangle, or 0.
     */
    int growTo(int newSize) {
        int highest = 0;
        for (; size < newSize; size++) {
            int triangles = adjacency.findTriangles(size);
            for (int t = 0; t < triangles; t++) {
                int left = adjacency.left(t);
                int right = adjacency.right(t);
                if (left < size && right < size) {
                    highest = Math.max(highest, Math.max(++support[size], Math.max(++support[left], ++support[right])));
                }
            }
        }
        return highest;
    }

    int[] copy() {
        return Arrays.copyOf(support, size);
    }
}
