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
 * For each node, the sets that it is a member of. A set is known by its <em>row</em>, which is its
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

    /** The rows of the sets that hold the node and are before the given row, ascending. */
    IntStream rowsBefore(int end, long nodeId) {
        int node = nodes.find(nodeId);
        if (node == DenseIds.ABSENT) {
            return IntStream.empty();
        }
        int first = rowsByNode.first(node);
        return IntStream.range(first, rowsByNode.seek(first, rowsByNode.end(node), end))
                .map(rowsByNode::value);
    }

    /**
     * Some members of a set, of which any set that holds more than half of it must hold one. They are as few as that
     * allows, and those that are in the fewest sets, so that a hub is not among them.
     *
     * @param nodeIds the members that still exist
     * @param size the number of members, the erased ones included
     */
    long[] telltaleMembers(long[] nodeIds, long size) {
        return IntStream.range(0, nodeIds.length)
                .mapToLong(i -> Pairs.of(rowCountOf(nodeIds[i]), i))
                .sorted()
                .limit(Math.max(0, nodeIds.length - size / 2))
                .map(member -> nodeIds[Pairs.low(member)])
                .toArray();
    }

    /**
     * The rows before {@code end} of all sets that hold more than half of a given one, and of some others. A row may be
     * repeated. The other parameters are those of {@link #telltaleMembers}.
     */
    IntStream rowsThatMayHoldMostOf(long[] nodeIds, long size, int end) {
        long[] telltales = telltaleMembers(nodeIds, size);
        IntStream rows =
                Arrays.stream(telltales).mapToObj(id -> rowsBefore(end, id)).flatMapToInt(some -> some);
        if (telltales.length != 1 || nodeIds.length < 2) {
            return rows;
        }
        // Such a set has to hold every one of the members. Checking a second at once spares most of the work among
        // pairs that all overlap.
        int second = nodes.find(nodeIds[nodeIds[0] == telltales[0] ? 1 : 0]);
        return second == DenseIds.ABSENT ? IntStream.empty() : rows.filter(row -> rowsByNode.has(second, row));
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
