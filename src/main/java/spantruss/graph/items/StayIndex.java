package spantruss.graph.items;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.IdBag;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Finds the stays of given nodes, and the items that they share. Each of its two indexes is built when it is first
 * needed, so it serves one thread until then.
 */
public final class StayIndex {
    /** Takes an item, and the stays of the given nodes at it. */
    public interface SharedItemVisitor {
        void visit(int item, int[] stays);
    }

    /** A node is looked up instead of read if it has over this many times the stays that the others have together. */
    private static final int FAR_BUSIER = 8;

    private final Stays stays;
    private final int nodeCount;
    private final Job job;
    private @Nullable IntervalsByNode inOrderOfTime;
    private @Nullable KeyIndex inOrderOfItems;

    public StayIndex(Stays stays, int nodeCount, Job job) {
        this.stays = stays;
        this.nodeCount = nodeCount;
        this.job = job;
    }

    public IntervalsByNode inOrderOfTime() {
        if (inOrderOfTime == null) {
            inOrderOfTime = new IntervalsByNode(stays.size(), stays::node, stays::window, stays::lastWindow, job);
        }
        return inOrderOfTime;
    }

    /**
     * Visits each item at which these nodes have two or more stays that overlap the windows. A firm that bids on
     * everything is in very many sets, so the busiest node is only looked up at the items that the others have.
     */
    public void forEachSharedItem(int[] nodes, Spans windows, SharedItemVisitor visitor) {
        IntervalsByNode byNode = inOrderOfTime();
        int busiest = Arrays.stream(nodes)
                .reduce((one, other) -> byNode.countOf(other) > byNode.countOf(one) ? other : one)
                .orElseThrow();
        try (IdBag found = new IdBag(job);
                PeakCharge copies = job.peakCharge()) {
            for (int node : nodes) {
                if (node != busiest) {
                    byNode.forEachWithin(node, windows, found::add);
                }
            }
            copies.cover(12L * found.size());
            if (byNode.countOf(busiest) > (long) FAR_BUSIER * found.size()) {
                Arrays.stream(found.sorted())
                        .mapToInt(stay -> stays.item((int) stay))
                        .distinct()
                        .forEach(item -> forEachAt(busiest, item, windows, found::add));
            } else {
                byNode.forEachWithin(busiest, windows, found::add);
            }
            copies.cover(12L * found.size());
            long[] sorted = found.sorted();
            for (int from = 0, to = 0; from < sorted.length; from = to) {
                int item = stays.item((int) sorted[from]);
                to = Sorted.firstAtLeast(sorted, from, sorted.length, stays.firstOfItem(item + 1));
                if (to - from > 1) {
                    visitor.visit(
                            item,
                            Arrays.stream(sorted, from, to)
                                    .mapToInt(stay -> (int) stay)
                                    .toArray());
                }
            }
        }
    }

    /** Visits the node's stays at the item that overlap the windows. They follow each other, so their ends ascend too. */
    private void forEachAt(int node, int item, Spans windows, IntConsumer visitor) {
        job.checkpoint(item);
        if (inOrderOfItems == null) {
            inOrderOfItems = KeyIndex.of(nodeCount, stays.size(), stays::node, job);
        }
        KeyIndex own = inOrderOfItems;
        int from = own.seek(own.first(node), own.end(node), stays.firstOfItem(item));
        int to = own.seek(from, own.end(node), stays.firstOfItem(item + 1));
        for (int i = Sorted.firstWhere(from, to, at -> stays.lastWindow(own.value(at)) >= windows.firstWindow());
                i < to && stays.window(own.value(i)) <= windows.lastWindow();
                i++) {
            if (windows.overlap(stays.window(own.value(i)), stays.lastWindow(own.value(i))) > 0) {
                visitor.accept(own.value(i));
            }
        }
    }
}
