package spantruss.mining.share;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Some nodes, ascending, for which an array holds one sum for each presence.
 *
 * @param offsets for each node, what has to be added to the index of one of its presences to get the index of that sum
 */
@SuppressWarnings("ArrayRecordComponent")
public record Members(int[] nodes, int[] offsets) {
    public int size() {
        return nodes.length;
    }

    /** The members at the indexes that pass the test. Their sums stay where they are. */
    public Members where(IntPredicate isKept) {
        int[] keptNodes = new int[nodes.length];
        int[] keptOffsets = new int[nodes.length];
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            keptNodes[count] = nodes[i];
            keptOffsets[count] = offsets[i];
            count += isKept.test(i) ? 1 : 0;
        }
        return count == nodes.length
                ? this
                : new Members(Arrays.copyOf(keptNodes, count), Arrays.copyOf(keptOffsets, count));
    }
}
