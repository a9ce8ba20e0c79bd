package spantruss.mining.maximal;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.peeling.EdgeList;

/**
 * The paper's fourth algorithm. It works as {@link StreamingMiner} does, but skips the decomposition of a span when the
 * supports show that the added edges cannot have raised the highest order.
 */
final class HeuristicMiner {
    private HeuristicMiner() {}

    static List<SpanTruss> mine(MiningTask task) {
        PaperSteps steps = new PaperSteps(task);
        steps.forEachStart((snapshot, start) -> {
            StreamingSupports supports = new StreamingSupports(snapshot);
            int order = 0;
            for (int end : PaperSteps.endsDescending(snapshot)) {
                EdgeList span = snapshot.lastingTo(end);
                // "order" is the highest order before these edges were added. A truss of a higher order must hold an
                // added edge, and that edge must lie in more than order - 2 triangles. If no edge that gained a
                // triangle has that many, the order is unchanged.
                if (supports.growTo(span.edgeCount()) > order - 2) {
                    order = steps.keepIfMaximal(start, span, unused -> supports.copy());
                }
            }
        });
        return steps.found();
    }
}
