package spantruss.store.memberset;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import spantruss.arrays.DenseIds;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.job.Job;

/**
 * For each node, the groups or teams that it is a member of. A group or team is known by its <em>row</em>, which is its
 * index in their list.
 */
final class SetsByNode {
    private final DenseIds nodes;

    private final KeyIndex rowsByNode;

    /** Indexes the rows from 0 to {@code count}, given the Neo4j ids of the members of each. */
    SetsByNode(int count, IntFunction<long[]> members, Job job) {
        this.nodes = new DenseIds(job, "members");
        for (int row = 0; row < count; row++) {
            job.checkpoint();
            Arrays.stream(members.apply(row)).forEach(nodes::add);
        }
        this.rowsByNode = new KeyIndex(
                nodes.size(),
                sink -> {
                    for (int row = 0; row < count; row++) {
                        for (long id : members.apply(row)) {
                            sink.add(nodes.find(id), row);
                        }
                    }
                },
                job);
    }

    /** The Neo4j ids of all members, each once. */
    LongStream ids() {
        return IntStream.range(0, nodes.size()).mapToLong(nodes::key);
    }

    /** The rows of the sets that hold the node, ascending. */
    int[] rowsOf(long nodeId) {
        int node = nodes.find(nodeId);
        return node == DenseIds.ABSENT ? new int[0] : rowsByNode.values(node);
    }

    /**
     * The rows of the sets that hold more than half of these nodes, and of some that do not. Whichever half of the nodes
     * is picked, such a set holds at least one of that half. Picking those that are in the fewest sets keeps the list short.
     */
    IntStream mayHoldMostOf(long[] nodeIds) {
        return IntStream.range(0, nodeIds.length)
                .mapToLong(i -> Pairs.of(rowCountOf(nodeIds[i]), i))
                .sorted()
                .limit((nodeIds.length + 1) / 2)
                .mapToObj(member -> rowsOf(nodeIds[Pairs.low(member)]))
                .flatMapToInt(Arrays::stream)
                .distinct();
    }

    /** How many of these nodes the set in a row holds. */
    long shared(int row, long[] nodeIds) {
        return Arrays.stream(nodeIds)
                .mapToInt(nodes::find)
                .filter(node -> node != DenseIds.ABSENT && rowsByNode.has(node, row))
                .count();
    }

    private int rowCountOf(long nodeId) {
        int node = nodes.find(nodeId);
        return node == DenseIds.ABSENT ? 0 : rowsByNode.size(node);
    }
}
