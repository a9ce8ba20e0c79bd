package spantruss.graph.evidence;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.WindowAxis;
import spantruss.graph.shared.SharedItems;
import spantruss.job.Job;

/** Leads from the edges of a span back to the contacts that they were made from. */
public record Evidence(
        SourceTable table,
        DenseIds nodes,
        WindowAxis axis,
        @Nullable SharedItems groups,
        Job job) {

    public int contactCount() {
        return table.size();
    }

    public Origin origin(int contact) {
        SourceTable.Contact found = table.contact(contact);
        int other = Pairs.low(found.pair());
        return new Origin(
                found.source(),
                nodes.key(Pairs.high(found.pair())),
                groups == null ? nodes.key(other) : groups.itemId(other),
                axis.window(found.first()),
                axis.window(found.last()));
    }

    /** Visits, once each, the contacts behind the edges within the windows. It may reorder the edges. */
    public void forEachBehind(long[] edges, long firstWindow, long lastWindow, IntConsumer visitor) {
        // Between two ranks nothing begins or ends, so these also find the intervals that cover a span between ranks.
        int first = axis.ceiling(firstWindow);
        int last = axis.floor(lastWindow);
        if (groups == null) {
            for (int i = 0; i < edges.length; i++) {
                job.checkpoint(i);
                table.forPair(edges[i], first, last, visitor);
            }
        } else {
            forEachSharing(groups, edges, first, last, visitor);
        }
    }

    private void forEachSharing(SharedItems items, long[] edges, int first, int last, IntConsumer visitor) {
        RadixSort.sortInPlace(edges, edges.length, job);
        try (IdBag byItem = new IdBag(job)) {
            for (long node : nodesOf(edges)) {
                table.forLeader(
                        (int) node,
                        first,
                        last,
                        contact -> byItem.add(
                                Pairs.of(Pairs.low(table.contact(contact).pair()), contact)));
            }
            long[] sorted = byItem.distinct();
            int groupStart = 0;
            for (int i = 0; i < sorted.length; i++) {
                job.checkpoint();
                int item = Pairs.high(sorted[i]);
                groupStart = item == Pairs.high(sorted[groupStart]) ? groupStart : i;
                SourceTable.Contact own = table.contact(Pairs.low(sorted[i]));
                for (int j = groupStart; j < sorted.length && Pairs.high(sorted[j]) == item; j++) {
                    SourceTable.Contact other = table.contact(Pairs.low(sorted[j]));
                    int from = Math.max(own.first(), other.first());
                    int to = Math.min(own.last(), other.last());
                    long edge = Pairs.edge(Pairs.high(own.pair()), Pairs.high(other.pair()));
                    if (from <= to
                            && Arrays.binarySearch(edges, edge) >= 0
                            && !items.isTooLargeThroughout(item, Math.max(from, first), Math.min(to, last))) {
                        visitor.accept(Pairs.low(sorted[i]));
                        break;
                    }
                }
            }
        }
    }

    private long[] nodesOf(long[] edges) {
        try (IdBag ends = new IdBag(job)) {
            for (long edge : edges) {
                ends.add(Pairs.high(edge));
                ends.add(Pairs.low(edge));
            }
            return ends.distinct();
        }
    }

    /**
     * A contact as it was added.
     *
     * @param other the second node, or the item
     */
    public record Origin(long source, long node, long other, long firstWindow, long lastWindow) {}
}
