package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import spantruss.arrays.DenseSet;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.share.PartnerList;
import spantruss.mining.share.Partners;

/** The partners of one node in one window, arranged so that a few can be found without reading them all. */
final class IndexedPartners {
    /** A partner in the hash map and in the sorted array. */
    private static final int BYTES_PER_PARTNER = 48;

    private final Int2DoubleOpenHashMap shares = new Int2DoubleOpenHashMap();
    private final int[] highestFirst;
    private final Job job;

    IndexedPartners(PartnerList list, Partners source, Job job) {
        this.job = job;
        job.charge(256 + BYTES_PER_PARTNER * list.size());
        source.read(List.of(list), shares::addTo);
        shares.remove(list.node());
        int[] partners = shares.keySet().toIntArray();
        try (PeakCharge scratch = job.peakCharge()) {
            // The bits of positive doubles are in the same order as the numbers.
            int[] order = new RadixSort(scratch, job)
                    .order(partners.length, i -> -Double.doubleToRawLongBits(shares.get(partners[i])));
            this.highestFirst = Arrays.stream(order, 0, partners.length)
                    .map(i -> partners[i])
                    .toArray();
        }
    }

    double shareOf(int partner) {
        return shares.get(partner);
    }

    void forEachWithAtLeast(double least, IntConsumer visitor) {
        for (int i = 0; i < highestFirst.length && shares.get(highestFirst[i]) >= least; i++) {
            job.checkpoint(i + 1L);
            visitor.accept(highestFirst[i]);
        }
    }

    /** Adds their shares to the sums of those partners that are among these nodes. */
    void addTo(double[] sums, DenseSet nodes) {
        job.checkpoint();
        IntStream common = nodes.size() < highestFirst.length
                ? nodes.stream()
                : Arrays.stream(highestFirst).filter(nodes::contains);
        common.forEach(node -> sums[node] += shares.get(node));
    }
}
