package spantruss.mining.maximal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.Consumer;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;
import spantruss.mining.sweep.Staircase;
import spantruss.mining.sweep.StartCursor;
import spantruss.mining.sweep.StartSweep;
import spantruss.mining.sweep.TightestTrussFinder;

/**
 * The default miner of maximal span-trusses.
 *
 * <p>Write K(s,e) for the highest order of a truss over the windows s..e. The truss of that order is maximal exactly
 * when K(s,e) exceeds both K(s-1,e) and K(s,e+1). Like the algorithms of Lotito and Montresor, this miner takes the
 * starts s in ascending order. A {@link Staircase} holds what earlier starts reached, which gives K(s-1,e) for every e.
 * The miner uses it to drop most edges before any triangle is counted, and then a {@link TightestTrussFinder} finds the
 * trusses that beat it.
 *
 * <p>For each start, the cost is a pass over the candidate runs, and some truss tests on the m edges that survive it. A
 * test takes O(m^1.5) time at worst.
 */
public final class BoundedMiner {
    /**
     * To make its guess, {@link #mineStart} reads the bound's order this many ranks before the end of the shortest
     * span. It does not read the rank just before, because another thread may still be mining the start that would set
     * the bound there.
     */
    private static final int RANKS_TO_GUESS_FROM = 4;

    private final MiningTask task;
    private final TightestTrussFinder climber;

    private BoundedMiner(MiningTask task) {
        this.task = task;
        this.climber = new TightestTrussFinder(task.cohesion(), TightestTrussFinder.Focus.ALL);
    }

    static List<SpanTruss> mine(MiningTask task) {
        return Staircase.undominated(StartSweep.run(task, new BoundedMiner(task)::mineStart), task);
    }

    // Where contacts are brief, no truss from an earlier start lasts into this one. The bound then prunes nothing from
    // the shortest span, which has the most edges. So the miner guesses that this span has a truss of at least half the
    // order that the bound has a few ranks earlier, and first searches with a bound in which such a truss is already
    // recorded. If that search finds a truss of at least the guessed order, it dominates everything that the guess
    // pruned. If not, a second search with the real bound finds what was missed.
    private void mineStart(int start, StartCursor cursor, Staircase bound, Consumer<SpanTruss> found) {
        IntArrayList runs = cursor.candidates(start, bound);
        int end = task.shortestEnd(start);
        TightestTrussFinder.Sink sink = (k, last, truss) -> {
            bound.record(k, last);
            found.accept(task.result(k, start, last, truss));
        };
        int guess = bound.orderAt(Math.max(0, end - RANKS_TO_GUESS_FROM)) / 2;
        if (guess > bound.orderAt(end)) {
            Staircase assumed = bound.copy();
            assumed.record(guess, end);
            climber.climb(cursor.prunedEdges(runs, assumed), end, assumed, sink);
            if (bound.orderAt(end) >= guess) {
                return;
            }
        }
        climber.climb(cursor.prunedEdges(runs, bound), end, bound, sink);
    }
}
