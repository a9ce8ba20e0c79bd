package spantruss.mining;

import java.util.function.LongFunction;

/** A truss without its members: all that a row or a stored node says about it. */
public record TrussOutline(
        long k, Object spanStart, Object spanEnd, long firstWindow, long windows, long nodeCount, long edgeCount) {

    /** Outlines a mined truss, given the time at which each window begins. */
    public static TrussOutline of(SpanTruss truss, LongFunction<Object> start) {
        return new TrussOutline(
                truss.k(),
                start.apply(truss.firstWindow()),
                start.apply(truss.lastWindow() + 1),
                truss.firstWindow(),
                truss.windows(),
                truss.nodeCount(),
                truss.edgeCount());
    }

    public long lastWindow() {
        return firstWindow + windows - 1;
    }
}
