package spantruss.mining.maximal;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.peeling.Adjacency;
import spantruss.peeling.EdgeList;

/**
 * The paper's second algorithm. It takes the starts in ascending order, and for each start the ends in descending
 * order. So when it comes to a span, it has seen all spans that contain it, and keeps the innermost truss only if its
 * order is higher than theirs. It costs one O(m^1.5) decomposition for each start and each distinct end of the edges
 * alive there.
 */
final class BaselineMiner {
    private BaselineMiner() {}

    static List<SpanTruss> mine(MiningTask task) {
        PaperSteps steps = new PaperSteps(task);
        steps.forEachStart((snapshot, start) -> {
            for (int end : PaperSteps.endsDescending(snapshot)) {
                EdgeList span = snapshot.lastingTo(end);
                steps.keepIfMaximal(start, span, Adjacency::supports);
            }
        });
        return steps.found();
    }
}
