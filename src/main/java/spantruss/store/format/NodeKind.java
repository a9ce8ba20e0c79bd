package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.server.DatabaseNames;

/** The kinds of node that writes make. Each kind knows its labels and properties, and so can tell what users added. */
public enum NodeKind {
    TRUSS("SpanTruss", "RetiredSpanTruss", "trusses", "k", "K"),
    GROUP("SpanGroup", "RetiredSpanGroup", "groups", "surprise", "Surprise"),
    TEAM("SpanTeam", "RetiredSpanTeam", "teams", "bond", "Bond"),
    PAIR("SpanPair", "RetiredSpanPair", "pairs", "evidence", "Evidence"),
    RESULT("SpanTrussResult", "RetiredSpanTruss", "results", "", "");

    /** The kinds of which a write stores one node for each row that it mined: all but the result node. */
    public static final List<NodeKind> OF_ROWS = List.of(TRUSS, GROUP, TEAM, PAIR);

    public static final List<NodeKind> OF_SETS = List.of(GROUP, TEAM, PAIR);

    static final String RESULT_NAME = "result";
    public static final String ID = "id";
    public static final String FIRST_SEEN_AT = "firstSeenAt";
    static final List<String> IDENTITY = List.of(RESULT_NAME, ID, FIRST_SEEN_AT);

    /** APOC's importers put these properties on everything that they create, so they do not count as a user's data. */
    static final Set<String> LEFT_BY_IMPORTS = Set.of("neo4jImportId", "__csv_id", "__csv_type", "UNIQUE IMPORT ID");

    private final String label;
    private final String retiredLabel;
    private final String plural;
    private final String scoreKey;
    private final String markSuffix;

    NodeKind(String label, String retiredLabel, String plural, String scoreKey, String markSuffix) {
        this.label = label;
        this.retiredLabel = retiredLabel;
        this.plural = plural;
        this.scoreKey = scoreKey;
        this.markSuffix = markSuffix;
    }

    public Label label() {
        return Label.label(label);
    }

    Label retiredLabel() {
        return Label.label(retiredLabel);
    }

    /** The plural noun for such nodes in messages and in the progress display. */
    public String plural() {
        return plural;
    }

    /** The property of such a node that holds its score: k, surprise, bond or evidence. */
    String scoreKey() {
        return scoreKey;
    }

    /** The suffix that turns a result's name into the name of its members' score property, as in 'ringSurprise'. */
    String markSuffix() {
        return markSuffix;
    }

    /**
     * True for groups, teams and pairs, which mark member nodes and link to them with a weight. Trusses mark relationships.
     */
    public boolean marksNodes() {
        return this != TRUSS && this != RESULT;
    }

    /** Whether writes give this label to the nodes that they make. */
    public static boolean isStoredLabel(String name) {
        return Arrays.stream(values()).anyMatch(kind -> kind.label.equals(name) || kind.retiredLabel.equals(name));
    }

    /** Whether a write made this node, for any result, as judged by its labels. Retired nodes count too. */
    public static boolean isStored(Node node) {
        return DatabaseNames.labelsOf(node).stream().anyMatch(NodeKind::isStoredLabel);
    }

    /** The name of the result that a stored node belongs to, or the empty text if it has lost that property. */
    public static String resultOf(Node stored) {
        return stored.getProperty(RESULT_NAME, "").toString();
    }

    /** Sets the three properties that stay the same for a stored node's whole life, if they are missing or differ. */
    public static void identify(Node node, String result, long id, ZonedDateTime firstSeenAt) {
        update(node, Map.of(RESULT_NAME, result, ID, id, FIRST_SEEN_AT, firstSeenAt));
    }

    /** Sets the properties that differ, and removes those that are wanted as null. */
    public static void update(Entity holder, Map<String, ? extends @Nullable Object> wanted) {
        Map<String, Object> stored = holder.getAllProperties();
        wanted.forEach((key, value) -> {
            if (value == null && stored.containsKey(key)) {
                holder.removeProperty(key);
            } else if (value != null && !StoredValues.isExactly(stored.get(key), value)) {
                holder.setProperty(key, value);
            }
        });
    }

    /**
     * Visits the live nodes of this kind that bear a result's name, or else the retired ones. Merging a retired node with
     * a live one gives it both labels, and it then counts as live.
     */
    public void forEach(Transaction tx, String result, boolean retired, Consumer<Node> visitor) {
        ExistingNodes.forEach(tx.findNodes(retired ? retiredLabel() : label(), RESULT_NAME, result), node -> {
            if (!retired || isRetired(node)) {
                visitor.accept(node);
            }
        });
    }

    /**
     * Whether the node has a label, a property or a relationship that no write gave it.
     *
     * @param storesPValue whether the result's format is one in which writes set {@code pValue}
     */
    public boolean holdsUsersData(Node node, boolean storesPValue) {
        return hasUsersLabelOrProperty(node, storesPValue) || Links.anyIsUsers(node, this);
    }

    private boolean hasUsersLabelOrProperty(Node node, boolean storesPValue) {
        Map<String, Object> properties = node.getAllProperties();
        return DatabaseNames.labelsOf(node).size() > 1
                || properties.keySet().stream()
                        .anyMatch(key -> !LEFT_BY_IMPORTS.contains(key) && !isOwn(key, properties, storesPValue));
    }

    /** Swaps the node's label for the retired one, which takes it out of the result and keeps all of its data. */
    public void retire(Node node) {
        node.removeLabel(label());
        node.addLabel(retiredLabel());
    }

    /** Whether the node has this kind's label, live or retired. */
    public boolean isOfKind(Node node) {
        return node.hasLabel(label()) || node.hasLabel(retiredLabel());
    }

    public boolean isRetired(Node node) {
        return !node.hasLabel(label());
    }

    public void bringBack(Node node) {
        node.removeLabel(retiredLabel());
        node.addLabel(label());
    }

    /**
     * Deletes a stored node, or retires it for good if it has a relationship or a user's label or property. The links
     * that writes made must have been removed first, so that any relationship left is a user's data. Returns whether
     * the node was kept.
     */
    public boolean remove(Node node, boolean storesPValue) {
        boolean kept = node.hasRelationship() || hasUsersLabelOrProperty(node, storesPValue);
        if (!kept) {
            node.delete();
            return false;
        }
        retire(node);
        if (marksNodes() && History.isOn(node)) {
            node.removeProperty(History.LATEST_SPAN_END);
        }
        return true;
    }

    private boolean isOwn(String key, Map<String, Object> properties, boolean storesPValue) {
        return switch (this) {
            case TRUSS -> TrussNode.KEYS.contains(key);
            case GROUP, TEAM, PAIR ->
                IDENTITY.contains(key)
                        || SetProperties.describes(this, key)
                        || (storesPValue && key.equals(SetProperties.P_VALUE))
                        || History.isOwnKey(key, properties);
            case RESULT -> ResultNode.isOwn(key, properties);
        };
    }
}
