package spantruss.graph.collect;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.ContactWalk;
import spantruss.graph.EdgeRules;
import spantruss.graph.WindowAxis;
import spantruss.graph.items.ItemWeights;
import spantruss.graph.items.StayLog;
import spantruss.graph.items.WindowVisits;
import spantruss.job.Job;

/**
 * The contacts of a scan, as they were collected. They can be read any number of times, until a {@link GraphBuilder}
 * takes them over or they are released. After that, reading them fails.
 */
public final class Contacts {
    /** A pair is two nodes, or an item and a node. */
    final ContactBuffer buffer;

    /** If the contacts are visits to items and their tie numbers are kept: a copy with those, led by the node. */
    final @Nullable ContactBuffer visitsByNode;

    final WindowSlots slots;
    final EdgeRules rules;
    final Job job;
    private final DenseIds nodes;
    private final DenseIds items;
    private final DenseIds windows;
    private final ItemWeights itemWeights;

    Contacts(
            ContactBuffer buffer,
            @Nullable ContactBuffer visitsByNode,
            WindowSlots slots,
            DenseIds nodes,
            DenseIds items,
            DenseIds windows,
            ItemWeights itemWeights,
            EdgeRules rules,
            Job job) {
        this.buffer = buffer;
        this.visitsByNode = visitsByNode;
        this.slots = slots;
        this.nodes = nodes;
        this.items = items;
        this.windows = windows;
        this.itemWeights = itemWeights;
        this.rules = rules;
        this.job = job;
    }

    public DenseIds nodes() {
        return nodes;
    }

    public DenseIds items() {
        return items;
    }

    public ItemWeights itemWeights() {
        return itemWeights;
    }

    public WindowAxis axis() {
        return slots.axis();
    }

    /** The windows in which a contact begins or ends, in no order. */
    public LongStream windows() {
        return IntStream.range(0, windows.size()).mapToLong(windows::key);
    }

    public ContactWalk walk() {
        return buffer.walk(slots, rules.throughItems());
    }

    /** A copy of the contacts, which must be visits to items, with their tie numbers if those are kept. */
    public WindowVisits visits() {
        return new WindowVisits(visitsByNode == null ? walk() : visitsByNode.walk(slots, false), items, job);
    }

    /** Which node was at which item and when. The contacts must be visits to items. */
    public StayLog stayLog() {
        RunList[] runs = new RunList[ContactBuffer.PARTITIONS];
        slots.sort(buffer, idBound(), job, mergingInto(runs));
        RecordList stays = new RecordList(job, 2);
        for (RunList some : runs) {
            for (int run = 0; run < some.size(); run++) {
                job.checkpoint(run);
                stays.add(some.pair(run), Pairs.of(some.first(run), some.last(run)));
            }
            some.clear();
        }
        return new StayLog(stays, axis(), items, rules.maxGroupSize(), job);
    }

    /** Works out which nodes share an item when. See {@link SharedItems} for {@code peak}. */
    SharedItems shareItems(boolean freesVisits, @Nullable PeakContacts peak) {
        RunList[] stays = new RunList[ContactBuffer.PARTITIONS];
        if (freesVisits) {
            slots.drain(buffer, idBound(), job, mergingInto(stays));
        } else {
            slots.sort(buffer, idBound(), job, mergingInto(stays));
        }
        return new SharedItems(stays, items, itemWeights, axis(), rules, peak, job);
    }

    private WindowSlots.PartitionSink mergingInto(RunList[] stays) {
        return (partition, sorted) -> stays[partition] = RunMerger.merge(sorted, axis(), EdgeRules.PLAIN, job);
    }

    int idBound() {
        return Math.max(nodes.size(), items.size());
    }

    public void release() {
        buffer.release();
        if (visitsByNode != null) {
            visitsByNode.release();
        }
    }
}
