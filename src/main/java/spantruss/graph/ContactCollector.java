package spantruss.graph;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;

/** Takes contacts one at a time, with any ids and window numbers, and keeps them in primitive arrays. */
public final class ContactCollector {
    /** The last window of a contact that has not ended. */
    public static final long OPEN = Long.MAX_VALUE;

    private final EdgeRules rules;
    private final Job job;
    private final DenseIds nodes;
    private final DenseIds items;
    private final DenseIds windows;
    private final ContactBuffer contacts;
    private final @Nullable ContactBuffer membershipsByNode;

    /**
     * Starts an empty collection.
     *
     * @param keepsSources whether {@link Evidence} will be asked for
     */
    public ContactCollector(EdgeRules rules, boolean keepsSources, Job job) {
        this.rules = rules;
        this.job = job;
        this.nodes = new DenseIds(job, "nodes");
        this.items = new DenseIds(job, "items");
        this.windows = new DenseIds(job, "windows in which a relationship begins or ends");
        this.contacts = new ContactBuffer(job, keepsSources && !rules.throughItems(), rules.weighted());
        this.membershipsByNode = keepsSources && rules.throughItems() ? new ContactBuffer(job, true, false) : null;
    }

    /**
     * Adds a contact over the windows {@code first..last}.
     *
     * @param other a different node, or with co-occurrence the item
     */
    public void add(long source, long node, long other, long first, long last, double weight) {
        // Slot 0 stands for the open end, whose window is known only when all has been read.
        int firstSlot = windows.idOf(first) + 1;
        int lastSlot = last == first ? firstSlot : last == OPEN ? 0 : windows.idOf(last) + 1;
        int own = nodes.idOf(node);
        if (!rules.throughItems()) {
            contacts.add(Pairs.edge(own, nodes.idOf(other)), firstSlot, lastSlot, source, weight);
            return;
        }
        int item = items.idOf(other);
        contacts.add(Pairs.of(item, own), firstSlot, lastSlot, source, weight);
        if (membershipsByNode != null) {
            membershipsByNode.add(Pairs.of(own, item), firstSlot, lastSlot, source, weight);
        }
    }

    public int nodeCount() {
        return nodes.size();
    }

    /**
     * Ends the collecting.
     *
     * @param finalWindow where open contacts end
     * @param describeItem names an item, given its id, in an error
     */
    public GraphBuilder finish(long finalWindow, LongFunction<String> describeItem) {
        Slots slots = slots(finalWindow);
        if (!rules.throughItems()) {
            return new GraphBuilder(contacts, slots, nodes, rules, null, 0, job);
        }
        ItemGroups groups = groups(slots);
        ContactBuffer pairs = groups.pairs(describeItem);
        Evidence evidence = null;
        if (membershipsByNode != null) {
            SourceTable table = new SourceTable(membershipsByNode);
            slots.drain(membershipsByNode, idBound(), job, (partition, sorted) -> table.fill(partition, sorted, job));
            evidence = new Evidence(table, nodes, slots.axis(), groups, job);
        }
        return new GraphBuilder(pairs, slots.ofRanks(job), nodes, rules, evidence, groups.groupsLeftOut(), job);
    }

    /** Ends the collecting, and counts the pairs that co-occurrence would make. */
    public long countPairs(long finalWindow) {
        return groups(slots(finalWindow)).pairCount();
    }

    private ItemGroups groups(Slots slots) {
        RecordList[] runs = new RecordList[ContactBuffer.PARTITIONS];
        slots.drain(
                contacts,
                idBound(),
                job,
                (partition, sorted) -> runs[partition] = RunMerger.merge(sorted, slots.axis(), EdgeRules.PLAIN, job));
        return new ItemGroups(runs, items, slots.axis(), rules.maxGroupSize(), job);
    }

    private int idBound() {
        return Math.max(nodes.size(), items.size());
    }

    private Slots slots(long finalWindow) {
        int finalId = windows.idOf(finalWindow);
        WindowAxis axis = WindowAxis.of(windows, contacts.hasIntervals() && rules.cutsIntervals(), job);
        job.charge(4L * windows.size());
        int[] rankOfSlot = new int[windows.size() + 1];
        for (int rank = 0; rank < axis.size(); rank++) {
            job.checkpoint(rank);
            rankOfSlot[windows.find(axis.window(rank)) + 1] = rank;
        }
        rankOfSlot[0] = rankOfSlot[finalId + 1];
        return new Slots(axis, rankOfSlot);
    }
}
