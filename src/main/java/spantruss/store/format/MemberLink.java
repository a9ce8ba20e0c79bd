package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;

/**
 * One link from a stored set, as it was read. Its times are null unless the set has history.
 *
 * <p>Merging two members can turn each value into a list. The link then reads as that of one member who came with the
 * first of them, and stayed as long as the last.
 *
 * @param member the Neo4j id of the node at its end
 * @param isFormer whether its type is {@code HAD_MEMBER}, and not {@code HAS_MEMBER}
 * @param isAsWritten false if a merge or an export has changed the type of a value
 */
public record MemberLink(
        Relationship relationship,
        long member,
        boolean isFormer,
        boolean isAnnotated,
        boolean isAsWritten,
        @Nullable Number weight,
        @Nullable ZonedDateTime joinedAt,
        @Nullable ZonedDateTime rejoinedAt,
        @Nullable ZonedDateTime leftAt) {
    /** The heap for a link with its times, and for its entry in a map by member. */
    private static final long BYTES = 400;

    /** Reads the links of a set, and makes {@code memory} cover them. It passes over those that vanish meanwhile. */
    public static List<MemberLink> from(Node set, boolean hasHistory, PeakCharge memory, Job job) {
        List<MemberLink> links = new ArrayList<>();
        try (ResourceIterable<Relationship> all =
                set.getRelationships(Direction.OUTGOING, Links.HAS_MEMBER, Links.HAD_MEMBER)) {
            for (Relationship link : all) {
                job.checkpoint(links.size() + 1L);
                memory.cover(BYTES * (links.size() | 63L));
                try {
                    links.add(of(link, hasHistory));
                } catch (NotFoundException erasedMeanwhile) {
                    // The set has lost a member, which is no reason to pass over the set itself.
                }
            }
        }
        return links;
    }

    public static MemberLink of(Relationship link, boolean hasHistory) {
        Map<String, Object> properties = link.getAllProperties();
        Map<String, Object> times = hasHistory ? properties : Map.of();
        Object weight = properties.get(Links.WEIGHT);
        boolean isAsWritten = weight == null || weight instanceof Number;
        for (String key : History.LINK_KEYS) {
            isAsWritten &= times.get(key) == null || times.get(key) instanceof ZonedDateTime;
        }
        return new MemberLink(
                link,
                EntityIds.end(link),
                link.isType(Links.HAD_MEMBER),
                Links.anyIsUsersKey(properties.keySet(), true, () -> hasHistory),
                isAsWritten,
                StoredValues.highest(weight),
                StoredValues.earliest(times.get(History.JOINED_AT)),
                StoredValues.latest(times.get(History.REJOINED_AT)),
                StoredValues.latest(times.get(History.LEFT_AT)));
    }

    /**
     * Gives a link these values, and removes those that are null.
     *
     * @param withTimes false for a set without history, on whose links the names of the times are a user's
     */
    public static void put(
            Relationship link,
            boolean withTimes,
            @Nullable Object weight,
            @Nullable ZonedDateTime joinedAt,
            @Nullable ZonedDateTime rejoinedAt,
            @Nullable ZonedDateTime leftAt) {
        Map<String, @Nullable Object> wanted = new HashMap<>();
        wanted.put(Links.WEIGHT, weight);
        if (withTimes) {
            wanted.put(History.JOINED_AT, joinedAt);
            wanted.put(History.REJOINED_AT, rejoinedAt);
            wanted.put(History.LEFT_AT, leftAt);
        }
        NodeKind.update(link, wanted);
    }

    /**
     * Whether this link of a set with history leads to a member. Those of a retired set are its last members, which left
     * at the time when it was retired.
     *
     * @param retiredAt null for a live set
     */
    public boolean leadsToMember(@Nullable ZonedDateTime retiredAt) {
        return isFormer
                ? isDated() && leftAt != null && retiredAt != null && leftAt.isEqual(retiredAt)
                : isDated() && weight != null;
    }

    /** Whether a write with history made the link or took it over, whatever users have added to it since. */
    public boolean isDated() {
        return joinedAt != null;
    }

    /** Whether the link records that its member left, and has not come again. */
    public boolean leadsToLeaver() {
        return isFormer && isDated() && leftAt != null;
    }

    /** Whether a write has to change this link if the node at its end is no member. */
    public boolean isOnlyForMembers() {
        return !isFormer && (!isAnnotated || (isDated() && weight != null));
    }

    public long id() {
        return EntityIds.of(relationship);
    }
}
