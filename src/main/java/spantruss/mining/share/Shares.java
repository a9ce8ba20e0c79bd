package spantruss.mining.share;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.ContactWalk;
import spantruss.graph.ContactsByWindow;
import spantruss.graph.EdgeRules;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.PairMerger;
import spantruss.graph.items.ItemWeights;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.job.PeakCharge;

/**
 * The shares of all pairs in all windows: steps 1 and 2 of the definition of teams in docs/algorithms.md. It gives them
 * as they are, and as they would be if the nodes of each window had been shuffled.
 */
public abstract sealed class Shares permits TieShares, ItemShares {
    /** With fewer items or ties than this in a window, no one had much of a choice. */
    public static final int FEW_CHOICES = 5;

    /** The {@code crowdSize} at which no item is a crowd. */
    public static final int NO_CROWDS = Integer.MAX_VALUE;

    /**
     * What the shares of any input are made with.
     *
     * @param lastWindow where intervals are cut
     * @param crowdSize an item with more sharers than this in a window is a crowd
     */
    public record Setting(
            IdOrder nodes, Kinds kinds, EdgeRules rules, long lastWindow, OptionalInt crowdSize, Job job) {
        /** The same, with this {@code crowdSize} unless the caller gave one. */
        public Setting orCrowdSize(int fallback) {
            return new Setting(nodes, kinds, rules, lastWindow, OptionalInt.of(crowdSize.orElse(fallback)), job);
        }
    }

    final IdOrder nodes;
    final Kinds kinds;
    final WeightLimit limit;
    final ContactsByWindow contacts;
    final Job job;
    private final int crowdSize;
    private final AtomicInteger thinWindows = new AtomicInteger();
    private final AtomicInteger usedWindows = new AtomicInteger();
    private @Nullable ShareList real;

    /** What {@link #real} is charged. */
    private long bytes;

    Shares(ContactWalk walk, @Nullable IdOrder items, Setting setting) {
        this.nodes = setting.nodes;
        this.kinds = setting.kinds;
        this.limit = new WeightLimit(setting.rules.minWeight());
        this.job = setting.job;
        boolean weighted = items == null && setting.rules.weighted();
        this.contacts = new ContactsByWindow(
                walk, new ContactsByWindow.Layout(nodes, items, weighted, kinds, setting.lastWindow), job);
        this.crowdSize = setting.crowdSize.orElse(NO_CROWDS);
    }

    public static Shares ofTies(ContactWalk ties, Setting setting) {
        return new TieShares(ties, setting.rules.weighted(), setting).addedUp();
    }

    /** Each meeting counts as one tie. Its weight is only compared with {@code minWeight}. */
    public static Shares ofMeetings(ContactWalk meetings, Setting setting) {
        return new TieShares(meetings, false, setting).addedUp();
    }

    /** {@code largestItem} is the most sharers that an item has in a window, for the advice in an error. */
    public static Shares ofItems(
            ContactWalk visits, DenseIds items, ItemWeights weights, int largestItem, Setting setting) {
        return new ItemShares(visits, new IdOrder(items, setting.job), weights, largestItem, setting).addedUp();
    }

    /** Works out the real shares. */
    abstract ShareList addUp();

    Shares addedUp() {
        try {
            long before = job.held();
            real = addUp();
            bytes = job.held() - before;
            return this;
        } catch (MemoryRefusedException e) {
            throw withAdvice(e);
        }
    }

    /** Lists the pairs of all windows. {@code newMaker} makes a function, for use by one thread, that gives those of one. */
    final ShareList listPairs(String phase, Function<PeakCharge, IntFunction<WindowShares>> newMaker) {
        WindowShares[] byWindow = new WindowShares[contacts.windows().length];
        job.forEachWithScratch(phase, byWindow.length, scratch -> {
            IntFunction<WindowShares> maker = newMaker.apply(scratch);
            return window -> byWindow[window] = maker.apply(window);
        });
        return new ListedPairs(nodes, contacts.windows(), byWindow, List.of(), job);
    }

    public final ShareList real() {
        return requireNonNull(real, "the shares have been freed");
    }

    /**
     * The shares of a copy of the input in which the nodes of each window are shuffled. Each node stays as busy as it
     * was, but its partners are random.
     */
    public ShareList shuffled() {
        return listPairs("shuffling", this::shuffler);
    }

    /** Frees the shares, which take most of the memory of a call for teams. */
    public final void release() {
        contacts.close();
        real = null;
        job.release(bytes);
        bytes = 0;
    }

    /** The highest weight of a pair in a window that {@code minWeight} left out, or negative infinity. */
    public final double heaviestLeftOut() {
        return limit.heaviestLeftOut();
    }

    /** The most sharers that an item can have without being a crowd. */
    public final int crowdSize() {
        return crowdSize;
    }

    /** Counts a window in which there were this many items or ties to choose from. */
    final void countChoices(int choices) {
        usedWindows.addAndGet(choices > 0 ? 1 : 0);
        thinWindows.addAndGet(choices > 0 && choices < FEW_CHOICES ? 1 : 0);
    }

    /** Whether most of the windows that have anything have only a few items or ties. */
    public final boolean offerLittleChoice() {
        return 2L * thinWindows.get() > usedWindows.get();
    }

    /** Adds advice to an out-of-memory error if long intervals are its likely cause. */
    public MemoryRefusedException withAdvice(MemoryRefusedException refusal) {
        return contacts.withAdvice(refusal);
    }

    /**
     * Makes a function, for use by one thread, that gives the shuffled shares of a window. Each pair keeps its share,
     * and the nodes are dealt out again among the ends of all pairs.
     */
    private IntFunction<WindowShares> shuffler(PeakCharge scratch) {
        WindowShares[] byWindow = ((ListedPairs) real()).byWindow;
        PairMerger merger = new PairMerger(nodes.size(), kinds, scratch, job);
        WindowShares.Builder merged = new WindowShares.Builder(nodes.size(), kinds, true, scratch, job);
        PeakCharge copies = scratch.another();
        return window -> {
            WindowShares before = byWindow[window];
            int count = before.pairs.length;
            copies.cover(24L * count);
            int[] ends = deal(window, 2 * count, end -> half(before.pairs, end), end -> half(before.kinds, end));
            long[] pairs = new long[count];
            long[] pairKinds = new long[before.kinds.length];
            Arrays.setAll(pairs, i -> Pairs.edge(ends[2 * i], ends[2 * i + 1]));
            Arrays.setAll(
                    pairKinds,
                    i -> ends[2 * i] > ends[2 * i + 1]
                            ? before.kinds[i]
                            : Long.rotateLeft(before.kinds[i], Integer.SIZE));
            merger.merge(
                    new PairMerger.Range(pairs, before.shares, pairKinds, 0, count), (pair, unused, share, both) -> {
                        if (Pairs.high(pair) != Pairs.low(pair)) {
                            merged.add(pair, share, both);
                        }
                    });
            return merged.build();
        };
    }

    private static int half(long[] pairs, int end) {
        return end % 2 == 0 ? Pairs.high(pairs[end / 2]) : Pairs.low(pairs[end / 2]);
    }

    /**
     * Deals the nodes of some ends or visits out again among those of the same kind, and returns the new node of each. The
     * random seed is made from the window's number, so the result depends neither on the threads nor on which other
     * windows were read.
     */
    final int[] deal(int window, int count, IntUnaryOperator nodeAt, IntUnaryOperator contactKindAt) {
        SplittableRandom random = new SplittableRandom(HashCommon.murmurHash3(contacts.windows()[window]));
        int[] dealt = new int[count];
        try (PeakCharge scratch = job.peakCharge()) {
            IntToLongFunction kindAt = end -> kinds.ofEnd(contactKindAt.applyAsInt(end), nodeAt.applyAsInt(end));
            int[] byKind = kinds.areUsed() ? new RadixSort(scratch, job).order(count, kindAt) : null;
            for (int from = 0, i = 0; i < count; i++) {
                job.checkpoint(i + 1L);
                int end = byKind == null ? i : byKind[i];
                from = byKind == null || kindAt.applyAsLong(end) == kindAt.applyAsLong(byKind[from]) ? from : i;
                int drawn = from + random.nextInt(i - from + 1);
                int other = byKind == null ? drawn : byKind[drawn];
                dealt[end] = dealt[other];
                dealt[other] = nodeAt.applyAsInt(end);
            }
        }
        return dealt;
    }
}
