package spantruss.call;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.graph.TemporalGraph;
import spantruss.graph.build.ContactCollector;
import spantruss.input.ContactRecording;
import spantruss.input.Intake;
import spantruss.input.ReadPeriod;
import spantruss.input.value.WindowKindVote;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.SpanTruss;
import spantruss.mining.WindowPresence;
import spantruss.mining.maximal.Algorithm;
import spantruss.rows.summary.WindowRow;
import spantruss.time.window.WindowLadder;
import spantruss.time.window.WindowSize;

/** Scans once, and mines what it read at several sizes of window. */
public final class WindowSurvey {
    private final Call call;
    private final InputSettings input;
    private final MiningRequest request;
    private final TimeSettings timing;
    private final InputReader reader;
    private final ContactRecording recording;
    private final List<WindowSize> sizes;

    public WindowSurvey(Call call, @Nullable Object relType, @Nullable String timeProp) {
        this.call = call;
        this.reader = InputReader.of(call, relType, timeProp);
        this.input = reader.input();
        this.request = call.request(false, ResultDetail.COUNTS);
        List<WindowSize> asked = askedSizes(call.config());

        boolean calendar = asked.isEmpty()
                ? WindowKindVote.isCalendar(call.config(), input, reader.source())
                : asked.get(0) instanceof WindowSize.Calendar;
        this.timing = TimeSettings.of(call.config(), calendar);
        WindowLadder ladder = new WindowLadder(calendar);
        this.recording = new ContactRecording(input, ladder, call.job());
        reader.read(timing, recording);
        this.sizes = asked.isEmpty() ? ladder.sizes() : asked;
    }

    public Stream<WindowRow> rows() {
        return sizes.stream()
                .map(size ->
                        call.job().withTemporaryMemory(() -> cut(size, (graph, period) -> row(size, graph, period))));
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

    /** Ascending. */
    public List<WindowSize> sizes() {
        return sizes;
    }

    /** The order of each maximal span-truss at one size, and how many of its windows lie up to the horizon. */
    public List<Extent> extents(WindowSize size) {
        return call.job()
                .withTemporaryMemory(() -> cut(
                        size,
                        (graph, period) -> mine(graph).stream()
                                .map(truss -> new Extent(
                                        truss.k(),
                                        Math.min(truss.lastWindow(), period.horizon()) - truss.firstWindow() + 1))
                                .toList()));
    }

    private List<SpanTruss> mine(TemporalGraph graph) {
        return Algorithm.BOUNDED.mine(new MiningTask(graph, request, call.job()));
    }

    private <T> T cut(WindowSize size, BiFunction<TemporalGraph, ReadPeriod, T> use) {
        ContactCollector collector = new ContactCollector(input.rules(), false, call.job());
        Intake intake = new Intake(input, timing.reader(), timing.grid(size), collector, call.job());
        recording.replay(intake, outOfRange -> {
            if (!input.skipsInvalid()) {
                throw new IllegalArgumentException("With window " + size.spelling() + ", a time "
                        + outOfRange.getMessage() + ". spantruss.maximal with that window names the relationship.");
            }
        });
        intake.finish(false, collector::addNode, reader::describeItem);
        ReadPeriod period = intake.period();
        return use.apply(
                collector.finish(period.lastWindow(), reader::describeItem).build(), period);
    }

    private WindowRow row(WindowSize size, TemporalGraph graph, ReadPeriod period) {
        WindowPresence presence = WindowPresence.of(graph, period.lastWindow());
        List<SpanTruss> trusses = mine(graph);
        return new WindowRow(
                size.spelling(),
                period.windowCount(),
                period.windowCount() - presence.occupiedWindows(),
                presence.persistence(),
                trusses.size(),
                SpanTruss.highestK(trusses),
                SpanTruss.longestSpan(trusses));
    }

    /** How tight a truss is, and how long it lasts. */
    public record Extent(int k, long windows) {}
}
