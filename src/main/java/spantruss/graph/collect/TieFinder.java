package spantruss.graph.collect;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.Spans;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;

/**
 * Finds the contacts that a result's edges were made from, so that a call can return or mark the relationships behind
 * the result. Contacts are reported by their numbers in the {@link TieTable}.
 *
 * @param items null unless the contacts join nodes to items
 */
public record TieFinder(
        TieTable table,
        DenseIds nodes,
        WindowAxis axis,
        @Nullable SharedItems items,
        Job job) {

    public int contactCount() {
        return table.size();
    }

    public Origin origin(int contact) {
        TieTable.Contact found = table.contact(contact);
        int high = Pairs.high(found.pair());
        long low = nodes.key(Pairs.low(found.pair()));
        return new Origin(
                found.tieNumber(),
                items == null ? nodes.key(high) : low,
                items == null ? low : items.stays().itemId(high),
                axis.window(found.first()),
                axis.window(found.last()));
    }

    /**
     * Visits, once each, the contacts that make these edges and that overlap the windows
     * {@code firstWindow..lastWindow}. It may reorder the array of edges.
     */
    public void forEachBehind(long[] edges, long firstWindow, long lastWindow, IntConsumer visitor) {
        // If no window of the span has a rank, first is the rank after the span and last is the rank before it. The
        // look-ups ask for contacts that begin at or before last and end at or after first, so they then find exactly
        // the contacts that cover the whole span.
        int first = axis.ceiling(firstWindow);
        int last = axis.floor(lastWindow);
        if (items == null) {
            for (int i = 0; i < edges.length; i++) {
                job.checkpoint(i);
                table.forKey(edges[i], first, last, visitor);
            }
        } else {
            RadixSort.sortInPlace(edges, edges.length, job);
            new SharingFinder(table, items, firstWindow, lastWindow, edge -> Arrays.binarySearch(edges, edge) >= 0, job)
                    .forEach(nodesOf(edges), visitor);
        }
    }

    /** Visits, at least once each, the contacts between any two of the nodes within the spans. */
    public void forEachAmong(int[] members, Spans spans, IntConsumer visitor) {
        if (items != null) {
            for (int span = 0; span < spans.size(); span++) {
                new SharingFinder(table, items, spans.first(span), spans.last(span), edge -> true, job)
                        .forEach(members, visitor);
            }
            return;
        }
        long[] sorted = Arrays.stream(members).asLongStream().toArray();
        RadixSort.sortInPlace(sorted, sorted.length, job);
        for (long leader : sorted) {
            forEachPair(
                    (int) leader,
                    sorted,
                    pair -> table.forKey(
                            pair, axis.ceiling(spans.firstWindow()), axis.floor(spans.lastWindow()), contact -> {
                                job.checkpoint(contact);
                                TieTable.Contact found = table.contact(contact);
                                if (spans.overlap(axis.window(found.first()), axis.window(found.last())) > 0) {
                                    visitor.accept(contact);
                                }
                            }));
        }
    }

    /**
     * Visits the pairs in the table whose higher-numbered node is {@code leader} and whose other node is in the sorted
     * array {@code others}. Each step jumps ahead by binary search in both the leader's pairs and the array, so the
     * cost follows the shorter of the two: neither all pairs of a very busy node nor all nodes of a large result are
     * tried.
     */
    private void forEachPair(int leader, long[] others, LongConsumer visitor) {
        int next = 0;
        while (next < others.length) {
            job.checkpoint();
            long pair = table.keyFrom(Pairs.of(leader, (int) others[next]));
            if (pair < 0) {
                return;
            }
            int found = Arrays.binarySearch(others, next, others.length, Pairs.low(pair));
            next = found < 0 ? -found - 1 : found + 1;
            if (found >= 0) {
                visitor.accept(pair);
            }
        }
    }

    private int[] nodesOf(long[] edges) {
        try (IdBag ends = new IdBag(job)) {
            for (long edge : edges) {
                ends.add(Pairs.high(edge));
                ends.add(Pairs.low(edge));
            }
            return Arrays.stream(ends.distinct()).mapToInt(Math::toIntExact).toArray();
        }
    }

    /**
     * A contact with its original ids and window numbers.
     *
     * @param other the second node, or the item
     */
    public record Origin(long tieNumber, long node, long other, long firstWindow, long lastWindow) {}
}
