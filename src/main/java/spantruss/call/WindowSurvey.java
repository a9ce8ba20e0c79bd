package spantruss.call;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.Input;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.Timing;
import spantruss.graph.ContactCollector;
import spantruss.graph.TemporalGraph;
import spantruss.load.ContactReader;
import spantruss.load.Extent;
import spantruss.load.RelationshipSource;
import spantruss.load.Tape;
import spantruss.load.Windowing;
import spantruss.mining.Algorithm;
import spantruss.mining.Detail;
import spantruss.mining.Mine;
import spantruss.mining.Presence;
import spantruss.mining.Request;
import spantruss.mining.SpanTruss;
import spantruss.rows.WindowRow;
import spantruss.time.Ladder;
import spantruss.time.WindowSize;

/** Scans once, and mines what it read at several sizes of window. */
public final class WindowSurvey {
    private final Call call;
    private final Input input;
    private final Request request;
    private final Timing timing;
    private final Tape tape;
    private final List<WindowSize> sizes;

    public WindowSurvey(Call call, @Nullable Object relType, @Nullable String timeProp) {
        this.call = call;
        this.input = Input.of(relType, timeProp, call.config());
        this.request = call.request(2, Detail.COUNTS);
        List<WindowSize> asked = askedSizes(call.config());
        RelationshipSource source = RelationshipSource.of(call.server().tx(), input, call.job());
        boolean calendar = asked.isEmpty()
                ? TimeKind.isCalendar(call.config(), input, source)
                : asked.get(0) instanceof WindowSize.Calendar;
        this.timing = Timing.of(call.config(), calendar);
        Ladder ladder = new Ladder(calendar);
        this.tape = new Tape(input, ladder, call.job());
        new ContactReader(input, timing, tape, call.job()).readAll(source);
        this.sizes = asked.isEmpty() ? ladder.sizes() : asked;
    }

    public Stream<WindowRow> rows() {
        return sizes.stream().map(size -> call.job().withTemporaryMemory(() -> row(size)));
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

    private WindowRow row(WindowSize size) {
        ContactCollector collector = new ContactCollector(input.rules(), false, call.job());
        Windowing windowing = new Windowing(timing.grid(size), collector::add);
        tape.replay(windowing, outOfRange -> {
            if (!input.skipsInvalid()) {
                throw new IllegalArgumentException("With window " + size.spelling() + ", a time "
                        + outOfRange.getMessage() + ". spantruss.maximal with that window names the relationship.");
            }
        });
        Extent extent = windowing.extent();
        TemporalGraph graph =
                collector.finish(extent.lastWindow(), Loader.itemNames(call)).build();
        Presence presence = Presence.of(graph, extent.lastWindow());
        List<SpanTruss> trusses = Algorithm.BOUNDED.mine(new Mine(graph, request, call.job()));
        return new WindowRow(
                size.spelling(),
                extent.windowCount(),
                extent.windowCount() - presence.occupiedWindows(),
                presence.persistence(),
                trusses.size(),
                SpanTruss.highestK(trusses),
                SpanTruss.longestSpan(trusses));
    }
}
