package spantruss.mining.occasion;

import java.util.function.IntConsumer;
import spantruss.job.PeakCharge;

/** Finds, for one node after another, the less busy nodes that may stand out as a pair with it. It never misses one. */
public interface PairCandidates {
    /** Takes the less busy node of a pair, and how many of its occasions are beside the other's. That is two or more. */
    interface Visitor {
        void visit(int second, int together);
    }

    /**
     * Makes a function, for use by one thread, that visits the candidates of the node that it is given. The tally, which
     * must be empty, holds just that node whenever the visitor is called.
     */
    IntConsumer newFinder(SetTally tally, Visitor visitor, PeakCharge scratch);
}
