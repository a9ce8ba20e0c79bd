package spantruss.mining;

import java.util.List;

/**
 * The default miner of maximal span-trusses: the paper's sweep over starts, with what is known from earlier starts used
 * as a lower bound that prunes the graph before any triangle is counted.
 *
 * <p>Write K(s,e) for the highest order of a truss over the windows s..e. The innermost truss of s..e is maximal
 * exactly when K(s,e) exceeds both K(s-1,e) and K(s,e+1).
 */
final class BoundedMiner {
    private BoundedMiner() {}

    static List<SpanTruss> mine(Mine mine) {
        Climber climber = new Climber(Climber.Focus.ALL);
        List<SpanTruss> candidates = StartSweep.run(
                mine,
                (start, cursor, bound, found) -> climber.climb(
                        cursor.extractor().extractStrong(cursor.candidates(start, bound), bound::orderAt),
                        mine.shortestEnd(start),
                        bound,
                        (k, end, truss) -> found.accept(mine.result(k, start, end, truss))));
        return Staircase.undominated(candidates, mine);
    }
}
