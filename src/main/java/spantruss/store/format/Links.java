package spantruss.store.format;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import spantruss.server.EntityIds;

/** The relationships from stored nodes to their members, with the tests that tell a write's links from a user's. */
public final class Links {
    public static final RelationshipType HAS_MEMBER = RelationshipType.withName("HAS_MEMBER");

    /** Leads from a group or team to a former member. */
    public static final RelationshipType HAD_MEMBER = RelationshipType.withName("HAD_MEMBER");

    public static final String WEIGHT = "weight";

    private Links() {}

    public static List<Relationship> from(Node stored, RelationshipType type) {
        try (ResourceIterable<Relationship> links = stored.getRelationships(Direction.OUTGOING, type)) {
            return links.stream().toList();
        }
    }

    /** The ascending ids of all nodes that a truss is linked to. */
    public static long[] members(Node truss) {
        return from(truss, HAS_MEMBER).stream()
                .mapToLong(EntityIds::end)
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Whether a relationship leads from a stored node to a present or former member. The caller passes the name of the
     * relationship's type, which it has read already.
     */
    public static boolean isLink(Relationship relationship, String type) {
        return (type.equals(HAS_MEMBER.name()) || type.equals(HAD_MEMBER.name()))
                && NodeKind.isStored(relationship.getStartNode());
    }

    /**
     * Whether a link has a property that no write gave it.
     *
     * @param isFromSet whether it leads from a group or team, and not from a truss
     */
    public static boolean isAnnotated(Relationship link, boolean isFromSet) {
        return anyIsUsersKey(link.getAllProperties().keySet(), isFromSet, () -> History.isOn(link.getStartNode()));
    }

    static boolean anyIsUsersKey(Set<String> keys, boolean isFromSet, BooleanSupplier hasHistory) {
        for (String key : keys) {
            boolean isOwn =
                    isFromSet && (key.equals(WEIGHT) || (History.LINK_KEYS.contains(key) && hasHistory.getAsBoolean()));
            if (!isOwn && !NodeKind.LEFT_BY_IMPORTS.contains(key)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a stored node has a relationship that counts as a user's data. All do, except outgoing links that are not
     * annotated and lead to a member or, in history, to a former one.
     */
    static boolean anyIsUsers(Node stored, NodeKind kind) {
        try (ResourceIterable<Relationship> all = stored.getRelationships()) {
            return all.stream()
                    .anyMatch(link -> !(link.isType(HAS_MEMBER)
                                    || (link.isType(HAD_MEMBER) && link.hasProperty(History.JOINED_AT)))
                            || EntityIds.start(link) != EntityIds.of(stored)
                            || isAnnotated(link, kind.marksNodes()));
        }
    }
}
