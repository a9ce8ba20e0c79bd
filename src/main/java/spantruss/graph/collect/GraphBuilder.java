package spantruss.graph.collect;

import java.util.BitSet;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.graph.EdgeRules;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;

/**
 * Turns collected contacts into a {@link TemporalGraph}: either the whole graph, or only the edges at some nodes.
 *
 * <p>The contacts of each partition are sorted by pair and time, which puts those of one pair side by side, and are
 * merged into runs in one pass. The runs of all partitions are then ordered by start. The sorts are radix and counting
 * sorts, so the time is about linear in the contacts, and threads work on different partitions.
 */
public final class GraphBuilder {
    private final ContactBands contacts;
    private final WindowSlots slots;
    private final DenseIds nodes;
    private final EdgeRules rules;
    private final ItemReport items;
    private final Job job;
    private final DoubleAccumulator heaviest = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);
    private @Nullable Evidence evidence;
    private boolean spent;

    /**
     * Takes over the contacts. If they are visits to items, it works out here which nodes share an item.
     *
     * @param keepsVisits whether visits to items stay readable, and are left for the caller to release
     * @param describeItem names an item, given its id, in an error
     */
    public GraphBuilder(Contacts collected, boolean keepsVisits, LongFunction<String> describeItem) {
        this.nodes = collected.nodes();
        this.rules = collected.rules;
        this.job = collected.job;
        if (!rules.throughItems()) {
            this.contacts = collected.buffer;
            this.slots = collected.slots;
            this.items = ItemReport.NONE;
            return;
        }
        collected
                .itemWeights()
                .refuseConflicts(item -> describeItem.apply(collected.items().key(item)));
        SharedItems shared = collected.shareItems(!keepsVisits, null);
        shared.count().refuseUnlessLargestItemFits(describeItem, job);
        if (collected.visitsByNode != null) {
            TieTable table = TieTable.drain(collected.visitsByNode, true, collected.slots, collected.idBound(), job);
            evidence = new Evidence(table, nodes, collected.axis(), shared, job);
        }
        this.contacts = shared.pairs(describeItem);
        this.slots = collected.slots.ofRanks(job);
        this.items = shared.report();
    }

    public ItemReport items() {
        return items;
    }

    public DenseIds nodes() {
        return nodes;
    }

    /**
     * The highest weight that a pair had in a window, for the warning that {@code minWeight} left out every pair.
     * Weights are tracked only until a pair is heavy enough, so the value is the true maximum only if the graph has no
     * run. It is negative infinity without {@code minWeight}.
     */
    public double heaviestPair() {
        return heaviest.get();
    }

    /** Frees the contacts without building a graph. If their tie numbers were kept, they become the {@link #evidence}. */
    public void finishWithoutGraph() {
        spend();
        if (contacts instanceof ContactBuffer buffer && buffer.keepsTieNumbers()) {
            evidence = new Evidence(
                    TieTable.drain(buffer, false, slots, nodes.size(), job), nodes, slots.axis(), null, job);
        }
        contacts.release();
    }

    private void spend() {
        refuseIfSpent();
        spent = true;
    }

    private void refuseIfSpent() {
        if (spent) {
            throw new IllegalStateException("The builder has freed its contacts.");
        }
    }

    public long contactCount() {
        return contacts.size();
    }

    /** Builds the whole graph. The contacts are freed on the way, so no graph can be built afterwards. */
    public TemporalGraph build() {
        spend();
        return build(contacts);
    }

    /** Builds the graph of the edges that touch at least one of the given nodes. The contacts are kept. */
    public TemporalGraph buildAround(BitSet around) {
        refuseIfSpent();
        return build(contacts.touching(around));
    }

    /** Leads from the edges of the graph built last back to their ties. It is null unless tie numbers were kept. */
    public @Nullable Evidence evidence() {
        return evidence;
    }

    private TemporalGraph build(ContactBands from) {
        try {
            return sortAndLayOut(from);
        } catch (MemoryRefusedException e) {
            throw from.explain(e);
        }
    }

    private TemporalGraph sortAndLayOut(ContactBands from) {
        TieTable table =
                from instanceof ContactBuffer buffer && buffer.keepsTieNumbers() ? new TieTable(buffer, false) : null;
        RunList[] runs = new RunList[ContactBuffer.PARTITIONS];
        slots.drain(from, nodes.size(), job, (partition, sorted) -> {
            runs[partition] = RunMerger.merge(sorted, slots.axis(), rules, job);
            heaviest.accumulate(runs[partition].heaviest());
            if (table != null) {
                table.fill(partition, sorted, job);
            }
        });
        if (table != null) {
            evidence = new Evidence(table, nodes, slots.axis(), null, job);
        }
        return RunLayout.layOut(runs, nodes, slots.axis(), job);
    }
}
