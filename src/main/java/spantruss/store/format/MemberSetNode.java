package spantruss.store.format;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.config.CypherText;
import spantruss.job.Job;
import spantruss.server.EntityIds;

/**
 * The stored node of a group or a team, with its members as they were before the current write or drop changed
 * anything. docs/storage.md gives the format.
 *
 * <p>The members are read from the {@code HAS_MEMBER} links. A link that has a weight and no other property leads to a
 * member. An annotated link may be one that a user made, or one that was kept after its member left, so the node at its
 * end counts as a member only if that node's marks hold this group's or team's id.
 */
public final class MemberSetNode implements StoredNode {
    private static final int BYTES_PER_NODE = 260;
    private static final long BYTES_PER_LINK = 16;

    private final Node node;
    private final long id;
    private final @Nullable ZonedDateTime firstSeenAt;
    private final long[] members;
    private final long[] annotatedLinks;

    private MemberSetNode(Node node, Marks marks) {
        this.node = node;
        this.id = Math.max(0, StoredValues.integer(node.getProperty(NodeKind.ID, null), 0));
        this.firstSeenAt = StoredValues.instant(node.getProperty(NodeKind.FIRST_SEEN_AT, null));
        LongSet linked = new LongOpenHashSet();
        Map<Long, List<Relationship>> annotated = new HashMap<>();
        for (Relationship link : Links.from(node, Links.HAS_MEMBER)) {
            if (!Links.isAnnotated(link, marks.kind())) {
                if (link.hasProperty(Links.WEIGHT)) {
                    linked.add(EntityIds.end(link));
                }
            } else if (LongArrayList.wrap(marks.ids(link.getEndNode())).contains(id)) {
                annotated
                        .computeIfAbsent(EntityIds.end(link), end -> new ArrayList<>())
                        .add(link);
            }
        }
        // If a member has both a link with only a weight and an annotated link, the write made the first and a user
        // made the second.
        annotated.keySet().removeAll(linked);
        linked.addAll(annotated.keySet());
        this.members = linked.longStream().sorted().toArray();
        this.annotatedLinks = annotated.values().stream()
                .flatMap(links -> madeByWrite(links).stream())
                .mapToLong(EntityIds::of)
                .sorted()
                .toArray();
    }

    // Picks, among the links with a user's properties that lead to one member, the link that a write made: the only
    // link, or else the only one with a weight. If several have a weight, any could be the user's, so none is picked.
    private static Optional<Relationship> madeByWrite(List<Relationship> toOneMember) {
        List<Relationship> candidates = toOneMember.stream()
                .filter(link -> toOneMember.size() == 1 || link.hasProperty(Links.WEIGHT))
                .toList();
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** Reads all group or team nodes of one result. The marks give the result's name and the kind of node. */
    public static List<MemberSetNode> all(Transaction tx, Marks marks, Job job) {
        List<MemberSetNode> found = new ArrayList<>();
        ExistingNodes.forEach(tx.findNodes(marks.kind().label(), NodeKind.RESULT_NAME, marks.idsKey()), node -> {
            job.checkpoint();
            job.charge(BYTES_PER_NODE + BYTES_PER_LINK * node.getDegree(Links.HAS_MEMBER, Direction.OUTGOING));
            found.add(new MemberSetNode(node, marks));
        });
        return found;
    }

    /** A Cypher query that reads the groups or teams of a result, to be shown to the user in an error message. */
    public static String query(String result, NodeKind kind) {
        return "MATCH (g:" + kind.label().name() + " {result: " + CypherText.literal(result)
                + "})-[link:HAS_MEMBER]->(member WHERE g.id IN member." + CypherText.name(result)
                + ") RETURN g, collect(DISTINCT member) AS members ORDER BY g." + kind.scoreKey() + " DESC";
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public @Nullable ZonedDateTime firstSeenAt() {
        return firstSeenAt;
    }

    @Override
    public long[] linkedMembers() {
        return members;
    }

    @Override
    public boolean ownsAnnotated(Relationship link) {
        return Arrays.binarySearch(annotatedLinks, EntityIds.of(link)) >= 0;
    }

    public long nodeCount() {
        return StoredValues.integer(node.getProperty(SetProperties.NODE_COUNT, null), 0);
    }

    @Override
    public boolean isDescribedBy(Map<String, Object> description) {
        Map<String, Object> stored = node.getAllProperties();
        return StoredValues.isExactly(stored.get(NodeKind.ID), id)
                && stored.get(NodeKind.FIRST_SEEN_AT) instanceof ZonedDateTime
                && description.entrySet().stream()
                        .allMatch(wanted -> StoredValues.isExactly(stored.get(wanted.getKey()), wanted.getValue()));
    }
}
