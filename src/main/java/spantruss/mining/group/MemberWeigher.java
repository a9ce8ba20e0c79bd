package spantruss.mining.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Weighs the nodes of a group, and picks its members. In each window up to the horizon, a node gains the greatest
 * height among the group's communities that hold it in that window. For example, 3 windows in a 5-truss (height 3) and
 * 2 other windows in a triangle (height 1) give the weight 11. The members are the nodes of the lead, and all nodes
 * with at least a quarter of the highest weight. Each thread needs its own weigher.
 */
final class MemberWeigher {
    private final Communities communities;
    private final TemporalGraph graph;
    private final Job job;
    private final PeakCharge scratch;
    /**
     * The rows of the current node's communities that have begun, in a heap with the greatest height on top. A
     * community that has ended is removed only when it comes to the top.
     */
    private final IntHeapPriorityQueue begun;
    /**
     * One entry for each node of each community: the node and the community's row, packed in a long. Sorting brings
     * each node's communities together.
     */
    private final LongArrayList holdings = new LongArrayList();

    private final IntArrayList nodes = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();
    private long window;
    private long weight;

    MemberWeigher(Communities communities, TemporalGraph graph, PeakCharge scratch, Job job) {
        this.communities = communities;
        this.graph = graph;
        this.job = job;
        this.scratch = scratch;
        this.begun = new IntHeapPriorityQueue((one, other) -> communities.height(other) - communities.height(one));
    }

    /**
     * Makes the group of these communities. The rows must ascend, which puts the communities in the order of their
     * first windows.
     */
    Group group(int lead, int[] rows) {
        assert IntStream.range(1, rows.length)
                        .allMatch(i -> communities.firstWindow(rows[i - 1]) <= communities.firstWindow(rows[i]))
                : "the communities must be in the order of their first windows";
        weighAll(rows);
        long heaviest = 0;
        for (int i = 0; i < weights.size(); i++) {
            heaviest = Math.max(heaviest, weights.getLong(i));
        }
        long least = (heaviest - 1) / 4 + 1;
        int[] kept = new int[nodes.size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            kept[count] = i;
            count += weights.getLong(i) >= least || communities.get(lead).holds(graph.nodeId(nodes.getInt(i))) ? 1 : 0;
        }
        IntArrays.quickSort(kept, 0, count, this::heavierFirst);
        job.charge(Group.bytes(count, rows.length));
        int[] members = new int[count];
        long[] memberWeights = new long[count];
        for (int i = 0; i < count; i++) {
            members[i] = nodes.getInt(kept[i]);
            memberWeights[i] = weights.getLong(kept[i]);
        }
        return new Group(communities, lead, rows, members, memberWeights);
    }

    private int heavierFirst(int one, int other) {
        job.checkpoint(one + 1L);
        int byWeight = Long.compare(weights.getLong(other), weights.getLong(one));
        return byWeight != 0
                ? byWeight
                : Long.compare(graph.nodeId(nodes.getInt(one)), graph.nodeId(nodes.getInt(other)));
    }

    private void weighAll(int[] rows) {
        holdings.clear();
        nodes.clear();
        weights.clear();
        for (int row : rows) {
            job.checkpoint();
            int size = communities.nodeCount(row);
            // For each entry of holdings: itself, and at most one entry in each of nodes, weights, begun and kept, with
            // room for the lists to grow.
            scratch.cover(40L * ((holdings.size() + size) | 1023));
            for (int i = 0; i < size; i++) {
                holdings.add(Pairs.of(communities.node(row, i), row));
            }
        }
        RadixSort.sortInPlace(holdings.elements(), holdings.size(), job);
        for (int i = 0; i < holdings.size(); i++) {
            job.checkpoint(i + 1L);
            int node = Pairs.high(holdings.getLong(i));
            int row = Pairs.low(holdings.getLong(i));
            addUpBefore(communities.firstWindow(row));
            begun.enqueue(row);
            if (i + 1 == holdings.size() || Pairs.high(holdings.getLong(i + 1)) != node) {
                addUpBefore(communities.horizon() + 1);
                nodes.add(node);
                weights.add(weight);
                weight = 0;
                begun.clear();
            }
        }
    }

    /**
     * Adds to the current node's weight what it gains from {@link #window} up to, but not including, the limit. It adds
     * a whole stretch of windows with the same highest community at once, so a long span costs no more than a short
     * one.
     */
    private void addUpBefore(long limit) {
        long stop = Math.min(limit, communities.horizon() + 1);
        while (!begun.isEmpty() && window < stop) {
            long end = Math.min(stop, communities.lastWindow(begun.firstInt()) + 1);
            if (end > window) {
                weight = Math.addExact(weight, Math.multiplyExact(end - window, communities.height(begun.firstInt())));
                window = end;
            } else {
                begun.dequeueInt();
            }
        }
        window = stop;
    }
}
