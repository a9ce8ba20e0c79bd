package spantruss.suggest.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import spantruss.suggest.property.Proportion;

/** Tells which labels describe a sample of nodes. A node is in a sample once for each relationship that led to it. */
public final class Labels {
    private Labels() {}

    /**
     * A short list of labels such that nearly every node has one of them, or an empty list if there is none. It is
     * built by taking the commonest label of the nodes that are not yet covered, again and again.
     */
    static List<String> covering(List<Node> nodes) {
        return onlyOf(nodes, List.of());
    }

    /**
     * Like {@link #covering}, but uses only labels that hardly any of the {@code opposite} nodes have. The two
     * lists are the nodes at the two ends of some relationships. The result is empty if both ends have the same labels.
     */
    static List<String> onlyOf(List<Node> nodes, List<Node> opposite) {
        Map<String, List<Node>> ofOpposite = index(opposite);
        Map<String, List<Node>> allowed = index(nodes);
        allowed.keySet().removeIf(label -> !areFew(ofOpposite.getOrDefault(label, List.of()), opposite));
        Set<String> chosen = new TreeSet<>();
        List<Node> left = new ArrayList<>(nodes);
        while (chosen.isEmpty() || !areFew(left, nodes)) {
            String next = commonestFirst(allowed).findFirst().orElse(null);
            if (next == null) {
                return List.of();
            }
            chosen.add(next);
            Set<Node> covered = Set.copyOf(allowed.remove(next));
            left.removeIf(covered::contains);
            allowed.values().forEach(some -> some.removeIf(covered::contains));
            allowed.values().removeIf(List::isEmpty);
        }
        return List.copyOf(chosen);
    }

    // Whether part is a negligible share of all. One unusual node with several relationships is in the sample several
    // times, so a part of up to a fifth also counts as few if it has few distinct nodes.
    private static boolean areFew(List<Node> part, List<Node> all) {
        return Proportion.isFew(part.size(), all.size())
                || (Proportion.isMinor(part.size(), all.size())
                        && Proportion.isFew(
                                Set.copyOf(part).size(), Set.copyOf(all).size()));
    }

    /** The labels of the nodes, the commonest first. */
    static List<String> byFrequency(List<Node> nodes) {
        return commonestFirst(index(nodes)).toList();
    }

    private static Stream<String> commonestFirst(Map<String, List<Node>> byLabel) {
        return byLabel.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .map(Map.Entry::getKey);
    }

    /** The first of the labels that the node has and its neighbour lacks. */
    static Optional<String> tellingApart(Node node, Node neighbour, List<String> labels) {
        return labels.stream()
                .filter(label -> LiveGraph.hasLabel(node, label) && !LiveGraph.hasLabel(neighbour, label))
                .findFirst();
    }

    /** The nodes that have each label, in their order. */
    public static Map<String, List<Node>> index(List<Node> nodes) {
        Map<String, List<Node>> byLabel = new TreeMap<>();
        nodes.forEach(node -> LiveGraph.labels(node)
                .forEach(label -> byLabel.computeIfAbsent(label, unused -> new ArrayList<>())
                        .add(node)));
        return byLabel;
    }

    static boolean hasAny(Node node, Collection<String> labels) {
        return labels.size() == 1
                ? LiveGraph.hasLabel(node, labels.iterator().next())
                : !labels.isEmpty() && LiveGraph.labels(node).stream().anyMatch(labels::contains);
    }
}
