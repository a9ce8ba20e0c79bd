package spantruss.mining.team;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.graph.EdgeRules;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.items.ItemLog;
import spantruss.graph.items.VisitLog;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;

/**
 * The shares of all pairs in all windows: steps 1 and 2 of the definition of teams in docs/reference.md. It gives them as
 * they are, and as they would be if the nodes of each window had been shuffled.
 */
public abstract sealed class Shares permits TieShares, ItemShares {
    /** With fewer items or ties than this in a window, no one had much of a choice. */
    public static final int FEW_CHOICES = 5;

    final IdOrder nodes;
    final WeightLimit limit;
    final Job job;
    private final AtomicInteger thinWindows = new AtomicInteger();
    private final AtomicInteger usedWindows = new AtomicInteger();

    Shares(DenseIds nodes, EdgeRules rules, Job job) {
        this.nodes = new IdOrder(nodes, job);
        this.limit = new WeightLimit(rules.minWeight());
        this.job = job;
    }

    /**
     * Works out the shares. The contacts are not needed afterwards.
     *
     * @param items null for direct ties
     * @param lastWindow where intervals are cut
     */
    public static Shares of(GraphBuilder contacts, @Nullable ItemLog items, EdgeRules rules, long lastWindow, Job job) {
        return items instanceof VisitLog visits
                ? new ItemShares(visits, contacts.nodes(), rules, lastWindow, job)
                : new TieShares(
                        items == null ? contacts.directContacts() : items,
                        items == null,
                        contacts.nodes(),
                        rules,
                        lastWindow,
                        job);
    }

    abstract ContactsByWindow contacts();

    /** The real shares, in the order of the windows of {@link #contacts}. */
    abstract WindowShares[] real();

    /** Counts a window in which there were this many items or ties to choose from. */
    final void countChoices(int choices) {
        usedWindows.addAndGet(choices > 0 ? 1 : 0);
        thinWindows.addAndGet(choices > 0 && choices < FEW_CHOICES ? 1 : 0);
    }

    /** Whether most of the windows that have anything have only a few items or ties. */
    public boolean offerLittleChoice() {
        return 2L * thinWindows.get() > usedWindows.get();
    }

    /** The highest weight of a pair in a window that {@code minWeight} left out, or negative infinity. */
    public double heaviestLeftOut() {
        return limit.heaviestLeftOut();
    }

    /** Adds advice to an out-of-memory error if long intervals are its likely cause. */
    public MemoryRefusedException explain(MemoryRefusedException refusal) {
        return contacts().explain(refusal);
    }

    /** Builds the table of the real shares. That frees the data behind them, so call {@link #shuffledTable} first. */
    public ShareTable table() {
        contacts().close();
        return new ShareTable(contacts().windows(), real(), nodes, job);
    }

    /**
     * Builds the table for a copy of the input in which the nodes of each window are shuffled. Each node stays as busy
     * as it was, but its partners are random.
     */
    public ShareTable shuffledTable() {
        WindowShares[] shuffled = new WindowShares[real().length];
        job.forEachWithScratch("shuffling", shuffled.length, scratch -> {
            IntFunction<WindowShares> shuffler = shuffler(scratch);
            return window -> shuffled[window] = shuffler.apply(window);
        });
        return new ShareTable(contacts().windows(), shuffled, nodes, job);
    }

    /**
     * Makes a function, for use by one thread, that gives the shuffled shares of a window. Each pair keeps its share,
     * and the nodes are dealt out again among the ends of all pairs.
     */
    IntFunction<WindowShares> shuffler(PeakCharge scratch) {
        PairMerger merger = new PairMerger(nodes.size(), scratch, job);
        return window -> {
            WindowShares real = real()[window];
            try (PeakCharge memory = job.peakCharge()) {
                memory.cover(8L * real.pairs.length);
                int[] ends = shuffled(
                        window,
                        2 * real.pairs.length,
                        i -> i % 2 == 0 ? Pairs.high(real.pairs[i / 2]) : Pairs.low(real.pairs[i / 2]));
                return merger.merge(
                        real.pairs.length,
                        i -> Pairs.edge(ends[2 * i], ends[2 * i + 1]),
                        i -> real.shares[i],
                        (count, sum) -> sum);
            }
        };
    }

    /**
     * Returns the given nodes in a random order. The random seed is made from the window's number, so the result
     * depends neither on the threads nor on which other windows were read.
     */
    final int[] shuffled(int window, int places, IntUnaryOperator nodeAt) {
        SplittableRandom random =
                new SplittableRandom(HashCommon.murmurHash3(contacts().windows()[window]));
        int[] dealt = new int[places];
        for (int place = 0; place < places; place++) {
            job.checkpoint(place + 1L);
            int other = random.nextInt(place + 1);
            dealt[place] = dealt[other];
            dealt[other] = nodeAt.applyAsInt(place);
        }
        return dealt;
    }
}
