package spantruss.graph.collect;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.EdgeRules;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Joins the sorted contacts of each pair into runs: unbroken stretches of windows in which the pair is an edge.
 *
 * <p>The contacts of a pair come in the order of their starts. A contact extends the run that is being built if at most
 * {@code maxGap} windows lie between that run and the contact, and otherwise begins the next run. That takes one pass.
 * With {@code minWeight}, each pair's contacts are first reduced to the stretches in which their weights add up to
 * {@code minWeight} or more. Finding those stretches takes a second sort of the contacts, by their ends.
 */
final class RunMerger {
    private static final long NO_PAIR = -1;

    private final WindowAxis axis;
    private final EdgeRules rules;
    private final ContactSorter contacts;
    private final RunList runs;
    private final Job job;
    private long openPair = NO_PAIR;
    private int openFirst;
    private int openLast;

    private RunMerger(ContactSorter contacts, WindowAxis axis, EdgeRules rules, Job job) {
        this.contacts = contacts;
        this.axis = axis;
        this.rules = rules;
        this.job = job;
        this.runs = contacts.newRunList();
    }

    /** The runs of a sorted partition, in the same order. */
    static RunList merge(ContactSorter contacts, WindowAxis axis, EdgeRules rules, Job job) {
        RunMerger merger = new RunMerger(contacts, axis, rules, job);
        BigDecimal minWeight = rules.minWeight();
        if (minWeight == null) {
            merger.addAll();
        } else {
            merger.addHeavyEnough(minWeight);
        }
        merger.flush();
        assert merger.runsOfEachPairAreApart() : "more than maxGap windows lie between two runs of a pair";
        return merger.runs;
    }

    private boolean runsOfEachPairAreApart() {
        return IntStream.range(1, runs.size())
                .allMatch(run -> runs.pair(run - 1) != runs.pair(run)
                        || axis.window(runs.first(run)) - axis.window(runs.last(run - 1)) - 1 > rules.maxGap());
    }

    private void addAll() {
        for (int i = 0; i < contacts.size(); i++) {
            add(contacts.pair(i), contacts.first(i), contacts.last(i));
        }
    }

    private void addHeavyEnough(BigDecimal minWeight) {
        try (PeakCharge scratch = job.peakCharge()) {
            int from = 0;
            while (from < contacts.size()) {
                int to = contacts.endOfPair(from);
                scratch.cover((long) Long.BYTES * (to - from));
                addHeavyEnough(from, to, minWeight);
                from = to;
            }
        }
    }

    /**
     * Walks through the starts and ends of one pair's contacts in order of time, and adds the stretches in which the
     * sum of the current weights is at least {@code minWeight}. The sum is a BigDecimal, so that 0.7 + 0.1 reaches 0.8,
     * and subtracting a weight when its contact ends leaves no rounding error.
     */
    private void addHeavyEnough(int from, int to, BigDecimal minWeight) {
        long[] leaving = new long[to - from];
        Arrays.setAll(leaving, i -> Pairs.of(contacts.last(from + i) + 1, from + i));
        RadixSort.sortInPlace(leaving, leaving.length, job);
        BigDecimal sum = BigDecimal.ZERO;
        int entered = from;
        int left = 0;
        int since = 0;
        while (left < leaving.length) {
            job.checkpoint(entered + left);
            boolean enters = entered < to && contacts.first(entered) < Pairs.high(leaving[left]);
            int rank = enters ? contacts.first(entered) : Pairs.high(leaving[left]);
            if (rank > since && sum.compareTo(minWeight) >= 0) {
                add(contacts.pair(from), since, rank - 1);
            }
            if (rank > since && entered - from > left && runs.size() == 0) {
                // The highest weight is reported only in the warning that no pair was heavy enough, so it is no longer
                // tracked once there is a run.
                runs.seeWeight(sum.doubleValue());
            }
            since = rank;
            sum = enters ? sum.add(weight(entered++)) : sum.subtract(weight(Pairs.low(leaving[left++])));
        }
    }

    private BigDecimal weight(int contact) {
        double weight = contacts.weight(contact);
        return weight == (int) weight ? BigDecimal.valueOf((long) weight) : BigDecimal.valueOf(weight);
    }

    private void add(long pair, int first, int last) {
        if (pair == openPair
                && (first <= openLast || axis.window(first) - axis.window(openLast) - 1 <= rules.maxGap())) {
            openLast = Math.max(openLast, last);
        } else {
            flush();
            openPair = pair;
            openFirst = first;
            openLast = last;
        }
    }

    private void flush() {
        if (openPair != NO_PAIR) {
            runs.add(openPair, openFirst, openLast);
        }
    }
}
