package spantruss.input;

import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.GraphBuilder;
import spantruss.mining.ResultDetail;

/**
 * What a call needs from its input. Loading makes just that, and frees the contacts as early as it can.
 *
 * @param graph builds the graph, if {@link Part#GRAPH} is needed
 * @param firstWindow only the contacts that overlap the windows from this one to {@code lastWindow} are kept; the report
 *     and the period still cover every tie that was read
 */
public record Needs(
        Set<Part> parts,
        Function<GraphBuilder, TemporalGraph> graph,
        long firstWindow,
        long lastWindow,
        OptionalInt crowdSize) {
    /** The parts of a {@link Scan} that are made only on request. */
    public enum Part {
        /** The temporal graph, for the miners of trusses and groups. */
        GRAPH,
        /** The shares of the pairs in each window, for teams. */
        SHARES,
        /** The occasions and their cells, for {@code pValue}. */
        OCCASIONS,
        /** The means to find the relationships behind a result. */
        RELATIONSHIPS,
        /** Who was at which item, for the column {@code items}. */
        ITEMS,
        /** The count of items that have the same nodes as another, for a warning. */
        COPIES
    }

    public static Needs of(Part part) {
        return new Needs(Set.of(part), GraphBuilder::build, Long.MIN_VALUE, Long.MAX_VALUE, OptionalInt.empty());
    }

    /** The graph, and the relationships if results are to keep their edges. */
    public static Needs graphFor(ResultDetail detail) {
        return of(Part.GRAPH).and(Part.RELATIONSHIPS, detail == ResultDetail.EDGES);
    }

    public Needs and(Part part, boolean isNeeded) {
        Set<Part> more = EnumSet.copyOf(parts);
        more.add(part);
        return isNeeded ? new Needs(more, graph, firstWindow, lastWindow, crowdSize) : this;
    }

    /** The same, but with a graph that may hold only some of the edges. */
    public Needs builtBy(Function<GraphBuilder, TemporalGraph> partOfGraph) {
        return new Needs(parts, partOfGraph, firstWindow, lastWindow, crowdSize);
    }

    public Needs between(long first, long last) {
        return new Needs(parts, graph, first, last, crowdSize);
    }

    /** The same, with the value of the key {@code crowdSize} for the shares. */
    public Needs withCrowdSize(OptionalInt size) {
        return new Needs(parts, graph, firstWindow, lastWindow, size);
    }

    public boolean has(Part part) {
        return parts.contains(part);
    }

    public boolean keepsAllWindows() {
        return lastWindow == Long.MAX_VALUE;
    }
}
