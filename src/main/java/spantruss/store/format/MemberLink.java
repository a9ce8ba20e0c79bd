package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import spantruss.server.EntityIds;

/**
 * One link from a stored group or team, as it was read. Its times are null unless the node has history.
 *
 * @param member the Neo4j id of the node at its end
 * @param isFormer whether its type is {@code HAD_MEMBER}, and not {@code HAS_MEMBER}
 */
public record MemberLink(
        Relationship relationship,
        long member,
        boolean isFormer,
        boolean isAnnotated,
        @Nullable Object weight,
        @Nullable ZonedDateTime joinedAt,
        @Nullable ZonedDateTime rejoinedAt,
        @Nullable ZonedDateTime leftAt) {

    public static List<MemberLink> from(Node set, boolean hasHistory) {
        List<MemberLink> links = new ArrayList<>();
        try (ResourceIterable<Relationship> all =
                set.getRelationships(Direction.OUTGOING, Links.HAS_MEMBER, Links.HAD_MEMBER)) {
            for (Relationship link : all) {
                Map<String, Object> properties = link.getAllProperties();
                Map<String, Object> times = hasHistory ? properties : Map.of();
                links.add(new MemberLink(
                        link,
                        EntityIds.end(link),
                        link.isType(Links.HAD_MEMBER),
                        Links.anyIsUsersKey(properties.keySet(), true, () -> hasHistory),
                        properties.get(Links.WEIGHT),
                        StoredValues.instant(times.get(History.JOINED_AT)),
                        StoredValues.instant(times.get(History.REJOINED_AT)),
                        StoredValues.instant(times.get(History.LEFT_AT))));
            }
        }
        return links;
    }

    /**
     * Picks, among the links of a set with history, those to its members. For a retired set they are the links to its
     * last members, which left together when it was retired.
     */
    public static List<MemberLink> toMembers(List<MemberLink> links, boolean isRetired) {
        if (!isRetired) {
            return links.stream()
                    .filter(link -> link.isDated() && !link.isFormer && link.weight != null)
                    .toList();
        }
        ZonedDateTime last = links.stream()
                .filter(MemberLink::leadsToLeaver)
                .map(MemberLink::leftAt)
                .max(Comparator.naturalOrder())
                .orElse(null);
        return links.stream()
                .filter(link -> last != null && link.leadsToLeaver() && last.equals(link.leftAt))
                .toList();
    }

    /** Whether a write with history made the link or took it over, whatever users have added to it since. */
    public boolean isDated() {
        return joinedAt != null;
    }

    /** Whether the link records that its member left, and has not come again. */
    public boolean leadsToLeaver() {
        return isFormer && isDated() && leftAt != null;
    }

    public long id() {
        return EntityIds.of(relationship);
    }
}
