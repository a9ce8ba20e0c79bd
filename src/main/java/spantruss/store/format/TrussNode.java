package spantruss.store.format;

import it.unimi.dsi.fastutil.HashCommon;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.SpanTruss;
import spantruss.mining.TrussOutline;
import spantruss.server.DatabaseIndexes;

/**
 * A {@code SpanTruss} node, as it was read. docs/format.md gives the format.
 *
 * @param outline the truss's figures, or null if one of the properties that hold them is missing or unreadable
 * @param edgeHash see {@link SpanTruss#edgeHash}
 * @param digest a hash of the properties that describe the truss. A write compares it to learn whether the node has to
 *     change, and so need not keep the member ids of every stored truss in memory.
 */
public record TrussNode(
        Node node,
        long id,
        @Nullable ZonedDateTime firstSeenAt,
        @Nullable TrussOutline outline,
        long edgeHash,
        long relationshipCount,
        long digest)
        implements StoredNode {
    private static final String MEMBER_IDS = "memberIds";
    private static final String BRIDGED_IDS = "bridgedIds";
    private static final String RELATIONSHIP_COUNT = "relationshipCount";
    private static final String EDGE_HASH = "edgeHash";
    private static final List<String> DESCRIPTION = List.of(
            "k",
            "spanStart",
            "spanEnd",
            "firstWindow",
            "windows",
            "nodeCount",
            "edgeCount",
            RELATIONSHIP_COUNT,
            EDGE_HASH,
            MEMBER_IDS,
            BRIDGED_IDS);
    static final List<String> KEYS =
            Stream.concat(NodeKind.IDENTITY.stream(), DESCRIPTION.stream()).toList();
    private static final String[] KEYS_WITHOUT_LISTS = KEYS.stream()
            .filter(key -> !key.equals(MEMBER_IDS) && !key.equals(BRIDGED_IDS))
            .toArray(String[]::new);
    private static final int BYTES_PER_NODE = 400;

    /**
     * Reads all truss nodes of a result.
     *
     * @param readsIdLists whether to read {@code memberIds} and {@code bridgedIds} too, which {@link #isDescribedBy}
     *     needs
     */
    public static List<TrussNode> all(Transaction tx, String result, boolean readsIdLists, PeakCharge memory, Job job) {
        List<TrussNode> found = new ArrayList<>();
        ExistingNodes.forEach(tx.findNodes(NodeKind.TRUSS.label(), NodeKind.RESULT_NAME, result), node -> {
            job.checkpoint();
            memory.cover(BYTES_PER_NODE * (found.size() | 63L));
            found.add(of(node, readsIdLists ? node.getAllProperties() : node.getProperties(KEYS_WITHOUT_LISTS)));
        });
        return found;
    }

    /**
     * The truss nodes of a result that have this id: at most one, unless the result is damaged. Without an index on
     * {@code id}, Neo4j scans all truss nodes to find them.
     */
    public static List<TrussNode> withId(Transaction tx, String result, long id) {
        List<TrussNode> found = new ArrayList<>();
        ExistingNodes.forEach(
                tx.findNodes(NodeKind.TRUSS.label(), NodeKind.ID, id),
                node -> Optional.ofNullable(of(node, result)).ifPresent(found::add));
        return found;
    }

    public static boolean areIdsIndexed(Transaction tx) {
        return DatabaseIndexes.hasOnline(tx, NodeKind.TRUSS.label(), NodeKind.ID);
    }

    /**
     * Reads the node as a truss of this result. Returns null if it is not a truss node, or belongs to another result.
     */
    public static @Nullable TrussNode of(Node node, String result) {
        Map<String, Object> stored = node.getProperties(KEYS_WITHOUT_LISTS);
        return result.equals(stored.get(NodeKind.RESULT_NAME)) && node.hasLabel(NodeKind.TRUSS.label())
                ? of(node, stored)
                : null;
    }

    private static TrussNode of(Node node, Map<String, Object> stored) {
        boolean exact =
                stored.get(NodeKind.ID) instanceof Long && stored.get(NodeKind.FIRST_SEEN_AT) instanceof ZonedDateTime;
        return new TrussNode(
                node,
                Math.max(0, StoredValues.integer(stored.get(NodeKind.ID), 0)),
                StoredValues.instant(stored.get(NodeKind.FIRST_SEEN_AT)),
                outline(stored),
                StoredValues.integer(stored.get(EDGE_HASH), 0),
                StoredValues.integer(stored.get(RELATIONSHIP_COUNT), -1),
                exact ? digest(stored) : 0);
    }

    private static @Nullable TrussOutline outline(Map<String, Object> stored) {
        ToLongFunction<String> count = key -> StoredValues.integer(stored.get(key), 0);
        Object start = StoredValues.bound(stored.get("spanStart"));
        Object end = StoredValues.bound(stored.get("spanEnd"));
        Long firstWindow = StoredValues.integer(stored.get("firstWindow"));
        if (start == null || end == null || firstWindow == null) {
            return null;
        }
        TrussOutline outline = new TrussOutline(
                count.applyAsLong("k"),
                start,
                end,
                firstWindow,
                count.applyAsLong("windows"),
                count.applyAsLong("nodeCount"),
                count.applyAsLong("edgeCount"));
        return outline.k() > 0 && outline.windows() > 0 && outline.nodeCount() > 1 && outline.edgeCount() > 0
                ? outline
                : null;
    }

    /** The properties of a truss's node, apart from {@code result}, {@code id} and {@code firstSeenAt}. */
    public static Map<String, Object> description(
            TrussOutline outline, SpanTruss truss, long relationshipCount, long[] bridgedIds) {
        return Map.ofEntries(
                Map.entry("k", outline.k()),
                Map.entry("spanStart", outline.spanStart()),
                Map.entry("spanEnd", outline.spanEnd()),
                Map.entry("firstWindow", outline.firstWindow()),
                Map.entry("windows", outline.windows()),
                Map.entry("nodeCount", outline.nodeCount()),
                Map.entry("edgeCount", outline.edgeCount()),
                Map.entry(RELATIONSHIP_COUNT, relationshipCount),
                Map.entry(EDGE_HASH, truss.edgeHash()),
                Map.entry(MEMBER_IDS, truss.nodeIds()),
                Map.entry(BRIDGED_IDS, bridgedIds));
    }

    @Override
    public boolean isDescribedBy(Map<String, Object> description) {
        return digest == digest(description);
    }

    private static long digest(Map<String, Object> properties) {
        long digest = 0;
        for (String key : DESCRIPTION) {
            Object value = properties.get(key);
            digest = HashCommon.murmurHash3(
                    digest + (value == null ? 1 : value.getClass().getName().hashCode()));
            if (value instanceof long[] ids) {
                for (long id : ids) {
                    digest = HashCommon.murmurHash3(digest + id + 1);
                }
            } else {
                digest += value instanceof Long number ? number : Objects.hashCode(value);
            }
        }
        return digest;
    }

    public long[] memberIds() {
        return ids(MEMBER_IDS);
    }

    /**
     * The Neo4j ids of the member nodes that have no relationship within the span. They are members only because {@code
     * maxGap} bridges the gap between their relationships before the span and those after it.
     */
    public long[] bridgedIds() {
        return ids(BRIDGED_IDS);
    }

    private long[] ids(String key) {
        return Objects.requireNonNullElse(StoredValues.integers(node.getProperty(key, null)), new long[0]);
    }

    @Override
    public long[] linkedMembers() {
        return Links.members(node);
    }

    @Override
    public boolean hasLinks(WantedLinks wanted) {
        AtomicBoolean same = new AtomicBoolean(true);
        Links.compareTrussLinks(node, wanted, member -> same.set(false), link -> same.set(false));
        return same.get();
    }
}
