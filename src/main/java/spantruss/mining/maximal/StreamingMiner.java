package spantruss.mining.maximal;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.peeling.EdgeList;

/**
 * The paper's third algorithm. It works as {@link BaselineMiner} does, but does not count the supports anew for each
 * span. Moving to an earlier end only adds edges to the graph, so the miner counts just the triangles that the added
 * edges close.
 */
final class StreamingMiner {
    private StreamingMiner() {}

    static List<SpanTruss> mine(MiningTask task) {
        PaperSteps steps = new PaperSteps(task);
        steps.forEachStart((snapshot, start) -> {
            StreamingSupports supports = new StreamingSupports(snapshot);
            for (int end : PaperSteps.endsDescending(snapshot)) {
                EdgeList span = snapshot.lastingTo(end);
                supports.growTo(span.edgeCount());
                steps.keepIfMaximal(start, span, unused -> supports.copy());
            }
        });
        return steps.found();
    }
}
