package spantruss.mining;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spantruss.graph.IntList;
import spantruss.graph.WindowAxis;
import spantruss.peeling.Subgraph;

/**
 * Every non-empty span-truss, by first window, last window and k. Each is peeled from the one before it when it is
 * asked for, and a result's memory is given back when the next is made.
 */
public final class Decomposition implements Iterator<SpanTruss> {
    private final Mine mine;
    private final WindowAxis axis;
    private final StartCursor cursor;
    private long first;
    private long last;
    private int k;
    private @Nullable Subgraph outermost; // the truss of the least k over first..last
    private @Nullable Subgraph current; // the truss of k over first..last, which the next one is peeled from
    private @Nullable SpanTruss ready;
    private @Nullable SpanTruss handedOut;
    private boolean finished;

    public Decomposition(Mine mine) {
        this.mine = mine;
        this.axis = mine.graph().axis();
        this.cursor = new StartCursor(mine.graph(), mine.job());
        this.first = axis.window(0) - 1;
        mine.job().begin("decomposing", axis.size());
    }

    /** The one truss of an order over a span, if it is not empty. */
    public static Optional<SpanTruss> single(Mine mine, int k, long firstWindow, long lastWindow) {
        mine.job().begin("peeling", 1);
        try (StartCursor cursor = new StartCursor(mine.graph(), mine.job())) {
            Subgraph truss = trussOver(mine.graph().axis(), cursor, k, firstWindow, lastWindow);
            return truss.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new SpanTruss(k, firstWindow, lastWindow, truss, mine));
        }
    }

    private static Subgraph trussOver(WindowAxis axis, StartCursor cursor, int k, long first, long last) {
        int start = axis.floor(first);
        IntList live = start < 0 ? new IntList() : cursor.liveRuns(start);
        return cursor.extractor()
                .extractStrong(live, end -> k - 1)
                .lastingTo(axis.ceiling(last))
                .truss(k);
    }

    @Override
    public boolean hasNext() {
        if (ready == null && !finished) {
            Subgraph truss = advance();
            finished = truss == null;
            if (truss != null) {
                if (handedOut != null) {
                    mine.discard(handedOut);
                }
                ready = new SpanTruss(k, first, last, truss, mine);
            }
        }
        return ready != null;
    }

    @Override
    public SpanTruss next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        handedOut = requireNonNull(ready);
        ready = null;
        return handedOut;
    }

    private @Nullable Subgraph advance() {
        if (current != null && outermost != null) {
            current = current.truss(++k);
            if (!current.isEmpty()) {
                return current;
            }
            if (beginSpan(outermost
                    .lastingTo(axis.ceiling(++last))
                    .truss(mine.request().minK()))) {
                return current;
            }
        }
        for (first++; first <= axis.window(axis.size() - 1); ) {
            last = first + mine.request().minWindows() - 1;
            if (beginSpan(trussOver(axis, cursor, mine.request().minK(), first, last))) {
                return current;
            }
            // Until the next rank the graph gains nothing, so its spans stay empty.
            int next = axis.floor(first) + 1;
            first = next < axis.size()
                    ? axis.window(next)
                    : first + mine.request().minWindows();
            mine.job().advance(1);
        }
        return null;
    }

    private boolean beginSpan(Subgraph truss) {
        k = mine.request().minK();
        outermost = truss;
        current = truss;
        return !truss.isEmpty();
    }
}
