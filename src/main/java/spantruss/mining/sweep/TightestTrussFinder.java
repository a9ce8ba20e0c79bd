package spantruss.mining.sweep;

import org.jspecify.annotations.Nullable;
import spantruss.peeling.Cohesion;
import spantruss.peeling.Subgraph;

/**
 * Finds, for one start, the trusses that beat a {@link Staircase}.
 *
 * <p>It moves through the ends in ascending order. At an end, it looks for the highest order above the bound that has a
 * truss, and then for the latest end to which a truss of that order lasts. A <em>stair</em> is a stretch of ends for
 * which the bound has the same order. If no order above the bound has a truss at some end, the rest of that stair is
 * skipped: a later end only removes edges, so it cannot have such a truss either.
 *
 * <p>It never computes the highest order of every edge. It only tests whether a truss of a given order exists: about
 * once for each stair that is not beaten, and a logarithmic number of times for each truss that it reports.
 */
public final class TightestTrussFinder {
    /** Receives each truss that is found, with its order and the latest end to which a truss of that order lasts. */
    public interface Sink {
        void accept(int k, int end, Subgraph truss);
    }

    /**
     * Restricts the search to some trusses, such as those that hold given nodes. Such a truss is said to
     * <em>count</em>. If a truss counts, then every truss that contains it must count too, or the binary searches would
     * go wrong.
     */
    public interface Focus {
        Focus ALL = graph -> true;

        /** A quick test, which may return false only if the graph contains no truss that counts. */
        boolean admits(Subgraph graph);

        /** Whether this k-truss counts. It is asked only about a truss that has passed {@link #admits}. */
        default boolean counts(Subgraph truss, int k) {
            return true;
        }
    }

    /**
     * {@link #innermost} first cuts the graph down to a core. If that has at most this many edges, the first order
     * tested is the lowest that would beat the bound. That test is cheap on so small a graph, and it usually finds no
     * truss, which saves testing the higher orders.
     */
    private static final int FEW_EDGES = 4096;

    private final Cohesion cohesion;
    private final Focus focus;

    public TightestTrussFinder(Cohesion cohesion, Focus focus) {
        this.cohesion = cohesion;
        this.focus = focus;
    }

    /**
     * Reports each truss of the graph that beats the bound and is not dominated by another from the same start, and
     * records it in the bound.
     *
     * @param graph runs that are alive at the start
     * @param firstEnd the earliest end to consider
     */
    public void climb(Subgraph graph, int firstEnd, Staircase bound, Sink sink) {
        assert bound.neverRises() : "a higher order must not reach a later end than a lower one";
        int end = firstEnd;
        int highestPossible = Integer.MAX_VALUE;
        // Taking the 1-core removes no edge, but it turns a dense graph into a bit matrix, once for all the tests
        // below.
        Subgraph lasting = graph.lastingTo(end).core(1);
        while (isAdmitted(lasting)) {
            int orderToBeat = bound.orderAt(end);
            Level order = orderToBeat < highestPossible ? innermost(lasting, orderToBeat + 1, highestPossible) : null;
            if (order == null) {
                highestPossible = Math.min(highestPossible, orderToBeat);
                end = bound.endToOutlast(orderToBeat);
            } else {
                Level longest = longestLasting(order.graph(), order.value());
                assert longest.value() > bound.endToOutlast(order.value()) : "a reported truss must beat the bound";
                sink.accept(order.value(), longest.value(), longest.graph());
                bound.record(order.value(), longest.value());
                highestPossible = order.value() - 1;
                end = longest.value();
            }
            if (end == Integer.MAX_VALUE) {
                return;
            }
            lasting = lasting.lastingTo(++end);
        }
    }

    /**
     * Of the trusses that count and have an order from {@code least} to {@code most}, the one of the highest order, or
     * null. A k-truss lies within the (k - 1)-core, so the highest non-empty core puts a limit on the order. The search
     * goes down from that limit in doubling strides. High orders are the cheap ones to test, because their cores are
     * small and a test that fails ends quickly.
     */
    private @Nullable Level innermost(Subgraph graph, int least, int most) {
        Subgraph core = core(graph, cohesion.degree(least));
        if (core != null && core.edgeCount() <= FEW_EDGES) {
            core = truss(core, least);
        }
        if (core == null) {
            return null;
        }
        Level deepest = bisect(
                new Level(cohesion.degree(least), core), Math.min(cohesion.degree(most), core.coreLimit()), this::core);
        int highest = cohesion.order(deepest.value());
        int failed = highest + 1;
        for (int stride = 1; failed > least; stride *= 2) {
            int k = Math.max(least, failed - stride);
            Subgraph truss = truss(k == highest ? deepest.graph() : core, k);
            if (truss != null) {
                return bisect(new Level(k, truss), failed - 1, this::truss);
            }
            failed = k;
        }
        return null;
    }

    /**
     * The latest end to which some of this k-truss survives as a k-truss, with the part that survives. Most trusses
     * fall apart as soon as their first edge ends, so the search begins with a stride of one and doubles it.
     */
    private Level longestLasting(Subgraph truss, int k) {
        Test lastsTo = (graph, end) -> truss(graph.lastingTo(end), k);
        Level best = new Level(truss.earliestEnd(), truss);
        for (int stride = 1; best.value() < best.graph().endLimit(); stride *= 2) {
            int end = Math.min(best.graph().endLimit(), best.value() + stride);
            Subgraph survivor = lastsTo.apply(best.graph(), end);
            if (survivor == null) {
                return bisect(best, end - 1, lastsTo);
            }
            best = new Level(survivor.earliestEnd(), survivor);
        }
        return best;
    }

    private @Nullable Subgraph core(Subgraph graph, int degree) {
        Subgraph core = graph.core(degree);
        return isAdmitted(core) ? core : null;
    }

    private @Nullable Subgraph truss(Subgraph graph, int k) {
        Subgraph truss = cohesion.peel(graph, k);
        return isAdmitted(truss) && focus.counts(truss, k) ? truss : null;
    }

    private boolean isAdmitted(Subgraph graph) {
        return !graph.isEmpty() && focus.admits(graph);
    }

    /**
     * Finds by binary search the highest value, from the known one up to the limit, for which the test does not return
     * null. Each test runs on what the latest successful test left, so the graphs get smaller as the search goes on.
     */
    private static Level bisect(Level known, int limit, Test test) {
        Level best = known;
        int high = limit;
        while (best.value() < high) {
            int middle = (best.value() + high + 1) >>> 1;
            Subgraph survivor = test.apply(best.graph(), middle);
            if (survivor == null) {
                high = middle - 1;
            } else {
                best = new Level(middle, survivor);
            }
        }
        return best;
    }

    /**
     * Cuts a graph down according to {@code level}, which is a degree, an order or an end. The result is the core of
     * that degree, the truss of that order, or the truss that lasts to that end. It is null if that part is empty or
     * the {@link Focus} rejects it.
     */
    private interface Test {
        @Nullable
        Subgraph apply(Subgraph graph, int level);
    }

    /** A degree, an order or an end, with the part of the graph that a {@link Test} leaves for that value. */
    private record Level(int value, Subgraph graph) {}
}
