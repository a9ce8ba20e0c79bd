package spantruss.rows;

import spantruss.mining.SpanTruss;
import spantruss.time.Grid;
import spantruss.time.TimeType;

/** A truss without its members: all that a row or a stored node says about it. */
public record Outline(
        long k, Object spanStart, Object spanEnd, long firstWindow, long windows, long nodeCount, long edgeCount) {

    public static Outline of(SpanTruss truss, Grid grid, TimeType type) {
        return new Outline(
                truss.k(),
                grid.start(truss.firstWindow(), type),
                grid.start(truss.lastWindow() + 1, type),
                truss.firstWindow(),
                truss.windows(),
                truss.nodeCount(),
                truss.edgeCount());
    }

    public long lastWindow() {
        return firstWindow + windows - 1;
    }
}
