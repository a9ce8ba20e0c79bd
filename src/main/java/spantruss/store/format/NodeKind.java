package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** The nodes that writes make, and what tells their own properties from those that users add. */
public enum NodeKind {
    TRUSS("SpanTruss", "RetiredSpanTruss"),
    GROUP("SpanGroup", "RetiredSpanGroup"),
    RESULT("SpanTrussResult", "RetiredSpanTruss");

    public static final RelationshipType HAS_MEMBER = RelationshipType.withName("HAS_MEMBER");
    public static final String WEIGHT = "weight";

    static final String RESULT_NAME = "result";
    static final String ID = "id";
    static final String FIRST_SEEN_AT = "firstSeenAt";

    /** APOC's importers leave these on all that they make. */
    private static final Set<String> LEFT_BY_IMPORTS =
            Set.of("neo4jImportId", "__csv_id", "__csv_type", "UNIQUE IMPORT ID");

    private final String label;
    private final String retiredLabel;

    NodeKind(String label, String retiredLabel) {
        this.label = label;
        this.retiredLabel = retiredLabel;
    }

    public Label label() {
        return Label.label(label);
    }

    /** Whether a write made the node, for any result. */
    public static boolean isStored(Node node) {
        return Arrays.stream(values())
                .anyMatch(kind -> node.hasLabel(kind.label()) || node.hasLabel(Label.label(kind.retiredLabel)));
    }

    /** Sets what a node has from its first write on, where it lacks that. */
    public static void identify(Node node, String result, long id, ZonedDateTime firstSeenAt) {
        update(node, Map.of(RESULT_NAME, result, ID, id, FIRST_SEEN_AT, firstSeenAt));
    }

    /** Sets the properties that differ. */
    public static void update(Node node, Map<String, Object> wanted) {
        Map<String, Object> stored = node.getAllProperties();
        wanted.forEach((key, value) -> {
            if (!StoredValues.isExactly(stored.get(key), value)) {
                node.setProperty(key, value);
            }
        });
    }

    /** Whether a link to a member has a property that no write gave it. */
    public boolean holdsUsersData(Relationship link) {
        return link.getAllProperties().keySet().stream()
                .anyMatch(key -> !LEFT_BY_IMPORTS.contains(key) && !(this == GROUP && key.equals(WEIGHT)));
    }

    /** Deletes the node, or retires it if users have added to it. Returns whether it was kept. */
    public boolean remove(Node node) {
        boolean kept = node.hasRelationship()
                || StreamSupport.stream(node.getLabels().spliterator(), false).count() > 1
                || node.getAllProperties().keySet().stream()
                        .anyMatch(key -> !LEFT_BY_IMPORTS.contains(key) && !isOwn(key));
        if (kept) {
            node.removeLabel(label());
            node.addLabel(Label.label(retiredLabel));
        } else {
            node.delete();
        }
        return kept;
    }

    private boolean isOwn(String key) {
        return switch (this) {
            case TRUSS -> TrussNode.KEYS.contains(key);
            case GROUP -> GroupNode.KEYS.contains(key);
            case RESULT -> ResultNode.isOwn(key);
        };
    }
}
