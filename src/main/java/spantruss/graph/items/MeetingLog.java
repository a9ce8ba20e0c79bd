package spantruss.graph.items;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.ContactWalk;
import spantruss.graph.Kinds;
import spantruss.graph.Spans;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** The meetings that a call with {@code within} found: one record for each pair of nodes, item and window. */
public final class MeetingLog implements ItemLog {
    private static final int PAIR = 0;
    private static final int WINDOW = 1;
    private static final int ITEM = 2;
    private static final int KINDS = 3;
    private static final int BYTES_PER_ITEM = 64;

    private final RecordList meetings;
    private final DenseIds items;
    private final ItemWeights weights;
    private final Kinds kinds;
    private final Job job;
    private @Nullable IntervalsByNode byNode;

    /** With kinds, the meetings at the latest item in its latest window, by their pairs. */
    private Long2IntOpenHashMap latest = new Long2IntOpenHashMap(2);

    private final PeakCharge latestMemory;

    public MeetingLog(DenseIds items, ItemWeights weights, Kinds kinds, Job job) {
        this.meetings = new RecordList(job, kinds.areUsed() ? KINDS + 1 : KINDS);
        this.kinds = kinds;
        this.latestMemory = job.peakCharge();
        this.items = items;
        this.weights = weights;
        this.job = job;
    }

    /** Adds a meeting. Those of one item must come together, in the order of their windows. */
    public void add(int node, int other, long window, int item) {
        int previous = meetings.size() - 1;
        meetings.add(Pairs.edge(node, other), window);
        meetings.setLast(ITEM, item);
        if (hasKinds()) {
            latest = previous >= 0 && window(previous) == window && item(previous) == item
                    ? latest
                    : new Long2IntOpenHashMap(2);
            latestMemory.cover(BYTES_PER_ITEM * (latest.size() | 255L));
            latest.put(Pairs.edge(node, other), previous + 1);
        }
    }

    public boolean hasKinds() {
        return kinds.areUsed();
    }

    /**
     * Notes the kind of a visit by which a node took part in its latest meeting with another. Of several, the first in
     * order counts.
     */
    public void seeKind(int node, int other, int kind) {
        int meeting = latest.get(Pairs.edge(node, other));
        // Each half holds a kind plus 1, so that 0 means that none has been seen.
        long known = meetings.get(meeting, KINDS);
        boolean leads = node > other;
        int own = leads ? Pairs.high(known) : Pairs.low(known);
        int first = 1 + (own == 0 ? kind : kinds.first(kind, own - 1));
        meetings.set(meeting, KINDS, leads ? Pairs.of(first, Pairs.low(known)) : Pairs.of(Pairs.high(known), first));
    }

    /** The meetings as contacts that weigh what their items do. The axis must have all their windows. */
    public ContactWalk walk(WindowAxis axis) {
        return ContactWalk.of(
                axis,
                meetings.size(),
                (contact, meeting) -> {
                    contact.node = Pairs.high(meetings.get(meeting, PAIR));
                    contact.other = Pairs.low(meetings.get(meeting, PAIR));
                    contact.first = axis.floor(window(meeting));
                    contact.last = contact.first;
                    contact.weight = weights.of(item(meeting));
                    if (kinds.areUsed()) {
                        contact.kind = Pairs.high(meetings.get(meeting, KINDS)) - 1;
                        contact.otherKind = Pairs.low(meetings.get(meeting, KINDS)) - 1;
                    }
                },
                job);
    }

    /** An item scores 1 for each pair of members and each window in which that pair met at the item. */
    @Override
    public Long2DoubleMap contributions(int[] members, Spans windows, PeakCharge memory) {
        if (byNode == null) {
            byNode = byLessBusyNode();
        }
        IntSet isMember = new IntOpenHashSet(members);
        Long2DoubleOpenHashMap contributions = new Long2DoubleOpenHashMap();
        for (int member : members) {
            byNode.forEachWithin(member, windows, meeting -> {
                if (isMember.contains(Pairs.other(meetings.get(meeting, PAIR), member))) {
                    memory.cover(BYTES_PER_ITEM * (contributions.size() | 255L));
                    contributions.addTo(items.key(item(meeting)), 1);
                }
            });
        }
        return contributions;
    }

    /** Lists each meeting under the node that has fewer, so that a hub's meetings are not read for each of its many sets. */
    private IntervalsByNode byLessBusyNode() {
        int nodeCount = 1
                + IntStream.range(0, meetings.size())
                        .map(i -> Pairs.high(meetings.get(i, PAIR)))
                        .max()
                        .orElse(0);
        job.charge((long) Integer.BYTES * nodeCount);
        int[] counts = new int[nodeCount];
        for (int meeting = 0; meeting < meetings.size(); meeting++) {
            job.checkpoint(meeting);
            counts[Pairs.high(meetings.get(meeting, PAIR))]++;
            counts[Pairs.low(meetings.get(meeting, PAIR))]++;
        }
        IntUnaryOperator lessBusy = meeting -> {
            long pair = meetings.get(meeting, PAIR);
            return counts[Pairs.high(pair)] < counts[Pairs.low(pair)] ? Pairs.high(pair) : Pairs.low(pair);
        };
        return new IntervalsByNode(meetings.size(), lessBusy, this::window, this::window, job);
    }

    private long window(int meeting) {
        return meetings.get(meeting, WINDOW);
    }

    private int item(int meeting) {
        return (int) meetings.get(meeting, ITEM);
    }
}
