package spantruss.input;

import org.jspecify.annotations.Nullable;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.ContactSink;
import spantruss.time.Grid;
import spantruss.time.Moment;

/** Gives contacts their windows, and remembers the period that they cover. */
public final class Windowing implements TimedSink {

    private final Grid grid;
    private final ContactSink sink;
    private long firstWindow = Long.MAX_VALUE;
    private long lastWindow = Long.MIN_VALUE;
    private long horizon = Long.MIN_VALUE;

    public Windowing(Grid grid, ContactSink sink) {
        this.grid = grid;
        this.sink = sink;
    }

    @Override
    public void add(
            long tieNumber,
            long node,
            long other,
            Moment start,
            @Nullable Moment end,
            boolean exclusive,
            int kind,
            double weight) {
        long first = grid.windowOf(start);
        long last = first;
        if (end != null && start.isBefore(end)) {
            last = grid.windowOf(end) - (exclusive && grid.isBoundary(end) ? 1 : 0);
        }
        widenPeriod(first, last);
        sink.add(tieNumber, node, other, first, end == null ? ContactCollector.OPEN : last, kind, weight);
    }

    /** Returns the window of a start and widens the period to include it, without passing a contact to the sink. */
    long noteStart(Moment start) {
        long window = grid.windowOf(start);
        widenPeriod(window, window);
        return window;
    }

    private void widenPeriod(long first, long last) {
        firstWindow = Math.min(firstWindow, first);
        lastWindow = Math.max(lastWindow, last);
        horizon = Math.max(horizon, first);
    }

    public ReadPeriod period() {
        return firstWindow > lastWindow ? ReadPeriod.EMPTY : new ReadPeriod(firstWindow, lastWindow, horizon);
    }
}
