package spantruss.input;

import spantruss.arrays.DenseIds;
import spantruss.graph.EdgeRules;
import spantruss.graph.PeakContacts;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.ContactSink;
import spantruss.graph.collect.RunTally;
import spantruss.job.Bytes;
import spantruss.job.Job;
import spantruss.peeling.EdgeList;

/**
 * Estimates the heap that mining would take, from counts of the contacts, nodes and windows. Contacts between two nodes
 * are counted without being kept.
 *
 * <p>The upper bound has two parts. One is the memory that is held throughout the call. The other is the memory for
 * building the graph or the memory for mining it, whichever is larger, since the two steps do not overlap.
 */
public final class MemoryEstimator implements ContactSink {
    /** A contact in a {@code ContactBuffer}: one long for its pair and one for its windows. */
    private static final long CONTACT_BYTES = 16;

    private static final long RUN_BYTES = TemporalGraph.BYTES_PER_RUN;

    /**
     * While the graph is built, a run is held both in a {@code RunList}, as up to two longs, and in the graph. Two
     * bytes are added as a margin.
     */
    private static final long BUILDING_BYTES = 16 + RUN_BYTES + 2;

    /** A contact in the {@code TieTable}: its pair, its ranks and its tie number. */
    private static final long TIE_NUMBER_BYTES = 24;
    /** An allowance for a node in the {@link DenseIds} that numbers the nodes. */
    private static final long NODE_BYTES = 30;

    /**
     * An allowance for a window: its entries in the table that maps windows to ranks and in the counters of runs, and
     * one result that starts in it.
     */
    private static final long WINDOW_BYTES = 240;

    /** What one mining thread needs for each run that covers the window it is working on. */
    private static final long LIVE_RUN_BYTES = EdgeList.WORKING_BYTES_PER_EDGE + 40;

    private static final long FIXED_BYTES = 1 << 20;
    private static final int MOST_WINDOWS_TO_TELL_APART = 1 << 14;

    private final EdgeRules rules;
    private final int threads;
    private final PeakContacts peak;

    /**
     * The contacts between nodes and items; unused if there are no items. They have to be kept, because the pairs of
     * nodes that share an item cannot be counted in any other way.
     */
    private final ContactCollector visits;

    /**
     * The distinct windows in which contacts begin or end. Taking the length of the period instead would let one stray
     * time count all the empty windows on the way to it.
     */
    private final DenseIds seenWindows;

    private long inputBytes;
    private long contacts;
    private RunTally runs = new RunTally(0, 0, 0);
    private long windows;
    private long leastId = Long.MAX_VALUE;
    private long greatestId;

    public MemoryEstimator(EdgeRules rules, Job job) {
        this.rules = rules;
        this.threads = job.concurrency();
        this.peak = new PeakContacts(rules.maxGap());
        this.visits = new ContactCollector(rules, false, false, job);
        this.seenWindows = new DenseIds(job, "windows");
    }

    @Override
    public void add(long tieNumber, long node, long other, long first, long last, int kind, double weight) {
        contacts++;
        countWindow(first);
        if (last != first) {
            countWindow(last);
        }
        leastId = Math.min(leastId, Math.min(node, other));
        greatestId = Math.max(greatestId, Math.max(node, other));
        if (rules.throughItems()) {
            visits.add(tieNumber, node, other, first, last, kind, weight);
        } else {
            peak.add(first, last, 1);
        }
    }

    /**
     * Counts a window unless it has been seen before. Once {@code seenWindows} is full, a window that is not in it is
     * counted again each time it occurs, which can only raise the upper bound.
     */
    private void countWindow(long window) {
        boolean isNew = seenWindows.size() < MOST_WINDOWS_TO_TELL_APART
                ? seenWindows.add(window)
                : seenWindows.find(window) == DenseIds.ABSENT;
        windows += isNew ? 1 : 0;
    }

    /** Adds memory that is held before the contacts reach this estimator, such as the visits of {@code within}. */
    public void addFixed(long bytes) {
        inputBytes += bytes;
    }

    /** Works out the number of runs. Call it after the last contact, and before {@link #bytes}. */
    public void finish(ReadPeriod period) {
        runs = rules.throughItems()
                ? RunTally.of(visits.finish(period.lastWindow()), peak)
                : new RunTally(0, contacts, 0);
        windows = Math.min(windows, period.windowCount());
    }

    /**
     * A lower and an upper bound on the most heap that the call would hold at once.
     *
     * @param keepsTieNumbers whether the relationships behind the results are wanted
     */
    public Range bytes(boolean keepsTieNumbers) {
        long nodes = contacts == 0 ? 0 : Math.min(2 * contacts, greatestId - leastId + 1);
        long recordBytes = CONTACT_BYTES + (rules.weighted() ? Double.BYTES : 0) + (keepsTieNumbers ? Long.BYTES : 0);
        long least = Math.max(recordBytes * contacts, RUN_BYTES * runs.leastRuns());
        long building = BUILDING_BYTES * runs.mostRuns()
                + (rules.throughItems() ? recordBytes * contacts + runs.pairingBytes() : 0);
        long liveRuns = Math.min(peak.mostAtOnce(), runs.mostRuns());
        long mining = RUN_BYTES * runs.mostRuns()
                + Math.min(threads, windows) * (LIVE_RUN_BYTES * liveRuns + Integer.BYTES * nodes);
        long kept = FIXED_BYTES
                + inputBytes
                + NODE_BYTES * nodes
                + WINDOW_BYTES * windows
                + (keepsTieNumbers ? TIE_NUMBER_BYTES * contacts : 0);
        return new Range(least, kept + Math.max(building, mining));
    }

    /** Bounds on a number of bytes. */
    public record Range(long least, long most) {
        public String readable() {
            return Bytes.readable(least) + " to " + Bytes.readable(most);
        }
    }
}
