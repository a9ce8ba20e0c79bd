package spantruss.mining.share;

import spantruss.job.PeakCharge;

/** The shares and volumes of some nodes, arranged so that sets of them can be weighed. */
public sealed interface ShareTable permits PairTable, ListedItems {
    /**
     * Adds shares to the sums that {@link Members} describes. Each share is multiplied by a scale and rounded to an
     * integer, so subtracting leaves no rounding error. One adder serves one thread.
     */
    interface Adder {
        /** Gives each member its shares with the other members. */
        void addAmong(Members members, long[] sums);

        /**
         * Gives the nodes of each set their shares with those of the other, or takes them away if the sign is -1. A node
         * with a long history costs little in {@code others}.
         */
        void addBetween(Members few, Members others, int sign, long[] sums);
    }

    VolumeTable volumes();

    int windowCount();

    /** The window's number counted from the origin, given its index. */
    long window(int index);

    /** About how many steps it takes to weigh the node in a set. */
    int historyOf(int node);

    Adder newAdder(double scale, PeakCharge scratch);
}
