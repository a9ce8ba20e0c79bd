package spantruss.graph.collect;

import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.graph.EdgeRules;
import spantruss.graph.WindowAxis;
import spantruss.graph.items.ItemWeights;
import spantruss.job.BackgroundWorker;
import spantruss.job.Job;

/**
 * Collects the contacts of a scan in primitive arrays. Node ids, item ids and window numbers may be any longs, so each
 * is replaced by a small number, given in the order first seen. {@link #finish} returns the contacts, and
 * ends the use of the collector.
 */
public final class ContactCollector implements ContactSink, AutoCloseable {
    /** Given as the last window of a contact that has not ended. */
    public static final long OPEN = Long.MAX_VALUE;

    private static final int SMALL_BATCH = 1024;
    private static final int LARGE_BATCH = 1 << 15;
    private static final int CONTACTS_BEFORE_WORKER = 1 << 20;

    private final EdgeRules rules;
    private final Job job;

    private final DenseIds nodes;
    private final DenseIds items;
    private final DenseIds windows;
    private final ContactBuffer contacts;
    private final ItemWeights itemWeights;

    private ContactBatch batch = new ContactBatch(SMALL_BATCH);
    private @Nullable ContactBatch spare;
    private @Nullable BackgroundWorker worker;
    private boolean finished;

    /**
     * Starts an empty collection.
     *
     * @param keepsTieNumbers whether {@link TieFinder} will be asked for
     * @param hasKinds whether the kinds of the contacts are kept
     */
    public ContactCollector(EdgeRules rules, boolean keepsTieNumbers, boolean hasKinds, Job job) {
        this.rules = rules;
        this.job = job;
        this.nodes = new DenseIds(job, "nodes");
        this.items = new DenseIds(job, "items");
        this.windows = new DenseIds(job, "windows in which a relationship begins or ends");
        this.contacts = new ContactBuffer(job, keepsTieNumbers, hasKinds, rules.weighted() && !rules.throughItems());
        this.itemWeights = new ItemWeights(job);
    }

    @Override
    public void add(long tieNumber, long node, long other, long first, long last, int kind, double weight) {
        refuseIfFinished();
        // A window's slot is its number in "windows" plus 1. Slot 0 is kept for the end of open contacts, because they
        // last until the final window, which is not known until the scan is over.
        int firstSlot = windows.idOf(first) + 1;
        int lastSlot = last == first ? firstSlot : last == OPEN ? 0 : windows.idOf(last) + 1;
        batch.tieNumbers[batch.size] = tieNumber;
        batch.nodes[batch.size] = node;
        batch.others[batch.size] = other;
        batch.slots[batch.size] = Pairs.of(firstSlot, lastSlot);
        batch.kinds[batch.size] = kind;
        batch.weights[batch.size] = weight;
        if (++batch.size == batch.nodes.length) {
            handOver();
        }
    }

    /**
     * After the first million contacts, lets a second thread number and store the contacts while the first reads more.
     * The caller must then {@link #close} this collector.
     */
    public ContactCollector withBackgroundWorker() {
        worker = job.concurrency() > 1 ? new BackgroundWorker(job) : null;
        return this;
    }

    private void refuseIfFinished() {
        if (finished) {
            throw new IllegalStateException("The collector has finished.");
        }
    }

    private void handOver() {
        if (worker != null && spare != null) {
            ContactBatch full = batch;
            worker.start(() -> file(full));
            batch = spare;
            spare = full;
            return;
        }
        file(batch);
        if (worker != null && contacts.size() >= CONTACTS_BEFORE_WORKER) {
            job.charge(2L * LARGE_BATCH * ContactBatch.BYTES_PER_CONTACT);
            batch = new ContactBatch(LARGE_BATCH);
            spare = new ContactBatch(LARGE_BATCH);
        }
    }

    private void flush() {
        refuseIfFinished();
        if (worker != null) {
            worker.await();
        }
        close();
        file(batch);
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }

    /** The numbers of the nodes seen so far. */
    public DenseIds nodes() {
        flush();
        return nodes;
    }

    /** Gives the node a number in the graph, even if it has no contact. */
    public void addNode(long node) {
        flush();
        nodes.add(node);
    }

    private void file(ContactBatch full) {
        nodes.idsOf(full.nodes, full.size, full.nodeIds);
        (rules.throughItems() ? items : nodes).idsOf(full.others, full.size, full.otherIds);
        for (int i = 0; i < full.size; i++) {
            int node = full.nodeIds[i];
            int other = full.otherIds[i];
            long pair = rules.throughItems() ? Pairs.of(other, node) : Pairs.edge(node, other);
            contacts.add(pair, full.slots[i], full.tieNumbers[i], full.kinds[i], full.weights[i]);
            if (rules.weighted() && rules.throughItems()) {
                itemWeights.see(other, full.weights[i]);
            }
        }
        full.size = 0;
    }

    /** Ends the collecting. Open contacts end in {@code finalWindow}. */
    public Contacts finish(long finalWindow) {
        WindowRanks ranks = rankWindows(finalWindow);
        finished = true;
        return new Contacts(contacts, ranks, nodes, items, windows, itemWeights, rules, job);
    }

    /** Sorts the windows seen, which gives each slot its rank. */
    private WindowRanks rankWindows(long finalWindow) {
        flush();
        int finalId = windows.idOf(finalWindow);
        // A stay is cut where its kind changes.
        boolean cutsIntervals = rules.cutsIntervals() || (rules.throughItems() && contacts.hasKinds());
        WindowAxis axis = WindowAxis.of(windows, contacts.hasIntervals() && cutsIntervals, job);
        job.charge((long) Integer.BYTES * windows.size());
        int[] rankOfSlot = new int[windows.size() + 1];
        for (int rank = 0; rank < axis.size(); rank++) {
            job.checkpoint(rank);
            // A window that is on the axis only as a neighbour has no slot. It lands in slot 0, which is set below.
            rankOfSlot[windows.find(axis.window(rank)) + 1] = rank;
        }
        rankOfSlot[0] = rankOfSlot[finalId + 1];
        return new WindowRanks(axis, rankOfSlot);
    }
}
