package spantruss.mining.community;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.GraphBuilder;
import spantruss.job.Job;
import spantruss.mining.sweep.Frontier;
import spantruss.mining.sweep.Staircase;
import spantruss.mining.sweep.StartCursor;
import spantruss.peeling.Cohesion;

/**
 * Builds a part of the temporal graph that holds all communities of one node, to save building the whole graph.
 *
 * <p>It keeps a set of <em>reached</em> nodes, at first just the given node. Each round builds the graph of all edges
 * that touch a reached node. At each start it then searches outward from the given node's edges, through triangles (for
 * cores, through shared nodes), and adds the nodes that it finds to the set. Once both nodes of an edge are in the set,
 * the next graph has all triangles on that edge. So when a round finds no new node, no community of the given node
 * lacks an edge. If the rounds become too costly, the whole graph is built instead.
 */
final class Neighbourhood {
    /** Each round reads all contacts once, so after this many rounds it is cheaper to build the whole graph. */
    private static final int MOST_ROUNDS = 12;

    /** The graphs of all rounds may together have one run for every so many contacts of the whole input. */
    private static final int CONTACTS_PER_RUN_BUILT = 4;
    /** The searches of all rounds together may take one step for each contact, or this many steps if that is more. */
    private static final long LEAST_STEPS = 1 << 16;

    private final int node;
    private final Cohesion cohesion;
    private final Job job;
    private final BitSet reached = new BitSet();
    private long runsLeft;
    private long stepsLeft;

    private Neighbourhood(int node, long contacts, Cohesion cohesion, Job job) {
        this.cohesion = cohesion;
        this.node = node;
        this.job = job;
        this.runsLeft = contacts / CONTACTS_PER_RUN_BUILT;
        this.stepsLeft = Math.max(LEAST_STEPS, contacts);
        reached.set(node);
    }

    static TemporalGraph of(int node, GraphBuilder builder, Cohesion cohesion, Job job) {
        Neighbourhood around = new Neighbourhood(node, builder.contactCount(), cohesion, job);
        for (int round = 0; round < MOST_ROUNDS && around.isWithinBudget(); round++) {
            Optional<TemporalGraph> closed = job.attempt(
                    () -> Optional.of(builder.buildAround(around.reached)).filter(around::isClosed));
            if (closed.isPresent()) {
                return closed.get();
            }
        }
        return builder.build();
    }

    /**
     * Searches this round's graph outward from the given node, and adds the nodes that it finds to {@link #reached}.
     * Returns true if the search stayed within the budget and found no new node.
     */
    private boolean isClosed(TemporalGraph graph) {
        int known = reached.cardinality();
        runsLeft -= graph.runCount();
        if (isWithinBudget()) {
            grow(graph);
        }
        return isWithinBudget() && reached.cardinality() == known;
    }

    private boolean isWithinBudget() {
        return runsLeft >= 0 && stepsLeft >= 0;
    }

    private void grow(TemporalGraph graph) {
        Staircase anyCommunity = new Staircase(cohesion.leastCommunityK());
        NodeStarts starts = new NodeStarts(graph, node, job);
        try (StartCursor cursor = new StartCursor(graph, cohesion, job)) {
            while (starts.next()) {
                Frontier frontier = cursor.frontier(starts.start());
                IntArrayList runs = frontier.aroundNode(starts.start(), node, anyCommunity, stepsLeft);
                stepsLeft -= frontier.steps();
                if (runs == null) {
                    return;
                }
                IntStream.concat(starts.runs().intStream(), runs.intStream())
                        .mapToLong(graph::pair)
                        .forEach(pair -> {
                            reached.set(Pairs.high(pair));
                            reached.set(Pairs.low(pair));
                        });
            }
        }
    }
}
