package spantruss.mining.sweep;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.peeling.Cohesion;
import spantruss.peeling.EdgeList;
import spantruss.peeling.EdgeListExtractor;

/**
 * Moves forward through the starts of a graph, and chooses the runs that a miner has to look at for each start.
 *
 * <p>Those are either all live runs or, if it is cheaper, only the runs that a local search with a {@link Frontier}
 * reaches. Either choice gives the same maximal trusses. Starts must be asked for in ascending order, and each thread
 * needs its own cursor.
 */
public final class StartCursor implements AutoCloseable {
    /**
     * A local search is tried only if there are about this many live runs for each new one, or more. With fewer, it
     * would reach most of the graph anyway.
     */
    private static final int OLD_RUNS_TO_LOOK_LOCALLY = 16;

    /** A local search is given up after this many steps for each live run, and all live runs are used instead. */
    private static final int LOCAL_STEPS_PER_RUN = 4;

    /**
     * After a local search has been given up, the next starts do not try one. This pause doubles with each failure in a
     * row, up to this many starts.
     */
    private static final int LONGEST_PAUSE = 32;

    private final TemporalGraph graph;
    private final Cohesion cohesion;
    private final LiveRuns live;
    private final EdgeListExtractor extractor;
    private final PeakCharge indexMemory;
    private @Nullable Frontier frontier;
    private int indexedUntil = -1;
    private int pauseLength;
    private int startsToSkip;

    public StartCursor(TemporalGraph graph, Cohesion cohesion, Job job) {
        this.cohesion = cohesion;
        this.graph = graph;
        this.live = new LiveRuns(graph, job);
        this.extractor = new EdgeListExtractor(graph, job);
        this.indexMemory = job.peakCharge();
    }

    /**
     * The last start that a {@link Frontier} built at the start {@code first} should serve. Serving more starts spreads
     * the cost of building its index, but fills the index with runs that searches must skip. So a later start is
     * included only if the number of runs that begin from {@code first} up to that start is at most half the number of
     * runs alive at {@code first}.
     */
    static int lastOfIndex(TemporalGraph graph, int first) {
        int limit = graph.firstRun(first) + graph.liveCount(first) / 2;
        int last = first;
        while (last + 1 < graph.axis().size() && graph.firstRun(last + 2) <= limit) {
            last++;
        }
        return last;
    }

    public EdgeListExtractor extractor() {
        return extractor;
    }

    /**
     * Makes an edge list of the runs. It leaves out some runs that cannot be in a truss that beats the bound, because
     * one of their nodes has too few edges.
     */
    public EdgeList prunedEdges(IntArrayList runs, Staircase bound) {
        return extractor.extractPruned(runs, end -> cohesion.degree(bound.orderAt(end) + 1));
    }

    public IntArrayList liveRuns(int start) {
        return live.at(start);
    }

    /**
     * Returns the runs to search for trusses that begin at this start. It may leave out runs that could only be in
     * trusses which {@code bound} shows not to be maximal. It may also leave out parts of the graph in which no run
     * begins at this start: a truss there already existed one window earlier, so it is not maximal either.
     */
    public IntArrayList candidates(int start, Staircase bound) {
        return graph.liveCount(start) / OLD_RUNS_TO_LOOK_LOCALLY <= graph.newCount(start)
                ? live.at(start)
                : nearOrAll(start, (index, budget) -> index.aroundNewRuns(start, bound, budget));
    }

    /**
     * Returns the runs to search for trusses that begin at this start and contain the node. It may leave out runs that
     * could only be in trusses which {@code bound} shows not to be maximal. The node must have an edge in the start's
     * window.
     */
    public IntArrayList candidatesAround(int node, int start, Staircase bound) {
        return nearOrAll(start, (index, budget) -> index.aroundNode(start, node, bound, budget));
    }

    private IntArrayList nearOrAll(int start, LocalSearch search) {
        if (startsToSkip-- > 0) {
            return live.at(start);
        }
        IntArrayList near = search.find(frontier(start), (long) LOCAL_STEPS_PER_RUN * graph.liveCount(start));
        pauseLength = near == null ? Math.min(LONGEST_PAUSE, 2 * pauseLength + 1) : 0;
        startsToSkip = pauseLength;
        return near == null ? live.at(start) : near;
    }

    /** A frontier whose index covers this start. The previous one is used again if it does. */
    public Frontier frontier(int start) {
        if (frontier == null || start > indexedUntil) {
            indexedUntil = lastOfIndex(graph, start);
            // The index holds up to 1.5 edges for each live run, at 64 bytes each: the edge list, its adjacency, and
            // the marks and queue of the search.
            indexMemory.cover(96L * graph.liveCount(start));
            IntArrayList runs = IntArrayList.toList(IntStream.concat(
                    live.at(start).intStream(),
                    IntStream.range(graph.firstRun(start + 1), graph.firstRun(indexedUntil + 1))));
            frontier = new Frontier(graph, extractor.extract(runs), start, indexedUntil, cohesion);
        }
        return frontier;
    }

    @Override
    public void close() {
        live.close();
        extractor.close();
        indexMemory.close();
    }

    private interface LocalSearch {
        @Nullable
        IntArrayList find(Frontier index, long budget);
    }
}
