package spantruss.mining.maximal;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.mining.sweep.Staircase;
import spantruss.peeling.Adjacency;

/**
 * The paper's first algorithm. It finds the innermost truss of every non-empty span, and then drops each truss for
 * which another has at least its order over a span that contains its own. It costs one O(m^1.5) decomposition a span.
 */
final class NaiveMiner {
    private NaiveMiner() {}

    static List<SpanTruss> mine(MiningTask task) {
        PaperSteps steps = new PaperSteps(task);
        steps.forEachStart((snapshot, start) -> {
            for (int end = task.shortestEnd(start); !snapshot.lastingTo(end).isEmpty(); end++) {
                steps.keepInnermost(
                        start,
                        end,
                        snapshot.lastingTo(end),
                        Adjacency::supports,
                        task.request().minK() - 1);
            }
        });
        return Staircase.undominated(steps.found(), task);
    }
}
