package spantruss.report.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.Scan;
import spantruss.server.DatabaseNames;
import spantruss.server.EntityIds;
import spantruss.suggest.property.NameChoice;
import spantruss.suggest.property.PropertyName;
import spantruss.suggest.property.PropertySample;

/** Names nodes and items, by {@code nameProperty} or else as {@code suggest} would. */
final class Namer {
    static final int LONGEST = 160;

    private static final int NODES_ASKED = 100;

    /** Lower scores go to amounts, floats and long texts, which are likelier to be private than to be names. */
    private static final double LEAST_SCORE = 5.01;

    private final Scan scan;
    private final List<String> asked;
    private final Sample ofNodes;
    private final Sample ofItems;
    private final SortedSet<String> used = new TreeSet<>();

    Namer(Scan scan, List<Node> given, List<String> asked) {
        this.scan = scan;
        this.asked = asked;
        long[] ends = scan.report().sampledEnds();
        boolean hasItems = scan.input().hasItems();
        this.ofNodes = new Sample(Stream.concat(
                given.stream().limit(NODES_ASKED), sampled(ends, i -> !hasItems || i % 2 == 0)));
        this.ofItems = new Sample(sampled(ends, i -> hasItems && i % 2 == 1));
    }

    /** Fails the call for a name that is no property at all, before anything is read. */
    static void requireKnown(Transaction tx, List<String> asked) {
        asked.forEach(
                name -> Refusals.requireKnown(Key.NAME_PROPERTY, "property key", name, DatabaseNames.propertyKeys(tx)));
    }

    private Stream<Node> sampled(long[] ends, IntPredicate isWanted) {
        return IntStream.range(0, ends.length)
                .filter(isWanted)
                .mapToObj(i -> scan.source().item(ends[i]))
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .distinct()
                .limit(NODES_ASKED);
    }

    String ofNode(Node node) {
        return name(node, ofNodes);
    }

    String ofItem(long id) {
        Object item = scan.source().item(id);
        if (item == null) {
            return "(deleted)";
        }
        return item instanceof Node node ? name(node, ofItems) : PlainText.of(item, LONGEST);
    }

    /** What tells a node from all others, if its name does not. */
    static String number(long id) {
        return "no. " + id;
    }

    private String name(Node node, Sample sample) {
        try {
            NameChoice choice = asked.isEmpty() ? sample.choiceFor(node) : null;
            for (String property : choice == null ? asked : List.of(choice.property())) {
                String name = read(node, property);
                if (!name.isBlank()) {
                    // A second property may also be a date or a description, which nobody asked to see.
                    String second = choice == null ? null : choice.second();
                    boolean hasSurname =
                            second != null && PropertyName.of(second).hasAny(Set.of("name"));
                    return hasSurname ? (name + " " + read(node, requireNonNull(second))).strip() : name;
                }
            }
            return number(EntityIds.of(node));
        } catch (NotFoundException deletedMeanwhile) {
            return "(deleted)";
        }
    }

    private String read(Node node, String property) {
        Object value = node.getProperty(property, null);
        if (value == null) {
            return "";
        }
        used.add(PlainText.of(property, LONGEST));
        return PlainText.of(value, LONGEST);
    }

    List<String> propertiesUsed() {
        return List.copyOf(used);
    }

    @Nullable
    String nodeLabel() {
        return ofNodes.commonLabel(scan.input().nodeLabels());
    }

    @Nullable
    String itemLabel() {
        return ofItems.commonLabel(scan.input().through());
    }

    /** Some nodes by their labels, and the property that names those of each label. */
    private static final class Sample {
        private final List<Node> nodes = new ArrayList<>();
        private final Map<String, List<Node>> byLabel = new TreeMap<>();
        private final Map<String, Optional<NameChoice>> choices = new HashMap<>();

        Sample(Stream<Node> some) {
            some.distinct().forEach(node -> {
                try {
                    DatabaseNames.labelsOf(node)
                            .forEach(label -> byLabel.computeIfAbsent(label, unused -> new ArrayList<>())
                                    .add(node));
                    nodes.add(node);
                } catch (NotFoundException deletedMeanwhile) {
                    // The sample goes without it.
                }
            });
        }

        /** It goes by the node's most common label, so that one such as Suspect does not change how the node is named. */
        @Nullable
        NameChoice choiceFor(Node node) {
            String label = DatabaseNames.labelsOf(node).stream()
                    .filter(byLabel::containsKey)
                    .sorted()
                    .max(Comparator.comparingInt(one -> withLabel(one).size()))
                    .orElse("");
            return choices.computeIfAbsent(
                            label, unused -> NameChoice.among(PropertySample.of(withLabel(label), Set.of())))
                    .filter(choice -> choice.score() >= LEAST_SCORE)
                    .orElse(null);
        }

        private List<Node> withLabel(String label) {
            return byLabel.getOrDefault(label, nodes);
        }

        /** A label that all have. Of several, one that the call names comes first, and then one that means someone who acts. */
        @Nullable
        String commonLabel(List<String> named) {
            return byLabel.keySet().stream()
                    .filter(label -> withLabel(label).size() == nodes.size())
                    .max(Comparator.<String, Boolean>comparing(named::contains)
                            .thenComparing(label -> PropertyName.of(label).meansActor()))
                    .orElse(null);
        }
    }
}
