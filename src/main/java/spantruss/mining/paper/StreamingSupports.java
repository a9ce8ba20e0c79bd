package spantruss.mining.paper;

import java.util.Arrays;
import spantruss.peeling.Adjacency;
import spantruss.peeling.EdgeList;

/** The supports of a growing prefix of a snapshot, updated as each edge is added. */
final class StreamingSupports {
    private final Adjacency adjacency;
    private final int[] support;
    private int size;

    StreamingSupports(EdgeList snapshot) {
        this.adjacency = new Adjacency(snapshot);
        this.support = new int[snapshot.edgeCount()];
    }

    /** Adds edges up to this many, and returns the highest support that any edge was raised to. */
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
