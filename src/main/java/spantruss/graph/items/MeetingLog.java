package spantruss.graph.items;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** The meetings that a call with {@code within} found: one record for each pair of nodes, item and window. */
public final class MeetingLog implements ItemLog {
    private static final int PAIR = 0;
    private static final int WINDOW = 1;
    private static final int ITEM = 2;
    private static final int BYTES_PER_ITEM = 64;

    private final RecordList meetings;
    private final DenseIds items;
    private final ItemWeights weights;
    private final Job job;
    private @Nullable IntervalsByNode byNode;

    public MeetingLog(DenseIds items, ItemWeights weights, Job job) {
        this.meetings = new RecordList(job, ITEM + 1);
        this.items = items;
        this.weights = weights;
        this.job = job;
    }

    public void add(int node, int other, long window, int item) {
        meetings.add(Pairs.edge(node, other), window);
        meetings.setLast(ITEM, item);
    }

    @Override
    public void forEach(Visitor visitor) {
        for (int i = 0; i < meetings.size(); i++) {
            job.checkpoint(i);
            long pair = meetings.get(i, PAIR);
            visitor.visit(Pairs.high(pair), Pairs.low(pair), window(i), window(i), weights.of(item(i)));
        }
    }

    /** An item scores 1 for each pair of members and each window in which that pair met at the item. */
    @Override
    public Long2DoubleMap contributions(int[] members, Spans windows, PeakCharge memory) {
        if (byNode == null) {
            byNode = new IntervalsByNode(
                    meetings.size(), i -> Pairs.high(meetings.get(i, PAIR)), this::window, this::window, job);
        }
        IntSet isMember = new IntOpenHashSet(members);
        Long2DoubleOpenHashMap contributions = new Long2DoubleOpenHashMap();
        for (int member : members) {
            byNode.forEachWithin(member, windows, meeting -> {
                if (isMember.contains(Pairs.low(meetings.get(meeting, PAIR)))) {
                    memory.cover(BYTES_PER_ITEM * (contributions.size() | 255L));
                    contributions.addTo(items.key(item(meeting)), 1);
                }
            });
        }
        return contributions;
    }

    private long window(int meeting) {
        return meetings.get(meeting, WINDOW);
    }

    private int item(int meeting) {
        return (int) meetings.get(meeting, ITEM);
    }
}
