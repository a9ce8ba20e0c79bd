package spantruss.input.meeting;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Iterator;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Finds the meetings among the visits to one item. A visit's <em>reach</em> is its end plus {@code within}. Two visits
 * by different nodes meet if the later one starts within the reach of the earlier one, and the meeting belongs to the
 * window of the later start.
 *
 * <p>Visits are taken in the order of their starts, while a map holds the nodes that are still within reach. Once a
 * node's visits all fail to reach one start, they reach no later start either, so the node is dropped. Each new visit
 * meets every other node that remains. A visit thus costs one step for each node that it meets or drops, however many
 * visitors the item has in all.
 */
final class MeetingSweep implements AutoCloseable {
    /** Receives the meetings. */
    interface Listener {
        /**
         * A visit has met another node. The same two nodes may be reported several times in a window; {@code isFirst}
         * is true only the first time, so that the meeting can be counted once.
         */
        void met(int visit, int otherNode, long window, boolean isFirst);
    }

    private static final int BYTES_PER_PAIR = 64;
    private static final int BYTES_PER_NODE_IN_REACH = 160;

    /** The heap for one visit: an int in {@code order}, and an int in {@link NodeInReach#positions}. */
    private static final long BYTES_PER_VISIT = 2 * Integer.BYTES;

    /** What {@code reportedUpTo} is taken to hold for two nodes that have not met in the current window. */
    private static final int UNMET = -1;

    /**
     * The value of {@code reportedUpTo} for (a, b) when the two have met in the current window, but only at the start
     * of visits by a. No visit by b has yet gone through a's earlier visits to report them.
     */
    private static final int MET_BUT_NOT_SEARCHED = Integer.MIN_VALUE;

    private final TimedVisits visits;

    private final boolean reportsEachVisit;
    private final PeakCharge memory;
    private final Job job;
    private final Int2ObjectMap<NodeInReach> inReach = new Int2ObjectLinkedOpenHashMap<>();
    /**
     * The pairs of nodes that have met in the current window. Without {@code reportsEachVisit} only the keys matter,
     * and a pair has no order. With it, the key is an ordered pair (a, b), and the value is the position in {@code
     * order} of the latest visit by b that found a within reach. Visits by a before that position need not be reported
     * again as meeting b.
     */
    private Long2IntOpenHashMap reportedUpTo = new Long2IntOpenHashMap();

    private int[] order = new int[0];
    private long steps;

    /**
     * Prepares to sweep one item after another.
     *
     * @param reportsEachVisit whether to report every visit that takes part in a meeting, so that its relationship can
     *     be found later; otherwise each pair of nodes is reported once in each window
     */
    MeetingSweep(TimedVisits visits, boolean reportsEachVisit, Job job) {
        this.visits = visits;

        this.reportsEachVisit = reportsEachVisit;
        this.memory = job.peakCharge();
        this.job = job;
    }

    /**
     * Reports the meetings among one item's visits, which must be sorted by start. Returns the most nodes that were
     * within reach at once.
     */
    int sweep(int[] byStart, Listener listener) {
        order = byStart;
        assert inReach.isEmpty() : "no node is left over from the previous item";
        assert isInOrderOfTime() : "visits come in the order of their starts, and so of their windows";
        int most = 0;
        for (int position = 0; position < order.length; position++) {
            job.checkpoint(++steps);
            if (position == 0 || visits.window(order[position]) != visits.window(order[position - 1])) {
                reportedUpTo = reportedUpTo.isEmpty() ? reportedUpTo : new Long2IntOpenHashMap();
            }
            arrive(position, listener);
            most = Math.max(most, inReach.size());
            // The sizes are rounded up, so that the charge grows in steps and not with every entry.
            memory.cover(BYTES_PER_PAIR * (reportedUpTo.size() | 1023L)
                    + BYTES_PER_NODE_IN_REACH * (inReach.size() | 255L)
                    + BYTES_PER_VISIT * order.length);
        }
        inReach.values().removeIf(other -> true);
        return most;
    }

    private boolean isInOrderOfTime() {
        return IntStream.range(1, order.length)
                .allMatch(i -> visits.compareStarts(order[i - 1], order[i]) <= 0
                        && visits.window(order[i - 1]) <= visits.window(order[i]));
    }

    private void arrive(int position, Listener listener) {
        int visit = order[position];
        int node = visits.node(visit);
        for (Iterator<NodeInReach> others = inReach.values().iterator(); others.hasNext(); ) {
            job.checkpoint(++steps);
            NodeInReach other = others.next();
            if (!visits.reaches(other.farthestReaching, visit)) {
                others.remove();
            } else if (other.node != node) {
                meet(other, position, listener);
            }
        }
        NodeInReach own = inReach.computeIfAbsent(node, unused -> new NodeInReach(node, visit));
        own.farthestReaching = visits.compareReaches(visit, own.farthestReaching) > 0 ? visit : own.farthestReaching;
        if (reportsEachVisit) {
            own.positions.add(position);
        }
    }

    private void meet(NodeInReach other, int position, Listener listener) {
        int visit = order[position];
        int node = visits.node(visit);
        long window = visits.window(visit);
        if (!reportsEachVisit) {
            if (reportedUpTo.put(Pairs.edge(node, other.node), 1) == 0) {
                listener.met(visit, other.node, window, true);
            }
            return;
        }
        int reportedBefore = reportedUpTo.getOrDefault(Pairs.of(other.node, node), UNMET);
        listener.met(visit, other.node, window, reportedBefore == UNMET);
        // The pair is recorded in the other order too, so that a later visit by the other node in this window is not
        // taken for their first meeting.
        reportedUpTo.putIfAbsent(Pairs.of(node, other.node), MET_BUT_NOT_SEARCHED);
        // The other node's earlier visits also take part in the meeting. Each that has not yet been reported for this
        // pair is reported if it reaches this visit. Otherwise it is removed from the list, since it reaches no later
        // visit either.
        IntArrayList positions = other.positions;
        int from = positions.size();
        while (from > 0 && positions.getInt(from - 1) > reportedBefore) {
            from--;
        }
        int kept = from;
        for (int i = from; i < positions.size(); i++) {
            job.checkpoint(++steps);
            if (visits.reaches(order[positions.getInt(i)], visit)) {
                listener.met(order[positions.getInt(i)], node, window, false);
                positions.set(kept++, positions.getInt(i));
            }
        }
        assert kept > 0 : "a node within reach keeps at least its farthest-reaching visit";
        positions.size(kept);
        reportedUpTo.put(Pairs.of(other.node, node), position);
    }

    @Override
    public void close() {
        memory.close();
    }

    /** A node with at least one visit that may still reach the next start. */
    private static final class NodeInReach {
        final int node;
        /** The positions in {@code order} of the node's visits, ascending. Filled only if each visit is reported. */
        final IntArrayList positions = new IntArrayList(0);
        /** The node's visit with the latest reach. */
        int farthestReaching;

        NodeInReach(int node, int visit) {
            this.node = node;
            this.farthestReaching = visit;
        }
    }
}
