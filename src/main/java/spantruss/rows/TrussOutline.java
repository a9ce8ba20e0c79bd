package spantruss.rows;

import spantruss.input.Scan;
import spantruss.mining.SpanTruss;

/** A truss without its members: all that a row or a stored node says about it. */
public record TrussOutline(
        long k, Object spanStart, Object spanEnd, long firstWindow, long windows, long nodeCount, long edgeCount) {

    public static TrussOutline of(SpanTruss truss, Scan scan) {
        return new TrussOutline(
                truss.k(),
                scan.start(truss.firstWindow()),
                scan.start(truss.lastWindow() + 1),
                truss.firstWindow(),
                truss.windows(),
                truss.nodeCount(),
                truss.edgeCount());
    }

    public long lastWindow() {
        return firstWindow + windows - 1;
    }
}
