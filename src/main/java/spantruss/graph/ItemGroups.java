package spantruss.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import spantruss.job.Allowance;
import spantruss.job.Bytes;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;

/** Co-occurrence: the nodes that share each item over time. Pairs are counted first, and made only if they fit. */
public final class ItemGroups {
    private static final int BYTES_PER_PAIR = 16;
    private static final int BYTES_PER_RANGE = 96;

    private final RecordList[] memberships;
    private final DenseIds items;
    private final WindowAxis axis;
    private final int maxGroupSize;
    private final Job job;
    private final NavigableMap<Long, Integer> tooLargeUntil = new TreeMap<>(); // by item and first rank
    private final long pairCount;
    private final int hub;
    private final int hubSize;
    private long groupsLeftOut;

    /** Counts the pairs in membership runs, which are led by their item. */
    ItemGroups(RecordList[] memberships, DenseIds items, WindowAxis axis, int maxGroupSize, Job job) {
        this.memberships = memberships;
        this.items = items;
        this.axis = axis;
        this.maxGroupSize = maxGroupSize;
        this.job = job;
        List<Counter> counters = sweepAll("counting pairs", Counter::new);
        this.pairCount = counters.stream().mapToLong(counter -> counter.pairs).sum();
        long largestGroup = counters.stream()
                .mapToLong(counter -> counter.largestGroup)
                .max()
                .orElseThrow();
        this.hubSize = Pairs.high(largestGroup);
        this.hub = Pairs.low(largestGroup);
    }

    /** How many pairs there are. Their windows go into the occupancy, some beginning too early. */
    long countPairs(Occupancy overTime) {
        GroupSweep.Listener listener = (group, position, last) ->
                overTime.add(axis.window(group.since(position)), axis.window(last), position);
        sweepAll("counting pairs", () -> listener);
        return pairCount;
    }

    /** How many groups, each an item in one window, were larger than allowed. */
    public long groupsLeftOut() {
        return groupsLeftOut;
    }

    long itemId(int item) {
        return items.key(item);
    }

    boolean isTooLargeThroughout(int item, int first, int last) {
        Map.Entry<Long, Integer> range = tooLargeUntil.floorEntry(Pairs.of(item, Math.min(first, last)));
        return range != null && Pairs.high(range.getKey()) == item && range.getValue() >= Math.max(first, last);
    }

    /**
     * Makes the pairs, with ranks for windows, and frees the memberships.
     *
     * @param describeItem names an item, given its id, for the error when the pairs do not fit
     */
    ContactBuffer pairs(LongFunction<String> describeItem) {
        refuseUnlessPairsFit(describeItem);
        List<PairMaker> makers = sweepAll("making pairs", PairMaker::new);
        Arrays.stream(memberships).forEach(RecordList::clear);
        return ContactBuffer.concat(makers.stream().map(maker -> maker.pairs).toList(), job);
    }

    private void refuseUnlessPairsFit(LongFunction<String> describeItem) {
        Supplier<String> advice = () -> String.format(
                Locale.ROOT,
                "The largest group is that of %s, shared by %,d nodes in one window. Leave such hubs out with"
                        + " maxGroupSize, for example {maxGroupSize: %d}.",
                describeItem.apply(itemId(hub)),
                hubSize,
                Math.max(2, Math.min(100, hubSize / 2)));
        Supplier<String> need = () -> String.format(
                Locale.ROOT, "through would make %,d pairs and need at least %s", pairCount, Bytes.readable((long)
                        ((double) BYTES_PER_PAIR * pairCount)));
        if (pairCount > Limits.MAX_CONTACTS) {
            throw new MemoryRefusedException(
                    need.get(),
                    String.format(Locale.ROOT, "one call holds at most %,d pairs", Limits.MAX_CONTACTS),
                    advice.get());
        }
        try {
            // The graph is built beside the pairs, so the trial reserves room for both.
            job.allowance((BYTES_PER_PAIR + 12) * pairCount).close();
        } catch (MemoryRefusedException e) {
            throw e.needing(need.get(), advice.get());
        }
    }

    /** Sweeps every item, with one listener for each worker. */
    private <L extends GroupSweep.Listener> List<L> sweepAll(String phase, Supplier<L> newListener) {
        job.begin(phase, memberships.length);
        List<L> listeners =
                Stream.generate(newListener).limit(job.concurrency()).toList();
        AtomicInteger next = new AtomicInteger();
        job.inParallel(memberships.length, worker -> {
            try (Allowance scratch = job.allowance()) {
                GroupSweep sweep = new GroupSweep(maxGroupSize, scratch);
                for (int p = next.getAndIncrement(); p < memberships.length; p = next.getAndIncrement()) {
                    sweepPartition(memberships[p], sweep, listeners.get(worker));
                    job.advance(1);
                }
            }
        });
        return listeners;
    }

    private void sweepPartition(RecordList runs, GroupSweep sweep, GroupSweep.Listener listener) {
        int from = 0;
        for (int to = 1; to <= runs.size(); to++) {
            job.checkpoint(to);
            int item = Pairs.high(runs.get(from, ContactBuffer.PAIR));
            if (to == runs.size() || Pairs.high(runs.get(to, ContactBuffer.PAIR)) != item) {
                if (to - from > 1) {
                    sweep.sweep(runs, from, to, listener);
                }
                from = to;
            }
        }
    }

    private synchronized void noteTooLarge(int item, int first, int last) {
        job.charge(BYTES_PER_RANGE);
        tooLargeUntil.put(Pairs.of(item, first), last);
        long windows = axis.window(last) - axis.window(first) + 1;
        groupsLeftOut += Math.min(windows, Long.MAX_VALUE - groupsLeftOut);
    }

    private final class Counter implements GroupSweep.Listener {
        long pairs;
        long largestGroup; // its size and its item

        @Override
        public void paired(GroupSweep group, int position, int last) {
            pairs += position;
            largestGroup = Math.max(largestGroup, Pairs.of(position + 1, group.item()));
        }

        @Override
        public void tooLarge(int item, int first, int last) {
            noteTooLarge(item, first, last);
        }
    }

    private final class PairMaker implements GroupSweep.Listener {
        final ContactBuffer pairs = new ContactBuffer(job, false, false);

        @Override
        public void paired(GroupSweep group, int position, int last) {
            if (position >= 64) {
                job.checkpoint();
            }
            int member = group.member(position);
            int since = group.since(position);
            for (int other = 0; other < position; other++) {
                pairs.add(
                        Pairs.edge(member, group.member(other)),
                        Pairs.of(Math.max(since, group.since(other)), last),
                        0,
                        1);
            }
        }
    }
}
