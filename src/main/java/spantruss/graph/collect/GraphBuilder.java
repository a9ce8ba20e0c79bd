package spantruss.graph.collect;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.graph.ContactWalk;
import spantruss.graph.EdgeRules;
import spantruss.graph.TemporalGraph;
import spantruss.graph.runs.ContactBands;
import spantruss.graph.runs.ContactBuffer;
import spantruss.graph.runs.RunLayout;
import spantruss.graph.runs.RunList;
import spantruss.graph.runs.RunMerger;
import spantruss.graph.runs.WindowSlots;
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
    private final DenseIds windows;
    private final Job job;
    private final DoubleAccumulator heaviest = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);
    private @Nullable Evidence evidence;

    GraphBuilder(
            ContactBands contacts,
            WindowSlots slots,
            DenseIds nodes,
            EdgeRules rules,
            @Nullable Evidence evidence,
            ItemReport items,
            DenseIds windows,
            Job job) {
        this.windows = windows;
        this.contacts = contacts;
        this.slots = slots;
        this.nodes = nodes;
        this.rules = rules;
        this.evidence = evidence;
        this.items = items;
        this.job = job;
    }

    public ItemReport items() {
        return items;
    }

    public DenseIds nodes() {
        return nodes;
    }

    /** The windows in which a contact begins or ends, in no order. */
    public LongStream windows() {
        return IntStream.range(0, windows.size()).mapToLong(windows::key);
    }

    /**
     * The highest weight that a pair had in a window, for the warning that {@code minWeight} left out every pair.
     * Weights are tracked only until a pair is heavy enough, so the value is the true maximum only if the graph has no
     * run. It is negative infinity without {@code minWeight}.
     */
    public double heaviestPair() {
        return heaviest.get();
    }

    /**
     * The contacts as they were collected. Call this before {@link #build} or {@link #discard} frees them. Do not call
     * it if the edges come from shared items: the pairs that share an item are generated on demand, so there is no
     * stored list to walk.
     */
    public ContactWalk directContacts() {
        return visitor -> ((ContactBuffer) contacts).forEach(slots, visitor);
    }

    /** Frees the contacts without building a graph. */
    public void discard() {
        contacts.release();
    }

    public int nodeCount() {
        return nodes.size();
    }

    public long nodeId(int node) {
        return nodes.key(node);
    }

    public long contactCount() {
        return contacts.size();
    }

    /** The node's number in the graph, or {@link DenseIds#ABSENT}. */
    public int findNode(long id) {
        return nodes.find(id);
    }

    /** Builds the whole graph. The contacts are freed on the way, so no graph can be built afterwards. */
    public TemporalGraph build() {
        return build(contacts);
    }

    /** Builds the graph of the edges that touch at least one of the given nodes. The contacts are kept. */
    public TemporalGraph buildAround(BitSet around) {
        return build(contacts.touching(around));
    }

    /** Leads from the edges of the graph built last back to their ties. The collector must have kept tie numbers. */
    public Evidence evidence() {
        return requireNonNull(evidence);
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
