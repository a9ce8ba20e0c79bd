package spantruss.store.memberset;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.arrays.Pairs;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.MemberSet;

/**
 * For each node, the groups or teams that it is a member of. A group or team is known by its <em>row</em>, which is its
 * index in the mined list.
 */
final class SetsByNode {
    private final Scan scan;

    /**
     * Sorted pairs, each packed into a long: a node's number in the mined graph, and the row of a set that holds it.
     */
    private final long[] memberships;

    SetsByNode(List<? extends MemberSet> sets, Scan scan, Job job) {
        this.scan = scan;
        IdBag all = new IdBag(job);
        for (int row = 0; row < sets.size(); row++) {
            job.checkpoint();
            for (int node : sets.get(row).members()) {
                all.add(Pairs.of(node, row));
            }
        }
        this.memberships = all.sorted();
    }

    /** The Neo4j ids of all members, each once. */
    LongStream ids() {
        return IntStream.range(0, memberships.length)
                .filter(i -> i == 0 || Pairs.high(memberships[i]) != Pairs.high(memberships[i - 1]))
                .mapToLong(i -> scan.nodes().key(Pairs.high(memberships[i])));
    }

    /**
     * The rows of the sets that hold the node, ascending. The mined list is best first, so the first row has the
     * highest score.
     */
    int[] rowsOf(long nodeId) {
        int node = scan.nodes().find(nodeId);
        return node == DenseIds.ABSENT
                ? new int[0]
                : Arrays.stream(memberships, first(node), first(node + 1))
                        .mapToInt(Pairs::low)
                        .toArray();
    }

    int rowCountOf(long nodeId) {
        int node = scan.nodes().find(nodeId);
        return node == DenseIds.ABSENT ? 0 : first(node + 1) - first(node);
    }

    boolean holds(int row, long nodeId) {
        int node = scan.nodes().find(nodeId);
        return node != DenseIds.ABSENT && Arrays.binarySearch(memberships, Pairs.of(node, row)) >= 0;
    }

    private int first(int node) {
        int found = Arrays.binarySearch(memberships, Pairs.of(node, 0));
        return found < 0 ? -found - 1 : found;
    }
}
