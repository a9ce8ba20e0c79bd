package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Allowance;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;
import spantruss.rows.TrussOutline;

/**
 * A {@code SpanTruss} node, with the small properties read. docs/storage.md gives the format.
 *
 * @param edgeHash see {@link SpanTruss#edgeHash}
 */
public record TrussNode(Node node, long id, TrussOutline outline, long edgeHash) {
    public static final Label LABEL = Label.label("SpanTruss");
    public static final RelationshipType HAS_MEMBER = RelationshipType.withName("HAS_MEMBER");
    public static final String RESULT = "result";
    public static final String ID = "id";
    public static final String FIRST_SEEN_AT = "firstSeenAt";

    private static final String[] SMALL = {
        RESULT, ID, "k", "spanStart", "spanEnd", "firstWindow", "windows", "nodeCount", "edgeCount", "edgeHash"
    };
    private static final String MEMBER_IDS = "memberIds";
    private static final String BRIDGED_IDS = "bridgedIds";
    private static final String RELATIONSHIP_COUNT = "relationshipCount";
    private static final int BYTES = 400;

    /** The trusses of a result, or only the one with an id. */
    public static List<TrussNode> find(Transaction tx, String result, @Nullable Long id, Allowance memory, Job job) {
        List<TrussNode> found = new ArrayList<>();
        ExistingNodes.forEach(id == null ? tx.findNodes(LABEL, RESULT, result) : tx.findNodes(LABEL, ID, id), node -> {
            job.checkpoint();
            memory.cover(BYTES * (found.size() | 63L));
            Map<String, Object> stored = node.getProperties(SMALL);
            if (result.equals(stored.get(RESULT))) {
                found.add(of(node, stored));
            }
        });
        return found;
    }

    private static TrussNode of(Node node, Map<String, Object> stored) {
        ToLongFunction<String> number = key -> stored.get(key) instanceof Number value ? value.longValue() : 0;
        TrussOutline outline = new TrussOutline(
                number.applyAsLong("k"),
                stored.getOrDefault("spanStart", ""),
                stored.getOrDefault("spanEnd", ""),
                number.applyAsLong("firstWindow"),
                number.applyAsLong("windows"),
                number.applyAsLong("nodeCount"),
                number.applyAsLong("edgeCount"));
        return new TrussNode(node, number.applyAsLong(ID), outline, number.applyAsLong("edgeHash"));
    }

    /** Brings a node's properties up to date, and leaves alone those that are. Returns whether any was not. */
    public static boolean describe(
            Node node, TrussOutline outline, SpanTruss truss, long relationshipCount, long[] bridgedIds) {
        Map<String, Object> wanted = new LinkedHashMap<>();
        wanted.put("k", outline.k());
        wanted.put("spanStart", outline.spanStart());
        wanted.put("spanEnd", outline.spanEnd());
        wanted.put("windows", outline.windows());
        wanted.put("nodeCount", outline.nodeCount());
        wanted.put("edgeCount", outline.edgeCount());
        wanted.put(RELATIONSHIP_COUNT, relationshipCount);
        wanted.put("firstWindow", outline.firstWindow());
        wanted.put("edgeHash", truss.edgeHash());
        wanted.put(MEMBER_IDS, truss.nodeIds());
        wanted.put(BRIDGED_IDS, bridgedIds);
        Map<String, Object> stored = node.getAllProperties();
        wanted.entrySet().removeIf(entry -> Objects.deepEquals(entry.getValue(), stored.get(entry.getKey())));
        wanted.forEach(node::setProperty);
        return !wanted.isEmpty();
    }

    public ZonedDateTime firstSeenAt() {
        return (ZonedDateTime) node.getProperty(FIRST_SEEN_AT);
    }

    public long[] memberIds() {
        return ids(MEMBER_IDS);
    }

    /** The members that have no relationship within the span, because {@code maxGap} bridges all of it for them. */
    public long[] bridgedIds() {
        return ids(BRIDGED_IDS);
    }

    public long relationshipCount() {
        return ((Number) node.getProperty(RELATIONSHIP_COUNT, 0L)).longValue();
    }

    private long[] ids(String key) {
        return Objects.requireNonNullElse(Marks.integers(node.getProperty(key, null)), new long[0]);
    }
}
