package spantruss.mining.paper;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.peeling.EdgeList;

/** The paper's fourth algorithm: streaming, without the decompositions that cannot find a higher order. */
public final class HeuristicMiner {
    private HeuristicMiner() {}

    public static List<SpanTruss> mine(MiningTask task) {
        PaperSteps steps = new PaperSteps(task);
        steps.forEachStart((snapshot, start) -> {
            StreamingSupports supports = new StreamingSupports(snapshot);
            int order = 0;
            for (int end : PaperSteps.endsDescending(snapshot)) {
                EdgeList span = snapshot.lastingTo(end);
                // A truss above the previous order needs an edge whose support has just passed order - 2.
                if (supports.growTo(span.edgeCount()) > order - 2) {
                    order = steps.keepIfMaximal(start, span, unused -> supports.copy());
                }
            }
        });
        return steps.found();
    }
}
