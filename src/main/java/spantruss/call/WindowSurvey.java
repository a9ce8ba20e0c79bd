package spantruss.call;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.graph.Spans;
import spantruss.graph.TemporalGraph;
import spantruss.input.ContactRecording;
import spantruss.input.Needs;
import spantruss.input.Needs.Part;
import spantruss.input.ReadPeriod;
import spantruss.input.Scan;
import spantruss.input.ScanBuilder;
import spantruss.input.ScanReport;
import spantruss.input.Windowing;
import spantruss.input.value.WindowKindVote;
import spantruss.job.RefusalException;
import spantruss.mining.MemberSet;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.SpanTruss;
import spantruss.mining.WindowPresence;
import spantruss.mining.group.Group;
import spantruss.mining.maximal.Algorithm;
import spantruss.mining.significance.PValues;
import spantruss.rows.WindowRow;
import spantruss.server.Column;
import spantruss.time.InvalidTimeException;
import spantruss.time.WindowLadder;
import spantruss.time.WindowSize;

/**
 * Reads the ties once and keeps their exact times, so that they can be mined at several sizes of window. It serves
 * {@code spantruss.windows} and {@code spantruss.suggest}. The <em>horizon</em> is the last window in which a contact
 * starts.
 */
public final class WindowSurvey {
    static final int ROWS_KEPT = 200;

    private final Call call;
    private final InputSettings input;
    private final MiningRequest request;
    private final TimeSettings timing;
    private final InputReader reader;
    private final ContactRecording recording;
    private final ScanReport report;
    private final List<WindowSize> sizes;

    public WindowSurvey(Call call, @Nullable Object relType, @Nullable String timeProp) {
        this(
                call,
                InputReader.of(call, relType, timeProp),
                reader -> WindowKindVote.isCalendar(call.config(), reader.input(), reader.source()));
    }

    /** A survey of maps whose times are known to be dates, or known to be numbers. */
    public WindowSurvey(Call call, List<?> maps, String timeKey, boolean areDates) {
        this(call, InputReader.of(call, maps, timeKey), unused -> areDates);
    }

    private WindowSurvey(Call call, InputReader reader, Predicate<InputReader> hasDates) {
        this.call = call;
        this.reader = reader;
        this.input = reader.input();
        this.request = call.request(false, ResultDetail.COUNTS);
        List<WindowSize> asked = askedSizes(call.config());

        boolean calendar = asked.isEmpty() ? hasDates.test(reader) : asked.get(0) instanceof WindowSize.Calendar;
        this.timing = TimeSettings.of(call.config(), calendar);
        WindowLadder ladder = new WindowLadder(calendar);
        this.recording = new ContactRecording(input, ladder, call.job());
        this.report = reader.read(timing, recording);
        this.sizes = asked.isEmpty() ? ladder.sizes() : asked;
    }

    public Stream<WindowRow> rows() {
        return sizes.stream().map(size -> call.job().withTemporaryMemory(() -> row(load(size, Needs.of(Part.GRAPH)))));
    }

    private static List<WindowSize> askedSizes(Config config) {
        Object given = config.raw(Key.WINDOWS);
        if (given == null) {
            return List.of();
        }
        List<WindowSize> sizes = Refusals.entries(given).stream()
                .map(entry -> Arguments.window("An entry of " + Key.WINDOWS, entry))
                .toList();
        if (sizes.stream().map(Object::getClass).distinct().count() != 1) {
            throw Refusals.expected(Key.WINDOWS, given, "a list of numbers or a list of durations, and not empty");
        }
        return sizes;
    }

    /**
     * The window sizes to try: those in the key {@code windows}, in the order given, or else round sizes that suit the
     * times, shortest first.
     */
    public List<WindowSize> sizes() {
        return sizes;
    }

    /** What the scan read and skipped. */
    public ScanReport report() {
        return report;
    }

    public boolean hasItems() {
        return input.hasItems();
    }

    /** The k that a single edge has: 2 for trusses, and 1 for cores. */
    public int leastK() {
        return request.cohesion().leastK();
    }

    /**
     * When each contact starts, ascending. With numeric windows this is the time as given, and with durations as
     * windows it is seconds since 1970.
     */
    public double[] starts() {
        DoubleStream.Builder starts = DoubleStream.builder();
        boolean calendar = timing.reader().calendar();
        recording.replay(
                (tieNumber, node, other, start, end, exclusive, kind, weight) ->
                        starts.add((double) start.whole() + (calendar ? 0 : start.rest())),
                outOfRange -> {});
        return starts.build().sorted().toArray();
    }

    /** How the starts of the contacts fill the windows of one size. */
    public Occupancy occupancy(WindowSize size) {
        long horizon = periodAt(size, outOfRange -> {}).horizon();
        // Collects, for each window, the distinct items of the contacts that start in it. Direct contacts have no item,
        // so the ever-growing total in contactWindows stands in for one, which makes each contact count once.
        Map<Long, LongSet> filling = new HashMap<>();
        long[] contactWindows = {0};
        Windowing windowing = new Windowing(timing.grid(size), (tieNumber, node, other, first, last, kind, weight) -> {
            contactWindows[0] += Math.min(last, horizon) - first + 1;
            filling.computeIfAbsent(first, unused -> new LongOpenHashSet())
                    .add(input.hasItems() ? other : contactWindows[0]);
        });
        recording.replay(windowing, outOfRange -> {});
        int[] counts =
                filling.values().stream().mapToInt(LongSet::size).sorted().toArray();
        return new Occupancy(
                horizon - windowing.period().firstWindow() + 1,
                counts.length,
                counts.length == 0 ? 0 : counts[counts.length / 2],
                contactWindows[0]);
    }

    /** The first groups at one size. If some from items stand out from luck, the others are left out. */
    public TopGroups topGroups(WindowSize size) {
        return call.job().withTemporaryMemory(() -> {
            Groups groups = Groups.find(
                    needs -> load(size, needs),
                    Set.of(),
                    false,
                    call.request(true, ResultDetail.NODES),
                    standingOut(),
                    call.job());
            boolean standOut = !groups.kept().isEmpty();
            return new TopGroups(
                    size,
                    (standOut && hasItems() ? groups.kept() : groups.found())
                            .stream()
                                    .limit(ROWS_KEPT)
                                    .map(group -> TopGroup.of(group, groups.scan()))
                                    .toList(),
                    standOut);
        });
    }

    /** What {@code spantruss.teams} finds at one size. */
    public TopTeams topTeams(WindowSize size) {
        return call.job().withTemporaryMemory(() -> {
            OptionalInt crowdSize = InputSettings.crowdSize(call.config());
            return TopTeams.of(Teams.find(
                    needs -> load(size, needs.withCrowdSize(crowdSize)),
                    Set.of(Column.WARNINGS),
                    request.cohesion(),
                    filter("confirmed", true),
                    call.job()));
        });
    }

    /** Whether {@code spantruss.pairs} finds any that stands out from luck at one size. */
    public boolean anyPairStandsOut(WindowSize size) {
        return call.job()
                .withTemporaryMemory(
                        () -> !NodePairs.find(needs -> load(size, needs), Set.of(), standingOut(), call.job())
                                .mayAllBeLuck());
    }

    private RowFilter standingOut() {
        return filter("maxPValue", PValues.STANDS_OUT);
    }

    /** The filter of a statement that has this key. */
    private RowFilter filter(String key, Object value) {
        return new RowFilter(new Config(
                Map.of(key, value, "topN", ROWS_KEPT),
                Set.of(Key.MAX_P_VALUE, Key.CONFIRMED, Key.TOP_N),
                call.procedure()));
    }

    static Set<Long> memberIds(MemberSet set, Scan scan) {
        return Arrays.stream(scan.nodeIds(set)).boxed().collect(Collectors.toSet());
    }

    /** The k of each maximal span-truss at one size, and how many of its windows lie up to the horizon. */
    public List<Extent> extents(WindowSize size) {
        return call.job().withTemporaryMemory(() -> {
            Scan scan = load(size, Needs.of(Part.GRAPH));
            return mine(scan.graph()).stream()
                    .map(truss -> new Extent(
                            truss.k(),
                            Math.min(truss.lastWindow(), scan.period().horizon()) - truss.firstWindow() + 1))
                    .toList();
        });
    }

    /** How many contacts lie too far from the origin to be given a window of this size. */
    public long outOfRange(WindowSize size) {
        long[] count = {0};
        periodAt(size, outOfRange -> count[0]++);
        return count[0];
    }

    private ReadPeriod periodAt(WindowSize size, Consumer<InvalidTimeException> onOutOfRange) {
        Windowing windowing =
                new Windowing(timing.grid(size), (tieNumber, node, other, first, last, kind, weight) -> {});
        recording.replay(windowing, onOutOfRange);
        return windowing.period();
    }

    private List<SpanTruss> mine(TemporalGraph graph) {
        return Algorithm.BOUNDED.mine(new MiningTask(graph, request, call.job()));
    }

    private Scan load(WindowSize size, Needs needs) {
        try (ScanBuilder builder = new ScanBuilder(input, timing, size, needs, call.job())) {
            recording.replay(builder.sink(), outOfRange -> {
                if (!input.skipsInvalid()) {
                    throw new RefusalException("With window " + size.spelling() + ", a time " + outOfRange.getMessage()
                            + ". spantruss.maximal with that window names the relationship.");
                }
            });
            return builder.build(reader.source(), report);
        }
    }

    private WindowRow row(Scan scan) {
        ReadPeriod period = scan.period();
        WindowPresence presence = WindowPresence.of(scan.graph(), period.lastWindow());
        List<SpanTruss> trusses = mine(scan.graph());
        return new WindowRow(
                scan.window().spelling(),
                period.windowCount(),
                period.windowCount() - presence.occupiedWindows(),
                presence.persistence(),
                trusses.size(),
                SpanTruss.highestK(trusses),
                SpanTruss.longestSpan(trusses));
    }

    /**
     * The groups that a suggested statement shows first at one size.
     *
     * @param standOut whether any group stands out from luck
     */
    public record TopGroups(WindowSize size, List<TopGroup> shown, boolean standOut) {}

    /** How tight a truss is, and how long it lasts. */
    public record Extent(int k, long windows) {}

    /**
     * How full the windows of one size are.
     *
     * @param windows the number of windows from the first start to the horizon
     * @param occupied the number of windows in which a contact starts
     * @param medianCount the median, over those occupied windows, of the number of distinct items, or for direct ties
     *     of the number of contacts
     * @param contactWindows the number of windows that each contact lasts, up to the horizon, summed over all contacts
     */
    public record Occupancy(long windows, int occupied, int medianCount, long contactWindows) {}

    /**
     * The figures and members of a group, copied so that the mined graph can be freed.
     *
     * @param members the Neo4j ids of the group's members
     */
    public record TopGroup(Set<Long> members, double surprise, long strength, int k, long windows, Spans episodes) {
        private static TopGroup of(Group group, Scan scan) {
            return new TopGroup(
                    memberIds(group, scan),
                    group.surprise(),
                    group.strength(),
                    group.k(),
                    group.episodes().windowsUpTo(scan.period().horizon()),
                    group.episodes());
        }

        public double surprisePerMember() {
            return surprise / members.size();
        }
    }
}
