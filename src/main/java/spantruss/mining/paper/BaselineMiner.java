package spantruss.mining.paper;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.peeling.Adjacency;
import spantruss.peeling.EdgeList;

/** The paper's second algorithm: ends descend, and K of the spans before bounds what is maximal. */
public final class BaselineMiner {
    private BaselineMiner() {}

    public static List<SpanTruss> mine(MiningTask task) {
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
