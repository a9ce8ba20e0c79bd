package spantruss.input.meeting;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.config.InputSettings;
import spantruss.graph.EdgeRules;
import spantruss.graph.Kinds;
import spantruss.graph.collect.ContactSink;
import spantruss.graph.items.BusiestItem;
import spantruss.graph.items.ItemReport;
import spantruss.graph.items.ItemWeights;
import spantruss.graph.items.MeetingLog;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.time.Moment;

/**
 * Implements the key {@code within}. It keeps the visits of a scan, and afterwards turns each meeting of two visitors
 * into a direct contact between them, in the window in which the later visit starts. The visits are sorted by item and
 * start, and {@link MeetingSweep} finds the meetings at each item.
 */
public final class Meetings {
    /** An allowance for one distinct node or item in a {@link DenseIds}. */
    private static final long BYTES_PER_ID = 40;

    private final EdgeRules rules;

    private final Job job;
    private final DenseIds nodes;
    private final DenseIds items;
    private final ItemWeights weights;
    private final TimedVisits visits;

    private long oversizedWindows;
    private int smallestLeftOut = Integer.MAX_VALUE;
    private long pairs;

    /**
     * The times of a visit.
     *
     * @param window that of its start
     * @param end null if it has not ended
     * @param reach the latest time at which another visit can start and still meet this one, or null if there is no limit
     */
    public record Times(
            long window,
            Moment start,
            @Nullable Moment end,
            @Nullable Moment reach) {}

    /**
     * Starts without a visit.
     *
     * @param calendar whether windows are durations
     * @param keepsStays whether the visits will be tested for luck
     */
    public Meetings(InputSettings input, boolean calendar, boolean keepsStays, Job job) {
        this.rules = input.rules();
        this.job = job;
        this.nodes = new DenseIds(job, "nodes");
        this.items = new DenseIds(job, "items");
        this.weights = new ItemWeights(job);
        this.visits = new TimedVisits(
                items,
                input.endExclusive(),
                calendar,
                keepsStays || !input.controlFor().isEmpty(),
                job);
    }

    public void add(long tieNumber, long node, long item, Times times, int kind, double weight) {
        int itemNumber = items.idOf(item);
        visits.add(tieNumber, nodes.idOf(node), itemNumber, kind, times);
        if (rules.weighted()) {
            weights.see(itemNumber, weight);
        }
    }

    /** Ends the reading, and returns the visits, which last until {@link #pairUp}. Their nodes are numbered in the order of {@link #nodeIds}. */
    public TimedVisits finish() {
        visits.finish();
        return visits;
    }

    /** An empty log for {@link #pairUp} to fill. It numbers the nodes in the order of {@link #nodeIds}. */
    public MeetingLog newLog(Kinds kinds) {
        return new MeetingLog(items, weights, kinds, job);
    }

    /** The heap that the visits take until they are paired. */
    public long bytes() {
        return (long) TimedVisits.BYTES * visits.size() + BYTES_PER_ID * (nodes.size() + items.size());
    }

    public LongStream nodeIds() {
        return IntStream.range(0, nodes.size()).mapToLong(nodes::key);
    }

    /**
     * Passes the meetings to the sink as contacts, and frees the visits.
     *
     * @param keepsTieNumbers whether to also pass a contact of weight 0 for every further visit that took part in a
     *     meeting, so that the relationships behind the meeting can be found
     */
    public ItemReport pairUp(
            ContactSink sink, boolean keepsTieNumbers, @Nullable MeetingLog log, LongFunction<String> describeItem) {
        weights.refuseConflicts(item -> describeItem.apply(items.key(item)));
        job.begin("finding meetings", visits.size());
        BusiestItem busiest = BusiestItem.NONE;
        int item = 0;
        try (MeetingSweep sweep = new MeetingSweep(visits, keepsTieNumbers || (log != null && log.hasKinds()), job)) {
            for (; item < items.size(); item++) {
                int[] byStart = visits.visitsOf(item);
                job.advance(byStart.length);
                if (byStart.length > 1) {
                    busiest = busiest.and(sweep(
                            sweep,
                            item,
                            byStart.length > rules.maxGroupSize() ? withoutOversizedWindows(byStart) : byStart,
                            sink,
                            log));
                }
            }
        } catch (MemoryRefusedException e) {
            throw e.advisingFirst(String.format(
                    Locale.ROOT,
                    "It had found %,d meetings, and was at those of %s. Shorten within, or leave large items out with maxGroupSize.",
                    pairs,
                    describeItem.apply(items.key(item))));
        }
        visits.clear();
        return new ItemReport(oversizedWindows, smallestLeftOut, items.size(), busiest);
    }

    private BusiestItem sweep(MeetingSweep sweep, int item, int[] byStart, ContactSink sink, @Nullable MeetingLog log) {
        long before = pairs;
        double weight = weights.of(item);
        int most = sweep.sweep(byStart, (visit, other, window, isFirst) -> {
            pairs += isFirst ? 1 : 0;
            if (isFirst && log != null) {
                log.add(visits.node(visit), other, window, item);
            }
            if (log != null && log.hasKinds()) {
                log.seeKind(visits.node(visit), other, visits.kind(visit));
            }
            sink.add(
                    visits.tieNumber(visit),
                    nodes.key(visits.node(visit)),
                    nodes.key(other),
                    window,
                    window,
                    0,
                    isFirst ? weight : 0);
        });
        return new BusiestItem(items.key(item), most, pairs - before, pairs - before);
    }

    /**
     * Removes the visits of each window in which more than {@code maxGroupSize} different nodes start a visit to the
     * item. The visits must be sorted by start, and the array is overwritten.
     */
    private int[] withoutOversizedWindows(int[] order) {
        int kept = 0;
        int from = 0;
        for (int to = 1; to <= order.length; to++) {
            if (to == order.length || visits.window(order[to]) != visits.window(order[from])) {
                long size = Arrays.stream(order, from, to)
                        .map(visits::node)
                        .distinct()
                        .count();
                if (size > rules.maxGroupSize()) {
                    oversizedWindows++;
                    smallestLeftOut = (int) Math.min(smallestLeftOut, size);
                } else {
                    System.arraycopy(order, from, order, kept, to - from);
                    kept += to - from;
                }
                from = to;
            }
        }
        return Arrays.copyOf(order, kept);
    }
}
