package spantruss.support;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An undirected edge. */
public record Edge(long low, long high) {
    public static Edge of(long one, long other) {
        return new Edge(Math.min(one, other), Math.max(one, other));
    }

    public static Set<Long> nodes(Collection<Edge> edges) {
        return edges.stream()
                .flatMap(edge -> Stream.of(edge.low, edge.high))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
