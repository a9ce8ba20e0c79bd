package spantruss.mining;

import java.util.List;

/** The miners of maximal span-trusses. All give the same results. */
public enum Algorithm {
    BOUNDED,
    NAIVE,
    BASELINE,
    STREAMING,
    HEURISTIC;

    /** The maximal span-trusses, in {@link SpanTruss#ORDER}. */
    public List<SpanTruss> mine(Mine mine) {
        List<SpanTruss> found = this == BOUNDED ? BoundedMiner.mine(mine) : PaperMiners.mine(this, mine);
        return SpanTruss.sorted(found, mine.job());
    }
}
