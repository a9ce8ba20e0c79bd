package spantruss.advice;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import spantruss.config.Refusals;
import spantruss.input.Scan;
import spantruss.time.Numbers;

/** Warns of ids that were stored as floats, and are so long that neighbouring ones have become the same number. */
public final class IdWarnings {
    private static final int NODES_ASKED = 32;

    /** Amounts in the smallest unit of a coin, and times in nanoseconds, are that large too, and name nothing. */
    private static final Pattern NO_ID =
            Pattern.compile("(?i:.*(amount|balance|value|price|total|volume|supply|wei|time|date|nanos).*)|.*(At|_at)");

    private IdWarnings() {}

    public static Optional<String> of(Scan scan) {
        return Optional.ofNullable(scan.source().roundedItem())
                .map(item -> "An item is the float " + item)
                .or(() -> onNodes(scan))
                .map(finding -> finding
                        + ", which is above 2^53. Floats round such numbers, so if it is an id, different ones may have merged."
                        + " Load the ids again, as text or as integers.");
    }

    private static Optional<String> onNodes(Scan scan) {
        return Arrays.stream(scan.report().sampledEnds())
                .filter(id -> id >= 0)
                .distinct()
                .limit(NODES_ASKED)
                .mapToObj(id ->
                        scan.source().item(id) instanceof Node node ? propertiesOf(node) : Map.<String, Object>of())
                .flatMap(properties -> properties.entrySet().stream())
                .filter(property -> Numbers.isRoundedWhole(property.getValue())
                        && !NO_ID.matcher(property.getKey()).matches()
                        && !scan.input().properties().contains(property.getKey()))
                .findFirst()
                .map(property ->
                        "A node's " + Refusals.show(property.getKey()) + " is the float " + property.getValue());
    }

    private static Map<String, Object> propertiesOf(Node node) {
        try {
            return new TreeMap<>(node.getAllProperties());
        } catch (NotFoundException deletedMeanwhile) {
            return Map.of();
        }
    }
}
