package spantruss.mining.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import spantruss.graph.TemporalGraph;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;

/**
 * Deals the starts of a graph to the workers, in blocks and in ascending order.
 *
 * <p>A block begins with the bound of the blocks finished so far. That bound may be stale, which is safe: it is only
 * ever too low, and what it lets through is dominated and dropped at the end.
 */
public final class StartSweep {
    /** Mines one start. */
    public interface Step {
        void mine(int start, StartCursor cursor, Staircase bound, Consumer<SpanTruss> found);
    }

    private static final int LEAST_BLOCKS = 64;
    private static final int RUNS_FILLING_A_BLOCK = 2048;

    private final MiningTask task;
    private final TemporalGraph graph;
    private final Staircase sharedBound;
    private final List<SpanTruss> results = new ArrayList<>();
    private int nextStart;

    private StartSweep(MiningTask task) {
        this.task = task;
        this.graph = task.graph();
        this.sharedBound = new Staircase(task.request().minK());
    }

    /** Takes the step at every start in which a run begins. The results come in no set order. */
    public static List<SpanTruss> run(MiningTask task, Step step) {
        StartSweep sweep = new StartSweep(task);
        task.job().begin("mining", sweep.graph.runCount());
        task.job().inParallel(sweep.graph.axis().size(), worker -> sweep.work(step));
        return sweep.results;
    }

    private void work(Step step) {
        try (StartCursor cursor = new StartCursor(graph, task.cohesion(), task.job())) {
            for (Block block = take(); block != null; block = take()) {
                List<SpanTruss> found = new ArrayList<>();
                for (int start = block.first(); start <= block.last(); start++) {
                    if (graph.newCount(start) > 0) {
                        step.mine(start, cursor, block.bound(), found::add);
                        task.job().advance(graph.newCount(start));
                    }
                }
                publish(block, found);
            }
        }
    }

    private synchronized @Nullable Block take() {
        int first = nextStart;
        if (first == graph.axis().size()) {
            return null;
        }
        int enough = graph.firstRun(first) + Math.min(RUNS_FILLING_A_BLOCK, graph.runCount() / LEAST_BLOCKS);
        do {
            nextStart = StartCursor.lastOfIndex(graph, nextStart) + 1;
        } while (nextStart < graph.axis().size() && graph.firstRun(nextStart) < enough);
        return new Block(first, nextStart - 1, sharedBound.copy());
    }

    private synchronized void publish(Block block, List<SpanTruss> found) {
        sharedBound.recordAll(block.bound());
        results.addAll(found);
    }

    private record Block(int first, int last, Staircase bound) {}
}
