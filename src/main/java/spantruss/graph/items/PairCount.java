package spantruss.graph.items;

import java.util.Locale;
import java.util.function.LongFunction;
import spantruss.arrays.Limits;
import spantruss.graph.TemporalGraph;
import spantruss.job.Bytes;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;

/**
 * The number of pairs that the sharers of all items make. It is known before any pair is generated, so a call that
 * cannot fit in memory is refused early. The <em>largest</em> item is the one that has the most sharers at once, which need not
 * be the {@link BusiestItem} that makes the most pairs over time.
 *
 * @param largestId the id of the item with the most sharers at once
 * @param largestSize how many sharers that item has
 * @param leastRuns a lower bound on the runs of the graph: the pairs among those sharers, or 0 if {@code minWeight} may
 *     filter them out
 */
public record PairCount(long pairs, long largestId, int largestSize, long leastRuns) {
    /** While the graph is built, a run is held twice: as a long in its {@code RunList}, and in the graph. */
    private static final int BYTES_PER_RUN = Long.BYTES + TemporalGraph.BYTES_PER_RUN;

    /**
     * Fails the call if there are more pairs than {@link Limits#MAX_CONTACTS}, or if the runs among the largest item's sharers
     * alone do not fit in memory. The other pairs are no reason to refuse yet: the same two nodes may be paired at many
     * items or times, and those pairs may merge into a few runs.
     */
    public void refuseUnlessLargestItemFits(LongFunction<String> describeItem, Job job) {
        if (pairs > Limits.MAX_CONTACTS) {
            throw new MemoryRefusedException(
                    String.format(Locale.ROOT, "through would make %,d pairs", pairs),
                    String.format(Locale.ROOT, "one call makes at most %,d", Limits.MAX_CONTACTS),
                    advice(describeItem) + " Reading less, with from and to, helps too.");
        }
        try {
            job.peakCharge(BYTES_PER_RUN * leastRuns).close();
        } catch (MemoryRefusedException e) {
            throw withAdvice(e, describeItem);
        }
    }

    public MemoryRefusedException withAdvice(MemoryRefusedException refusal, LongFunction<String> describeItem) {
        // If no item has more than two sharers, the pairs are not the cause, since they are fewer than the
        // relationships. Advice to set maxGroupSize would not help either, because its least value is 2.
        if (largestSize <= 2) {
            return refusal;
        }
        return refusal.advisingFirst(String.format(
                Locale.ROOT,
                "With through it makes %,d pairs, which alone take %s unless they repeat. %s",
                pairs,
                Bytes.readable(BYTES_PER_RUN * pairs),
                advice(describeItem)));
    }

    private String advice(LongFunction<String> describeItem) {
        return String.format(
                Locale.ROOT,
                "The largest group is that of %s, shared by %,d nodes in one window. Leave such items out with"
                        + " maxGroupSize, for example {maxGroupSize: %d}.",
                describeItem.apply(largestId),
                largestSize,
                BusiestItem.suggestedMaxGroupSize(largestSize));
    }
}
