package spantruss.input;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.IdBag;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.collect.Evidence;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.collect.ItemReport;
import spantruss.graph.items.ItemLog;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.MemberSet;
import spantruss.mining.SpanTruss;
import spantruss.time.Grid;

/**
 * The outcome of reading a call's input: the settings that were used, the counts of what was found, the collected
 * contacts, and the means to find the relationships behind a result.
 *
 * @param itemLog null unless there are items and the call asked for them to be remembered
 */
public record Scan(
        InputSettings input,
        TimeSettings timing,
        Grid grid,
        TieSource source,
        ScanReport report,
        ReadPeriod period,
        GraphBuilder builder,
        ItemReport items,
        @Nullable ItemLog itemLog) {
    public DenseIds nodes() {
        return builder.nodes();
    }

    public Evidence evidence() {
        return builder.evidence();
    }

    /** The ascending ids of the relationships behind a truss. */
    public long[] relationshipIds(SpanTruss truss, Job job) {
        return relationshipIds(
                visitor -> builder.evidence()
                        .forEachBehind(truss.edges(), truss.firstWindow(), truss.lastWindow(), visitor),
                job);
    }

    /**
     * The ascending ids of the relationships between the members of a group or team during its episodes, which are the
     * stretches of windows in which it exists.
     */
    public long[] relationshipIds(MemberSet set, Job job) {
        return relationshipIds(visitor -> builder.evidence().forEachAmong(set.members(), set.episodes(), visitor), job);
    }

    private long[] relationshipIds(Consumer<IntConsumer> contacts, Job job) {
        try (IdBag ids = new IdBag(job)) {
            contacts.accept(contact -> source.forEachRelationship(
                    builder.evidence().origin(contact).tieNumber(), ids::add));
            return ids.distinct();
        }
    }

    /**
     * The items that did most to bring the members together during their episodes, highest score first. Each is a node,
     * or the value that a map gave as its item.
     */
    public List<Object> topItems(MemberSet set, int most, Job job) {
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
        return Arrays.stream(set.members()).mapToLong(builder::nodeId).toArray();
    }

    /** The time at which a window begins, as a Cypher value of the same type as the times that were read. */
    public Object start(long window) {
        return grid.start(window, report.type());
    }

    public Rereader rereader(Job job) {
        return new Rereader(input, timing, grid, period, source.types(), job);
    }
}
