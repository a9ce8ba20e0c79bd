package spantruss.mining.maximal;

import java.util.List;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;

/** The miners of maximal span-trusses. All give the same results. */
public enum Algorithm {
    BOUNDED,
    NAIVE,
    BASELINE,
    STREAMING,
    HEURISTIC;

    /** The maximal span-trusses, in {@link SpanTruss#ORDER}. */
    public List<SpanTruss> mine(MiningTask task) {
        List<SpanTruss> found = switch (this) {
            case BOUNDED -> BoundedMiner.mine(task);
            case NAIVE -> NaiveMiner.mine(task);
            case BASELINE -> BaselineMiner.mine(task);
            case STREAMING -> StreamingMiner.mine(task);
            case HEURISTIC -> HeuristicMiner.mine(task);
        };
        return SpanTruss.sorted(found, task.job());
    }
}
