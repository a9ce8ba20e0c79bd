package spantruss.mining.share;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.graph.ContactsByWindow;
import spantruss.graph.Kinds;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;

/** The pairs that have a share in one window, each once and in the order of their higher nodes, and the volumes that they make. */
final class WindowShares {
    static final WindowShares NONE =
            new WindowShares(new long[0], new double[0], new long[0], new BitSet(), WindowVolumes.NONE);

    /** Each pair as the places of its two nodes, packed by {@link Pairs#edge}. */
    final long[] pairs;

    final double[] shares;

    /** The kinds of each pair's contacts, packed as the pair is. They are kept only where the shuffle needs them. */
    final long[] kinds;

    /** The entries whose share is above what the volumes of their two nodes would give by chance. */
    final BitSet preferred;

    final WindowVolumes volumes;

    private WindowShares(long[] pairs, double[] shares, long[] kinds, BitSet preferred, WindowVolumes volumes) {
        this.pairs = pairs;
        this.shares = shares;
        this.kinds = kinds;
        this.preferred = preferred;
        this.volumes = volumes;
    }

    private static long bytesOfEntries(int count, boolean withKinds) {
        return ContactsByWindow.BYTES_PER_WINDOW + (withKinds ? 24L : 16L) * count + count / 8;
    }

    /** Gathers the pairs of one window after another. One builder serves one thread. */
    static final class Builder {
        private final Kinds kinds;
        private final boolean keepsKinds;
        private final VolumeCounter volumes;
        private final PeakCharge memory;
        private final PeakCharge crowdMemory;
        private final Job job;
        private long[] pairs = new long[0];
        private double[] shares = new double[0];
        private long[] kindsOfPairs = pairs;
        private int size;

        /** The part of each pair's share that counts towards being preferred. Empty where that is always the whole. */
        private double[] outsideCrowds = new double[0];

        Builder(int nodeCount, Kinds kinds, boolean keepsKinds, PeakCharge scratch, Job job) {
            this.kinds = kinds;
            this.keepsKinds = keepsKinds && kinds.areUsed();
            this.volumes = new VolumeCounter(nodeCount, kinds.areUsed(), scratch, job);
            this.memory = scratch.another();
            this.crowdMemory = scratch.another();
            this.job = job;
        }

        void add(long pair, double share, long itsKinds) {
            if (size == pairs.length) {
                Limits.check(size, Limits.MAX_CONTACTS, "pairs in one window");
                int capacity = 16 + size + size / 2;
                memory.cover((keepsKinds ? 24L : 16L) * (size + (long) capacity));
                pairs = Arrays.copyOf(pairs, capacity);
                shares = Arrays.copyOf(shares, capacity);
                kindsOfPairs = Arrays.copyOf(kindsOfPairs, keepsKinds ? capacity : 0);
            }
            if (keepsKinds) {
                kindsOfPairs[size] = itsKinds;
            }
            pairs[size] = pair;
            shares[size++] = share;
        }

        /** Says how much of the share that was added last comes from items that are no crowds. Call it for all pairs or for none. */
        void setOutsideCrowds(double share) {
            if (outsideCrowds.length < pairs.length) {
                crowdMemory.cover(16L * pairs.length);
                outsideCrowds = Arrays.copyOf(outsideCrowds, pairs.length);
            }
            outsideCrowds[size - 1] = share;
        }

        /** The pairs added since the last call. They stay charged. */
        WindowShares build() {
            return build(counter -> {
                for (int i = 0; i < size; i++) {
                    job.checkpoint(i + 1L);
                    int high = Pairs.high(pairs[i]);
                    int low = Pairs.low(pairs[i]);
                    long both = keepsKinds ? kindsOfPairs[i] : 0;
                    int pool = counter.pool(kinds.ofEnd(Pairs.high(both), high), kinds.ofEnd(Pairs.low(both), low));
                    counter.add(high, pool, shares[i]);
                    counter.add(low, counter.opposite(pool), shares[i]);
                }
            });
        }

        /** As {@link #build()}, for pairs whose shares come from several pools, so that the caller has to count the volumes. */
        WindowShares build(Consumer<VolumeCounter> countVolumes) {
            if (size == 0) {
                return NONE;
            }
            countVolumes.accept(volumes);
            job.charge(bytesOfEntries(size, keepsKinds));
            BitSet preferred = new BitSet(size);
            for (int i = 0; i < size; i++) {
                job.checkpoint(kinds.areUsed() ? 16L * i : i + 1L);
                double share = outsideCrowds.length == 0 ? shares[i] : outsideCrowds[i];
                if (Figures.isAbove(share, volumes.expected(Pairs.high(pairs[i]), Pairs.low(pairs[i])))) {
                    preferred.set(i);
                }
            }
            WindowShares built = new WindowShares(
                    Arrays.copyOf(pairs, size),
                    Arrays.copyOf(shares, size),
                    Arrays.copyOf(kindsOfPairs, keepsKinds ? size : 0),
                    preferred,
                    volumes.finishWindow());
            size = 0;
            return built;
        }
    }
}
