package spantruss.input;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.collect.TieFinder;
import spantruss.graph.items.ItemLog;
import spantruss.graph.items.ItemReport;
import spantruss.graph.items.ItemSharing;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.MemberSet;
import spantruss.mining.SpanTruss;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.pair.Pair;
import spantruss.mining.share.Shares;
import spantruss.time.Grid;
import spantruss.time.WindowSize;

/**
 * A call's input once it is in memory: the settings that were used, the counts of what was found, and the parts that the
 * call said it {@link Needs needs}. Asking for any other part fails.
 *
 * @param periodWithoutFarEnds the windows that teams are found in; see {@link FarFutureEnds}
 * @param nodes the numbers that the nodes have in all parts
 */
public record Scan(
        InputSettings input,
        TimeSettings timing,
        WindowSize window,
        Grid grid,
        TieSource source,
        ScanReport report,
        ReadPeriod period,
        ReadPeriod periodWithoutFarEnds,
        DenseIds nodes,

        Clock clock,
        Parts parts) {
    /** When reading began and ended, as values of {@link System#nanoTime}. */
    public record Clock(long began, long ended) {}

    /** What is made only on request. See {@link GraphBuilder#heaviestPair} for that figure. */
    public record Parts(
            @Nullable TemporalGraph graph,
            double heaviestPair,

            @Nullable Shares shares,
            @Nullable Occasions occasions,
            ItemSharing sharing,
            Origins origins) {}

    public ItemSharing sharing() {
        return parts.sharing;
    }

    public ItemReport items() {
        return parts.origins.items();
    }

    public TemporalGraph graph() {
        return requireNonNull(parts.graph, "the call did not ask for the graph");
    }

    public TieFinder tieFinder() {
        return requireNonNull(parts.origins.tieFinder(), "the call did not ask for relationships");
    }

    public Shares shares() {
        return requireNonNull(parts.shares, "the call did not ask for shares");
    }

    public Occasions occasions() {
        return requireNonNull(parts.occasions, "the call did not ask for occasions");
    }

    /** The ascending ids of the relationships behind a truss. */
    public long[] relationshipIds(SpanTruss truss, Job job) {
        return relationshipIds(
                visitor -> tieFinder().forEachBehind(truss.edges(), truss.firstWindow(), truss.lastWindow(), visitor),
                job);
    }

    /**
     * The ascending ids of the relationships between the members of a group or team during its episodes, which are the
     * stretches of windows in which it exists.
     */
    public long[] relationshipIds(MemberSet set, Job job) {
        return relationshipIds(visitor -> tieFinder().forEachAmong(set.members(), set.episodes(), visitor), job);
    }

    /** The ascending ids of a node's relationships behind some of its occasions, over the whole period. */
    public long[] relationshipIds(long nodeId, int[] some, Job job) {
        return relationshipsOfTies(
                tieNumbers -> parts.origins.ofOccasions().forEachTie(occasions(), nodes.find(nodeId), some, tieNumbers),
                job);
    }

    /** The ascending ids of both members' relationships behind their occasions together. */
    public long[] relationshipIds(Pair pair, Job job) {
        return relationshipsOfTies(
                tieNumbers -> IntStream.range(0, 2)
                        .forEach(place -> parts.origins
                                .ofOccasions()
                                .forEachTie(
                                        occasions(), pair.members()[place], pair.occasionsTogether(place), tieNumbers)),
                job);
    }

    private long[] relationshipIds(Consumer<IntConsumer> contacts, Job job) {
        return relationshipsOfTies(
                tieNumbers -> contacts.accept(
                        contact -> tieNumbers.accept(tieFinder().origin(contact).tieNumber())),
                job);
    }

    private long[] relationshipsOfTies(Consumer<LongConsumer> tieNumbers, Job job) {
        try (IdBag ids = new IdBag(job)) {
            tieNumbers.accept(tie -> source.forEachRelationship(tie, ids::add));
            return ids.distinct();
        }
    }

    /**
     * The items that did most to bring the members together during their episodes, highest score first. Each is a node,
     * or the value that a map gave as its item.
     */
    public List<Object> topItems(MemberSet set, int most, Job job) {
        ItemLog itemLog = parts.origins.itemLog();
        if (itemLog == null) {
            return List.of();
        }
        try (PeakCharge memory = job.peakCharge()) {
            Long2DoubleOpenHashMap sums = new Long2DoubleOpenHashMap();
            itemLog.contributions(set.members(), set.episodes(), memory)
                    .forEach((item, sum) -> sums.addTo(ContactReader.wholeItem(item), sum));
            Comparator<Long> highestFirst =
                    (one, other) -> Figures.descending(sums.get((long) one), sums.get((long) other));
            // Among equal scores, nodes come first, by id. Values follow in the order in which they were first seen, as
            // they are numbered -1, -2 and so on.
            Comparator<Long> order =
                    highestFirst.thenComparing(item -> item < 0).thenComparingLong(Math::abs);
            return sums.keySet()
                    .longStream()
                    .boxed()
                    .sorted(job.stoppable(order))
                    .map(source::item)
                    .filter(Objects::nonNull)
                    .limit(most)
                    .<Object>map(Objects::requireNonNull)
                    .toList();
        }
    }

    /** The node ids of the members, in descending order of their weight in the group or team. */
    public long[] nodeIds(MemberSet set) {
        return Arrays.stream(set.members()).mapToLong(nodes::key).toArray();
    }

    /** The time at which a window begins, as a Cypher value of the same type as the times that were read. */
    public Object start(long window) {
        return grid.start(window, report.type());
    }

    public Rereader rereader(Job job) {
        return new Rereader(input, timing, grid, period, source.types(), job);
    }
}
