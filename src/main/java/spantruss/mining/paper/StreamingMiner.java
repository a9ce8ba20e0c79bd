package spantruss.mining.paper;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.peeling.EdgeList;

/** The paper's third algorithm: the baseline, with supports updated as each edge is added. */
public final class StreamingMiner {
    private StreamingMiner() {}

    public static List<SpanTruss> mine(MiningTask task) {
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
