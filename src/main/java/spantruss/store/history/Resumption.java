package spantruss.store.history;

import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import spantruss.graph.Spans;
import spantruss.input.Scan;
import spantruss.store.format.History;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;

/**
 * Tells whether a set has been active again after a pause. The pause counts from the latest end that the set ever had,
 * so that windows which drop out of its span and come back are not reported twice.
 */
public record Resumption(Scan scan, ZonedDateTime now) {
    private static final int SHORTEST_PAUSE = 3;

    /** The properties that record the answer on the node of a set that has these episodes now. */
    public Map<String, Object> properties(Spans episodes, @Nullable Object latestSpanEnd) {
        Object spanEnd = scan.start(episodes.lastWindow() + 1);
        Long firstAfter =
                latestSpanEnd == null || latestSpanEnd.equals(spanEnd) ? null : firstWindowFrom(latestSpanEnd);
        if (latestSpanEnd == null || firstAfter == null) {
            return Map.of(History.LATEST_SPAN_END, spanEnd);
        }
        if (episodes.lastWindow() < firstAfter) {
            return Map.of(History.LATEST_SPAN_END, latestSpanEnd);
        }
        return episodes.overlap(firstAfter, firstAfter + SHORTEST_PAUSE - 1) > 0
                ? Map.of(History.LATEST_SPAN_END, spanEnd)
                : Map.of(History.LATEST_SPAN_END, spanEnd, History.RESUMED_AT, now, History.CHANGED_AT, now);
    }

    /** Null if an earlier write read times of another kind, such as numbers where this one reads dates. */
    private @Nullable Long firstWindowFrom(Object time) {
        try {
            Moment moment = scan.timing().reader().readArgument(time);
            return scan.grid().windowOf(moment) + (scan.grid().isBoundary(moment) ? 0 : 1);
        } catch (InvalidTimeException ofAnotherKind) {
            return null;
        }
    }
}
