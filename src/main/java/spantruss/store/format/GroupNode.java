package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.CypherText;
import spantruss.job.Allowance;
import spantruss.job.Job;
import spantruss.rows.GroupOutline;

/** A {@code SpanGroup} node, as it was read. docs/storage.md gives the format. */
public record GroupNode(Node node, long id, @Nullable ZonedDateTime firstSeenAt) implements StoredNode {
    private static final List<String> DESCRIPTION =
            List.of("surprise", "strength", "k", "nodeCount", "windows", "spanStart", "spanEnd", "activity");
    static final List<String> KEYS = Stream.concat(
                    Stream.of(NodeKind.RESULT_NAME, NodeKind.ID, NodeKind.FIRST_SEEN_AT), DESCRIPTION.stream())
            .toList();
    private static final int BYTES = 200;

    public static List<GroupNode> all(Transaction tx, String result, Allowance memory, Job job) {
        List<GroupNode> found = new ArrayList<>();
        ExistingNodes.forEach(tx.findNodes(NodeKind.GROUP.label(), NodeKind.RESULT_NAME, result), node -> {
            job.checkpoint();
            memory.cover(BYTES * (found.size() | 63L));
            found.add(new GroupNode(
                    node,
                    Math.max(0, StoredValues.integer(node.getProperty(NodeKind.ID, null), 0)),
                    StoredValues.instant(node.getProperty(NodeKind.FIRST_SEEN_AT, null))));
        });
        return found;
    }

    /** The properties that say what a group is now. */
    public static Map<String, Object> description(GroupOutline group) {
        List<Object> values = List.of(
                group.surprise(),
                group.strength(),
                group.k(),
                group.nodeCount(),
                group.windows(),
                group.spanStart(),
                group.spanEnd(),
                group.activity());
        return IntStream.range(0, values.size()).boxed().collect(Collectors.toMap(DESCRIPTION::get, values::get));
    }

    public long nodeCount() {
        return StoredValues.integer(node.getProperty("nodeCount", null), 0);
    }

    public boolean isDescribedBy(Map<String, Object> description) {
        Map<String, Object> stored = node.getAllProperties();
        return StoredValues.isExactly(stored.get(NodeKind.ID), id)
                && stored.get(NodeKind.FIRST_SEEN_AT) instanceof ZonedDateTime
                && description.entrySet().stream()
                        .allMatch(wanted -> StoredValues.isExactly(stored.get(wanted.getKey()), wanted.getValue()));
    }

    /** The query that reads the groups of a result. */
    public static String query(String result) {
        return "MATCH (g:SpanGroup {result: " + CypherText.literal(result)
                + "})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(member) RETURN g, collect(member) AS members ORDER BY g.surprise DESC";
    }
}
