package spantruss.graph.collect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.graph.TemporalGraph;
import spantruss.graph.items.PairCount;
import spantruss.job.MemoryRefusedException;

/**
 * Turns the input into a {@link TemporalGraph}: either the whole graph, or only the edges at some nodes. Threads make the
 * runs of different partitions, and those are then ordered by start, so the time is about linear in the contacts.
 */
public abstract sealed class GraphBuilder {
    final Contacts contacts;
    private final DoubleAccumulator heaviest = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);

    private GraphBuilder(Contacts contacts) {
        this.contacts = contacts;
    }

    /** A builder of the graph of direct ties. It takes over the contacts. */
    public static OfTies ofTies(Contacts ties) {
        return new OfTies(ties);
    }

    /**
     * A builder of the graph of the nodes that share items. It refuses at once if one item has too many of them.
     *
     * @param describeItem names an item, given its id, in an error
     */
    public static GraphBuilder ofItems(SharedItems items, LongFunction<String> describeItem) {
        items.census().pairCount().refuseUnlessLargestItemFits(describeItem, items.visits().job);
        return new OfItems(items, describeItem);
    }

    public final DenseIds nodes() {
        return contacts.nodes();
    }

    /**
     * The highest weight that a pair had in a window, for the warning that {@code minWeight} left out every pair.
     * Weights are tracked only until a pair is heavy enough, so the value is the true maximum only if the graph has no
     * run. It is negative infinity without {@code minWeight}.
     */
    public final double heaviestPair() {
        return heaviest.get();
    }

    /** How many contacts between two nodes the whole graph is made from. */
    public abstract long contactCount();

    /** Builds the whole graph. Direct ties are freed on the way, so no graph can be built afterwards. */
    public final TemporalGraph build() {
        return graph(null);
    }

    /** Builds the graph of the edges that touch at least one of the given nodes. */
    public final TemporalGraph buildAround(BitSet around) {
        return graph(around);
    }

    /** Builds the graph around these nodes, or all of it if they are null. */
    abstract TemporalGraph graph(@Nullable BitSet around);

    final TemporalGraph layOut(RunList[] runs) {
        Arrays.stream(runs).forEach(some -> heaviest.accumulate(some.heaviest()));
        return RunLayout.layOut(runs, contacts.nodes(), contacts.axis(), contacts.job);
    }

    /** Sorts the contacts by pair and time, and merges them into runs. The same sort fills the table of tie numbers. */
    public static final class OfTies extends GraphBuilder {
        private @Nullable TieTable table;

        private OfTies(Contacts ties) {
            super(ties);
        }

        @Override
        public long contactCount() {
            return contacts.buffer.size();
        }

        @Override
        TemporalGraph graph(@Nullable BitSet around) {
            RunList[] runs = new RunList[ContactBuffer.PARTITIONS];
            drain(
                    around == null ? contacts.buffer : contacts.buffer.touching(around),
                    (partition, sorted) ->
                            runs[partition] = RunMerger.merge(sorted, contacts.axis(), contacts.rules, contacts.job));
            return layOut(runs);
        }

        private void drain(ContactBuffer buffer, WindowRanks.PartitionSink sink) {
            TieTable filled = buffer.keepsTieNumbers() ? new TieTable(buffer) : null;
            contacts.ranks.drain(buffer, contacts.nodes().size(), contacts.job, (partition, sorted) -> {
                sink.accept(partition, sorted);
                if (filled != null) {
                    filled.fill(partition, sorted, contacts.job);
                }
            });
            table = filled;
        }

        /**
         * Frees the contacts, and returns what leads from edges back to their ties: from those of the graph that was built
         * last, or from all if none was built. It is null unless tie numbers were kept.
         */
        public @Nullable TieFinder finish() {
            if (table == null && contacts.buffer.keepsTieNumbers()) {
                drain(contacts.buffer, (partition, sorted) -> {});
            }
            contacts.buffer.release();
            return table == null ? null : new TieFinder(table, contacts.nodes(), contacts.axis(), null, contacts.job);
        }
    }

    private static final class OfItems extends GraphBuilder {
        private final SharedPairs pairs;
        private final PairCount count;
        private final LongFunction<String> describeItem;

        OfItems(SharedItems items, LongFunction<String> describeItem) {
            super(items.visits());
            this.pairs = new SharedPairs(items);
            this.count = items.census().pairCount();
            this.describeItem = describeItem;
        }

        @Override
        public long contactCount() {
            return count.pairs();
        }

        @Override
        TemporalGraph graph(@Nullable BitSet around) {
            RunList[] runs = new RunList[ContactBuffer.PARTITIONS];
            try {
                pairs.forEachPartition(around, (partition, some, sorted) -> runs[partition] = some);
                return layOut(runs);
            } catch (MemoryRefusedException e) {
                throw count.withAdvice(e, describeItem);
            }
        }
    }
}
