package spantruss.mining.team;

import spantruss.arrays.RecordList;
import spantruss.job.Job;

/** The pairs that have a share in one window, each once. */
final class WindowShares {
    static final int BYTES_PER_PAIR = 16;

    /**
     * The bytes that each window costs even when empty: this object, its two arrays, and its entries in {@link
     * ShareTable}.
     */
    static final int FIXED_BYTES = 96;

    static final WindowShares NONE = new WindowShares(new long[0], new double[0]);

    /** Each pair as the places of its two nodes in the {@link IdOrder}, packed by {@link Pairs#edge}. */
    final long[] pairs;

    final double[] shares;

    private WindowShares(long[] pairs, double[] shares) {
        this.pairs = pairs;
        this.shares = shares;
    }

    long bytes() {
        return pairs.length == 0 ? 0 : FIXED_BYTES + (long) BYTES_PER_PAIR * pairs.length;
    }

    /** Gathers the pairs of one window after another. One builder serves one thread. */
    static final class Builder {
        private final RecordList found;
        private final Job job;

        Builder(Job job) {
            this.found = new RecordList(job, 2);
            this.job = job;
        }

        void add(long pair, double share) {
            found.add(pair, Double.doubleToRawLongBits(share));
        }

        /** The pairs added since the last call. They stay charged until their {@link #bytes} are released. */
        WindowShares build() {
            if (found.size() == 0) {
                return NONE;
            }
            job.charge(FIXED_BYTES + (long) BYTES_PER_PAIR * found.size());
            WindowShares built = new WindowShares(new long[found.size()], new double[found.size()]);
            for (int i = 0; i < built.pairs.length; i++) {
                built.pairs[i] = found.get(i, 0);
                built.shares[i] = Double.longBitsToDouble(found.get(i, 1));
            }
            found.clear();
            return built;
        }
    }
}
