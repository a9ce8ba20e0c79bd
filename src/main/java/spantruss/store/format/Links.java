package spantruss.store.format;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;
import spantruss.server.EntityIds;

/** The relationships from stored nodes to their members, with the tests that tell a write's links from a user's. */
public final class Links {
    public static final RelationshipType HAS_MEMBER = RelationshipType.withName("HAS_MEMBER");

    /** Leads from a set to a former member. */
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
     * Passes on the members that a truss is not linked to, and its plain links that lead to no member or double another.
     * A write sets no property on the links of a truss, so a user's annotated link to a member serves as well as its own.
     *
     * @param truss null for a node that has not been created yet
     */
    public static void compareTrussLinks(
            @Nullable Node truss, WantedLinks wanted, LongConsumer unlinked, Consumer<Relationship> needless) {
        LongSet missing = new LongLinkedOpenHashSet(wanted.members());
        List<Relationship> plain = new ArrayList<>();
        for (Relationship link : truss == null ? List.<Relationship>of() : from(truss, HAS_MEMBER)) {
            if (isAnnotated(link, false)) {
                missing.remove(EntityIds.end(link));
            } else {
                plain.add(link);
            }
        }
        for (Relationship link : plain) {
            if (!missing.remove(EntityIds.end(link))) {
                needless.accept(link);
            }
        }
        missing.forEach(unlinked);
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
     * @param isFromSet whether it leads from a set, and not from a truss
     */
    public static boolean isAnnotated(Relationship link, boolean isFromSet) {
        return anyIsUsersKey(link.getAllProperties().keySet(), isFromSet, () -> History.isOn(link.getStartNode()));
    }

    /**
     * Deletes a link unless it is annotated, which is checked under its lock, as a user may just have done that. Returns
     * the link if it stays.
     */
    public static @Nullable Relationship deleteUnlessAnnotated(Transaction tx, long id, boolean isFromSet) {
        Relationship link = EntityIds.lockedRelationship(tx, id);
        if (link == null || isAnnotated(link, isFromSet)) {
            return link;
        }
        link.delete();
        return null;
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
     * Whether a user has given a stored node a relationship, or has put a property on one of its links. The links that
     * writes make are the outgoing {@code HAS_MEMBER}, and the outgoing {@code HAD_MEMBER} with {@code joinedAt}.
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
